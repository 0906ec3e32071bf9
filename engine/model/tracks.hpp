#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/instance.hpp"
#include "model/solution.hpp"

/// The rule of station tracks: a train is always in one place, a section or a station, and leaves it only by entering
/// the next. The moves of one instant happen one after another, and each must find room.
namespace duetime {

struct TrackMove {
  /// A train appears on a track of its origin as it leaves, and goes to the yard from its last station as it arrives.
  enum class Kind { kAppears, kDeparts, kArrives, kGoesToYard };

  Time time;
  OpId op;
  Kind kind;
};

/// The first instant at which trains find no room.
struct Jam {
  Time time;
  StationId station;
  /// Those that are to move there then, and after them those that stand in that station.
  std::vector<JobId> trains;
};

struct Replay {
  /// In an order in which each finds room, as far as the jam.
  std::vector<TrackMove> moves{};
  std::optional<Jam> jam{};
};

/// For an instance with a line. A start or an end of kNever has not happened, and neither has what follows it.
Replay replay(const Instance& instance, const Schedule& starts, const Schedule& ends, bool bindsTracks = true);

/// 'trains "A", "B" and "C"'.
std::string namesOf(const Instance& instance, std::span<const JobId> trains);

/// By operation, the station from which it departs and the one at which it arrives.
std::vector<std::pair<StationId, StationId>> stationsOf(const Instance& instance);

/// When each operation ends if its train is never held.
Schedule unheldEnds(const Instance& instance, const Schedule& starts);

/// The solution with these times, which it keeps only if its order alone would not do: if trains that start as early
/// as that allows would find no room, or if one is held in a plan that does not fit anyway.
Solution withTrackTimes(const Instance& instance, Solution solution, Schedule starts, Schedule ends);

/// Lets a train that would be held at a station's entrance wait at the station before instead, as far as that has a
/// track for it. No train arrives anywhere later.
void waitAtStations(const Instance& instance, Schedule& starts, const Schedule& ends);

}  // namespace duetime
