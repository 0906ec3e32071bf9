#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/read_options.hpp"

namespace duetime {

/// Works out from all numbers of a file whether it writes 1,234.5 or 1.234,5.
class DecimalMarkFinder {
 public:
  void observe(std::string_view text, int line);

  /// The user's word counts first, and then any number that can be read only one way. Failing both, `usual` settles
  /// 1.234 and 1,234 if it is the mark that they have. Otherwise this throws an Ambiguity.
  char decide(const ReadOptions& options, std::optional<char> usual) const;

 private:
  /// Whether some number can be read only with that mark.
  bool hasPoint_ = false;
  bool hasComma_ = false;
  bool hasWholeNumber_ = false;
  /// Whether a number that can be read both ways ends in 0.
  bool hasFinalZero_ = false;
  std::string doubtful_;
  int doubtfulLine_ = 0;
};

/// The number as `parseFixed` reads it: with a point, and without thousands separators. A text that is no number comes
/// back as it is.
std::string plainNumber(std::string_view text, char decimalMark);

}  // namespace duetime
