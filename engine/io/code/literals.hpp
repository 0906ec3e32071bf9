#pragma once

#include <string_view>

#include "io/json/tree.hpp"

namespace duetime {

/// Collects the numbers and nested lists of Python or MiniZinc source into an object, under the lower-case names that
/// they are assigned to. A list that is assigned to nothing has the key "". MiniZinc's [| a | b |] is a list of lists,
/// and of a call such as array2d(...) only the list counts. All else is skipped.
void collectLiterals(std::string_view text, Tree& tree);

}  // namespace duetime
