#pragma once

#include "algorithms/shop/shop_stage.hpp"
#include "generate/random.hpp"

namespace duetime {

/// Iterated local search for one machine, after Subramanian, Battarra and Potts (2014). A move swaps two blocks of the
/// sequence. Each block then shifts as a whole, and a total delay is convex, so the weight that is late now bounds the
/// change in constant time. Only the few moves that pass this bound are timed.
class BlockSearch final : public ShopStage {
 public:
  /// Whether the machine never stands still but for setups, every job is one operation, and the value a total delay.
  static bool suits(const Instance& instance, Objective objective);

  BlockSearch(const Instance& instance, Objective objective, const Solution& start, std::uint64_t seed);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return isDone_; }
  std::optional<Solution> takeBest() override;

 private:
  /// By position. The first stands for the machine's first state, and the last for the end.
  struct Slot {
    JobId job;
    Time end;
    /// The completion less the target.
    Time delay;
    Cost weight;
    /// Of the positions before this one.
    Cost lateWeightBefore;
  };
  /// The blocks [a, b) and [c, d) trade places, around [b, c), which may be empty.
  struct Move {
    int a;
    int b;
    int c;
    int d;
  };

  Time setup(int from, int to) const { return setups_[slots_[from].job * (count_ + 1) + slots_[to].job]; }
  void listNearest();
  void retimeFrom(int position);
  bool gains(Move move);
  bool improveAt(int position);
  void apply(Move move);
  void wake(int position);
  void kick();
  void settle();

  const Instance& instance_;
  Goal goal_;
  int count_;
  Random random_;
  /// By two jobs, of which job `count_` stands for the start and the end.
  std::vector<Time> setups_;
  /// By job, those that follow it with the shortest setups.
  int nearCount_ = 0;
  std::vector<JobId> nearest_;

  std::vector<Slot> slots_;
  std::vector<int> positions_;
  Cost value_ = 0;
  /// The jobs beside which something has changed since moves from them were tried.
  std::vector<JobId> awake_;
  std::vector<char> isAwake_;
  bool hasWokenAll_ = false;

  /// The local optimum from which kicks start.
  std::vector<Slot> home_;
  Cost homeValue_ = kNever;
  int fruitlessKicks_ = 0;
  Cost bestValue_ = kNever;
  std::vector<OpId> unreportedBest_;
  Work work_ = 0;
  bool isDone_ = false;
};

}  // namespace duetime
