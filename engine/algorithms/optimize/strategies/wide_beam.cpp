#include "algorithms/optimize/strategies/strategy.hpp"

namespace duetime {

Strategy wideBeam() {
  // Shares of the run. The last third gains more from refining, and so does a remainder too short for a wide beam.
  constexpr double kWideBeamsUntil = 0.68;
  constexpr double kLeastWideBeam = 0.15;
  return [](Toolbox& tools, const Situation& situation) -> std::optional<Assignment> {
    const Schedule& best = situation.best.schedule;
    if (tools.lastTool() == Toolbox::Tool::kBeam) return tools.splice(situation, best);
    tools.remember(best);
    const double share = kWideBeamsUntil - situation.spent;
    return share >= kLeastWideBeam ? tools.beam(situation, share) : tools.refine(situation, best);
  };
}

}  // namespace duetime
