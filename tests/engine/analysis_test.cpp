#include "analysis/explanation.hpp"
#include "analysis/move.hpp"
#include "model/feasibility.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {

TEST_CASE("A move gives a schedule with the new order, or a circuit of that order") {
  int circuits = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const Instance instance = randomInstance(seed);
    Random random(seed);
    const Schedule before = randomSchedule(instance, random);
    const OpId op = random.below(instance.opCount());
    auto wished = machineSequences(instance, before);
    std::vector<OpId>& sequence = wished[instance.op(op).machine];
    const int position = random.below(static_cast<int>(sequence.size()));
    std::erase(sequence, op);
    sequence.insert(sequence.begin() + position, op);

    const MoveResult moved = moveOperation(instance, before, op, position);
    const Schedule& schedule = moved.schedule;
    const std::vector<OpId>& circuit = moved.circuit;
    REQUIRE(schedule.empty() != circuit.empty());
    for (std::size_t at = 0; at < circuit.size(); ++at) {
      const OpId from = circuit[at];
      const OpId to = circuit[(at + 1) % circuit.size()];
      const auto& served = wished[instance.op(from).machine];
      const bool onMachine = std::count(std::find(served.begin(), served.end(), from) + 1, served.end(), to) > 0;
      REQUIRE((onMachine || (to == from + 1 && !instance.isLast(from))));
    }
    circuits += circuit.empty() ? 0 : 1;
    if (schedule.empty()) continue;
    REQUIRE((!findViolation(instance, schedule) && isSemiActive(instance, schedule)));
    for (const auto& served : wished) {
      REQUIRE(std::is_sorted(served.begin(), served.end(), [&](OpId a, OpId b) { return schedule[a] < schedule[b]; }));
    }
  }
  REQUIRE(circuits > 20);
}

TEST_CASE("The waits of a job fill the time between its readiness and its starts exactly") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Instance instance = randomInstance(seed);
    Random random(seed);
    const Schedule schedule = randomSchedule(instance, random);
    const JobId job = random.below(instance.jobCount());
    const Explanation explanation = explainCompletion(instance, schedule, job);
    auto wait = explanation.waits.begin();
    bool hasReleases = false;
    for (OpId op = instance.job(job).first; op <= instance.job(job).last; ++op) {
      hasReleases = hasReleases || instance.op(op).release > 0;
      Time now = readyTime(instance, schedule, op);
      for (; wait != explanation.waits.end() && wait->op == op; now += wait->duration, ++wait) {
        REQUIRE((wait->from == now && wait->duration > 0 && wait->idle <= wait->duration));
        REQUIRE(now + wait->duration == schedule[wait->blocker] + instance.machineLag(wait->blocker));
      }
      REQUIRE(now == schedule[op]);
    }
    REQUIRE(explanation.recovered >= 0);
    if (!hasReleases) REQUIRE(explanation.completion == explanation.unhindered + explanation.waited);
  }
}

TEST_CASE("A wait tells a busy machine from one that is kept, and a later release absorbs it") {
  const Instance instance = parse(R"({"jobs": [
      {"operations": [{"machine": "A", "duration": 1}, {"machine": "B", "duration": 1, "release": 4}]},
      {"release": 2, "operations": [{"machine": "A", "duration": 3}]}]})");
  const Explanation explanation = explainCompletion(instance, {5, 6, 2}, 0);
  REQUIRE(explanation.waits.size() == 1);
  CHECK(explanation.waits[0].idle == 2);
  CHECK(explanation.waited == 5);
  CHECK(explanation.unhindered == 5);
  CHECK(explanation.recovered == 3);
}

}  // namespace duetime::test
