#include "algorithms/optimize/remainder.hpp"

#include <algorithm>

namespace duetime {

Remainder::Remainder(const Instance& instance, std::span<const OpId> beginning, const Grid& grid, double ordinaryWeight)
    : machineCount(instance.machineCount()) {
  std::vector<Time> jobReady;
  std::vector<OpId> next;
  for (const Job& job : instance.jobs()) {
    jobReady.push_back(job.release);
    next.push_back(job.first);
  }
  std::vector<Time> machineFree(machineCount, 0);
  const auto startOf = [&](OpId op) {
    return std::max(instance.earliestStart(op, jobReady[instance.op(op).job]), machineFree[instance.op(op).machine]);
  };
  for (const OpId op : beginning) {
    const Time start = startOf(op);
    jobReady[instance.op(op).job] = start + instance.op(op).duration;
    machineFree[instance.op(op).machine] = start + instance.machineLag(op);
    ++next[instance.op(op).job];
  }

  const auto length = [&](Time ticks) { return static_cast<float>(static_cast<double>(ticks) / grid.ticksPerCell); };
  const auto instant = [&](Time time) { return length(time - grid.origin); };
  for (JobId id = 0; id < instance.jobCount(); ++id) {
    const Job& job = instance.job(id);
    if (next[id] > job.last) continue;
    const auto first = static_cast<int>(steps.size());
    for (OpId op = next[id]; op <= job.last; ++op) {
      const Time start = startOf(op);
      steps.push_back(
          {instance.op(op).machine, length(instance.machineLag(op)), length(instance.jobLag(op)), instant(start), op});
      jobReady[id] = start + instance.op(op).duration;
    }
    // What the job pays in any case is left out, which keeps the floats small.
    const float due = instant(std::max(job.due, jobReady[id]));
    routes.push_back({first, static_cast<int>(steps.size()), due,
                      static_cast<float>(static_cast<double>(job.weight) / ordinaryWeight)});
    steps.push_back({kNone, 0, 0, instant(jobReady[id]), kNone});
  }
  std::stable_sort(routes.begin(), routes.end(),
                   [&](const Route& a, const Route& b) { return steps[a.first].earliest < steps[b.first].earliest; });
}

}  // namespace duetime
