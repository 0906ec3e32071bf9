#pragma once

#include <optional>
#include <span>

#include "io/read.hpp"

namespace duetime {

/// Reads sheets that together make one shop. Its routes are one table of operations, or a sheet of machines and one of
/// times. Other sheets may hold its orders, machines, shifts, setups, closures and settings. Empty for any other
/// sheets.
std::optional<Reading> readLinkedSheets(std::span<const Part> sheets, const ReadOptions& options);

}  // namespace duetime
