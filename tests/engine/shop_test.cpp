#include "algorithms/lower_bound.hpp"
#include "algorithms/shop/operation_list.hpp"
#include "algorithms/shop/shop_plan.hpp"
#include "algorithms/shop/shop_prover.hpp"
#include "analysis/explanation.hpp"
#include "analysis/move.hpp"
#include "io/json/json_writer.hpp"
#include "io/link/packed.hpp"
#include "support/catch.hpp"
#include "support/shops.hpp"

namespace duetime::test {
namespace {

Cost leastValue(const Instance& instance, Objective objective, const std::vector<std::vector<Time>>& completions) {
  Cost least = kNever;
  for (const auto& ends : completions) least = std::min(least, plainValue(instance, objective, ends));
  return least;
}

Outcome solveShop(const Algorithm& algorithm, const Instance& instance, Objective objective, std::int64_t iterations) {
  Outcome outcome = solve(algorithm, {instance, objective}, {.iterations = iterations});
  requireSoundShop(instance, objective, outcome);
  return outcome;
}

/// Jobs of one operation that are ready at once, on one machine with setups or on several without.
Instance oneStage(std::uint64_t seed, int machineCount) {
  Random random(seed);
  Draft draft;
  for (int id = 0; id < machineCount; ++id)
    draft.machines.push_back({defaultMachineName(id), random.below(2) * kTimeUnit});
  for (int id = 0; id < 6; ++id) {
    Draft::Job& job = draft.jobs.emplace_back(Draft::Job{
        defaultJobName(id), 0, random.below(40 / machineCount) * kTimeUnit, random.below(4) * kWeightUnit, {{}}});
    std::vector<Option> options(2);
    for (Option& option : options) option = {random.below(machineCount), random.between(1, 9) * kTimeUnit};
    setOptions(job.route[0], options);
    for (int from = 0; from < 6 && machineCount == 1; ++from)
      draft.machines[0].traits.setups.push_back({defaultJobName(from), job.name, random.below(9) * kTimeUnit});
  }
  return Instance(draft);
}

}  // namespace

TEST_CASE("The rule times real shops as a count of ticks does") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = randomShop(seed);
    const Solution solution = randomSolution(instance, random);
    REQUIRE(scheduleOf(instance, solution) == plainTimes(instance, solution).starts);
  }
}

TEST_CASE("Setups that all take no time are no setups") {
  const Instance instance =
      parse(R"({"machines": [{"name": "M", "family": "a", "setups": [{"from": "a", "to": "b", "time": 0}]}],
    "now": 2, "jobs": [{"family": "b", "operations": [{"machine": "M", "duration": 1}]}]})");
  CHECK(scheduleInOrder(instance, std::vector<OpId>{0}) == Schedule{2});
}

TEST_CASE("Every algorithm gives a real shop the times of its own decisions") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Instance instance = randomShop(seed);
    const std::vector<Objective> objectives = objectivesOf(instance);
    const Objective objective = objectives[seed % objectives.size()];
    for (const Algorithm& algorithm : algorithms()) {
      CAPTURE(seed, algorithm.name);
      solveShop(algorithm, instance, objective, 150);
    }
  }
}

TEST_CASE("On real shops the prover and exact agree with brute force, and no bound passes it") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Instance instance = randomShop(seed, seed % 2 == 0 ? Shape{3, 3, 3} : Shape{5, 2, 1});
    const auto completions = allCompletions(instance);
    for (const Objective objective : objectivesOf(instance)) {
      CAPTURE(seed, nameOf(objective));
      const Cost optimum = leastValue(instance, objective, completions);
      REQUIRE(quickLowerBound(instance, objective) <= optimum);
      // Just above the optimum, the bounds cut all that they can.
      for (Cost best : {kNever, optimum + 1}) {
        for (ShopProver prover(instance, objective); !prover.isDone();) {
          if (const auto found = prover.advance(5'000, best))
            best = plainValue(instance, objective, plainTimes(instance, *found).completions);
        }
        if (std::ssize(instance.begun()) < instance.opCount()) REQUIRE(best == optimum);
      }
      if (seed % 4 > 0) continue;
      const Outcome exact = solveShop(algorithmNamed("exact"), instance, objective, 100'000);
      REQUIRE(exact.isOptimal());
      REQUIRE(exact.value == optimum);
    }
  }
}

TEST_CASE("Annealing's list keeps the rule's times through moves that are kept or undone") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Instance instance = randomShop(seed, {.mostJobs = 8});
    OperationList list(instance, randomSolution(instance, random));
    for (int move = 0; move < 20 && list.size() > 0; ++move) {
      CAPTURE(seed, move);
      const OpId op = list.at(random.below(list.size()));
      const int least = list.jobBefore(op) == kNone ? 0 : list.positionOf(op - 1) + 1;
      const int most = instance.isLast(op) ? list.size() : list.positionOf(op + 1);
      const MachineId machine =
          random.chance(0.3) ? kNone : instance.option(op, random.below(instance.optionCount(op))).machine;
      std::array shifts{OperationList::Shift{op, random.between(least, most), machine}};
      list.tryShifts(shifts, random.chance(0.3), [](JobId /*job*/, Time /*before*/, Time /*after*/) { return true; });
      random.chance(0.5) ? list.keep() : list.undo();
      Schedule starts = scheduleOf(instance, list.solution());
      const Schedule byRule = starts;
      for (int position = 0; position < list.size(); ++position)
        starts[list.at(position)] = list.start(list.at(position));
      REQUIRE(starts == byRule);
    }
  }
}

TEST_CASE("One stage has searches of its own, which find small optima without the prover") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    const Instance instance = oneStage(seed, seed % 2 == 0 ? 1 : 3);
    REQUIRE(chooseShopApproach(instance, Objective::kTardiness) ==
            (seed % 2 == 0 ? ShopApproach::kBlockPopulation : ShopApproach::kSplitPopulation));
    const Outcome outcome =
        solve(algorithmNamed("optimize"), {instance, Objective::kTardiness, 1, 1, 2}, {.iterations = 300});
    requireSoundShop(instance, Objective::kTardiness, outcome);
    CHECK(outcome.value == leastValue(instance, Objective::kTardiness, allCompletions(instance)));
  }
  CHECK(chooseShopApproach(oneStage(1, 3), Objective::kMakespan) == ShopApproach::kTabuPopulation);
  CHECK(chooseShopApproach(oneStage(1, 1), Objective::kMakespan) == ShopApproach::kListAnnealing);
}

TEST_CASE("A search keeps the plan that it is given unless it finds a better value") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    const Instance instance = randomShop(seed, {3, 3, 3});
    const Outcome best = solveShop(algorithmNamed("exact"), instance, Objective::kMakespan, 100'000);
    Run run(algorithmNamed("optimize"), {instance, Objective::kMakespan, 7}, {.iterations = 100});
    run.offerSolution(timedSolutionOf(instance, best).solution());
    run.advance(60);
    REQUIRE(run.outcome().schedule == best.schedule);
  }
}

TEST_CASE("A real shop and its solution come back whole from JSON and from a link") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = randomShop(seed);
    const Solution solution = randomSolution(instance, random);
    const std::string json = writeInstanceJson(instance);
    REQUIRE(writeInstanceJson(parse(json)) == json);
    const Unpacked unpacked =
        readPacked(writePackedSolution(instance, {}, instance, solution), writePackedExtras(instance));
    const Instance back(unpacked.draft);
    REQUIRE(writeInstanceJson(back) == json);
    REQUIRE(scheduleOf(back, solutionFromServedJobs(back, unpacked.machines, unpacked.servedJobs)) ==
            scheduleOf(instance, solution));
  }
}

TEST_CASE("In a real shop the reasons for a completion add up, and a move by hand is timed by the rule") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = randomShop(seed);
    const TimedSolution timed(instance, randomSolution(instance, random));
    const Explanation why = explainCompletion(timed, random.below(instance.jobCount()));
    REQUIRE(why.completion == why.unhindered + why.waited + why.setups + why.closed + why.past - why.recovered);
    REQUIRE(std::min({why.waited, why.setups, why.closed, why.past, why.recovered}) >= 0);

    const OpId op = timed.solution().order.back();
    if (instance.hasBegun(op)) continue;
    const MachineId machine = instance.option(op, instance.optionCount(op) - 1).machine;
    const auto isThere = [&](OpId begun) { return instance.op(begun).machine == machine; };
    const auto position = static_cast<int>(std::count_if(instance.begun().begin(), instance.begun().end(), isThere));
    const MoveResult moved = moveOperation(timed, op, machine, position);
    if (!moved.circuit.empty()) continue;
    REQUIRE(sequencesOf(instance, moved.solution)[machine][position] == op);
    REQUIRE(moved.schedule == plainTimes(instance, moved.solution).starts);
  }
}

}  // namespace duetime::test
