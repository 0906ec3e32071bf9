#pragma once

#include "model/instance.hpp"
#include "model/objective.hpp"

namespace duetime {

/// A value that no schedule can beat, in O(operations log operations): the larger of what the jobs cost if none ever
/// waits, and of what the load of any one machine forces. Throws an InputError if the instance has no such value.
Cost quickLowerBound(const Instance& instance, Objective objective);

}  // namespace duetime
