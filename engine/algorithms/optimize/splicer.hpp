#pragma once

#include <vector>

#include "algorithms/optimize/gap_filler.hpp"
#include "algorithms/optimize/stage.hpp"

namespace duetime {

/// Recombines a schedule with others: it tries the beginning of one with the rest of the other, at many cuts, and goes
/// on from whatever is better. Two beams seldom do best in the same part of the day.
class Splicer final : public Stage {
 public:
  Splicer(const Instance& instance, const Schedule& start, std::vector<Schedule> partners);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return partners_.empty(); }
  Schedule takeBest() override;

 private:
  void trySplice(const std::vector<OpId>& beginning, int length, const std::vector<OpId>& rest);

  const Instance& instance_;
  GapFiller filler_;
  std::vector<Schedule> partners_;
  std::vector<OpId> partnerOrder_;
  std::vector<OpId> bestOrder_;
  Cost bestValue_;
  Schedule unreportedBest_;
  int cut_ = 0;
  std::vector<OpId> spliced_;
  std::vector<char> isTaken_;
};

}  // namespace duetime
