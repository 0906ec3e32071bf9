#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

/// The one rule by which operations are timed. Each function reads only the starts of the operations that it names and
/// of those before them in their job, so the schedule may be under construction. A hot loop may keep a form of its own,
/// if tests/engine/timing_test.cpp holds it equal to this one.
namespace duetime {

inline Time endOf(const Instance& instance, const Schedule& schedule, OpId op) {
  return schedule[op] + instance.op(op).duration;
}

inline Time completionOf(const Instance& instance, const Schedule& schedule, JobId job) {
  return endOf(instance, schedule, instance.job(job).last);
}

/// The earliest start that an operation's own job allows.
inline Time readyTime(const Instance& instance, const Schedule& schedule, OpId op) {
  const Time ready =
      instance.isFirst(op) ? instance.job(instance.op(op).job).release : endOf(instance, schedule, op - 1);
  return instance.earliestStart(op, ready);
}

/// When a machine is free after this operation, or before its first if that is kNone.
inline Time freeAfter(const Instance& instance, const Schedule& schedule, OpId op) {
  return op == kNone ? 0 : schedule[op] + instance.machineLag(op);
}

/// When an operation starts if its machine serves `before` just before it.
inline Time startAfter(const Instance& instance, const Schedule& schedule, OpId op, OpId before) {
  return std::max(readyTime(instance, schedule, op), freeAfter(instance, schedule, before));
}

/// Starts each operation as early as the solution allows, in O(operations). If the order holds only the beginning of
/// each route, the other operations are left at 0.
Schedule scheduleOf(const Instance& instance, const Solution& solution);

}  // namespace duetime
