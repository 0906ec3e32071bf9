#pragma once

#include <vector>

#include "model/timed_solution.hpp"

namespace duetime {

/// Either a schedule with its solution, or a circuit.
struct MoveResult {
  Schedule schedule{};
  /// Each of these must precede the next, and the last the first. No circuit of the new order has fewer operations.
  std::vector<OpId> circuit{};
  Solution solution{};
};

/// Puts an operation after `position` others on its machine, keeps every other order, and reschedules.
MoveResult moveOperation(const Instance& instance, const Schedule& schedule, OpId op, int position);
/// The same onto any machine that it may take. Throws an InputError for another, and for a move of work that has begun
/// or ahead of such work.
MoveResult moveOperation(const TimedSolution& timed, OpId op, MachineId machine, int position);

}  // namespace duetime
