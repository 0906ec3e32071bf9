#pragma once

#include <string_view>

#include "io/json/tree.hpp"

namespace duetime {

/// Parts the values of a tuple that is a key.
inline constexpr char kKeyJoint = '\t';

/// Collects the numbers, lists and dicts of Python or MiniZinc source into an object, under the names that they are
/// assigned to. One that is assigned to nothing has the key "". MiniZinc's [| a | b |] is a list of lists, and of a
/// call such as array2d(...) or np.array(...) only the list counts. All else is skipped.
void collectLiterals(std::string_view text, Tree& tree);

}  // namespace duetime
