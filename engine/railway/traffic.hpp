#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace duetime {

/// Two runs that want one track at once, or within its headway. `first` enters no later than `second`.
struct Conflict {
  OpId first;
  OpId second;
};

struct Conflicts {
  std::int64_t count = 0;
  /// The earliest few thousand, since their number can be quadratic.
  std::vector<Conflict> listed{};
};

/// The starts need be feasible only along routes. O(operations log operations).
Conflicts findConflicts(const Instance& instance, const Schedule& starts);

/// Two trains that get past each other at a station.
struct Passing {
  StationId station;
  /// The one that was there first.
  JobId waiting;
  JobId arriving;
  /// When both are there.
  Time time;
  /// Otherwise they meet, coming from opposite sides.
  bool isOvertaking;
};

/// A time in which a station holds more trains than it has tracks.
struct Overload {
  StationId station;
  Time from;
  Time to;
  /// The most at once.
  int trains;
};

struct StationTraffic {
  /// In the order of time. At most 200,000.
  std::vector<Passing> passings{};
  std::vector<Overload> overloads{};
};

/// A train is at a station from its arrival to its departure, both included, so one that runs through needs a track
/// too. At its origin it is there from when it is ready to leave.
StationTraffic findStationTraffic(const Instance& instance, const Railway& railway, const Schedule& schedule);

}  // namespace duetime
