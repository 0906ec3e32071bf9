#pragma once

#include <vector>

#include "model/timed_solution.hpp"
#include "what_if/changes.hpp"

/// Taking a plan from one variant of an instance to another.
namespace duetime {

/// An operation as the old plan had it, in the ticks and machines of the new instance.
struct Precedent {
  /// Its place in the old order, or kNone for an operation that is new.
  std::int32_t turn = kNone;
  /// kNone for one that is gone.
  MachineId machine = kNone;
  Time start = 0;
  Time end = 0;
  /// For a train: how long it was held at the next station's entrance, and whether it left later than its order asked.
  Time hold = 0;
  bool waitsForTrack = false;

  bool isNew() const { return turn == kNone; }
};

/// By operation of `to`. `plan` is one of `from`.
std::vector<Precedent> precedentsOf(const Variant& from, const TimedSolution& plan, const Variant& to);

/// The ways to keep the old machines and order. In the first, the others wait for a job that is late. In the second,
/// it takes its turn when it gets there. New work takes its turn when it gets there, or in a third way goes last.
std::vector<Solution> waysToCarryOver(const Instance& instance, std::span<const Precedent> precedents);

/// The best of these ways; among equals, the first. It does not look at station tracks, as line_repair.hpp does.
Solution carrySolutionOver(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective);

/// The same in start times, for instances with no choice of machines.
Schedule carryOver(const Variant& from, const Schedule& schedule, const Variant& to,
                   std::optional<Objective> objective = {});

}  // namespace duetime
