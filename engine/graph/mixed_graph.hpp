#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/objective.hpp"
#include "model/timed_solution.hpp"

namespace duetime {

/// The mixed graph G = (Q, A, E). Q holds the operations, a source, and a sink for each job. Arcs follow the routes
/// and join a job's successive visits to a machine; an edge joins two operations of different jobs on one machine.
///
/// Orienting a machine turns all its edges into arcs. Only arcs between neighbours are stored, since the others are
/// implied, and edges are not stored at all: the graph takes O(operations) of memory.
///
/// The instance must have no choice of machines left. With setups, heads are right only once no edge is left.
class MixedGraph {
 public:
  /// The graph with every edge still open.
  explicit MixedGraph(const Instance& instance);
  /// The graph of a schedule, with no edge left.
  MixedGraph(const Instance& instance, const Schedule& schedule);
  explicit MixedGraph(const TimedSolution& timed);

  /// `sequence` holds each operation of the machine once.
  void orient(MachineId machine, std::span<const OpId> sequence);
  /// Turns the machine's arcs back into edges.
  void unorient(MachineId machine);

  /// The nearest sequence that makes no circuit: each operation is held back only until those that reach it have gone.
  /// `wished` holds the operations of one machine that is not oriented.
  std::vector<OpId> withoutCircuit(std::span<const OpId> wished) const;

  bool isOriented(MachineId machine) const { return oriented_[machine]; }
  bool hasEdge(OpId x, OpId y) const;
  /// The ends of an operation's arcs on its machine, or kNone.
  OpId machineBefore(OpId op) const { return before_[op]; }
  OpId machineAfter(OpId op) const { return after_[op]; }

  /// Computes the heads and a topological order in O(operations). False if the arcs form a circuit.
  bool computeHeads();
  /// The length of the longest path from the source to each operation, as of `computeHeads`.
  const Schedule& heads() const { return heads_; }
  std::span<const OpId> topologicalOrder() const { return order_; }

  /// The length of the longest path from each operation's start to any sink, less that job's target, as of
  /// `computeHeads`. So a start at t makes the largest delay at least t + tail.
  std::vector<Time> tails(Objective objective = Objective::kMakespan) const;
  /// The operations of a longest path from the source to the job's sink. A tie follows the route.
  std::vector<OpId> criticalPath(JobId job) const;

 private:
  void orientAll(const Solution& solution);
  void link(OpId first, OpId second);

  const Instance& instance_;
  std::vector<bool> oriented_;
  std::vector<OpId> before_;
  std::vector<OpId> after_;
  Schedule heads_;
  std::vector<OpId> order_;
};

/// The solution in which each machine serves its operations in this sequence, unless the sequences form a circuit.
std::optional<Solution> solutionFromSequences(const Instance& instance, std::span<const std::vector<OpId>> sequences);

}  // namespace duetime
