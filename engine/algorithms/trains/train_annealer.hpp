#pragma once

#include "algorithms/trains/train_router.hpp"

namespace duetime {

/// Ruin and recreate under simulated annealing. A move takes a few trains that wait for each other out of the plan,
/// lets the others close up, and routes them again one after another, each with manners of its own. Most moves
/// are smaller: they route one train again around one of its waits, and keep every other order.
class TrainAnnealer {
 public:
  TrainAnnealer(const Network& network, const Outlook& outlook, std::uint64_t seed);

  /// Starts from these events, which may leave out trains or be empty.
  void restart(const Events& events);
  /// Routes one more of the missing trains. If that fails it begins again, in another order.
  void build();
  bool isComplete() const { return missing_.empty(); }
  int failedBuilds() const { return failedBuilds_; }

  /// For a complete plan. From then on the other trains keep their places, and move only where they are pushed.
  void moveOnly(std::span<const JobId> trains);
  /// For a complete plan. The heat is in the cost of keeping an ordinary train waiting for an ordinary step.
  void tryMove(double heat);

  const TrainPlan& plan() const { return plan_; }
  Work work() const { return work_ + plan_.work() + router_.work(); }

 private:
  bool isUnderWay(JobId train) const;
  void listMissing();
  double guide() const;
  JobId pickTrain();
  JobId pickNeighbour(JobId train);
  TrainRouter::Manners pickManners();
  Stint pickStint(JobId train);
  bool moveStint();
  bool moveTrains(double allowed);
  bool insert(JobId train, TrainRouter::Manners manners, Cost ceiling);

  const Network& network_;
  const Outlook& outlook_;
  Random random_;
  TrainPlan plan_;
  TrainRouter router_;
  /// Those that are not held to one time throughout, as a closure is.
  std::vector<JobId> movable_;
  std::vector<char> isMovable_;
  /// What the guide charges for each tick of any exit, so that it has a slope where the value is flat.
  double tidiness_;
  /// The next to be routed last.
  std::vector<JobId> missing_;
  int failedBuilds_ = 0;
  std::vector<JobId> moved_;
  std::vector<StepId> route_;
  Work work_ = 0;
};

}  // namespace duetime
