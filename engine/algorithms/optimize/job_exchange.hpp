#pragma once

#include "algorithms/optimize/on_time_jobs.hpp"

namespace duetime {

/// Simulated annealing over the set of jobs that are on time. A move takes out a few jobs that stand in a late one's
/// way, fits that one in, and then as many others as it can: the ruin and recreate of Schrimpf and others (2000).
class JobExchange final : public Stage {
 public:
  JobExchange(const Instance& instance, const Schedule& start, std::uint64_t seed);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return isDone_; }
  Schedule takeBest() override;

 private:
  Work work() const { return onTime_.work() + work_; }
  void exchange(double temperature);
  void makeRoomFor(JobId job);
  void sortByPromise(std::vector<JobId>& jobs, double noise);
  void keepIfBest();

  const Instance& instance_;
  Random random_;
  OnTimeJobs onTime_;
  /// The order that late jobs keep among themselves.
  std::vector<OpId> firstOrder_;
  /// By job, its weight for each tick of machine time.
  std::vector<double> promise_;
  double meanWeight_;
  /// The late jobs that could be on time, and those of them that have not been tried yet, the most promising last.
  std::vector<JobId> late_;
  std::vector<JobId> untried_;
  std::vector<JobId> tried_;
  /// The weight that is on time now, less that at the start.
  Cost gain_ = 0;
  Cost bestGain_ = 0;
  std::vector<OpId> unreportedBest_;
  Work work_ = 0;
  Work nextReport_ = 0;
  bool isDone_ = false;
};

/// The schedule in which the operations of `first` go in their order, and all others wherever they delay none of those.
/// Both lists keep each route in order; `first` holds whole jobs, and `all` every operation.
Schedule scheduleAheadOfOthers(const Instance& instance, std::vector<OpId> first, std::span<const OpId> all);

}  // namespace duetime
