#include "algorithms/dispatch/dispatcher.hpp"

namespace duetime::detail {

ShopFloor::ShopFloor(const Instance& instance)
    : instance_(instance), stations_(instance.machineCount()), starts_(instance.opCount(), kNever) {
  for (Station& station : stations_) station.free = freeAfter(instance, starts_, kNone);
  for (const OpId op : instance.begun()) {
    starts_[op] = instance.begunAt(op);
    stations_[instance.op(op).machine].free = freeAfter(instance, starts_, op);
    ++startedCount_;
  }
  for (const Job& job : instance.jobs()) {
    OpId next = job.first;
    while (next <= job.last && instance.hasBegun(next)) ++next;
    if (next <= job.last) events_.push({readyTime(instance, starts_, next), next});
  }
}

void ShopFloor::planChoice(MachineId machine, Time now) {
  Station& station = stations_[machine];
  if (station.choiceIsDue || station.queueLength == 0) return;
  station.choiceIsDue = true;
  Time time = std::max(now, station.free);
  if (instance_.hasCalendars() && instance_.machine(machine).calendar.longestRun() > 0) {
    time = instance_.machine(machine).calendar.firstWorking(time);
  }
  events_.push({time, instance_.opCount() + machine});
}

void ShopFloor::join(OpId op, Time now) {
  for (int index = 0; index < instance_.optionCount(op); ++index) {
    const MachineId machine = instance_.option(op, index).machine;
    ++stations_[machine].queueLength;
    planChoice(machine, now);
  }
}

void ShopFloor::start(OpId op, MachineId machine, Stretch run, Time now) {
  starts_[op] = run.from;
  ++startedCount_;
  for (int index = 0; index < instance_.optionCount(op); ++index)
    --stations_[instance_.option(op, index).machine].queueLength;
  stations_[machine].free = stateAfter(instance_, op, machine, run.to).free;
  planChoice(machine, now);
  // An operation of duration 0 may lie before now, while its machine was closed.
  if (!instance_.isLast(op)) events_.push({std::max(now, instance_.earliestStart(op + 1, run.to)), op + 1});
}

}  // namespace duetime::detail
