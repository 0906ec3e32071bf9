#include "algorithms/dispatch/dispatcher.hpp"
#include "algorithms/dispatch/rules.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

/// Non-delay dispatching with no queues and no events.
Schedule dispatchByScanning(const Instance& instance, const Prioritize& prioritize) {
  Schedule schedule(instance.opCount(), kNever);
  std::vector<Time> machineFree(instance.machineCount(), 0);
  for (OpId placed = 0; placed < instance.opCount(); ++placed) {
    std::tuple<Time, MachineId, double, OpId> best{kNever, 0, 0, 0};
    for (OpId op = 0; op < instance.opCount(); ++op) {
      if (schedule[op] != kNever || (!instance.isFirst(op) && schedule[op - 1] == kNever)) continue;
      const Time ready = readyTime(instance, schedule, op);
      const Time start = std::max(ready, machineFree[instance.op(op).machine]);
      best = std::min(best, {start, instance.op(op).machine, prioritize(op, ready).at(static_cast<double>(start)), op});
    }
    const auto [start, machine, priority, op] = best;
    schedule[op] = start;
    machineFree[machine] = start + instance.machineLag(op);
  }
  return schedule;
}

}  // namespace

TEST_CASE("The dispatcher makes the choices of a scan over all waiting operations") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Instance instance = randomInstance(seed, {.mostJobs = 24, .mostMachines = 3, .longestRoute = 4});
    for (int rule = 0; rule <= static_cast<int>(Rule::kAtc); ++rule) {
      CAPTURE(seed, rule);
      const Prioritize priorities = prioritiesOf(static_cast<Rule>(rule), instance);
      REQUIRE(Dispatcher(instance, priorities).finish() == dispatchByScanning(instance, priorities));
    }
  }
}

TEST_CASE("Each rule serves the job that its name promises") {
  // All but the first job wait for machine M until 20.
  const auto job = [](const std::string& name, int release, int duration, int later, int due, int weight) {
    return R"({"name": ")" + name + R"(", "release": )" + std::to_string(release) + R"(, "due": )" +
           std::to_string(due) + R"(, "weight": )" + std::to_string(weight) +
           R"(, "operations": [{"machine": "M", "duration": )" + std::to_string(duration) + R"(}, {"machine": ")" +
           name + R"(", "duration": )" + std::to_string(later) + "}]}";
  };
  const Instance instance = parse("{\"jobs\": [" + job("busy", 0, 20, 0, 999, 1) + "," + job("fifo", 1, 8, 0, 999, 1) +
                                  "," + job("spt", 2, 2, 0, 999, 1) + "," + job("lpt", 2, 30, 0, 999, 1) + "," +
                                  job("wspt", 2, 9, 0, 999, 9) + "," + job("edd", 2, 25, 0, 40, 1) + "," +
                                  job("slack", 2, 20, 200, 200, 1) + "," + job("cr", 2, 22, 28, 55, 1) + "," +
                                  job("mod", 2, 6, 94, 125, 1) + "," + job("atc", 2, 10, 30, 60, 5) + "]}");
  for (JobId favourite = 1; favourite < instance.jobCount(); ++favourite) {
    const Job& expected = instance.job(favourite);
    CAPTURE(expected.name);
    CHECK(solveChecked(expected.name, instance).schedule[expected.first] == 20);
  }
}

TEST_CASE("The dispatcher keeps the arcs of a graph") {
  const Instance instance = parse("2 2\n0 3 1 2\n1 2 0 7\n");
  MixedGraph graph(instance);
  graph.orient(0, std::vector<OpId>{3, 0});
  CHECK(Dispatcher(instance, prioritiesOf(Rule::kFifo, instance), &graph).finish() == Schedule{9, 12, 0, 2});
}

}  // namespace duetime::test
