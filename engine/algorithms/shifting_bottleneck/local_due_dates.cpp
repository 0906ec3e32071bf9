#include "algorithms/shifting_bottleneck/local_due_dates.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace duetime {
namespace {

constexpr int kMostLanes = 128;
constexpr int kMostLaneSteps = 4'000'000;
constexpr Time kUnreached = -kNever;

/// For each job, its sink.
std::vector<int> assignSinks(const Instance& instance, const Schedule& heads, int sinkCount) {
  std::vector<JobId> jobs(instance.jobCount());
  std::iota(jobs.begin(), jobs.end(), 0);
  std::stable_sort(jobs.begin(), jobs.end(), [&](JobId a, JobId b) {
    return completionOf(instance, heads, a) < completionOf(instance, heads, b);
  });
  std::vector<int> sinks(jobs.size());
  for (int rank = 0; rank < instance.jobCount(); ++rank) sinks[jobs[rank]] = rank * sinkCount / instance.jobCount();
  return sinks;
}

}  // namespace

LocalDueDates findLocalDueDates(const Instance& instance, const MixedGraph& graph, MachineId machine,
                                Objective objective) {
  const Goal& goal = goalOf(objective);
  const std::vector<OpId>& ops = instance.machine(machine).operations;
  const int affordable = std::clamp(kMostLaneSteps / instance.opCount(), 1, kMostLanes);
  const int sinkCount = std::min(instance.jobCount(), affordable);
  const bool withPrecedences = std::ssize(ops) <= affordable;
  const int laneCount = sinkCount + (withPrecedences ? static_cast<int>(ops.size()) : 0);
  const std::vector<int> sinkOf = assignSinks(instance, graph.heads(), sinkCount);

  LocalDueDates result{std::vector<LocalDueDates::Visit>(ops.size()), std::vector<double>(sinkCount)};
  // Going backwards, only the longest paths from the last operation seen of each job and each machine are needed.
  std::vector<Time> ofJobs(instance.jobCount() * laneCount, kUnreached);
  std::vector<Time> ofMachines(instance.machineCount() * laneCount, kUnreached);
  // On a machine that is not oriented, a headway can hold up the job's own next visit.
  std::unordered_map<OpId, std::vector<Time>> ofRevisits;
  const auto order = graph.topologicalOrder();
  for (auto at = order.rbegin(); at != order.rend(); ++at) {
    const Operation& op = instance.op(*at);
    const Job& job = instance.job(op.job);
    const std::span<Time> paths = std::span(ofJobs).subspan(op.job * laneCount, laneCount);
    const std::span<Time> viaMachine = std::span(ofMachines).subspan(op.machine * laneCount, laneCount);
    // Where only being late counts, a job that is late already can come to no more harm.
    const auto isLost = [&] {
      return goal.form == Goal::Form::kDelayedWeight && goal.cost(job, endOf(instance, graph.heads(), *at)) > 0;
    };
    if (*at == job.last && goal.counts(job) && !isLost()) {
      paths[sinkOf[op.job]] = -std::max(goal.target(job), endOf(instance, graph.heads(), job.last));
      result.sinkWeights[sinkOf[op.job]] += static_cast<double>(job.weight);
    }
    const Time jobLag = instance.jobLag(*at);
    auto revisit = ofRevisits.extract(*at);
    if (revisit) std::copy(revisit.mapped().begin(), revisit.mapped().end(), viaMachine.begin());
    const Time machineLag = graph.isOriented(op.machine) || revisit ? instance.machineLag(*at) : kUnreached;
    for (int lane = 0; lane < laneCount; ++lane) {
      viaMachine[lane] = paths[lane] = std::max({kUnreached, paths[lane] + jobLag, viaMachine[lane] + machineLag});
    }
    if (!graph.isOriented(op.machine) && graph.machineBefore(*at) != kNone) {
      ofRevisits.try_emplace(graph.machineBefore(*at), paths.begin(), paths.end());
    }
    if (op.machine != machine) continue;

    const auto index = static_cast<int>(std::lower_bound(ops.begin(), ops.end(), *at) - ops.begin());
    LocalDueDates::Visit& visit = result.visits[index] = {graph.heads()[*at], instance.machineLag(*at)};
    for (int lane = 0; lane < laneCount; ++lane) {
      if (paths[lane] < kUnreached / 2) continue;
      if (lane < sinkCount) visit.sinks.push_back({lane, paths[lane]});
      if (lane >= sinkCount) visit.successors.push_back({lane - sinkCount, paths[lane]});
    }
    if (withPrecedences) paths[sinkCount + index] = 0;
  }
  return result;
}

}  // namespace duetime
