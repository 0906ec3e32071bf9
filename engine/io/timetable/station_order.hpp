#pragma once

#include <vector>

#include "io/timetable/timetable.hpp"

namespace duetime {

/// The stations along the line: by their kilometres if all have them, and otherwise by the trains, which may skip
/// stations and turn back the way they came. Throws an InputError that names a train and a station if there is no
/// such order, or more than one.
std::vector<StationId> orderStations(const Timetable& timetable);

}  // namespace duetime
