#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "model/input_error.hpp"

namespace duetime {

enum class DateOrder { kDayFirst, kMonthFirst };

/// What the user says about an input, where it does not speak for itself.
struct ReadOptions {
  /// Names an instance that has no name.
  std::string fileName{};
  /// Picks one instance of several, by name or by number from 1.
  std::optional<std::string> choice{};
  std::optional<DateOrder> dateOrder{};
  /// '.' or ','.
  std::optional<char> decimalMark{};
  /// The length of the unit of plain numbers, in milliseconds, where dates or clock times stand beside them.
  std::optional<std::int64_t> unit{};
  /// The date of time 0, in place of the first release date.
  std::optional<std::string> start{};
  /// Pairs of a role, such as "duration", and a column's heading or its number from 1. A role may repeat.
  std::vector<std::pair<std::string, std::string>> columns{};
  /// Whether a due date without a time means the end of that day, and not its start.
  bool isDueAtEnd = false;
  /// Working hours for each machine of a table or a typed shop that has none, such as "Mon-Fri 08:00-16:00".
  std::optional<std::string> hours{};
  /// Whether a table has a column for each job or train, and not a row.
  std::optional<bool> hasJobsInColumns{};
  /// Whether release and due dates such as 46101 are a spreadsheet's numbers for dates, and not plain times.
  std::optional<bool> hasSerialDates{};
};

/// The file's name without its folder and ending, and with a number if it holds more than one instance.
std::string numberedName(const ReadOptions& options, std::size_t index, std::size_t count);

/// The index of the instance that `options.choice` picks, or of the first. Throws an InputError if it picks none.
std::size_t chooseInstance(const std::vector<std::string>& names, const ReadOptions& options);

/// Input that can be read in more than one way. An option settles it.
class Ambiguity : public InputError {
 public:
  struct Choice {
    std::string value;
    std::string label;
  };

  /// `option` is the API's name for it: "dates", "decimal", "unit", "start", "serials", "jobsIn" or "columns".
  Ambiguity(int line, std::string cause, std::string option, std::vector<Choice> choices)
      : InputError(line, std::move(cause)), option(std::move(option)), choices(std::move(choices)) {}

  std::string option;
  std::vector<Choice> choices;
  /// The first rows of a table, from its header on.
  std::vector<std::vector<std::string>> preview{};
  /// For each column of the preview, the role that was guessed, or "".
  std::vector<std::string> roles{};
  /// Of the preview, if it is one of several.
  std::string sheet{};
  /// Whether the preview's rows are the input's columns. Empty for a layout that cannot be turned.
  std::optional<bool> isTurned{};
  /// Values for `ReadOptions::columns` that each settle it, such as "due=Ship". Line feeds part those that go together.
  std::vector<std::string> remedies{};
};

}  // namespace duetime
