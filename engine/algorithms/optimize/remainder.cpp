#include "algorithms/optimize/remainder.hpp"

#include <algorithm>

#include "model/schedule.hpp"

namespace duetime {

Remainder::Remainder(const Instance& instance, std::span<const OpId> beginning, const TimeGrid& grid,
                     double ordinaryWeight)
    : machineCount(instance.machineCount()) {
  Schedule starts = scheduleInOrder(instance, beginning);
  std::vector<OpId> next;
  for (const Job& job : instance.jobs()) next.push_back(job.first);
  std::vector<OpId> last(machineCount, kNone);
  for (const OpId op : beginning) {
    last[instance.op(op).machine] = op;
    ++next[instance.op(op).job];
  }

  const auto length = [&](Time ticks) { return static_cast<float>(static_cast<double>(ticks) / grid.ticksPerCell); };
  const auto instant = [&](Time time) { return length(time - grid.origin); };
  for (JobId id = 0; id < instance.jobCount(); ++id) {
    const Job& job = instance.job(id);
    if (next[id] > job.last) continue;
    const auto first = static_cast<int>(steps.size());
    for (OpId op = next[id]; op <= job.last; ++op) {
      const Time start = starts[op] = startAfter(instance, starts, op, last[instance.op(op).machine]);
      steps.push_back(
          {instance.op(op).machine, length(instance.machineLag(op)), length(instance.jobLag(op)), instant(start), op});
    }
    const Time completion = completionOf(instance, starts, id);
    // What the job pays in any case is left out, which keeps the floats small.
    const float due = instant(std::max(job.due, completion));
    routes.push_back({first, static_cast<int>(steps.size()), due,
                      static_cast<float>(static_cast<double>(job.weight) / ordinaryWeight)});
    steps.push_back({kNone, 0, 0, instant(completion), kNone});
  }
  // A heap sort, since a stable sort would add much more to the first download.
  std::partial_sort(routes.begin(), routes.end(), routes.end(), [&](const Route& a, const Route& b) {
    return std::pair(steps[a.first].earliest, a.first) < std::pair(steps[b.first].earliest, b.first);
  });
}

}  // namespace duetime
