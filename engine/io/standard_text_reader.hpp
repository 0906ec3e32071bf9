#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace duetime {

/// The text of the classic benchmarks: a line "jobs machines", then a line of machine and duration pairs for each
/// job. Machines count from 0 or from 1, and # starts a comment.
Reading readStandardText(std::string_view text);

}  // namespace duetime
