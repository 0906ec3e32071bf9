#pragma once

#include "algorithms/shop/shop_stage.hpp"
#include "generate/random.hpp"

namespace duetime {

/// Iterated local search for machines side by side with a few jobs each. That is a packing problem, whose good
/// solutions differ in many jobs at once. So a move shares out the jobs of two machines in the best way, by dynamic
/// programming over their subsets.
class SplitSearch final : public ShopStage {
 public:
  /// Whether no machine ever stands still, every job is one operation, and the value a sum.
  static bool suits(const Instance& instance, Objective objective);

  SplitSearch(const Instance& instance, Objective objective, const Solution& start, std::uint64_t seed);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return isDone_; }
  std::optional<Solution> takeBest() override;

 private:
  using Sequences = std::vector<std::vector<JobId>>;
  /// For one machine and each subset of some jobs: when it has done them, the least cost, and the job that is then
  /// last.
  struct Subsets {
    std::vector<Time> frees;
    std::vector<Cost> costs;
    std::vector<std::uint8_t> lasts;
  };

  Cost costOf(MachineId machine, std::span<const JobId> jobs) const;
  void tabulate(Subsets& subsets, MachineId machine, std::span<const JobId> jobs);
  bool split(MachineId one, MachineId other);
  void wake(MachineId machine, MachineId except);
  void settle();
  void kick();

  const Instance& instance_;
  Goal goal_;
  Random random_;
  Sequences sequences_;
  Subsets ofOne_;
  Subsets ofOther_;
  /// Those of which a machine has changed since they were split.
  std::vector<std::pair<MachineId, MachineId>> pairs_;
  Sequences best_;
  Cost bestValue_ = kNever;
  bool isBestTaken_ = true;
  int fruitlessKicks_ = 0;
  Work work_ = 0;
  bool isDone_ = false;
};

}  // namespace duetime
