#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace duetime {

/// Whether the text starts with a list, or assigns one to a name.
bool looksLikeCode(std::string_view text);

/// Reads MiniZinc data, or a Python list of (machine, duration) pairs for each job.
Reading readCode(std::string_view text);

}  // namespace duetime
