#include "algorithms/lower_bound.hpp"
#include "graph/mixed_graph.hpp"
#include "model/adjustments.hpp"
#include "model/feasibility.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

std::string reformatted(std::string_view text, int places) {
  const auto number = parseFixed(text, places);
  if (!number) return "no number";
  return formatFixed(static_cast<std::int64_t>(number->scaled), places) + (number->rounded ? " rounded" : "");
}

}  // namespace

TEST_CASE("Decimals are read and written exactly") {
  CHECK(reformatted("0.1", 3) == "0.1");
  CHECK(reformatted("-.05", 3) == "-0.05");
  CHECK(reformatted("+12.", 3) == "12");
  CHECK(reformatted("1.2500000", 3) == "1.25");
  CHECK(reformatted("1.5e3", 3) == "1500");
  CHECK(reformatted("15E-4", 3) == "0.002 rounded");
  CHECK(reformatted("0.9995", 3) == "1 rounded");
  CHECK(reformatted("1e-999999999999", 3) == "0 rounded");
  CHECK(reformatted("0e999999999999", 3) == "0");
  for (const char* text : {"", "-", ".", "1e", "1,5", "0x10", "NaN", "1 2", "--1"})
    CHECK(reformatted(text, 3) == "no number");
}

TEST_CASE("An instance is scaled by the least powers of ten that it needs") {
  const Instance instance = parse(kTwoJobs);
  CHECK(instance.places().time == 1);
  CHECK(instance.places().weight == 0);
  CHECK(instance.op(3).duration == 25);
  CHECK(instance.machine(1).headway == 10);
  CHECK(parse("1 1\n0 7").places().time == 0);
}

TEST_CASE("Both objectives are computed exactly") {
  const Instance instance = parse(R"({"jobs": [
    {"due": -0.1, "weight": 0.000003, "operations": [{"machine": "M", "duration": 0.2}]},
    {"operations": [{"machine": "M", "duration": 5}]}]})");
  const Schedule schedule{0, 2};
  const auto value = [&](Objective objective) {
    return formatFixed(evaluate(instance, objective, schedule), costPlaces(instance, objective));
  };
  CHECK(value(Objective::kTardiness) == "0.0000009");
  CHECK(value(Objective::kMakespan) == "5.2");
  CHECK(defaultObjective(instance) == Objective::kTardiness);
  CHECK(defaultObjective(parse("1 1\n0 7")) == Objective::kMakespan);
}

TEST_CASE("The feasibility check names each broken rule") {
  const Instance instance = parse(kTwoJobs);
  const auto verdict = [&](const Schedule& schedule) { return findViolation(instance, schedule).value_or("feasible"); };
  CHECK(verdict({0, 40, 10, 40}) == "feasible");
  CHECK(verdict({0, 40, 9, 40}) == "operation 1 of job \"B\" starts before it is ready");
  CHECK(verdict({0, 39, 10, 40}) == "operation 2 of job \"A\" starts before it is ready");
  CHECK(verdict({0, 40, 10, 39}) == "operation 2 of job \"B\" starts before it is ready");
  CHECK(verdict({0, 40, 11, 40}) == "operation 2 of job \"A\" starts before machine \"Drill\" is free");
  CHECK(verdict({0, 40}) == "the schedule does not have one start for each operation");
  CHECK(isSemiActive(instance, {0, 40, 10, 40}));
  CHECK_FALSE(isSemiActive(instance, {0, 41, 10, 40}));
}

TEST_CASE("An operation of duration 0 takes its turn on its machine") {
  const Instance instance = parse("2 1\n0 4\n0 0\n");
  CHECK(findViolation(instance, {0, 2}));
  CHECK_FALSE(findViolation(instance, {0, 0}));
  CHECK_FALSE(findViolation(instance, {0, 4}));
}

TEST_CASE("The order of starts rebuilds the same schedule, also with durations of 0") {
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = randomInstance(seed);
    const Schedule schedule = randomSchedule(instance, random);
    REQUIRE_FALSE(findViolation(instance, schedule));
    REQUIRE(scheduleInOrder(instance, startOrder(instance, schedule)) == schedule);
    REQUIRE(MixedGraph(instance, schedule).heads() == schedule);
  }
}

TEST_CASE("A due factor is applied exactly, to the jobs that have no due date") {
  // In floating point, 1.15 x 100 is just below 115.
  Draft draft = parse(R"({"jobs": [{"release": 0.5, "operations": [{"machine": "M", "duration": 100}]},
                                   {"operations": [{"machine": "M", "duration": 2.5}]},
                                   {"due": 1, "operations": [{"machine": "M", "duration": 9}]}]})")
                    .toDraft();
  applyDueFactor(draft, "1.15");
  CHECK(draft.jobs[0].due == 115'500);
  CHECK(draft.jobs[1].due == 2'000);
  CHECK(draft.jobs[2].due == 1'000);
  CHECK(refusal([&] { applyDueFactor(draft, "-1"); }) ==
        "The due factor must be a number from 0 to 10,000, not \"-1\".");
}

TEST_CASE("A delay moves the release date and leaves the due date") {
  Draft draft = parse(kTwoJobs).toDraft();
  applyDelay(draft, "B", "2.25");
  CHECK(draft.jobs[1].release == 3'250);
  CHECK(draft.jobs[1].due == 7'000);
  CHECK(refusal([&] { applyDelay(draft, "C", "1"); }) == "There is no job \"C\" to delay.");
  CHECK(refusal([&] { applyDelay(draft, "A", "-1"); }) == "This delay would release job \"A\" before time 0.");
  draft.jobs[0].name = "B";
  CHECK(refusal([&] { applyDelay(draft, "B", "1"); }) == "Several jobs are named \"B\"; rename the one to delay.");
}

TEST_CASE("The mixed graph starts with edges, and orienting a machine turns them into arcs") {
  const Instance instance = parse("2 2\n0 3 1 2\n1 2 0 7\n");
  MixedGraph graph(instance);
  CHECK(graph.hasEdge(0, 3));
  CHECK_FALSE(graph.hasEdge(0, 2));
  CHECK(graph.heads() == Schedule{0, 3, 0, 2});

  graph.orient(0, std::vector<OpId>{3, 0});
  REQUIRE(graph.computeHeads());
  CHECK_FALSE(graph.hasEdge(0, 3));
  CHECK(graph.heads() == Schedule{9, 12, 0, 2});
  CHECK(graph.tails() == std::vector<Time>{5, 2, 14, 12});
  CHECK(graph.criticalPath(0) == std::vector<OpId>{2, 3, 0, 1});

  graph.orient(1, std::vector<OpId>{1, 2});
  CHECK_FALSE(graph.computeHeads());
  graph.unorient(0);
  REQUIRE(graph.computeHeads());
  CHECK(graph.heads() == Schedule{0, 3, 5, 7});
}

TEST_CASE("A critical path has no slack, from a release to the job's completion") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Instance instance = randomInstance(seed);
    const Schedule schedule = randomSchedule(instance, random);
    const JobId job = random.below(instance.jobCount());
    const std::vector<OpId> path = MixedGraph(instance, schedule).criticalPath(job);
    const Operation& first = instance.op(path.front());
    REQUIRE(schedule[path.front()] ==
            (instance.isFirst(path.front()) ? readyTime(instance, schedule, path.front()) : first.release));
    REQUIRE(path.back() == instance.job(job).last);
    for (std::size_t at = 1; at < path.size(); ++at) {
      const OpId from = path[at - 1];
      const Time gap = schedule[path[at]] - schedule[from];
      const bool alongRoute = path[at] == from + 1 && !instance.isLast(from) && gap == instance.jobLag(from);
      const bool onMachine =
          instance.op(from).machine == instance.op(path[at]).machine && gap == instance.machineLag(from);
      REQUIRE((alongRoute || onMachine));
    }
  }
}

TEST_CASE("The quick lower bound never passes the optimum, and sees the load of a machine") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Instance instance = randomInstance(seed, {.mostJobs = 4, .mostMachines = 3, .longestRoute = 2});
    for (const Objective objective : {Objective::kTardiness, Objective::kMakespan}) {
      REQUIRE(quickLowerBound(instance, objective) <= bruteForce(instance, objective));
    }
  }
  Draft draft = parse("3 1\n0 2\n0 3\n0 4\n").toDraft();
  applyDueFactor(draft, "1");
  CHECK(quickLowerBound(Instance(draft), Objective::kMakespan) == 9);
  CHECK(quickLowerBound(Instance(draft), Objective::kTardiness) == 7);
}

}  // namespace duetime::test
