#pragma once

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
  /// Pairs of a role, such as "duration", and a column's heading or its number from 1.
  std::vector<std::pair<std::string, std::string>> columns{};
};

/// Input that can be read in more than one way. An option settles it.
class Ambiguity : public InputError {
 public:
  struct Choice {
    std::string value;
    std::string label;
  };

  /// `option` is the API's name for it: "dates", "decimal", "columns" or "instance".
  Ambiguity(int line, std::string cause, std::string option, std::vector<Choice> choices)
      : InputError(line, std::move(cause)), option(std::move(option)), choices(std::move(choices)) {}

  std::string option;
  std::vector<Choice> choices;
  /// The first rows of a table, from its header on.
  std::vector<std::vector<std::string>> preview{};
  /// For each column of the preview, the role that was guessed, or "".
  std::vector<std::string> roles{};
};

}  // namespace duetime
