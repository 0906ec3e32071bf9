#include "algorithms/optimize/strategies/strategy.hpp"

namespace duetime {

Strategy episodes() {
  // An episode starts with beams from nothing, and the others keep a beginning. More of either seldom gain anything.
  constexpr int kFreshBeams = 4;
  constexpr int kBeamsInAll = 14;
  // The rest of the run refines the best of all episodes.
  constexpr double kEpisodesUntil = 0.85;
  // An episode ignores the run's best schedule, or all would end in the same valley.
  return [best = Schedule{}, beams = 0](Toolbox& tools,
                                        const Situation& situation) mutable -> std::optional<Assignment> {
    if (situation.spent >= kEpisodesUntil) return std::nullopt;
    const Schedule& last = situation.last;
    if (!last.empty() && (best.empty() || tools.valueOf(last) < tools.valueOf(best))) best = last;
    if (tools.lastTool() == Toolbox::Tool::kBeam) {
      ++beams;
      return tools.splice(situation, best);
    }
    tools.remember(best);
    if (beams >= kBeamsInAll) {
      beams = 0;
      best.clear();
      tools.forget();
    }
    return beams < kFreshBeams ? tools.beam(situation, tools.longestBeam(situation)) : tools.refine(situation, best);
  };
}

}  // namespace duetime
