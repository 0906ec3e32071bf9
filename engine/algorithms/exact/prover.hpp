#pragma once

#include <optional>
#include <vector>

#include "algorithms/exact/bound_table.hpp"
#include "algorithms/exact/partial_schedule.hpp"

namespace duetime {

/// Branch and bound over active schedules, built in order of time as by Giffler and Thompson (1960), so that it
/// branches only where two operations really collide.
///
/// For a sum it is a Russian doll search (Verfaillie, Lemaitre and Schiex, 1996): it solves the last job alone,
/// then the last two, and so on, and each optimum bounds what those jobs cost in all later searches. A table of proved
/// bounds merges branches that leave the same work behind. So groups of trains that never meet are solved apart.
///
/// Where only being late counts, a late job may as well go last. So a job is given up before it starts, or is on time.
class Prover {
 public:
  Prover(const Instance& instance, Objective objective);

  /// Whether the instance is small enough for the table.
  static bool canHandle(const Instance& instance);

  /// Does about this much work, where 1 is a look at one job. `incumbent` is the best schedule known.
  /// Returns a better schedule if it found one, and else nothing.
  Schedule advance(std::int64_t work, const Schedule& incumbent);

  /// Equals the incumbent's value once that is proved optimal.
  Cost lowerBound() const { return lowerBound_; }
  /// The share of the jobs that are solved together so far.
  double fractionDone() const { return 1 - static_cast<double>(state_.firstRank() + 1) / state_.jobCount(); }

 private:
  /// A node of the search whose branches are being tried.
  struct Frame {
    std::size_t mark;
    std::size_t firstBranch;
    std::size_t firstHold;
    /// Of the final value: what was known before branching, and the least over the branches tried.
    Cost bound;
    Cost leastOfBranches;
  };
  /// Starts the job's next operation, or, with a time, postpones it until then. kNever gives the job up.
  struct Branch {
    int rank;
    Time until = 0;
  };

  /// The table holds what the open jobs cost above the floor, given that the whole costs this much.
  Cost restOf(Cost whole) const {
    return goal_.isSum() ? whole - state_.paid() : whole > state_.paid() ? whole - floor_ : 0;
  }
  Cost valueOfDoll(const Schedule& schedule) const;
  void startPass();
  void finishPass(Cost bound);
  void take(Branch branch);
  void descend();
  bool isLost(int rank) const;
  bool findBranches();
  void addPostponement(int rank, Time blockedUntil);
  Cost boundOfRest();
  void leave(Cost bound);

  const Instance& instance_;
  Goal goal_;
  Cost floor_;
  bool givesUp_ = goal_.form == Goal::Form::kDelayedWeight;
  PartialSchedule state_;
  BoundTable table_;
  /// By rank: the optimum of the jobs from that rank on, or the floor while it is unknown.
  std::vector<Cost> dollOptimum_;
  std::vector<Frame> frames_;
  std::vector<Branch> branches_;
  std::vector<BoundTable::Hold> holds_;
  /// By rank and then by machine: when each is free in the current node.
  std::vector<Time> freeAt_;
  /// No operation that is left ends before this.
  Time earliestEnd_ = 0;

  /// Of the current doll. A pass looks for a value below `threshold_`.
  Cost dollBound_ = floor_;
  Cost dollBest_ = kNever;
  Cost threshold_ = floor_;
  Cost stride_ = 1;
  Cost lowerBound_ = floor_;
  /// The order of a better schedule, without the jobs that it gives up.
  std::optional<std::vector<OpId>> found_;
  std::int64_t work_ = 0;
};

}  // namespace duetime
