#pragma once

#include <span>
#include <vector>

#include "algorithms/srt/time_queue.hpp"
#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// The mixed graph as SRT orients it, without its quadratic number of arcs.
///
/// The examined operations of a machine form a chain, and each of its other operations lies in one gap of that chain:
/// it has arcs from the examined operations before the gap and to those after it. Examining an operation splits its
/// gap in two, as a step of quicksort does.
///
/// Heads only rise, and one sweep in time for each job raises them, doing only what a comparison at time t needs:
/// - Rises are passed on in the order of the old heads, as far as t.
/// - An operation that has risen past t may rise again, so it floats: it only tells its successors that they are
///   past t too, and passes on its head once, when the sweep gets there.
/// - An examined operation that reaches no unexamined one cannot affect any comparison. It retires, and its head is
///   computed at the very end.
class GapGraph {
 public:
  explicit GapGraph(const Instance& instance);

  /// Turns every edge at `x` into an arc, by the heads as they are now.
  void examine(OpId x);
  /// Raises heads until none changes (true) or `work()` reaches the limit (false).
  bool raiseHeads(std::int64_t workLimit);

  /// The heads, once every operation is examined. Before that, open edges are settled by the heads so far.
  Schedule schedule() const;
  /// Of an unexamined job. Exact once `raiseHeads` has returned true.
  Time completion(JobId job) const;
  /// For two operations of one machine, of which at least one is examined.
  bool precedes(OpId a, OpId b) const { return nodes_[a].slot < nodes_[b].slot; }
  /// Counts the operations visited so far.
  std::int64_t work() const { return work_; }

 private:
  struct Node {
    /// kNever once retired, so that nothing raises it.
    Time head;
    Time jobLag;
    Time machineLag;
    /// The job's next visit to this machine.
    OpId revisit;
    /// The examined operation that closes this one's gap, or that follows it in the chain.
    OpId upper;
    /// Its index in `slots_`.
    std::int32_t slot;
    std::int32_t floatingPredecessors;
    bool floating;
    bool examined;
    bool last;
    bool queued;
  };

  void raise(OpId op, Time head);
  void enqueue(OpId op);
  template <typename Visit>
  void forEachSuccessor(OpId op, Visit visit);
  void visit(OpId op, Time now);
  bool isInGap(std::int32_t slot) const { return slots_[slot] != kNone && !nodes_[slots_[slot]].examined; }
  std::span<OpId> gapAround(OpId op);
  void retireFrom(OpId x);
  void markAncestorsAtSameHead(OpId x);

  const Instance& instance_;
  std::vector<Node> nodes_;
  /// Machine by machine: gap, examined operation, gap, and so on, with kNone on both sides of each machine.
  std::vector<OpId> slots_;
  std::vector<OpId> previousVisit_;
  /// For each operation, the last examined one that it was found to reach.
  std::vector<OpId> reaches_;
  TimeQueue queue_;
  /// In reverse topological order.
  std::vector<OpId> retired_;
  std::int64_t work_ = 0;
};

}  // namespace duetime
