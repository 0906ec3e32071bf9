#pragma once

#include <string_view>

#include "model/draft.hpp"

namespace duetime {

/// Gives each job without a due date release + floor(factor x its total duration), in whole units of the instance.
/// The factor is text so that 1.3 is exactly 1.3.
void applyDueFactor(Draft& draft, std::string_view factor);

/// Adds `time` to the release date of the job with this name, and leaves its due date.
void applyDelay(Draft& draft, std::string_view jobName, std::string_view time);

}  // namespace duetime
