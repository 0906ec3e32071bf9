#pragma once

#include <optional>
#include <span>

#include "io/read.hpp"

namespace duetime {

/// Reads sheets that together make one shop: one of machines and one of times, with a row for each job in both, or
/// one table of operations; and with either, a sheet of due dates, releases and weights. Empty for any other sheets.
std::optional<Reading> readLinkedSheets(std::span<const Part> sheets, const ReadOptions& options);

}  // namespace duetime
