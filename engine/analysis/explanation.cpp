#include "analysis/explanation.hpp"

#include "graph/mixed_graph.hpp"

namespace duetime {
namespace {

/// Shares out the time from an operation's readiness to its start among those before it on its machine.
std::vector<Wait> waitsOf(const Instance& instance, const MixedGraph& graph, OpId op) {
  const Schedule& starts = graph.heads();
  const Time ready = readyTime(instance, starts, op);
  const auto behind = [&](OpId served) { return startAfter(instance, starts, op, served); };
  std::vector<Wait> waits;
  for (OpId blocker = graph.machineBefore(op); behind(blocker) > ready; blocker = graph.machineBefore(blocker)) {
    const Time from = behind(graph.machineBefore(blocker));
    if (from == behind(blocker)) continue;
    waits.push_back({op, blocker, from, behind(blocker) - from, std::max<Time>(0, starts[blocker] - from)});
  }
  std::reverse(waits.begin(), waits.end());
  return waits;
}

}  // namespace

Explanation explainCompletion(const Instance& instance, const Schedule& schedule, JobId job) {
  const MixedGraph graph(instance, schedule);
  Explanation result{.completion = completionOf(instance, schedule, job),
                     .unhindered = instance.job(job).release,
                     .path = graph.criticalPath(job)};
  for (OpId op = instance.job(job).first; op <= instance.job(job).last; ++op) {
    result.unhindered = instance.earliestStart(op, result.unhindered) + instance.op(op).duration;
    for (const Wait& wait : waitsOf(instance, graph, op)) {
      result.waits.push_back(wait);
      result.waited += wait.duration;
    }
  }
  result.recovered = result.unhindered + result.waited - result.completion;
  return result;
}

}  // namespace duetime
