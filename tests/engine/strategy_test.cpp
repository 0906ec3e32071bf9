#include "algorithms/optimize/annealer.hpp"
#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/priced_beam.hpp"
#include "algorithms/optimize/rule_tuner.hpp"
#include "algorithms/optimize/splicer.hpp"
#include "algorithms/optimize/strategies/choice.hpp"
#include "generate/generators.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

constexpr Work kTwoSeconds = 2'000'000'000;

/// A letter for each of the plan's first stages: Annealer, Beam, Rule tuner or Splicer. The stages do not run, and
/// each is said to have found the schedule of a dispatching rule.
std::string firstStages(const Instance& instance, int count, bool startsFromIt = false) {
  const Outcome best = solveChecked("atc", instance);
  const Schedule start = startsFromIt ? best.schedule : Schedule{};
  const auto plan = planForTardiness({instance, Objective::kTardiness});
  std::string letters;
  for (double spent = 0; std::ssize(letters) < count;) {
    const auto [stage, share] = plan->next({best, best.schedule, spent, kTwoSeconds, start});
    spent += share;
    if (dynamic_cast<Annealer*>(stage.get()) != nullptr) letters += 'A';
    if (dynamic_cast<PricedBeam*>(stage.get()) != nullptr) letters += 'B';
    if (dynamic_cast<RuleTuner*>(stage.get()) != nullptr) letters += 'R';
    if (dynamic_cast<Splicer*>(stage.get()) != nullptr) letters += 'S';
  }
  return letters;
}

}  // namespace

TEST_CASE("A shop or a long line gets one wide beam, and a short railway gets episodes") {
  CHECK(chooseApproach({.jobs = 20, .operations = 400, .load = 0.6}) == Approach::kWideBeam);
  CHECK(chooseApproach({.jobs = 60, .operations = 5000, .load = 0.2}) == Approach::kWideBeam);
  CHECK(chooseApproach({.jobs = 20, .operations = 400, .load = 0.2}) == Approach::kEpisodes);
}

TEST_CASE("The fitted rule takes over where prices do not fit, or where beams are behind and cannot catch up") {
  CHECK(chooseApproach({.jobs = 20, .operations = 400, .load = 0.2, .pricesFit = false}) == Approach::kFittedRule);
  const auto choice = [](JobId jobs, double beam, Work total, int worker = 0) {
    return chooseApproach({jobs, 10 * jobs, 0.8, true, 100, beam, total, worker});
  };
  CHECK(choice(200, 110, kTwoSeconds) == Approach::kFittedRule);
  CHECK(choice(200, 103, kTwoSeconds) == Approach::kWideBeam);
  CHECK(choice(100, 110, kTwoSeconds) == Approach::kWideBeam);
  CHECK(choice(100, 110, kTwoSeconds / 100) == Approach::kFittedRule);
  // Among very many jobs, workers part ways unless the beams are far ahead.
  CHECK(choice(600, 95, kTwoSeconds, 0) == Approach::kWideBeam);
  CHECK(choice(600, 95, kTwoSeconds, 1) == Approach::kFittedRule);
  CHECK(choice(600, 80, kTwoSeconds, 1) == Approach::kWideBeam);
}

TEST_CASE("The plan for tardiness runs the stages that its strategies promise") {
  CHECK(firstStages(generateShop({15, 10, 1}), 8) == "BBSBSABS");
  CHECK(firstStages(generateShop({15, 10, 1}), 5, true) == "AAABB");
  CHECK(firstStages(generateLine({8, 30, 1}), 11) == "BBSBSBSBSAB");
  CHECK(firstStages(generateShop({80, 5, 1}), 4) == "RBBS");
  CHECK(firstStages(generateShop({8000, 1, 1}), 3) == "RAA");
}

}  // namespace duetime::test
