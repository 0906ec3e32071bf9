#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/optimize/prices.hpp"
#include "algorithms/optimize/remainder.hpp"

namespace duetime {

/// Beam search over active schedules, one operation a layer, with the branching of Giffler and Thompson. A partial
/// schedule is judged by prices: what its jobs will still pay, less the worth of the machine time that it has left.
/// Of those that have placed the same operations only the best is kept, which keeps the beam varied.
class Beam {
 public:
  /// Both must outlive the beam, and the prices must be tabulated.
  Beam(const Remainder& remainder, const Prices& prices);

  /// The widest beam that fits in memory.
  int mostWidth() const;
  /// The least that one partial schedule costs in the next layer.
  Work workPerState() const;
  int layersLeft() const { return remainder_.opCount() - static_cast<int>(layerStarts_.size()); }

  /// Places one more operation, and keeps about `width` partial schedules.
  Work addLayer(int width);
  /// After the last layer: the operations in the order of the best schedule.
  std::vector<OpId> bestOrder() const;

 private:
  struct JobState {
    int step;
    float ready;
  };
  /// Sums over a partial schedule, kept up to date from parent to child.
  struct Totals {
    /// Stands for the set of operations that it has placed.
    std::uint64_t key = 0;
    /// Of all jobs; for a complete one, that is its tardiness.
    float costToGo = 0;
    /// The price of each machine's time until it is free.
    float usedTime = 0;
  };
  /// Partial schedules, each a row of every table.
  struct States {
    std::vector<JobState> jobs;
    std::vector<float> machineFree;
    std::vector<Totals> totals;
  };
  struct Child {
    float estimate;
    int parent;
    int job;
    Totals totals;
  };
  /// A job as the partial schedule at hand has it.
  struct Waiting {
    int job;
    MachineId machine;
    float head;
  };

  void updateActiveJobs();
  void expand(int parent, bool looksAhead);
  float priceOfLostTime(int state, std::span<const Waiting> waiting, MachineId except);
  float costFrom(int job, int step, float ready) const;
  void propose(const Child& child);
  void keepBest(int width);

  const Remainder& remainder_;
  const Prices& prices_;
  int jobCount_;
  std::vector<std::uint64_t> codes_;
  States states_;
  States nextStates_;

  /// The jobs that are due to start and not yet complete in every partial schedule. The others cost the same in all.
  std::vector<int> activeJobs_;
  int activatedCount_ = 0;
  int activatedOps_ = 0;
  float latestEnd_ = 0;

  std::vector<Waiting> waiting_;
  std::vector<float> nextArrival_;
  std::vector<Child> children_;
  /// Children for each parent in the last layer.
  double growth_ = 1;
  /// Open addressing by key, into `children_`.
  std::vector<int> childTable_;
  /// For each partial schedule of each layer: its parent times the number of jobs, plus the job that it served.
  std::vector<std::uint32_t> history_;
  std::vector<std::size_t> layerStarts_;
  Work work_ = 0;
};

}  // namespace duetime
