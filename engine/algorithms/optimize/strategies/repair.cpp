#include "algorithms/optimize/strategies/strategy.hpp"

namespace duetime {

Strategy repair() {
  // About a tenth of the run, so that a what-if has its answer early.
  constexpr int kRepairs = 3;
  constexpr double kShareOfEach = 0.03;
  return [count = 0](Toolbox& tools, const Situation& situation) mutable -> std::optional<Assignment> {
    if (situation.start.empty() || count == kRepairs) return std::nullopt;
    const Schedule& plan = count++ == 0 || situation.last.empty() ? situation.start : situation.last;
    tools.remember(plan);
    return tools.anneal(plan, kShareOfEach);
  };
}

}  // namespace duetime
