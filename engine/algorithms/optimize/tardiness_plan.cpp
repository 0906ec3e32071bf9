#include <deque>

#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/strategies/strategy.hpp"

namespace duetime {
namespace {

std::deque<Strategy> strategiesOf(Approach approach) {
  switch (approach) {
    case Approach::kFittedRule:
      return {fittedRule()};
    case Approach::kEpisodes:
      return {episodes(), wideBeam()};
    case Approach::kWideBeam:
      break;
  }
  return {wideBeam()};
}

/// Repairs, surveys, and then follows the approach that the findings call for.
class TardinessPlan final : public Plan {
 public:
  explicit TardinessPlan(const Task& task) : tools_(task) {}

  Assignment next(const Situation& situation) override {
    for (;; strategies_.pop_front()) {
      if (strategies_.empty()) strategies_ = strategiesOf(chooseApproach(tools_.findings));
      if (auto assignment = strategies_.front()(tools_, situation)) return std::move(*assignment);
    }
  }

 private:
  Toolbox tools_;
  std::deque<Strategy> strategies_{repair(), survey()};
};

}  // namespace

std::unique_ptr<Plan> planForTardiness(const Task& task) { return std::make_unique<TardinessPlan>(task); }

}  // namespace duetime
