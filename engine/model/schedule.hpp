#pragma once

#include <span>
#include <vector>

#include "model/timing.hpp"

/// The way back, from start times to the decisions behind them.
namespace duetime {

/// All operations by start time. For a semi-active schedule, timing this order gives the schedule again, even where
/// operations of duration 0 share an instant. The starts need not be feasible on machines, only along routes.
std::vector<OpId> startOrder(const Instance& instance, const Schedule& schedule);

/// Leaves every operation on the machine that the instance names.
Solution solutionInOrder(const Instance& instance, std::span<const OpId> order);

inline Solution solutionOf(const Instance& instance, const Schedule& schedule) {
  return solutionInOrder(instance, startOrder(instance, schedule));
}

inline Schedule scheduleInOrder(const Instance& instance, std::span<const OpId> order) {
  return scheduleOf(instance, solutionInOrder(instance, order));
}

/// Moves every operation as early as the order of the starts allows.
inline Schedule semiActive(const Instance& instance, const Schedule& schedule) {
  return scheduleOf(instance, solutionOf(instance, schedule));
}

/// For each machine, its operations in the order of service.
std::vector<std::vector<OpId>> sequencesOf(const Instance& instance, const Solution& solution);
inline std::vector<std::vector<OpId>> machineSequences(const Instance& instance, const Schedule& schedule) {
  return sequencesOf(instance, solutionOf(instance, schedule));
}

}  // namespace duetime
