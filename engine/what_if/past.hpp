#pragma once

#include <span>
#include <vector>

#include "model/timed_solution.hpp"
#include "what_if/changes.hpp"

/// Planning again: what has begun by now stays as it is.
namespace duetime {

/// The operations that start before `now` in this plan.
std::vector<Begun> pastOf(const TimedSolution& plan, Milli now);

/// The same as a change, for a plan of this variant.
Change changeOfNow(const Variant& variant, const TimedSolution& plan, Milli now);

/// Sets the draft's `now`, and gives these operations their start and their one machine, and a held train
/// that has left its end. One that no longer fits,
/// because a change that it relied on was taken back, has not begun, and neither has the rest of its job.
void freeze(Draft& draft, Milli now, std::span<const Begun> past);

struct Closure {
  MachineId machine = 0;
  Stretch during{};
};

/// The plan's instance, frozen at `now` and with these closures. They count from now on, unless the whole plan keeps
/// clear of them, as one does that was made with them.
Draft draftAt(const TimedSolution& plan, Milli now, std::span<const Closure> closures);

/// The plan's machines and order, for the same operations after `freeze`, delays and closures.
Solution inSameOrder(const Instance& frozen, const TimedSolution& plan);

}  // namespace duetime
