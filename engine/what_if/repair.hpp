#pragma once

#include "what_if/carry_over.hpp"

namespace duetime {

/// Carries a plan over, and then mends it with few moves, in a fixed amount of work. Only an operation that the changes
/// reach may move: one that is new or later than it was, one whose job has another weight, or one that may take a
/// machine which is new or works more. A move must win back a fair share of what is at stake, and the repair ends once
/// a disturbance costs nothing. So the value is never above that of `carrySolutionOver`. A line goes to
/// `repairLinePlan`.
Solution repairPlan(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective);

}  // namespace duetime
