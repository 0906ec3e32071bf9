#pragma once

#include "generate/random.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// The semi-active schedule of a random order that keeps every route.
Schedule randomSchedule(const Instance& instance, Random& random);

}  // namespace duetime
