#pragma once

#include <optional>
#include <span>

#include "io/reading.hpp"
#include "io/table/columns.hpp"

namespace duetime {

enum class TableForm { kOperations, kListedTimetable, kPrintedTimetable };

/// Delimited text whose header was found.
struct Table {
  Grid grid;
  TableForm form;
  /// The header's row. What stands above it is a title.
  int header;
  /// The header itself, if the user has assigned the columns of a table without headings.
  int firstRow;
  Columns columns;

  bool hasHeadings() const { return firstRow > header; }
  /// Semicolons come from countries that write a decimal comma.
  char usualDecimalMark() const { return grid.delimiter() == ';' ? ',' : '.'; }
  /// Whether a row holds no data: it repeats the header, or has nothing in these columns. The first such gets a notice.
  bool isAside(int row, std::span<const Role> essentials, Reading& reading) const;
  /// Puts the rows of one job in the order of their steps, if there is a column for them.
  void sortBySteps(std::vector<int>& rows, char decimalMark, Reading& reading) const;
  /// The same, where rows may share a step. Says for each whether it has that of the row before; empty without steps.
  std::vector<bool> sortBySharedSteps(std::vector<int>& rows, char decimalMark, Reading& reading) const;
  InputError repeatedStep(int row, int earlierRow) const;
  /// Throws an Ambiguity if two columns could have one of these roles.
  void refuseRivals(std::span<const Role> roles) const;
  /// A question about the columns, with a preview.
  Ambiguity askForColumns(const std::string& cause) const;
  /// Throws an Ambiguity if these columns do not show it.
  char decimalMark(std::span<const int> numberColumns, const ReadOptions& options) const;
  /// Says which way a column of priorities was read.
  void notePriority(Reading& reading) const;
  /// Says that too, and names the columns that were read under another heading, or not at all. Those in `kept`
  /// became notes, and `settled` has the roles if the cells changed them.
  void noteRoles(Reading& reading, std::span<const int> kept = {}, const Columns* settled = nullptr) const;
};

/// Adds a notice that lists some headings after `lead`, if there are any.
void noteHeadings(std::string_view lead, std::span<const std::string_view> headings, Reading& reading);

/// Tries each delimiter and each of the first rows as the header. Empty if no row reads as one.
std::optional<Table> findTable(std::string_view text, const ReadOptions& options);

/// Throws an Ambiguity if the text is a table after all, whose headings are missing or not known.
void askAboutUnknownTable(std::string_view text, const ReadOptions& options);

}  // namespace duetime
