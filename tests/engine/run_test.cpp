#include <set>

#include "generate/generators.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"
#include "trace/trace.hpp"

namespace duetime::test {

TEST_CASE("Every algorithm gives a sound schedule over the whole model, and none goes below a bound") {
  for (std::uint64_t seed = 0; seed < 80; ++seed) {
    const Instance instance = randomInstance(seed);
    for (const Objective objective : objectivesOf(instance)) {
      Cost leastValue = kNever;
      Cost greatestBound = -kNever;
      for (const Algorithm& algorithm : algorithms()) {
        CAPTURE(seed, algorithm.name, nameOf(objective));
        const Outcome outcome = solveChecked(algorithm.name, instance, objective, {.iterations = 300});
        leastValue = std::min(leastValue, outcome.value);
        greatestBound = std::max(greatestBound, outcome.lowerBound);
      }
      REQUIRE(greatestBound <= leastValue);
    }
  }
}

TEST_CASE("Every algorithm gives a sound schedule with no time at all") {
  const Instance instance = generateShop({10, 10, 1});
  for (const Algorithm& algorithm : algorithms()) {
    for (const Objective objective : objectivesOf(instance)) {
      CAPTURE(algorithm.name, nameOf(objective));
      Run run(algorithm, {instance, objective}, {.seconds = 0});
      CHECK(run.advance(1) != Run::Status::kRunning);
      requireSound(instance, objective, run.outcome());
    }
  }
}

TEST_CASE("Every algorithm does what it declares, and no more") {
  const Instance instance = generateShop({6, 4, 2});
  for (const Algorithm& algorithm : algorithms()) {
    CAPTURE(algorithm.name);
    std::set<Schedule> schedules;
    for (const Objective objective : objectivesOf(instance)) {
      const Outcome outcome = solveChecked(algorithm.name, instance, objective, {.iterations = 20'000});
      schedules.insert(outcome.schedule);
      if (algorithm.supports.proof) CHECK(outcome.isOptimal());
      const bool isTraced = refusal([&] { traceAlgorithm(algorithm, instance, objective); }) == "accepted";
      CHECK(isTraced == algorithm.supports.steps);
    }
    CHECK((schedules.size() > 1) == algorithm.supports.objective);
  }
}

TEST_CASE("A run in many slices ends like a run in one") {
  const Instance instance = generateLine({14, 12, 2});
  const Limits limits{.iterations = 2000};
  for (const Algorithm& algorithm : algorithms()) {
    CAPTURE(algorithm.name);
    Run run(algorithm, {instance, Objective::kTardiness}, limits);
    for (double fraction = 0; run.advance(0) == Run::Status::kRunning; fraction = run.fractionDone()) {
      REQUIRE(run.fractionDone() >= fraction);
    }
    CHECK(run.fractionDone() == 1);
    CHECK(run.outcome().schedule == solveChecked(algorithm.name, instance, Objective::kTardiness, limits).schedule);
  }
}

TEST_CASE("The observer of a run can cancel it") {
  const Instance instance = generateShop({3000, 20, 1});
  int calls = 0;
  const Outcome outcome =
      solve(algorithmNamed("srt"), {instance, Objective::kTardiness}, {}, [&](const Run&) { return ++calls < 1; });
  CHECK(calls == 1);
  CHECK_FALSE(outcome.hasSchedule());
}

TEST_CASE("An unknown algorithm is refused with the choices") {
  CHECK(refusal([] { algorithmNamed("magic"); }).starts_with("There is no algorithm \"magic\"; choose one of "));
}

}  // namespace duetime::test
