#pragma once

#include <cstdint>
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
  /// What one partial schedule costs in the next layer.
  Work workPerState() const;
  int layersLeft() const { return remainder_.opCount() - static_cast<int>(layerStarts_.size()); }

  /// Places one more operation, and keeps at most `width` partial schedules.
  Work addLayer(int width);
  /// After the last layer: the operations in the order of the best schedule.
  std::vector<OpId> bestOrder() const;

 private:
  struct JobState {
    int step;
    float ready;
  };
  /// Partial schedules, each a row of every table.
  struct States {
    std::vector<JobState> jobs;
    std::vector<float> machineFree;
    std::vector<float> paid;
    std::vector<std::uint64_t> keys;
  };
  struct Child {
    float estimate;
    int parent;
    int job;
  };
  /// A job as the partial schedule at hand has it.
  struct Waiting {
    int job;
    MachineId machine;
    float head;
    float costToGo;
  };

  void updateActiveJobs();
  void expand(int parent);
  float costFrom(int job, int step, float ready) const;
  void propose(std::uint64_t key, Child child);
  void keepBest(int width);

  const Remainder& remainder_;
  const Prices& prices_;
  int jobCount_;
  std::vector<std::uint64_t> codes_;
  States states_;
  States nextStates_;

  /// The jobs that are due to start and not yet complete in every partial schedule. The others cost the same in all.
  std::vector<int> activeJobs_;
  std::vector<char> isOpen_;
  int activatedCount_ = 0;
  int activatedOps_ = 0;
  float latestEnd_ = 0;

  std::vector<Waiting> waiting_;
  std::vector<float> nextArrival_;
  std::vector<Child> children_;
  std::vector<std::uint64_t> childKeys_;
  /// Open addressing by key, into `children_`.
  std::vector<int> childTable_;
  /// For each partial schedule of each layer: its parent times the number of jobs, plus the job that it served.
  std::vector<std::uint32_t> history_;
  std::vector<std::size_t> layerStarts_;
  Work work_ = 0;
};

}  // namespace duetime
