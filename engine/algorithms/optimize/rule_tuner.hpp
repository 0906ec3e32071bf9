#pragma once

#include <array>
#include <optional>
#include <vector>

#include "algorithms/optimize/dispatch_stage.hpp"
#include "generate/random.hpp"

namespace duetime {

/// Fits a dispatching rule to the instance, for shops so crowded that nothing slower than dispatching gets anywhere.
/// The rule is a weighted sum of an operation's features, with a look at the queue of its job's next machine. A (1+1)
/// evolution strategy changes the weights.
class RuleTuner final : public Stage {
 public:
  RuleTuner(const Instance& instance, std::uint64_t seed);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return isDone_; }
  Schedule takeBest() override;

 private:
  enum Parameter { kDuration, kNextDuration, kTotalWork, kDue, kWeightPower, kLookAhead, kHorizon, kCount };
  using Parameters = std::array<double, kCount>;

  Priority priorityOf(OpId op) const;

  const Instance& instance_;
  Scales scales_;
  Random random_;
  std::vector<double> remaining_;
  Parameters best_{};
  Parameters tried_{25, 3, 1, 0.08, 1, 25, 1.5};
  Cost bestValue_ = kNever;
  Schedule unreportedBest_;
  std::optional<DispatchStage> trial_;
  bool isDone_ = false;
};

}  // namespace duetime
