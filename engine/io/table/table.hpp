#pragma once

#include <algorithm>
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
  /// In words, unless it has a row for each operation.
  std::string layout{};
  /// Its name, if it is one of several.
  std::string sheet{};
  /// Whether its rows were columns, and then the line of each. Empty for a layout that cannot be turned.
  std::optional<bool> isTurned{};
  std::vector<int> columnLines{};
  bool isTurnInDoubt = false;
  /// How it looked before its cells were rewritten, and if it `isUnfolded` the roles that its columns had then.
  std::optional<Ambiguity> original{};
  bool isUnfolded = false;

  bool hasRowForEachOperation() const {
    return columns.has(Role::kJob) && columns.all(Role::kMachine).size() == 1 && columns.hasTimes() &&
           columns.all(Role::kDuration).size() <= 1 && !columns.has(Role::kRoute) && !columns.has(Role::kMachineTime);
  }
  /// The first cells of a column that are not blank.
  std::vector<std::string_view> cellsOf(int column) const;
  /// Whether the test holds for more than half of those.
  template <typename Test>
  bool mostCells(int column, Test test) const {
    const auto cells = cellsOf(column);
    return 2 * std::count_if(cells.begin(), cells.end(), [&](auto cell) { return static_cast<bool>(test(cell)); }) >
           std::ssize(cells);
  }
  /// Whether two of those are alike.
  bool repeatsCells(int column) const;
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
  Ambiguity askForColumns(const std::string& cause, std::optional<int> line = {}) const;
  Ambiguity askForMissingColumns() const;
  /// A question that is settled by giving the column this role, or none.
  Ambiguity askAbout(int column, Role role, const std::string& cause) const;
  /// Adds the preview to any question that the action throws.
  template <typename Action>
  Reading withPreview(Action action) const {
    try {
      return action();
    } catch (Ambiguity& question) {
      if (question.preview.empty()) question.preview = askForColumns("").preview;
      throw;
    }
  }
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

/// Says once that rows such as this one were passed over.
void noteRemarkRow(Reading& reading, int line);

/// For a row whose cells have slipped, as an unquoted decimal comma makes them.
InputError tooManyCells(const Grid::Row& row, const Grid::Row& header);

/// Takes Excel's first line "sep=;" off, but not its line end, and returns the delimiters to try.
std::string takeDelimiters(std::string_view& text);

/// The first rows, for a look at them.
Grid headOf(std::string_view text, char delimiter);

/// The header counts as data if the user has assigned the columns and it holds a time.
Table tableAt(Grid grid, TableForm form, int header, const ReadOptions& options);

/// Tries each delimiter and each of the first rows as the header. Empty if no row reads as one.
std::optional<Table> findTable(std::string_view text, const ReadOptions& options);

/// Throws an Ambiguity if the text is a table after all, whose headings are missing or not known.
void askAboutUnknownTable(std::string_view text, const ReadOptions& options);

}  // namespace duetime
