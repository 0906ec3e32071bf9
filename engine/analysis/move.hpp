#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace duetime {

/// Exactly one of the two is empty.
struct MoveResult {
  Schedule schedule{};
  /// Each of these must precede the next, and the last the first. No circuit of the new order has fewer operations.
  std::vector<OpId> circuit{};
};

/// Puts an operation after `position` others on its machine, keeps every other order, and reschedules.
MoveResult moveOperation(const Instance& instance, const Schedule& schedule, OpId op, int position);

}  // namespace duetime
