#pragma once

#include <optional>

#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/priced_beam.hpp"
#include "algorithms/optimize/strategies/choice.hpp"
#include "generate/random.hpp"

namespace duetime {

/// Sets up the stages that the strategies for a total delay share, and keeps what outlives a strategy.
class Toolbox {
 public:
  enum class Tool { kNothing, kBeam, kSplicer, kAnnealer, kRuleTuner };

  explicit Toolbox(const Task& task);

  Cost valueOf(const Schedule& schedule) const { return evaluate(instance_, Objective::kTardiness, schedule); }
  Tool lastTool() const { return lastTool_; }

  /// Starts prices afresh, on a grid that suits how long jobs wait in this schedule.
  void openMarket(const Schedule& model);
  /// Keeps a schedule as a partner for splicing.
  void remember(const Schedule& schedule);
  void forget() { partners_.clear(); }

  /// The most that one beam should take.
  double longestBeam(const Situation& situation) const;
  Assignment beam(const Situation& situation, double share, std::vector<OpId> beginning = {});
  /// With the last stage's schedule and those remembered.
  Assignment splice(const Situation& situation, const Schedule& schedule);
  Assignment anneal(const Schedule& schedule, double share);
  /// Anneals, and every other time runs a beam that keeps the schedule's beginning.
  Assignment refine(const Situation& situation, const Schedule& schedule);
  Assignment fitRule(double share);

  Findings findings;

 private:
  /// A value up to e^spread times larger or smaller.
  struct Varied {
    double value;
    double spread;
  };
  double draw(Varied varied);

  const Instance& instance_;
  Random random_;
  std::optional<Market> market_;
  std::vector<Schedule> partners_;
  Tool lastTool_ = Tool::kNothing;
};

}  // namespace duetime
