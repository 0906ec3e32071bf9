#include <array>

#include "algorithms/optimize/strategies/strategy.hpp"

namespace duetime {

Strategy survey() {
  // Shares of the run: the first beam is for the first screen, and the second is wide enough to judge beams by.
  static constexpr std::array kBeams{0.01, 0.05};
  constexpr double kRuleTrial = 0.04;
  return [beams = std::size_t{0}](Toolbox& tools, const Situation& situation) mutable -> std::optional<Assignment> {
    Findings& findings = tools.findings;
    const auto valueOfLast = [&] {
      return static_cast<double>(situation.last.empty() ? kNever : tools.valueOf(situation.last));
    };
    if (tools.lastTool() == Toolbox::Tool::kRuleTuner) {
      if (!situation.last.empty()) findings.valueOfRule = valueOfLast();
    } else {
      // A fitted rule keeps some jobs waiting far longer than a beam will, which would coarsen the prices.
      const Schedule& model = findings.valueOfRule ? situation.last : situation.best.schedule;
      if (!model.empty()) tools.openMarket(model);
      if (!findings.pricesFit) return std::nullopt;
      if (beams == 0 && isBusy(findings)) return tools.fitRule(kRuleTrial);
    }
    if (beams == kBeams.size()) {
      findings.valueOfBeam = valueOfLast();
      findings.total = situation.total;
      return std::nullopt;
    }
    tools.remember(situation.best.schedule);
    return tools.beam(situation, std::min(tools.longestBeam(situation), kBeams[beams++]));
  };
}

}  // namespace duetime
