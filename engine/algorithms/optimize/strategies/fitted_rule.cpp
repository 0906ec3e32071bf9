#include "algorithms/optimize/strategies/strategy.hpp"

namespace duetime {

Strategy fittedRule() {
  // Past this size annealing gains next to nothing, so the fitting takes nearly all of the run.
  constexpr OpId kMostOpsToAnneal = 50'000;
  constexpr double kFittingUntil = 0.55;
  constexpr double kLongFittingUntil = 0.95;
  return [isFitted = false](Toolbox& tools, const Situation& situation) mutable -> std::optional<Assignment> {
    if (isFitted) return tools.anneal(situation.best.schedule, 1 - situation.spent);
    isFitted = true;
    const double until = tools.findings.operations <= kMostOpsToAnneal ? kFittingUntil : kLongFittingUntil;
    return tools.fitRule(until - situation.spent);
  };
}

}  // namespace duetime
