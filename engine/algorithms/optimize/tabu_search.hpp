#pragma once

#include <cstdint>
#include <optional>
#include <utility>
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
  /// For a shop that is classic but for a choice of machines. A critical operation may then also move to another
  /// machine, as by Mastrolilli and Gambardella (2000).
  TabuSearch(const Instance& instance, const Solution& start, std::uint64_t seed, Objective objective);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return work_ >= allowedWork_; }
  Schedule takeBest() override;
  /// In its place, where there is a choice.
  std::optional<Solution> takeBestSolution() { return std::exchange(unreportedSolution_, std::nullopt); }

 private:
  /// Takes the operation at one index of the critical path to another. A `to` below 0 is the complement of an index
  /// into `insertions_`, which keeps the far commoner moves small.
  struct Move {
    int from = kNone;
    int to = 0;
  };
  /// A place between two operations on another machine.
  struct Insertion {
    Option option;
    OpId before;
    OpId after;
  };

  void iterate();
  void updateTailsUpTo(int position);
  void findCriticalPath();
  void considerBlock(int first, int last);
  void consider(Move move);
  void considerMachines(int index);
  /// Chooses the move if it is the best so far.
  template <typename IsTabu>
  void weigh(Move move, Time value, IsTabu isTabu) {
    if (value > chosenEstimate_) return;
    if (value >= bestMakespan_ && isTabu()) {
      if (random_.below(++fallbacks_) == 0) fallback_ = move;
      return;
    }
    ties_ = value < chosenEstimate_ ? 1 : ties_ + 1;
    chosenEstimate_ = value;
    if (ties_ == 1 || random_.below(ties_) == 0) chosen_ = move;
  }
  /// Whether there is surely no path from one operation to the other.
  bool isSafe(OpId from, OpId to) const {
    if (!current_.mayReach(from, to)) return true;
    return from != to && tails_[from] < tails_[to] + std::min(current_[from].jobLag, current_[from].machineLag);
  }
  Time estimate(Move move);
  template <typename Visit>
  void forEachReversedPair(Move move, Visit visit);
  std::int64_t& tabuUntil(OpId first, OpId second);
  void reorder(Move move);
  void reassign(OpId op, Insertion insertion);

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
  /// These four only where there is a choice.
  std::optional<Solution> unreportedSolution_;
  std::vector<MachineId> machines_;
  std::vector<Time> durations_;
  std::vector<std::vector<OpId>> sequences_;

  std::vector<OpId> path_;
  std::vector<Insertion> insertions_;
  /// By a hash of two operations: the iteration from which the first may go before the second again. Past the
  /// operations, the second stands for a machine that the first has left.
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
