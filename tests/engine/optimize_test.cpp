#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/optimize/annealer.hpp"
#include "algorithms/optimize/job_exchange.hpp"
#include "algorithms/optimize/population.hpp"
#include "algorithms/optimize/priced_beam.hpp"
#include "algorithms/optimize/rule_tuner.hpp"
#include "algorithms/optimize/splicer.hpp"
#include "algorithms/optimize/tabu_search.hpp"
#include "generate/generators.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

Cost checkedValue(const Instance& instance, Objective objective, const Schedule& schedule) {
  REQUIRE(std::ssize(schedule) == instance.opCount());
  const Cost value = evaluate(instance, objective, schedule);
  requireSound(instance, objective, {schedule, value, value});
  return value;
}

Cost runStage(Stage& stage, const Instance& instance, Objective objective, Work work, const Schedule& ifNone = {}) {
  while (!stage.isDone()) work -= stage.advance(10'000, std::max<Work>(work, 0));
  const Schedule best = stage.takeBest();
  return checkedValue(instance, objective, best.empty() ? ifNone : best);
}

}  // namespace

TEST_CASE("Each stage of the optimiser is sound over the whole model, and by itself finds nearly every optimum") {
  constexpr int kCount = 150;
  int annealed = 0;
  int searched = 0;
  int beamed = 0;
  int delivered = 0;
  int exchanged = 0;
  for (std::uint64_t seed = 0; seed < kCount; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = randomInstance(seed, {.mostJobs = 5, .mostMachines = 4, .longestRoute = 4});
    const Schedule start = randomSchedule(instance, random);
    const auto hits = [&](Stage& stage, Objective objective) {
      const Outcome exact = solveChecked("exact", instance, objective, {.iterations = 1'000'000});
      return runStage(stage, instance, objective, 200'000, start) == exact.lowerBound ? 1 : 0;
    };
    Annealer annealer(instance, start, {3, 0.1, 0.5}, seed);
    annealed += hits(annealer, Objective::kTardiness);
    TabuSearch tabu(instance, start, seed);
    searched += hits(tabu, Objective::kMakespan);
    const Objective lateness =
        findObstacle(instance, Objective::kMaxLateness) ? Objective::kMakespan : Objective::kMaxLateness;
    TabuSearch tabuWithDeliveries(instance, start, seed, lateness);
    delivered += hits(tabuWithDeliveries, lateness);
    JobExchange exchange(instance, start, seed);
    exchanged += hits(exchange, Objective::kLateJobs);
    Market market(instance, start);
    PricedBeam beam(instance, market, {}, {20, 0.2, 1});
    beamed += hits(beam, Objective::kTardiness);
  }
  CHECK(annealed > kCount * 0.9);
  CHECK(searched > kCount * 0.9);
  CHECK(delivered > kCount * 0.9);
  CHECK(exchanged > kCount * 0.9);
  CHECK(beamed > kCount * 0.7);
}

TEST_CASE("Prices make a narrow beam much better in a busy shop") {
  const Instance instance = generateShop({20, 5, 1});
  const auto valueAfter = [&](int priceRounds) {
    Market market(instance, solveChecked("atc", instance).schedule);
    PricedBeam beam(instance, market, {}, {priceRounds, 0.2, 1});
    while (!beam.isDone()) beam.advance(10'000, 100'000);
    return checkedValue(instance, Objective::kTardiness, beam.takeBest());
  };
  CHECK(valueAfter(60) < valueAfter(0) * 9 / 10);
}

TEST_CASE("Only a busy shop is too crowded for a beam, never a long line") {
  const auto isTooCrowded = [](const Instance& instance) {
    // Job after job, so that waits are as long as they can be.
    std::vector<OpId> order(instance.opCount());
    std::iota(order.begin(), order.end(), 0);
    return Market(instance, scheduleInOrder(instance, order)).isTooCrowded();
  };
  CHECK(isTooCrowded(generateShop({8000, 1, 1})));
  CHECK_FALSE(isTooCrowded(generateLine({20, 1000, 1})));
}

TEST_CASE("Splicing joins the good beginning of one schedule with the good end of another") {
  const Instance instance = parse(R"({"jobs": [
    {"due": 1, "operations": [{"machine": "M", "duration": 1}]},
    {"due": 9, "operations": [{"machine": "M", "duration": 5}]},
    {"release": 20, "due": 21, "operations": [{"machine": "M", "duration": 1}]},
    {"release": 20, "due": 29, "operations": [{"machine": "M", "duration": 5}]}]})");
  Splicer splicer(instance, {0, 1, 25, 20}, {{5, 0, 20, 21}});
  CHECK(runStage(splicer, instance, Objective::kTardiness, 1'000'000) == 0);
}

TEST_CASE("Each schedule that the rule tuner reports is sound and better than the last") {
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    const Instance instance = randomInstance(seed, {.mostJobs = 20});
    RuleTuner tuner(instance, seed);
    Cost best = kNever;
    for (int trial = 0; trial < 10; ++trial) {
      tuner.advance(1'000'000, 1);
      const Schedule found = tuner.takeBest();
      if (trial > 0 && found.empty()) continue;
      const Cost value = checkedValue(instance, Objective::kTardiness, found);
      REQUIRE(value < std::exchange(best, value));
    }
  }
}

TEST_CASE("The dispatcher for crowded shops is sound over the whole model, whatever its parameters") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = randomInstance(seed, {.mostJobs = 30});
    FlowDispatch::Parameters parameters{};
    for (double& parameter : parameters) parameter = std::exp(10 * random.unit() - 5);
    FlowDispatch pass(instance, parameters);
    runStage(pass, instance, Objective::kTardiness, 0);
  }
}

TEST_CASE("In a busy shop, a short search ends well below every dispatching rule") {
  const Instance instance = generateShop({150, 8, 1});
  const Task task{instance, Objective::kTardiness, 1};
  const Outcome searched = solve(algorithmNamed("optimize"), task, {.iterations = 5'000});
  requireSound(instance, task.objective, searched);
  for (const char* rule : {"spt", "edd", "mod", "atc"}) {
    CAPTURE(rule);
    CHECK(100 * searched.value < 95 * solve(algorithmNamed(rule), task, {}).value);
  }
}

TEST_CASE("A blend of two schedules is a sound schedule") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Instance instance = randomInstance(seed);
    Population population(instance);
    for (int member = 0; member < 5; ++member) population.add(randomSchedule(instance, random), member, 3, 0.5);
    REQUIRE(population.size() == 3);
    checkedValue(instance, Objective::kMakespan, population.blend(random));
  }
}

TEST_CASE("Optimize beats every other heuristic, on a shop and on a line") {
  for (const Instance& instance : {generateShop({12, 6, 1}), generateLine({12, 12, 1})}) {
    for (const Objective objective : objectivesOf(instance)) {
      const Cost own = solveChecked("optimize", instance, objective, {.iterations = 5'000}).value;
      for (const Algorithm& rival : algorithms()) {
        CAPTURE(instance.name(), nameOf(objective), rival.name);
        if (!rival.isAnytime()) CHECK(own <= solveChecked(rival.name, instance, objective).value);
      }
    }
  }
}

TEST_CASE("Optimize ends early once it has a proof") {
  const Instance instance = generateShop({5, 5, 1});
  Run run(algorithmNamed("optimize"), {instance, Objective::kTardiness}, {.iterations = 500'000});
  CHECK(run.advance(1e6) == Run::Status::kFinished);
  CHECK(run.iterations() < 5'000);
}

TEST_CASE("Optimize still proves a small instance when a slow start has used up much of its time") {
  const Instance instance = generateShop({6, 5, 1});
  const auto search = algorithmNamed("optimize").start({instance, Objective::kTardiness});
  for (int step = 0; step < 500 && !search->isDone(); ++step) search->step({100, 0.3 + step * 1e-3});
  CHECK(search->outcome().isOptimal());
}

TEST_CASE("Optimize never ends worse than a schedule that it was offered") {
  const Instance instance = generateShop({12, 8, 1});
  const Outcome good = solveChecked("optimize", instance, Objective::kTardiness, {.iterations = 5'000});
  for (const int iterations : {0, 100}) {
    Run run(algorithmNamed("optimize"), {instance, Objective::kTardiness, 2}, {.iterations = iterations});
    run.offer(good.schedule);
    run.advance(1e6);
    CHECK(run.outcome().value <= good.value);
  }
}

TEST_CASE("Times and weights of very different sizes do not upset the optimiser") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Draft draft = randomInstance(seed, {.mostJobs = 14}).toDraft();
    const auto blowUp = [&](std::int64_t& value, int digits) {
      value *= random.chance(0.2) ? powerOfTen(random.below(digits)) : 1;
    };
    for (auto& job : draft.jobs) {
      blowUp(job.release, 10);
      blowUp(job.weight, 5);
      for (auto& op : job.route) blowUp(op.duration, 8);
    }
    const Instance instance(draft);
    Market market(instance, randomSchedule(instance, random));
    PricedBeam beam(instance, market, {}, {5, 0.2, 1});
    runStage(beam, instance, Objective::kTardiness, 100'000);
    solveChecked("optimize", instance, Objective::kTardiness, {.iterations = 300});
  }
}

}  // namespace duetime::test
