#pragma once

#include "io/gtfs/service_day.hpp"

namespace duetime::gtfs {

/// Stations in a row, by their numbers in the ServiceDay.
using Corridor = std::vector<int>;

/// The longest lines without a branch that the trains run along. Each train's way lies wholly in one at least.
std::vector<Corridor> findCorridors(const ServiceDay& day);

}  // namespace duetime::gtfs
