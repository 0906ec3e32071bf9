#pragma once

#include "model/draft.hpp"

/// What may befall a plan. Each leaves alone what happened before the draft's `now`.
namespace duetime {

/// Adds to the release date of a job that has not begun. Otherwise its next operation starts this long after now, or
/// after it would be ready if that is later.
void delayNextOperation(Draft& draft, JobId id, Wide delay);

/// Its next operation does not start before `time`.
void holdJob(Draft::Job& job, Milli time);

/// Only from now on.
void closeMachine(Draft& draft, MachineId machine, Stretch stretch);

}  // namespace duetime
