#pragma once

#include <span>
#include <vector>

#include "what_if/carry_over.hpp"

/// Which trains a disturbance reaches. `old` holds the precedents of the instance's operations.
namespace duetime {

/// Whether the train could not keep its old times even with the line to itself.
bool isHit(const Instance& instance, std::span<const Precedent> old, JobId train);

/// The train's first operation that has other times than it had, or kNone.
OpId firstChangeOf(const TimedSolution& plan, std::span<const Precedent> old, JobId train);

/// The trains that are `hit` reach those that changed where they changed too, in a section or on a station's tracks,
/// and those reach others. Any other train is put back on its old times.
Solution withUnreachedPutBack(const TimedSolution& plan, std::span<const Precedent> old, std::vector<JobId> hit);

}  // namespace duetime
