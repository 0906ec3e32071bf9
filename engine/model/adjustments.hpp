#pragma once

#include <string_view>

#include "model/draft.hpp"

namespace duetime {

/// Gives each job without a due date release + floor(factor x its total duration), in whole units of the instance.
/// An operation counts with its shortest option. The factor is text so that 1.3 is exactly 1.3.
void applyDueFactor(Draft& draft, std::string_view factor);

/// Adds to the job's release date, and leaves its due date.
void delayJob(Draft::Job& job, Wide delay);

/// Delays the job with this name by `time` times `factor`.
void applyDelay(Draft& draft, std::string_view jobName, std::string_view time, int factor = 1);

/// Gives every machine the headway `time` times `factor`.
void applyHeadway(Draft& draft, std::string_view time, int factor = 1);

}  // namespace duetime
