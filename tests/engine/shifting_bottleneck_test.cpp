#include "algorithms/shifting_bottleneck/subproblem.hpp"
#include "generate/generators.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {

TEST_CASE("Carlier's method solves one machine with heads and tails exactly") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    // Each job's tail is an operation on a machine of its own.
    Draft draft{.machines = {{"shared"}}};
    for (JobId id = 0; id < 4; ++id) {
      draft.machines.push_back({defaultMachineName(id)});
      draft.jobs.push_back({.name = defaultJobName(id),
                            .release = random.below(12) * kTimeUnit,
                            .route = {{0, random.between(1, 9) * kTimeUnit}, {id + 1, random.below(20) * kTimeUnit}}});
    }
    const Instance instance(draft);
    REQUIRE(sequenceForMakespan(instance, MixedGraph(instance), 0).harm ==
            static_cast<double>(bruteForce(instance, Objective::kMakespan)));
  }
}

TEST_CASE("The harm that a subproblem predicts is the tardiness that its sequence adds") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Instance instance = randomInstance(seed);
    MixedGraph graph(instance);
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
      if (instance.machine(machine).operations.empty()) continue;
      const Cost before = evaluate(instance, Objective::kTardiness, graph.heads());
      const MachineSolution solution = sequenceForTardiness(instance, graph, machine);
      graph.orient(machine, solution.sequence);
      REQUIRE(graph.computeHeads());
      REQUIRE(static_cast<double>(evaluate(instance, Objective::kTardiness, graph.heads()) - before) == solution.harm);
    }
  }
}

TEST_CASE("Any wished sequence can be made free of circuits, and one without a circuit is kept") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Instance instance = randomInstance(seed);
    MixedGraph graph(instance);
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
      std::vector<OpId> wished = instance.machine(machine).operations;
      random.shuffle(wished);
      const std::vector<OpId> sequence = graph.withoutCircuit(wished);
      REQUIRE(graph.withoutCircuit(sequence) == sequence);
      graph.orient(machine, sequence);
      REQUIRE(graph.computeHeads());
    }
  }
}

TEST_CASE("Shifting bottleneck beats every rule over a few shops") {
  for (const Goal& goal : kGoals) {
    CAPTURE(goal.name);
    const auto total = [&](std::string_view algorithm) {
      Cost sum = 0;
      for (std::uint64_t seed = 0; seed < 5; ++seed) {
        sum += solveChecked(algorithm, generateShop({8, 6, seed}), goal.objective, {.seconds = 1e6}).value;
      }
      return sum;
    };
    const Cost own = total("shifting-bottleneck");
    for (const Algorithm& rule : algorithms()) {
      if (rule.family == Family::kRule) CHECK(own < total(rule.name));
    }
  }
}

TEST_CASE("Shifting bottleneck cut short at any step gives a sound schedule, and says so") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Instance instance = randomInstance(seed);
    const Objective objective = Random(seed).pick(objectivesOf(instance));
    const auto search = algorithmNamed("shifting-bottleneck").start({instance, objective});
    for (std::uint64_t step = 0; step < seed % 12 && !search->isDone(); ++step) search->step({1, 0});
    if (search->isDone()) continue;
    search->cutShort();
    requireSound(instance, objective, search->outcome());
    REQUIRE(search->outcome().notices.at(0).starts_with("The time limit came"));
  }
}

}  // namespace duetime::test
