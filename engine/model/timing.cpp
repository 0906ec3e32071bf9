#include "model/timing.hpp"

#include <utility>

namespace duetime {

Schedule scheduleOf(const Instance& instance, const Solution& solution) {
  Schedule schedule(instance.opCount());
  std::vector<OpId> last(instance.machineCount(), kNone);
  for (const OpId op : solution.order) {
    schedule[op] = startAfter(instance, schedule, op, std::exchange(last[solution.machines[op]], op));
  }
  return schedule;
}

}  // namespace duetime
