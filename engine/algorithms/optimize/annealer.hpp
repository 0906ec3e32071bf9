#pragma once

#include <cstdint>
#include <vector>

#include "algorithms/optimize/gap_filler.hpp"
#include "algorithms/optimize/sequencing.hpp"
#include "algorithms/optimize/stage.hpp"
#include "generate/random.hpp"

namespace duetime {

/// Simulated annealing for tardiness, with two moves that are both evaluated exactly.
///
/// A swap reverses a critical arc, chosen in proportion to the weight of the late jobs behind it, and touches only
/// the operations whose start changes. A shift moves a job, or the rest of one, in time and lets the others fill the
/// gaps: two trains can change places only on many sections at once.
class Annealer final : public Stage {
 public:
  struct Settings {
    /// Temperatures at the start and the end, in ordinary costs; see Scales.
    double hot;
    double cold;
    /// The share of the work that goes into shifts.
    double shiftShare;
  };

  Annealer(const Instance& instance, const Schedule& start, Settings settings, std::uint64_t seed);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return work_ >= allowedWork_ || criticalOps_.empty(); }
  Schedule takeBest() override;

 private:
  void findCriticalArcs();
  OpId& pickCritical();
  Cost drawAllowedRise();
  void keepIfBest();

  void trySwap();
  void moveTo(OpId op, Time start);
  void enqueue(OpId op);
  void propagateFrom(int position);

  void tryShift();
  int listWithShift(OpId first, Time distance);

  const Instance& instance_;
  Settings settings_;
  Scales scales_;
  Random random_;
  Sequencing current_;
  GapFiller filler_;
  Cost value_;
  Cost bestValue_;
  Schedule unreportedBest_;
  double temperature_ = 0;

  /// The later operation of each critical arc, with the running sum of their weights.
  std::vector<OpId> criticalOps_;
  std::vector<double> criticalSums_;
  std::vector<double> weightBehind_;
  bool changedSinceArcs_ = false;

  /// One bit for each position whose operation may have to move.
  std::vector<std::uint64_t> pending_;
  int lastPending_ = 0;
  std::vector<std::pair<OpId, Time>> oldStarts_;
  Cost rise_ = 0;
  std::vector<OpId> shiftedOrder_;

  Work work_ = 0;
  Work allowedWork_ = kNever;
  Work shiftWork_ = 0;
  Work arcsFoundAt_ = 0;
  Work bestKeptAt_ = 0;
};

}  // namespace duetime
