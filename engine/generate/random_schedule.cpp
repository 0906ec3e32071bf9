#include "generate/random_schedule.hpp"

namespace duetime {

std::vector<OpId> randomOrder(const Instance& instance, Random& random) {
  std::vector<OpId> order;
  std::vector<OpId> next;
  for (const Operation& op : instance.operations()) order.push_back(op.job);
  for (const Job& job : instance.jobs()) next.push_back(job.first);
  random.shuffle(order);
  for (OpId& jobThenOp : order) jobThenOp = next[jobThenOp]++;
  return order;
}

Schedule randomSchedule(const Instance& instance, Random& random) {
  return scheduleInOrder(instance, randomOrder(instance, random));
}

}  // namespace duetime
