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

/// A time in which a station needs more tracks than it has.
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

/// There are overloads exactly if the plan breaks the rule of model/tracks.hpp. Where trains are held, the instance is
/// the plan's settled one.
StationTraffic findStationTraffic(const Instance& instance, const Railway& railway, const Schedule& schedule);

/// By operation, the track from which it departs and the one at which it arrives. They count from 1, and are 0 at a
/// station with no number of tracks.
struct TrackNumbers {
  std::vector<int> departures{};
  std::vector<int> arrivals{};
};

/// Each train takes the lowest track that is free. Empty unless the line has tracks and the plan fits them.
TrackNumbers findTrackNumbers(const Instance& instance, const Schedule& schedule);

}  // namespace duetime
