#pragma once

#include "what_if/carry_over.hpp"

/// Taking a plan to another variant of a line that is described as one. The result can run. Both functions throw an
/// InputError that names the trains if what has begun is in a deadlock.
namespace duetime {

/// Keeps the order of all moves, and the waits for a track. Trains for which that no longer fits are routed again.
Solution carryLinePlanOver(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective);

/// Carries the plan over, and then routes the trains that the changes reach again, in a fixed amount of work. The
/// others keep their times. A value below the old one would not be a disturbance's doing, so it seeks none.
Solution repairLinePlan(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective);

}  // namespace duetime
