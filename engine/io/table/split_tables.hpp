#pragma once

#include <vector>

#include "io/read.hpp"

namespace duetime {

/// A larger sheet is taken for one table.
inline constexpr std::size_t kMostBytesToSplit = 2'000'000;

/// The tables of one sheet, each as a sheet whose lines keep their numbers. Tables stand side by side with an empty
/// column between them, or below each other with an empty row. Empty if the sheet has only one.
std::vector<Part> splitTables(const Part& sheet);

}  // namespace duetime
