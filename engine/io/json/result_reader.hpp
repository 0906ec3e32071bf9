#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace duetime {

/// Reads a result, with the instance if it holds one. Otherwise the reading's draft has no jobs.
Reading readResultJson(std::string_view text);

}  // namespace duetime
