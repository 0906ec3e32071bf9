#pragma once

#include <span>
#include <vector>

#include "model/instance.hpp"

namespace duetime {

/// The start time of every operation.
using Schedule = std::vector<Time>;

inline Time endOf(const Instance& instance, const Schedule& schedule, OpId op) {
  return schedule[op] + instance.op(op).duration;
}

inline Time completionOf(const Instance& instance, const Schedule& schedule, JobId job) {
  return endOf(instance, schedule, instance.job(job).last);
}

/// The earliest start that an operation's own job allows, given the schedule of its earlier operations.
inline Time readyTime(const Instance& instance, const Schedule& schedule, OpId op) {
  const Time ready =
      instance.isFirst(op) ? instance.job(instance.op(op).job).release : endOf(instance, schedule, op - 1);
  return instance.earliestStart(op, ready);
}

/// The semi-active schedule in which machines serve operations in this order. The order holds every operation once,
/// and each job's in route order. O(operations).
Schedule scheduleInOrder(const Instance& instance, std::span<const OpId> order);

/// All operations by start time. For a semi-active schedule this is the inverse of `scheduleInOrder`, even where
/// operations of duration 0 share an instant. The starts need not be feasible on machines, only along routes.
std::vector<OpId> startOrder(const Instance& instance, const Schedule& schedule);

/// For each machine, its operations in the order of service.
std::vector<std::vector<OpId>> machineSequences(const Instance& instance, const Schedule& schedule);

/// Moves every operation as early as the order of the starts allows.
inline Schedule semiActive(const Instance& instance, const Schedule& schedule) {
  return scheduleInOrder(instance, startOrder(instance, schedule));
}

}  // namespace duetime
