#pragma once

#include <optional>
#include <span>

#include "io/read.hpp"

namespace duetime {

/// Reads sheets that together make one shop, or several tables on one sheet. Its routes are a table in any layout, or a
/// matrix of machines and one of times. The others may hold its orders, machines, shifts, setups, closures and
/// settings. Empty for any other sheets.
std::optional<Reading> readLinkedSheets(std::span<const Part> sheets, const ReadOptions& options);

}  // namespace duetime
