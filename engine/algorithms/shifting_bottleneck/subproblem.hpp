#pragma once

#include <vector>

#include "algorithms/observer.hpp"
#include "graph/mixed_graph.hpp"
#include "model/objective.hpp"

namespace duetime {

/// The answer to the problem of one machine, with the rest of the graph held fixed.
struct MachineSolution {
  /// May contradict paths of the graph.
  std::vector<OpId> sequence;
  /// The larger, the more of a bottleneck the machine is.
  double harm = 0;
};

/// 1|r_j, q_j|C_max with the graph's heads and tails, by the branch and bound of Carlier, "The one-machine sequencing
/// problem" (1982). It is exact unless it needs more than a fixed amount of work. Tails count from the targets, so it
/// serves every largest delay.
MachineSolution sequenceForMakespan(const Instance& instance, const MixedGraph& graph, MachineId machine,
                                    Objective objective = Objective::kMakespan);

/// The subproblem of Pinedo and Singer, "A shifting bottleneck heuristic for minimizing the total weighted tardiness
/// in a job shop" (1999): each operation has a local due date for each job that it reaches, and a job pays for the
/// operation that is latest for it. Paths between the machine's operations are kept as delayed precedences. Solved by
/// their apparent-tardiness-cost index, then by moving single operations. It serves every sum.
MachineSolution sequenceForTardiness(const Instance& instance, const MixedGraph& graph, MachineId machine,
                                     Objective objective = Objective::kTardiness);

/// What an observer needs to show a solution of either subproblem.
SolvedSubproblem describeSubproblem(const Instance& instance, Objective objective, const MixedGraph& graph,
                                    const MachineSolution& solution);

}  // namespace duetime
