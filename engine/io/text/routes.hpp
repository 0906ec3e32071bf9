#pragma once

#include <string_view>
#include <vector>

/// Routes as books print them, in a cell or on a typed line.
namespace duetime {

struct WrittenStep {
  std::string_view machine;
  std::string_view duration;
};

/// Reads "M1(4) M2(3)", "Saw[4] -> Drill[3]", "(1, 4), (2, 3)", "4 (M1)", "M1/4 M2:3" and "Saw 4 Drill 3". Empty unless
/// all of the text is such steps.
std::vector<WrittenStep> stepsIn(std::string_view text);

/// The same, or one step that is written "Saw, 4".
std::vector<WrittenStep> stepsInCell(std::string_view cell);

/// Reads "1, 2, 3", "Saw > Drill", "A-B-C", "[4, 3]", "4 3" and "p11 = 4, p21 = 3". A plain text is a list of one.
std::vector<std::string_view> itemsIn(std::string_view text);

/// Whether it has an arrow, which a choice of machines never has.
bool hasArrow(std::string_view text);

}  // namespace duetime
