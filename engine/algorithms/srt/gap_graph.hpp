#pragma once

#include <queue>
#include <span>
#include <vector>

#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// The mixed graph as SRT orients it, without its quadratic number of arcs.
///
/// The examined operations of a machine form a chain, and each of its other operations lies in one gap of that chain:
/// it has arcs from the examined operations before the gap and to those after it. Examining an operation splits its
/// gap in two, as a step of quicksort does.
///
/// Heads only rise, and are raised lazily in order of time: a comparison at time t needs no head later than t.
class GapGraph {
 public:
  explicit GapGraph(const Instance& instance);

  /// Turns every edge at `x` into an arc, by the heads as they are now.
  void examine(OpId x);
  /// Raises heads until none changes (true) or `work()` reaches the limit (false).
  bool raiseHeads(std::int64_t workLimit);

  /// Exact once `raiseHeads` has returned true, and lower bounds until then.
  Schedule heads() const;
  Time completion(JobId job) const;
  /// Counts the operations visited so far.
  std::int64_t work() const { return work_; }

 private:
  struct Node {
    Time head;
    Time jobLag;
    Time machineLag;
    /// The job's next visit to this machine.
    OpId revisit;
    /// The examined operation that closes this one's gap, or that follows it in the chain.
    OpId upper;
    /// Its index in `slots_`.
    std::int32_t slot;
    bool examined;
    bool last;
    bool queued;
  };
  /// An operation whose head rose from `oldHead`, which its successors do not know yet.
  struct Raised {
    Time oldHead;
    OpId op;
    bool operator<(const Raised& other) const { return oldHead > other.oldHead; }
  };

  void raise(OpId op, Time head);
  void passOnEarliest();
  bool isInGap(std::int32_t slot) const { return slots_[slot] != kNone && !nodes_[slots_[slot]].examined; }
  std::span<OpId> gapAround(OpId op);
  void markAncestorsAtSameHead(OpId x);

  const Instance& instance_;
  std::vector<Node> nodes_;
  /// Machine by machine: gap, examined operation, gap, and so on, with kNone on both sides of each machine.
  std::vector<OpId> slots_;
  std::vector<OpId> previousVisit_;
  /// For each operation, the last examined one that it was found to reach.
  std::vector<OpId> reaches_;
  std::priority_queue<Raised> raised_;
  std::int64_t work_ = 0;
};

}  // namespace duetime
