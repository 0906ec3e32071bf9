#include "algorithms/shifting_bottleneck/subproblem.hpp"

#include <cmath>

#include "algorithms/shifting_bottleneck/local_due_dates.hpp"

namespace duetime {
namespace {

/// The subproblem of a largest delay in the same terms: one sink, and no delayed precedences.
LocalDueDates dueDatesFromTails(const Instance& instance, const MixedGraph& graph, MachineId machine,
                                Objective objective) {
  const std::vector<Time> tails = graph.tails(objective);
  const Time value = evaluate(instance, objective, graph.heads());
  LocalDueDates result{{}, {1}};
  for (const OpId op : instance.machine(machine).operations) {
    result.visits.push_back({graph.heads()[op], instance.machineLag(op)});
    if (tails[op] > -kNever / 2) result.visits.back().sinks = {{0, tails[op] - value}};
  }
  return result;
}

}  // namespace

SolvedSubproblem describeSubproblem(const Instance& instance, Objective objective, const MixedGraph& graph,
                                    const MachineSolution& solution) {
  const MachineId machine = instance.op(solution.sequence.front()).machine;
  const std::vector<OpId>& ops = instance.machine(machine).operations;
  auto visits =
      (goalOf(objective).isSum() ? findLocalDueDates : dueDatesFromTails)(instance, graph, machine, objective).visits;
  SolvedSubproblem result{.machine = machine, .sequence = solution.sequence, .harm = std::llround(solution.harm)};
  Time free = 0;
  for (const OpId op : solution.sequence) {
    const auto& visit = visits[std::lower_bound(ops.begin(), ops.end(), op) - ops.begin()];
    const Time start = std::max(free, visit.head);
    free = start + visit.length;
    for (const auto& [next, length] : visit.successors) visits[next].head = std::max(visits[next].head, start + length);
    Time due = kNever;
    for (const auto& path : visit.sinks) due = std::min(due, instance.op(op).duration - path.length);
    result.starts.push_back(start);
    result.dues.push_back(due);
  }
  return result;
}

}  // namespace duetime
