#pragma once

#include <cstdint>
#include <vector>

#include "algorithms/optimize/sequencing.hpp"
#include "algorithms/optimize/stage.hpp"
#include "generate/random.hpp"
#include "model/objective.hpp"

namespace duetime {

/// Tabu search for a largest delay, which is the makespan if each job is delivered the later the earlier its target is.
///
/// Its neighbourhood is N7 of Zhang, Li, Guan and Rao (2007): within a block of one
/// critical path, an operation moves to either end, or an end moves inside. Moves are estimated from heads and tails as
/// by Balas and Vazacopoulos (1998), and one that would restore a recently reversed pair is tabu.
class TabuSearch final : public Stage {
 public:
  TabuSearch(const Instance& instance, const Schedule& start, std::uint64_t seed,
             Objective objective = Objective::kMakespan);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return work_ >= allowedWork_; }
  Schedule takeBest() override;

 private:
  /// Takes the operation at one index of the critical path to another.
  struct Move {
    int from = kNone;
    int to = kNone;
  };

  void iterate();
  void updateTailsUpTo(int position);
  void findCriticalPath();
  void considerBlock(int first, int last);
  void consider(Move move);
  bool isSafe(Move move) const;
  Time estimate(Move move);
  template <typename Visit>
  void forEachReversedPair(Move move, Visit visit);
  std::int64_t& tabuUntil(OpId first, OpId second);
  void apply(Move move);

  const Instance& instance_;
  bool hasDeliveries_;
  Work allowedWork_ = kNever;
  Random random_;
  Sequencing current_;
  /// From each operation's start to the end of the schedule.
  std::vector<Time> tails_;
  Time makespan_ = 0;
  Time bestMakespan_ = kNever;
  Schedule unreportedBest_;

  std::vector<OpId> path_;
  /// By a hash of two operations: the iteration from which the first may go before the second again.
  std::vector<std::int64_t> tabu_;
  std::int64_t iteration_ = 0;
  Move chosen_;
  Time chosenEstimate_ = 0;
  int ties_ = 0;
  /// A random tabu move, for when no other is left.
  Move fallback_;
  int fallbacks_ = 0;
  Work work_ = 0;
};

}  // namespace duetime
