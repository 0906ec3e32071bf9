#include "algorithms/exact/prover.hpp"
#include "generate/generators.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

/// The prover alone, from a poor schedule, in tiny slices. Requires that no bound on the way passes `optimum`.
Cost prove(const Instance& instance, Objective objective, Cost optimum) {
  Random random(1);
  Outcome outcome{.schedule = randomSchedule(instance, random)};
  Prover prover(instance, objective);
  while (prover.lowerBound() < evaluate(instance, objective, outcome.schedule) && prover.lowerBound() <= optimum) {
    if (Schedule found = prover.advance(50, outcome.schedule); !found.empty()) outcome.schedule = std::move(found);
  }
  outcome.value = evaluate(instance, objective, outcome.schedule);
  outcome.lowerBound = prover.lowerBound();
  requireSound(instance, objective, outcome);
  REQUIRE(outcome.isOptimal());
  return outcome.value;
}

}  // namespace

TEST_CASE("Exact agrees with brute force over the whole model, and no algorithm's bound passes it") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Instance instance = randomInstance(seed, {.mostJobs = 4, .mostMachines = 3, .longestRoute = 3});
    for (const Objective objective : objectivesOf(instance)) {
      CAPTURE(seed, nameOf(objective));
      const Cost optimum = bruteForce(instance, objective);
      REQUIRE(prove(instance, objective, optimum) == optimum);
      const Outcome exact = solveChecked("exact", instance, objective, {.iterations = 100'000});
      REQUIRE(exact.isOptimal());
      REQUIRE(exact.value == optimum);
      REQUIRE(solveChecked("srt", instance, objective).lowerBound <= optimum);
    }
  }
}

TEST_CASE("Exact proves a 6 x 6 shop and a line of eight trains") {
  for (const Goal& goal : kGoals) {
    CAPTURE(goal.name);
    CHECK(solveChecked("exact", generateShop({6, 6, 1}), goal.objective, {.iterations = 20'000}).isOptimal());
  }
  CHECK(solveChecked("exact", generateLine({8, 15, 1}), Objective::kTardiness, {.iterations = 20'000}).isOptimal());
}

TEST_CASE("Groups of trains that never meet cost the prover the sum of their efforts, not the product") {
  const Instance group = generateLine({5, 6, 3});
  Draft day = group.toDraft();
  const std::vector<Draft::Job> trains = day.jobs;
  for (int copy = 1; copy < 30; ++copy) {
    for (Draft::Job train : trains) {
      train.release += copy * 10'000 * kTimeUnit;
      train.due = train.due.value() + copy * 10'000 * kTimeUnit;
      day.jobs.push_back(train);
    }
  }
  const Cost ofGroup = solveChecked("exact", group, Objective::kTardiness, {.iterations = 20'000}).value;
  REQUIRE(ofGroup > 0);
  CHECK(prove(Instance(day), Objective::kTardiness, 30 * ofGroup) == 30 * ofGroup);
}

TEST_CASE("At its limit exact has a schedule and a bound below it") {
  const Outcome outcome =
      solveChecked("exact", generateShop({15, 10, 1}), Objective::kTardiness, {.iterations = 2'000});
  CHECK(outcome.lowerBound > 0);
  CHECK_FALSE(outcome.isOptimal());
}

}  // namespace duetime::test
