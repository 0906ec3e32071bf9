#pragma once

#include <string_view>

#include "io/read_options.hpp"
#include "io/reading.hpp"

namespace duetime {

/// Reads a JSON object in whichever format its keys show.
Reading readAnyJson(std::string_view text, const ReadOptions& options);

}  // namespace duetime
