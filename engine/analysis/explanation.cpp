#include "analysis/explanation.hpp"

#include "graph/mixed_graph.hpp"

namespace duetime {
namespace {

/// Shares out the working time from `ready` until the machine is free among the operations before this one there.
std::vector<Wait> waitsOf(const TimedSolution& timed, OpId op, Time ready) {
  const Instance& instance = timed.settled();
  const Calendar& calendar = instance.machine(instance.op(op).machine).calendar;
  const auto behind = [&](OpId served) { return std::max(ready, freeAfter(instance, timed.starts(), served)); };
  std::vector<Wait> waits;
  for (OpId blocker = timed.before(op); behind(blocker) > ready; blocker = timed.before(blocker)) {
    const Time from = behind(timed.before(blocker));
    const Time duration = calendar.workBetween(from, behind(blocker));
    if (duration == 0) continue;
    const Stretch setup = timed.setupWork(blocker).value_or(Stretch{});
    const Time idle = calendar.workBetween(from, timed.starts()[blocker]) -
                      calendar.workBetween(std::max(from, setup.from), setup.to);
    waits.push_back({op, blocker, calendar.firstWorking(from), duration, idle});
  }
  std::reverse(waits.begin(), waits.end());
  return waits;
}

}  // namespace

Explanation explainCompletion(const TimedSolution& timed, JobId job) {
  const Instance& instance = timed.settled();
  Explanation result{.completion = timed.completion(job),
                     .unhindered = instance.job(job).release,
                     .path = MixedGraph(timed).criticalPath(job)};
  for (OpId op = instance.job(job).first; op <= instance.job(job).last; ++op) {
    result.unhindered = instance.earliestStart(op, result.unhindered) + instance.op(op).duration;
    const Time ready = readyTime(instance, timed.starts(), op);
    const Time from = instance.hasBegun(op) ? instance.begunAt(op) : std::max(ready, instance.now().value_or(0));
    result.past += from - ready;
    Time lost = timed.end(op) - instance.op(op).duration - from;
    for (const Wait& wait : instance.hasBegun(op) ? std::vector<Wait>{} : waitsOf(timed, op, from)) {
      result.waits.push_back(wait);
      result.waited += wait.duration;
      lost -= wait.duration;
    }
    const Stretch setup = timed.setupWork(op).value_or(Stretch{});
    const Time forSetup =
        instance.machine(instance.op(op).machine).calendar.workBetween(std::max(from, setup.from), setup.to);
    result.setups += forSetup;
    result.closed += lost - forSetup;
  }
  result.recovered =
      result.unhindered + result.waited + result.setups + result.closed + result.past - result.completion;
  return result;
}

Explanation explainCompletion(const Instance& instance, const Schedule& schedule, JobId job) {
  return explainCompletion({instance, solutionOf(instance, schedule)}, job);
}

}  // namespace duetime
