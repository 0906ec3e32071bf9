#include "algorithms/dispatch/dispatcher.hpp"

namespace duetime::detail {

ShopFloor::ShopFloor(const Instance& instance)
    : instance_(instance), stations_(instance.machineCount()), starts_(instance.opCount(), kNever) {
  for (const Job& job : instance.jobs()) events_.push({readyTime(instance, starts_, job.first), job.first});
}

void ShopFloor::planChoice(MachineId machine, Time now) {
  Station& station = stations_[machine];
  if (station.choiceIsDue || station.queueLength == 0) return;
  station.choiceIsDue = true;
  events_.push({std::max(now, station.free), instance_.opCount() + machine});
}

void ShopFloor::join(OpId op, Time now) {
  ++stations_[instance_.op(op).machine].queueLength;
  planChoice(instance_.op(op).machine, now);
}

void ShopFloor::start(OpId op, Time now) {
  const MachineId machine = instance_.op(op).machine;
  starts_[op] = now;
  ++startedCount_;
  --stations_[machine].queueLength;
  stations_[machine].free = freeAfter(instance_, starts_, op);
  planChoice(machine, now);
  if (!instance_.isLast(op)) events_.push({readyTime(instance_, starts_, op + 1), op + 1});
}

}  // namespace duetime::detail
