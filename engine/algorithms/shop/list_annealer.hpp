#pragma once

#include "algorithms/shop/operation_list.hpp"
#include "algorithms/shop/shop_stage.hpp"
#include "generate/random.hpp"

namespace duetime {

/// Simulated annealing of choices and orders together, over the whole model and for every objective. A move takes an
/// operation, a batch of one family or a job to another time or machine, or swaps two, and is timed exactly.
class ListAnnealer final : public ShopStage {
 public:
  /// Its first and last temperature, in the cost of keeping an ordinary job waiting for an ordinary operation.
  struct Heat {
    double hot;
    double cold;
  };

  ListAnnealer(const Instance& instance, Objective objective, const Solution& start, Heat heat, std::uint64_t seed);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return isDone_; }
  std::optional<Solution> takeBest() override;

 private:
  double guide(JobId job, Time completion) const;
  void keepIfBest();
  void tryMove(double temperature);

  void findCritical();
  OpId pickOperation();
  MachineId pickMachine(OpId op);
  OpId pickNeighbour(OpId op, MachineId machine);
  void shiftWithJob(OpId op, int slot, MachineId machine);
  bool shiftBatch(OpId last, int count, int slot, MachineId machine);
  void proposeInsertion();
  void proposeSwap();
  void proposeBatch();
  void proposeJobShift();
  void proposeJobSwap();

  const Instance& instance_;
  Goal goal_;
  ShopScales scales_;
  Heat heat_;
  Random random_;
  OperationList list_;
  std::vector<OperationList::Shift> shifts_;
  /// What the guide charges for each tick of any job's completion, so that it has a slope where the objective is flat.
  double tidiness_ = 0;
  Cost bestValue_ = kNever;
  std::optional<Solution> unreportedBest_;
  std::vector<OpId> critical_;
  bool mayBeBest_ = false;
  /// When it last looked at its value, reported its best, and found the critical operations.
  Work judgedAt_ = 0;
  Work reportedAt_ = 0;
  Work criticalAt_ = -kNever;
  Work work_ = 0;
  bool isDone_ = false;
};

}  // namespace duetime
