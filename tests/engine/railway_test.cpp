#include <array>

#include "generate/timetable_generator.hpp"
#include "graph/mixed_graph.hpp"
#include "io/json/json_writer.hpp"
#include "io/link/packed.hpp"
#include "io/read.hpp"
#include "model/feasibility.hpp"
#include "railway/layout.hpp"
#include "railway/traffic.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

using ChangeKind = Change::Kind;

/// Down waits at B from 10 to 20 for Up, and Fast overtakes it there.
const char* const kSmallLine = R"({
  "jobs": [
    {"name": "Down", "from": "A", "due": 20, "operations": [{"to": "B", "duration": 10}, {"to": "C", "duration": 10}]},
    {"name": "Up", "from": "C", "release": 5, "due": 25,
     "operations": [{"to": "B", "duration": 10}, {"to": "A", "duration": 10}]},
    {"name": "Fast", "from": "A", "release": 10, "due": 20, "weight": 5,
     "operations": [{"to": "B", "duration": 5}, {"to": "C", "duration": 5}]}],
  "line": {"unit": "minute", "clock": "06:00",
           "stations": [{"name": "A", "km": 30}, {"name": "B", "tracks": 2}, {"name": "C", "km": 0}]}})";

/// The same routes, with no line described and the machines in another order.
Instance withoutDescription(const Instance& instance, Random& random) {
  Draft draft = instance.toDraft();
  draft.railway.reset();
  std::vector<MachineId> ids(draft.machines.size());
  for (MachineId id = 0; id < std::ssize(ids); ++id) ids[id] = id;
  random.shuffle(ids);
  for (auto& job : draft.jobs) {
    for (auto& op : job.route) op.machine = ids[op.machine];
  }
  return Instance(draft);
}

}  // namespace

TEST_CASE("A line in JSON compiles to machines, one for each track") {
  const Instance instance =
      parse(R"({"line": {"headway": 2, "stations": ["A", "B", "C"], "sections": [1, {"tracks": 2}]},
    "jobs": [{"from": "C", "operations": [{"to": "B", "duration": 1}, {"machine": "A–B", "duration": 1}]},
             {"operations": [{"machine": "A–B", "duration": 1}, {"machine": "B→C", "duration": 1}]}]})");
  REQUIRE(instance.machineCount() == 3);
  CHECK(instance.machine(instance.op(0).machine).name == "C→B");
  CHECK(instance.machine(2).headway == 2);
  CHECK(instance.railway()->origins == std::vector<StationId>{2, 0});
}

TEST_CASE("A line that does not fit its trains is refused") {
  const auto refusalWith = [](const std::string& line, const std::string& job) {
    return refusalOf(R"({"line": {)" + line + R"(}, "jobs": [{"name": "T", )" + job + "}]}");
  };
  const std::string stations = R"("stations": ["A", "B", "C"])";
  const std::string toB = R"("from": "A", "operations": [{"to": "B", "duration": 1}])";
  CHECK(refusalWith(stations, toB) == "accepted");
  CHECK(refusalWith(stations, R"("from": "A", "operations": [{"to": "C", "duration": 1}])") ==
        "Line 1: train \"T\" is at \"A\", and \"C\" is not the next station.");
  CHECK(refusalWith(stations, R"("from": "A", "operations": [{"machine": "B–C", "duration": 1}])") ==
        "Line 1: train \"T\" is at \"A\", and \"B–C\" does not lead away from there.");
  CHECK(refusalWith(stations + R"(, "sections": [1])", toB) == "Line 1: a line of 3 stations has 2 sections, not 1.");
  CHECK(refusalWith(stations + R"(, "unit": "week")", toB).find("the unit must be") != std::string::npos);
  CHECK(refusalWith(R"("stations": [{"name": "A", "km": 1}, {"name": "B", "km": 1}])", toB).find("must rise or fall") !=
        std::string::npos);
}

TEST_CASE("Fields named line, from and to that describe no line are still ignored") {
  const Reading reading = readInstance(R"({"line": {"unit": "pieces"}, "jobs": [{"from": "Acme",
      "operations": [{"machine": "M", "duration": 1, "to": "store"}]}]})");
  CHECK_FALSE(Instance(reading.draft).railway());
  CHECK(reading.notices.back().ends_with("\"line\", \"from\", \"to\"."));
}

TEST_CASE("A line and changes to it travel in JSON and in links") {
  const std::vector<Change> changes{
      {ChangeKind::kDelay, 1, 60'000}, {ChangeKind::kCancel, 0}, {ChangeKind::kDouble, 1}};
  for (const Instance& base : {parse(kSmallLine), generateTimetable({6, 8, 3}, {.doubleShare = 0.4})}) {
    const std::string json = writeInstanceJson(base);
    CHECK(parse(json).railway() == base.railway());
    const Instance changed = applyChanges(base, changes).instance;
    const Schedule schedule = solveChecked("edd", changed).schedule;
    const Unpacked unpacked = readPacked(writePacked(base, changes, changed, schedule));
    CHECK(writeInstanceJson(Instance(unpacked.draft)) == json);
    CHECK(unpacked.changes == changes);
    CHECK(scheduleFromServedJobs(changed, unpacked.servedJobs) == schedule);
  }
}

TEST_CASE("A line is found in routes that run along one chain, double tracks included") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance described = generateTimetable({8, 40, seed}, {.doubleShare = 0.3});
    const Instance bare = withoutDescription(described, random);
    Draft draft = bare.toDraft();
    draft.railway = railwayOf(bare);
    REQUIRE(draft.railway);
    REQUIRE(Instance(draft).railway()->sectionCount() == 40);
    CHECK(railwayOf(withoutDescription(generateLine({5, 9, seed}), random)));
    CHECK_FALSE(railwayOf(generateShop({6, 5, seed})));
  }
}

TEST_CASE("Whatever line is inferred is a valid one") {
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    const Instance instance = randomInstance(seed, {.mostJobs = 4, .mostMachines = 6, .longestRoute = 3});
    Draft draft = instance.toDraft();
    draft.railway = railwayOf(instance);
    REQUIRE(refusal([&] { static_cast<void>(Instance(draft)); }) == "accepted");
  }
}

TEST_CASE("Stations without kilometres are placed by running times") {
  const Instance instance = parse(kSmallLine);
  const auto positions = stationPositions(instance, *instance.railway());
  CHECK(std::abs(positions[1] - 15) + std::abs(positions[2] - 30) < 1e-9);
}

TEST_CASE("Conflicts are exactly the pairs that no feasible schedule has") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Instance instance = randomInstance(seed);
    const Schedule wished = MixedGraph(instance).heads();
    const auto clears = [&](OpId a, OpId b) { return wished[a] + instance.machineLag(a) <= wished[b]; };
    std::int64_t pairs = 0;
    for (const Machine& machine : instance.machines()) {
      for (const OpId a : machine.operations) {
        for (const OpId b : machine.operations) pairs += a < b && !clears(a, b) && !clears(b, a) ? 1 : 0;
      }
    }
    const Conflicts conflicts = findConflicts(instance, wished);
    REQUIRE((conflicts.count == pairs && std::ssize(conflicts.listed) == pairs));
    REQUIRE(findConflicts(instance, solveChecked("fifo", instance).schedule).count == 0);
  }
}

TEST_CASE("Meets, overtakings and full stations are found") {
  const Instance instance = parse(kSmallLine);
  const Schedule schedule{0, 20, 5, 15, 10, 15};
  REQUIRE_FALSE(findViolation(instance, schedule));
  const auto [passings, overloads] = findStationTraffic(instance, *instance.railway(), schedule);
  REQUIRE(passings.size() == 3);
  CHECK(std::count_if(passings.begin(), passings.end(), [](const Passing& one) { return one.isOvertaking; }) == 1);
  for (const Passing& passing : passings) CHECK((passing.station == 1 && passing.time == 15));
  REQUIRE(overloads.size() == 1);
  CHECK((overloads[0].station == 1 && overloads[0].from == 15 && overloads[0].to == 15 && overloads[0].trains == 3));
}

TEST_CASE("Each kind of change does what it says, and leaves the due dates") {
  const Instance base = parse(kSmallLine);
  const auto after = [&](const Change& change) { return applyChanges(base, std::array{change}).instance; };
  CHECK(after({ChangeKind::kDelay, 1, 10'000}).job(1).release == 15);
  CHECK(after({ChangeKind::kDelay, 1, 10'000}).job(1).due == 25);
  CHECK(after({ChangeKind::kWeight, 0, 7 * kWeightUnit}).job(0).weight == 7);
  CHECK(after({ChangeKind::kCancel, 0}).railway()->origins == std::vector<StationId>{2, 0});
  CHECK(after({ChangeKind::kSlow, 1, 2000}).op(2).duration == 20);
  CHECK(after({ChangeKind::kSlow, 1, 2000}).op(3).duration == 10);
  CHECK(after({ChangeKind::kHeadway, 0, 3000}).machine(1).headway == 3);
  const Instance doubled = after({ChangeKind::kDouble, 0});
  CHECK(doubled.machine(doubled.op(0).machine).name == "A→B");
  CHECK(doubled.machine(doubled.op(3).machine).name == "B→A");
  CHECK(doubled.machine(doubled.op(1).machine).name == "B–C");
  CHECK(refusal([&] { after({ChangeKind::kDouble, 2}); }) == "There is no section with index 2.");
}

TEST_CASE("A schedule is carried over any changes, and a second track never makes it worse") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Instance base = seed % 2 == 0 ? generateTimetable({6, 5, seed}, {.hours = 1}) : generateLine({6, 5, seed});
    const auto anyVariant = [&] {
      std::vector<Change> changes(3);
      for (Change& one : changes)
        one = {static_cast<ChangeKind>(random.below(6)), random.below(5), random.between(500, 9000)};
      return applyChanges(base, changes);
    };
    const Variant from = anyVariant();
    const Variant to = anyVariant();
    const Schedule schedule = solveChecked("edd", from.instance).schedule;
    const Schedule carried = carryOver(from, schedule, to);
    REQUIRE((!findViolation(to.instance, carried) && isSemiActive(to.instance, carried)));
    REQUIRE(carryOver(from, schedule, from) == schedule);

    const Outcome plain = solveChecked("edd", base);
    const Variant doubled = applyChanges(base, std::array{Change{ChangeKind::kDouble, random.below(5)}});
    const Schedule eased = carryOver(applyChanges(base, {}), plain.schedule, doubled);
    REQUIRE(evaluate(doubled.instance, Objective::kTardiness, eased) <= plain.value);
  }
}

}  // namespace duetime::test
