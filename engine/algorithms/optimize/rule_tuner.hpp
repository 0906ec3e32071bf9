#pragma once

#include <memory>
#include <optional>

#include "algorithms/optimize/flow_dispatch.hpp"
#include "generate/random.hpp"

namespace duetime {

/// Fits a dispatching rule to the instance, for shops so crowded that nothing slower than dispatching gets anywhere.
/// After one pass of a quick rule, a (1+1) evolution strategy changes the parameters of `FlowDispatch`.
class RuleTuner final : public Stage {
 public:
  RuleTuner(const Instance& instance, std::uint64_t seed);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return isDone_; }
  Schedule takeBest() override;

 private:
  FlowDispatch::Parameters varied(FlowDispatch::Parameters parameters);

  const Instance& instance_;
  Random random_;
  std::unique_ptr<Stage> trial_;
  /// Nothing during the quick pass.
  std::optional<FlowDispatch::Parameters> tried_;
  FlowDispatch::Parameters fittest_;
  Cost fittestValue_ = kNever;
  Cost bestValue_ = kNever;
  Schedule unreportedBest_;
  bool isDone_ = false;
};

}  // namespace duetime
