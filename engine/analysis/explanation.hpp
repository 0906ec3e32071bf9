#pragma once

#include <vector>

#include "model/timed_solution.hpp"

namespace duetime {

/// A stretch in which `op` was ready, but its machine was taken by `blocker` (headway included) or kept for it.
struct Wait {
  OpId op;
  OpId blocker;
  Time from;
  /// In the machine's working time.
  Time duration;
  /// The first part of the duration, in which the machine stood idle because the blocker had not arrived.
  Time idle;
};

/// A stretch in which a train had its section, and waited for a track at `station`.
struct TrackWait {
  OpId op;
  StationId station;
  /// The last train to leave that station meanwhile, or kNone.
  JobId blocker;
  Time from;
  Time duration;
  /// At the station's entrance, and not before it set out on `op`.
  bool isHeld;
};

/// Why a job completes when it does: completion = unhindered + waited + setups + closed + past + tracks - recovered.
struct Explanation {
  Time completion = 0;
  /// With its machines to itself, always open and set up.
  Time unhindered = 0;
  std::vector<Wait> waits{};
  Time waited = 0;
  /// Waiting that cost nothing, since a later operation had to wait for its own release anyway.
  Time recovered = 0;
  /// The job's critical path.
  std::vector<OpId> path{};
  /// Working time that it waited for its own setups.
  Time setups = 0;
  /// Time that it lost to closed machines, or to one that closed too soon for an operation that cannot pause.
  Time closed = 0;
  /// Time that it had already waited before now.
  Time past = 0;
  std::vector<TrackWait> trackWaits{};
  Time tracks = 0;
};

/// The schedule must be semi-active, but for the waits for a track that a solution carries.
Explanation explainCompletion(const Instance& instance, const Schedule& schedule, JobId job);
Explanation explainCompletion(const TimedSolution& timed, JobId job);

}  // namespace duetime
