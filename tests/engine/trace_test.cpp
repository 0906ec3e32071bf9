#include "trace/trace.hpp"

#include <set>

#include "algorithms/measure.hpp"
#include "generate/generators.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

/// Applies a trace's effects one by one, as a player does.
struct Replay {
  const Instance& instance;
  Schedule heads;
  std::set<std::pair<OpId, OpId>> arcs{};

  void apply(const Step& step) {
    std::erase_if(arcs, [&](const auto& arc) { return instance.op(arc.first).machine == step.reopened; });
    for (const Arc& arc : step.arcs) {
      REQUIRE((!arcs.contains({arc.to, arc.from}) && arcs.emplace(arc.from, arc.to).second));
    }
    for (const auto& [op, head] : step.moved) heads[op] = head;
  }

  bool hasEdge() const {
    std::size_t pairs = 0;
    for (const Machine& machine : instance.machines()) {
      for (const OpId a : machine.operations) {
        for (const OpId b : machine.operations) pairs += instance.op(a).job < instance.op(b).job ? 1 : 0;
      }
    }
    return arcs.size() < pairs;
  }
};

void requireJustified(const Step& step, const Trace& trace, const Schedule& heads) {
  if (step.kind == Step::Kind::kCompare) REQUIRE(heads[step.arcs[0].from] <= heads[step.arcs[0].to]);
  const bool isDispatch = step.kind == Step::Kind::kDispatch;
  if (isDispatch) REQUIRE(heads[step.op] == step.time);
  const OpId winner = isDispatch ? step.op : std::max(step.job, step.machine);
  const auto isWinner = [&](const Candidate& candidate) { return candidate.index == winner; };
  const auto best = std::find_if(step.candidates.begin(), step.candidates.end(), isWinner);
  const double sign = isDispatch && !trace.score->largestFirst ? -1 : 1;
  for (const Candidate& other : step.candidates) {
    REQUIRE(best != step.candidates.end());
    if (other.score) REQUIRE(sign * best->score.value() >= sign * *other.score - 1e-9);
  }
}

}  // namespace

TEST_CASE("Replaying a trace ends in the algorithm's own schedule, by decisions that its figures justify") {
  for (std::uint64_t seed = 0; seed < 80; ++seed) {
    const Instance instance = randomInstance(seed);
    const Objective objective = Random(seed).pick(objectivesOf(instance));
    for (const Algorithm& algorithm : algorithms()) {
      if (!algorithm.supports.steps) continue;
      CAPTURE(seed, algorithm.name);
      const Trace trace = traceAlgorithm(algorithm, instance, objective);
      Replay replay{instance, trace.heads};
      for (const Step& step : trace.steps) {
        requireJustified(step, trace, replay.heads);
        replay.apply(step);
      }
      const Outcome unobserved = solve(algorithm, {instance, objective});
      REQUIRE(replay.heads == unobserved.schedule);
      REQUIRE(trace.steps.back().value == unobserved.value);
      REQUIRE_FALSE(replay.hasEdge());
    }
  }
}

TEST_CASE("A rule's figures are those of the textbook, in the instance's own units") {
  const Instance instance = parse(R"({"jobs": [
      {"release": 2, "due": 9.5, "weight": 0.5, "operations": [{"machine": "M", "duration": 3}]}]})");
  const auto figure = [&](std::string_view rule) {
    return *traceAlgorithm(algorithmNamed(rule), instance, Objective::kTardiness).steps[1].candidates[0].score;
  };
  CHECK(figure("fifo") == 2);
  CHECK(figure("lpt") == 3);
  CHECK(figure("wspt") == 6);
  CHECK(figure("slack") == 4.5);
  CHECK(figure("cr") == 2.5);
  CHECK(figure("mod") == 9.5);
  CHECK(std::abs(figure("atc") - 0.5 / 3 * std::exp(-4.5 / 6)) < 1e-12);
}

TEST_CASE("A subproblem shows its starts, local due dates and harm") {
  const Instance instance = parse(R"({"jobs": [
      {"due": 6, "operations": [{"machine": "A", "duration": 3}, {"machine": "B", "duration": 2}]},
      {"due": 4, "operations": [{"machine": "A", "duration": 2}]}]})");
  const Trace trace = traceAlgorithm(algorithmNamed("shifting-bottleneck"), instance, Objective::kTardiness);
  const SolvedSubproblem& first = *trace.steps[1].subproblem;
  CHECK(first.dues == std::vector<Time>{4, 4});
  CHECK(first.starts == std::vector<Time>{0, instance.op(first.sequence[0]).duration});
  CHECK(first.harm == 1);
}

TEST_CASE("Searches and large instances are not traced") {
  const auto refusalFor = [](std::string_view name, const Recipe& recipe) {
    return refusal([&] { traceAlgorithm(algorithmNamed(name), generateShop(recipe), Objective::kTardiness); });
  };
  CHECK(refusalFor("optimize", {2, 2}).find("has no steps to show") != std::string::npos);
  CHECK(refusalFor("srt", {300, 1}).find("edges, and the limit is") != std::string::npos);
}

TEST_CASE("A measurement repeats a short run and gives its value") {
  const Instance instance = generateShop({2, 2});
  const Measurement result = measure(algorithmNamed("srt"), {instance, Objective::kTardiness}, {}, 0.01);
  CHECK(result.value == solveChecked("srt", instance).value);
  CHECK(result.seconds * result.repeats >= 0.0099);
}

}  // namespace duetime::test
