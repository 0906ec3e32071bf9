#pragma once

#include "algorithms/trains/line_network.hpp"

namespace duetime {

/// A line with a way off it for the trains that are under way.
struct ClearedLine {
  LineNetwork line;
  /// Of the closures and those trains only. It is safe and not good: they wait until all closures are over.
  Events clearing;
};

/// Throws an InputError that names the trains if they are in a deadlock, or bound to get into one.
ClearedLine clearLine(const Instance& instance, Objective objective, bool ignoresTracks,
                      std::vector<JobId> stillHeld = {});

struct Fitting {
  std::optional<Solution> solution{};
  /// Otherwise, trains that would block each other.
  std::vector<JobId> deadlock{};
};

/// Keeps the order on every section, and adds the waits that the stations' tracks call for. It gives up after a fixed
/// amount of work, a fraction of a second's worth.
Fitting fitToTracks(const LineNetwork& line, const Solution& solution);
Fitting fitToTracks(const Instance& instance, Objective objective, const Solution& solution);

}  // namespace duetime
