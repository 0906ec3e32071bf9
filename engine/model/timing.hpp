#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

/// The one rule by which operations are timed. A hot loop may keep a form of its own, if tests/engine/timing_test.cpp
/// holds it equal to this one.
namespace duetime {

/// A machine between two operations.
struct MachineState {
  Time free;
  FamilyId family;
  bool operator==(const MachineState&) const = default;
};

struct Placement {
  /// The working time of its setup, and when that starts.
  Time setup;
  Time setupStart;
  Time start;
  Time end;
};

/// The first moment from `time` on at which the machine can start an operation.
inline Time firstStartOn(const Machine& machine, Time time, Time duration) {
  if (duration == 0 || machine.calendar.isAlwaysOpen()) return time;
  return machine.pauses ? machine.calendar.firstWorking(time) : machine.calendar.firstRunOf(time, duration);
}

inline Time endOn(const Machine& machine, Time start, Time duration) {
  return machine.pauses && !machine.calendar.isAlwaysOpen() ? machine.calendar.afterWork(start, duration)
                                                            : start + duration;
}

/// The rule itself: where an operation goes on one of its machines, if its job lets it start at `ready`.
Placement place(const Instance& instance, OpId op, Option option, Time ready, MachineState state);

inline MachineState firstState(const Instance& instance, MachineId machine) {
  return {instance.now().value_or(0), instance.machine(machine).firstFamily};
}

inline MachineState stateAfter(const Instance& instance, OpId op, MachineId machine, Time end) {
  return {std::max(instance.now().value_or(0), end + instance.machine(machine).headway), instance.familyOf(op)};
}

/// A schedule as it is built, one operation after another, on machines of the builder's choice.
class Timeline {
 public:
  explicit Timeline(const Instance& instance);

  /// For an operation that is next in its job.
  Time ready(OpId op) const { return instance_.earliestStart(op, jobEnds_[instance_.op(op).job]); }
  MachineState state(MachineId machine) const { return states_[machine]; }
  Placement tryOn(OpId op, Option option) const {
    return place(instance_, op, option, ready(op), states_[option.machine]);
  }
  /// The option on which it would end first. A tie goes to the shorter setup, and then to the one listed first.
  Option soonestOption(OpId op) const;
  Placement append(OpId op, Option option);

 private:
  const Instance& instance_;
  std::vector<Time> jobEnds_;
  std::vector<MachineState> states_;
};

/// Starts each operation as early as the solution allows, in O(operations). If the order holds only the beginning of
/// each route, the other operations are left at 0.
Schedule scheduleOf(const Instance& instance, const Solution& solution);

// The same rule in terms of start times, for an instance with no choice of machines left. Each function reads only the
// starts of the operations that it names and of those before them in their job.

inline Time endOf(const Instance& instance, const Schedule& schedule, OpId op) {
  if (!instance.hasCalendars()) return schedule[op] + instance.op(op).duration;
  return endOn(instance.machine(instance.op(op).machine), schedule[op], instance.op(op).duration);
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
  if (op == kNone) return instance.now().value_or(0);
  return stateAfter(instance, op, instance.op(op).machine, endOf(instance, schedule, op)).free;
}

/// Where an operation goes if its machine serves `before` just before it.
Placement placeAfter(const Instance& instance, const Schedule& schedule, OpId op, OpId before);

inline Time startAfter(const Instance& instance, const Schedule& schedule, OpId op, OpId before) {
  if (!instance.isClassic()) return placeAfter(instance, schedule, op, before).start;
  return std::max(readyTime(instance, schedule, op),
                  before == kNone ? 0 : schedule[before] + instance.machineLag(before));
}

}  // namespace duetime
