#pragma once

#include "generate/random.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// A random order that keeps every route, and its semi-active schedule.
std::vector<OpId> randomOrder(const Instance& instance, Random& random);
Schedule randomSchedule(const Instance& instance, Random& random);

}  // namespace duetime
