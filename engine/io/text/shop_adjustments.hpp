#pragma once

#include <string_view>

#include "io/read_options.hpp"
#include "io/text/moments.hpp"

/// The adjustments whose values are hours and moments. Each throws an InputError if it cannot be made.
namespace duetime {

/// Gives `options.hours` to each machine that has none. A draft without a clock gets that of `start` and `unit`.
void applyHours(Draft& draft, const ReadOptions& options);

/// Closes a machine, the machines of a group, or the tracks of a section such as "Alder-Birch".
void applyClosure(Draft& draft, std::string_view name, const WrittenStretch& stretch, const ReadOptions& options);

}  // namespace duetime
