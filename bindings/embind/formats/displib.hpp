#pragma once

#include <span>

#include "io/read.hpp"
#include "values.hpp"

namespace duetime::js {

/// A `DisplibReading`, or null if the files are not DISPLIB's.
val displibReadingOf(std::span<const Part> parts, const ReadOptions& options);

}  // namespace duetime::js
