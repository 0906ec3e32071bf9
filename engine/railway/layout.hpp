#pragma once

#include <optional>
#include <vector>

#include "model/instance.hpp"

namespace duetime {

/// The line that an instance describes, or else the one that its routes imply.
std::optional<Railway> railwayOf(const Instance& instance);
/// The same, or an InputError.
Railway requireRailway(const Instance& instance);

/// An operation, as a train's run between two neighbouring stations.
struct Leg {
  StationId from;
  StationId to;
  bool isForward() const { return from < to; }
  SectionId section() const { return std::min(from, to); }
};

/// By operation.
std::vector<Leg> legsOf(const Instance& instance, const Railway& railway);

/// How far each station lies from the first, to draw them to scale: by kilometres where they are known, and otherwise
/// by the trains' mean running times. Strictly rising.
std::vector<double> stationPositions(const Instance& instance, const Railway& railway);

}  // namespace duetime
