#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace duetime {

/// A stretch in which `op` was ready, but its machine was taken by `blocker` (headway included) or kept for it.
struct Wait {
  OpId op;
  OpId blocker;
  Time from;
  Time duration;
  /// The first part of the duration, in which the machine stood idle because the blocker had not arrived.
  Time idle;
};

/// Why a job completes when it does: completion = unhindered + waited - recovered.
struct Explanation {
  Time completion = 0;
  /// With the shop to itself.
  Time unhindered = 0;
  std::vector<Wait> waits{};
  Time waited = 0;
  /// Waiting that cost nothing, since a later operation had to wait for its own release anyway.
  Time recovered = 0;
  /// The job's critical path.
  std::vector<OpId> path{};
};

/// The schedule must be semi-active.
Explanation explainCompletion(const Instance& instance, const Schedule& schedule, JobId job);

}  // namespace duetime
