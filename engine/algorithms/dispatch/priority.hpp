#pragma once

#include <algorithm>
#include <functional>
#include <limits>

#include "model/types.hpp"

namespace duetime {

/// The priority of a waiting operation as a function of time; the least value goes first. It is `base`, plus the time
/// left until `deadline` divided by `scale`. Every rule has this shape.
struct Priority {
  double base = 0;
  double deadline = 0;
  /// Infinite for a priority that does not change.
  double scale = std::numeric_limits<double>::infinity();
  /// Whether the time left stops at 0.
  bool stopsAtDeadline = false;

  double at(double now) const {
    return base + (stopsAtDeadline ? std::max(0.0, deadline - now) : deadline - now) / scale;
  }
  /// How fast the value falls just after `now`.
  double fallAt(double now) const { return stopsAtDeadline && now >= deadline ? 0 : 1 / scale; }
};

/// For jobs that a rule sees no reason to serve: those with no due date or no weight.
inline constexpr Priority kLastOfAll{.base = 1e300};

/// Gives the priority of an operation that joins its machine's queue at `ready`.
using Prioritize = std::function<Priority(OpId op, Time ready)>;

}  // namespace duetime
