#include "algorithms/optimize/strategies/toolbox.hpp"

#include <cmath>

#include "algorithms/optimize/annealer.hpp"
#include "algorithms/optimize/rule_tuner.hpp"
#include "algorithms/optimize/splicer.hpp"

namespace duetime {

Toolbox::Toolbox(const Task& task)
    : findings{.jobs = task.instance.jobCount(), .operations = task.instance.opCount(), .worker = task.worker},
      instance_(task.instance),
      random_(workerSeed(task)) {}

/// No one setting suits all instances, and workers and stages should not repeat each other.
double Toolbox::draw(Varied varied) { return varied.value * std::exp(varied.spread * (2 * random_.unit() - 1)); }

void Toolbox::openMarket(const Schedule& model) {
  market_.emplace(instance_, model);
  findings.load = market_->load;
  findings.pricesFit = !market_->isTooCrowded();
}

void Toolbox::remember(const Schedule& schedule) {
  constexpr std::size_t kMostPartners = 8;
  if (schedule.empty() || std::find(partners_.begin(), partners_.end(), schedule) != partners_.end()) return;
  if (partners_.size() == kMostPartners) partners_.erase(partners_.begin());
  partners_.push_back(schedule);
}

double Toolbox::longestBeam(const Situation& situation) const {
  // A width of some hundreds.
  constexpr double kWorkPerOpIfNarrow = 40'000;
  return isSmallAndIdle(findings) ? kWorkPerOpIfNarrow * instance_.opCount() / static_cast<double>(situation.total) : 1;
}

Assignment Toolbox::beam(const Situation& situation, double share, std::vector<OpId> beginning) {
  // Prices settle within this many rounds, and must leave most of the work to the beam.
  constexpr double kEnoughRounds = 60;
  constexpr double kMostShareForPrices = 0.3;
  // Where machines are mostly idle, as on a railway, demand never reaches 1 though trains do collide.
  constexpr double kCapacityAtNoLoad = 0.1;
  constexpr double kCapacityPerLoad = 1.6;
  constexpr double kLeastCapacity = 0.58;
  // One wide beam stays near the best settings, and many narrow ones should differ.
  struct Temper {
    Varied temperature;
    double capacitySpread;
    double mostWeightNoise;
  };
  constexpr Temper kSteady{{0.17, 0.3}, 0.1, 0};
  constexpr Temper kRestless{{0.3, 0.9}, 0.5, 0.8};

  lastTool_ = Tool::kBeam;
  const Temper& temper = isSmallAndIdle(findings) ? kRestless : kSteady;
  const double rounds =
      kMostShareForPrices * share * static_cast<double>(situation.total) / static_cast<double>(market_->workPerRound);
  const double capacity = std::clamp(kCapacityAtNoLoad + kCapacityPerLoad * findings.load, kLeastCapacity, 1.0);
  const PricedBeam::Settings settings{
      .priceRounds = static_cast<int>(std::min(rounds, kEnoughRounds)),
      .temperature = draw(temper.temperature),
      .capacity = std::min(1.0, draw({capacity, temper.capacitySpread})),
      .weightNoise = temper.mostWeightNoise > 0 ? temper.mostWeightNoise * random_.unit() : 0,
      .seed = random_.next()};
  return {std::make_unique<PricedBeam>(instance_, *market_, std::move(beginning), settings), share};
}

Assignment Toolbox::splice(const Situation& situation, const Schedule& schedule) {
  // It usually ends sooner by itself.
  constexpr double kSplicingShare = 0.01;
  lastTool_ = Tool::kSplicer;
  remember(situation.last);
  return {std::make_unique<Splicer>(instance_, schedule, partners_), kSplicingShare};
}

Assignment Toolbox::anneal(const Schedule& schedule, double share) {
  // A large instance has no time for shifts, or to recover from heat.
  constexpr Annealer::Settings kIfLarge{.hot = 0.1, .cold = 0.02, .shiftShare = 0};
  constexpr Annealer::Settings kIfSmall{.hot = 1, .cold = 0.1, .shiftShare = 0.4};
  constexpr double kHeatSpread = 0.8;
  lastTool_ = Tool::kAnnealer;
  Annealer::Settings settings = isSmall(findings) ? kIfSmall : kIfLarge;
  if (isSmall(findings)) settings.hot = draw({settings.hot, kHeatSpread});
  return {std::make_unique<Annealer>(instance_, schedule, settings, random_.next()), share};
}

Assignment Toolbox::refine(const Situation& situation, const Schedule& schedule) {
  // Shares of the run, which leave room for a few of each after a wide beam.
  constexpr double kRefiningBeam = 0.09;
  constexpr double kAnnealing = 0.035;
  // The kept beginning is from a tenth to six tenths of the schedule: with more, there is little left to gain.
  constexpr double kLeastKept = 0.1;
  constexpr double kKeptRange = 0.5;
  const double left = 1 - situation.spent;
  const double share = std::min(kRefiningBeam, longestBeam(situation) / 2);
  if (lastTool_ != Tool::kAnnealer || left < share + kAnnealing / 2) {
    return anneal(schedule, std::min({left, kAnnealing, share}));
  }
  std::vector<OpId> beginning = startOrder(instance_, schedule);
  beginning.resize(static_cast<std::size_t>((kLeastKept + kKeptRange * random_.unit()) * instance_.opCount()));
  return beam(situation, share, std::move(beginning));
}

Assignment Toolbox::fitRule(double share) {
  lastTool_ = Tool::kRuleTuner;
  return {std::make_unique<RuleTuner>(instance_, random_.next()), share};
}

}  // namespace duetime
