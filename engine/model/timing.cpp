#include "model/timing.hpp"

#include <utility>

namespace duetime {

Placement place(const Instance& instance, OpId op, Option option, Time ready, MachineState state) {
  const Machine& machine = instance.machine(option.machine);
  if (instance.hasBegun(op)) {
    const Time start = instance.begunAt(op);
    return {0, start, start, endOn(machine, start, option.duration)};
  }
  const Time setup = machine.setups.between(state.family, instance.familyOf(op));
  const Time setupStart = machine.traits.attached ? std::max(state.free, ready) : state.free;
  const Time prepared = machine.calendar.afterWork(setupStart, setup);
  const Time start = firstStartOn(machine, std::max(prepared, ready), option.duration);
  return {setup, setupStart, start, endOn(machine, start, option.duration)};
}

Placement placeAfter(const Instance& instance, const Schedule& schedule, OpId op, OpId before) {
  const MachineId machine = instance.op(op).machine;
  const MachineState state = before == kNone ? firstState(instance, machine)
                                             : stateAfter(instance, before, machine, endOf(instance, schedule, before));
  return place(instance, op, {machine, instance.op(op).duration}, readyTime(instance, schedule, op), state);
}

Timeline::Timeline(const Instance& instance) : instance_(instance) {
  for (const Job& job : instance.jobs()) jobEnds_.push_back(job.release);
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine)
    states_.push_back(firstState(instance, machine));
}

Option Timeline::soonestOption(OpId op) const {
  Option best = instance_.option(op, 0);
  std::pair soonest{kNever, kNever};
  for (int index = 0, count = instance_.optionCount(op); index < count && count > 1; ++index) {
    const Placement placement = tryOn(op, instance_.option(op, index));
    if (std::pair(placement.end, placement.setup) >= soonest) continue;
    soonest = {placement.end, placement.setup};
    best = instance_.option(op, index);
  }
  return best;
}

Placement Timeline::append(OpId op, Option option) {
  const Placement placement = tryOn(op, option);
  jobEnds_[instance_.op(op).job] = placement.end;
  states_[option.machine] = stateAfter(instance_, op, option.machine, placement.end);
  return placement;
}

Schedule scheduleOf(const Instance& instance, const Solution& solution) {
  if (!solution.starts.empty()) return solution.starts;
  Schedule schedule(instance.opCount());
  if (instance.isClassic()) {
    std::vector<OpId> last(instance.machineCount(), kNone);
    for (const OpId op : solution.order) {
      schedule[op] = startAfter(instance, schedule, op, std::exchange(last[solution.machines[op]], op));
    }
    return schedule;
  }
  Timeline timeline(instance);
  for (const OpId op : solution.order)
    schedule[op] = timeline.append(op, *instance.optionOn(op, solution.machines[op])).start;
  return schedule;
}

}  // namespace duetime
