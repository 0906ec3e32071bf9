#include "algorithms/trains/network_run.hpp"
#include "analysis/journeys.hpp"
#include "io/displib/files.hpp"
#include "io/displib/solution.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

/// Both want the bridge, which train 0 releases late. Train 1 may go round.
constexpr const char* kBridgeTrains = R"(
  [{"start_ub": 0, "min_duration": 0, "successors": [1]},
   {"min_duration": 5, "successors": [2],
    "resources": [{"resource": "bridge"}, {"resource": "bridge", "release_time": 3}]},
   {"min_duration": 0, "successors": []}],
  [{"min_duration": 0, "successors": [1, 2]},
   {"start_lb": 1, "min_duration": 4, "resources": [{"resource": "bridge"}], "successors": [3]},
   {"min_duration": 20, "resources": [{"resource": "ford"}], "successors": [3]},
   {"min_duration": 0, "successors": []}])";
constexpr const char* kBridgeCosts = R"(
  {"type": "op_delay", "train": 0, "operation": 2, "threshold": 5, "coeff": 10},
  {"type": "op_delay", "train": 1, "operation": 3, "threshold": 5, "coeff": 1},
  {"type": "op_delay", "train": 1, "operation": 3, "threshold": 5, "coeff": 1, "increment": 100})";

std::string displibText(const std::string& trains, const std::string& costs = "") {
  return R"({"trains": [)" + trains + R"(], "objective": [)" + costs + "]}";
}

std::string eventsText(const std::vector<std::array<Time, 3>>& events) {
  std::string text;
  for (const auto& [time, train, operation] : events) {
    text += std::string(text.empty() ? "" : ",") + R"({"time":)" + std::to_string(time) + R"(,"train":)" +
            std::to_string(train) + R"(,"operation":)" + std::to_string(operation) + "}";
  }
  return R"({"objective_value": 1, "events": [)" + text + "]}";
}

}  // namespace

TEST_CASE("DISPLIB: a problem is solved whole, and its solution is read back") {
  const auto problem = displib::readProblem(displibText(kBridgeTrains, kBridgeCosts));
  NetworkRun run(problem.network, algorithmNamed("exact"), 1, 0, {.iterations = 100'000});
  REQUIRE(run.advance(60) == Pacer::Status::kFinished);
  CHECK(run.search().value() == 114);
  const Events& best = run.search().best();
  const auto read = displib::readSolution(problem, displib::writeSolution(problem, best));
  CHECK(read.events == best);
  CHECK(read.value == 114);
  const Journeys journeys = journeysOf(problem.network, best);
  CHECK(journeys.costs == std::vector<Cost>{0, 114});
  CHECK(journeys.delays == std::vector<Time>{0, 7});
  CHECK(journeys.waits == std::vector<Time>{0, 7});
  CHECK(journeys.dues == std::vector<Time>{5, 5});
  checkHas(refusal([&] { NetworkRun(problem.network, algorithmNamed("fifo"), 1, 0, {}); }), "choose optimize or exact");
}

TEST_CASE("DISPLIB: a train that can never set out leaves no plan") {
  const auto problem = displib::readProblem(displibText(R"([{"start_lb": 7, "start_ub": 4}])"));
  NetworkRun run(problem.network, algorithmNamed("optimize"), 1, 0, {.iterations = 1000});
  CHECK(run.advance(60) == Pacer::Status::kFinished);
  CHECK(run.search().best().empty());
}

TEST_CASE("DISPLIB: a wrong problem is refused with its place and cause") {
  const auto check = [](const std::string& trains, const std::string& costs, const std::string& message) {
    checkHas(refusal([&] { displib::readProblem(displibText(trains, costs)); }), message);
  };
  check("", "", "there is no train");
  check("[]", "", "train 0 has no operation");
  check(R"([{}], [{"start": 1}])", "", R"(train 1, operation 0: DISPLIB has no key "start")");
  check(R"([{"start_lb": 1, "start_lb": 2}])", "", "given twice");
  check(R"([{"min_duration": -1}])", "", R"("min_duration" must be a whole number of at least 0, not "-1")");
  check(R"([{"start_lb": 1.5}])", "", R"(not "1.5")");
  check(R"([{"start_lb": 1000000000000}])", "", "limit of 12 digits");
  check(R"([{"start_ub": 18446744073709551615}])", "", "accepted");
  check(R"([{"min_duration": 6e11}], [{"min_duration": 6e11}])", "", "add up to a time past the limit");
  check(R"([{"start_lb": 1e9}])", R"({"train": 0, "operation": 0, "coeff": 1e11})", "limit of 15 digits");
  check(R"([{"successors": [0]}, {}])", "", "must stand later");
  check(R"([{"successors": [2]}, {}])", "", "no operation of this train");
  check(R"([{"successors": []}, {}])", "", "only the last operation may be an exit");
  check(R"([{"successors": [2]}, {"successors": [2]}, {}])", "", "operation 1: no operation has it as a successor");
  check(R"([{"resources": [{"release_time": 1}]}])", "", R"("resource" is missing)");
  check("[{}]", R"({"train": 0, "operation": 1})", "component 0 of the objective: the problem has no train 0, op");
  check("[{}]", R"({"type": "late", "train": 0, "operation": 0})", "op_delay");
  check(kBridgeTrains, std::string(kBridgeCosts) + R"(, {"train": 0, "operation": 2, "coeff": 1})",
        "component 3 of the objective: train 0, operation 2 already has a cost with another threshold");
}

TEST_CASE("DISPLIB: a wrong solution is refused at its first fault") {
  const auto problem = displib::readProblem(displibText(kBridgeTrains, kBridgeCosts));
  const auto check = [&](const std::vector<std::array<Time, 3>>& events, const std::string& message) {
    checkHas(refusal([&] { displib::readSolution(problem, eventsText(events)); }), message);
  };
  check({{0, 2, 0}}, "Event 0: the problem has no train 2, operation 0");
  check({{1, 0, 0}}, "Event 0 starts train 0, operation 0 at 1, but its latest start is 0");
  check({{0, 1, 0}, {0, 1, 1}}, "its earliest start is 1");
  check({{3, 1, 0}, {0, 0, 0}}, "the later time 3");
  check({{0, 0, 1}}, "must begin with operation 0");
  check({{0, 0, 0}, {0, 0, 2}}, "no successor of operation 0");
  check({{0, 0, 0}, {0, 0, 1}, {4, 0, 2}}, "operation 1 lasts at least until 5");
  check({{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {5, 0, 2}, {7, 1, 1}}, R"(train 0 releases "bridge" only at 8)");
  check({{0, 0, 0}, {0, 1, 0}, {1, 1, 1}, {5, 0, 1}, {5, 1, 3}, {10, 0, 2}}, R"(train 1 still holds "bridge")");
  check({{0, 0, 0}, {0, 1, 0}, {1, 1, 1}, {5, 1, 3}, {5, 0, 1}, {10, 0, 2}}, "accepted");
  check({{0, 0, 0}, {0, 0, 1}}, "Train 0 stops at operation 1");
  check({{0, 0, 0}, {0, 0, 1}, {5, 0, 2}}, "Train 1 has no event");
}

TEST_CASE("DISPLIB: problems and solutions are told from other files, and paired") {
  const Part bridge{"set/bridge.json.gz", displibText(kBridgeTrains, kBridgeCosts)};
  const Part lone{"lone.json", "// One train\n" + displibText("[{}]")};
  const Part solution{"bridge.sol.json",
                      eventsText({{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 2}, {5, 0, 2}, {20, 1, 3}})};
  const auto open = [](const std::vector<Part>& parts, const std::string& choice = "1") {
    return displib::openFiles(parts, {.choice = choice}).value_or(displib::Opened{});
  };
  CHECK(open({{"", kTwoJobs}}).names.empty());
  CHECK(open({solution, lone, bridge}).events.empty());
  const auto opened = open({solution, lone, bridge}, "bridge");
  CHECK(opened.events.size() == 6);
  CHECK(opened.notices == std::vector<std::string>{"The solution states a cost of 1, but its events cost 130."});
  checkHas(refusal([&] { open({solution}); }), "together with its problem");
  checkHas(refusal([&] { open({lone, solution}); }), R"(The solution "bridge.sol.json": event 1)");
}

}  // namespace duetime::test
