#include "algorithms/lower_bound.hpp"
#include "io/json/json_writer.hpp"
#include "io/read.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

const char* const kThreeJobs = "A: M 4; due 5; weight 1.5\nB: M 2; due 3; weight 2\nC: M 1";

double valueOf(const Instance& instance, std::string_view name, const Schedule& schedule) {
  const Objective objective = objectiveNamed(name);
  return toDouble(evaluate(instance, objective, schedule), costPlaces(instance, objective));
}

}  // namespace

TEST_CASE("Each objective has the value of its definition") {
  const Instance instance = parse(kThreeJobs);
  const Schedule schedule{0, 4, 6};
  CHECK(valueOf(instance, "tardiness", schedule) == 6);
  CHECK(valueOf(instance, "makespan", schedule) == 7);
  CHECK(valueOf(instance, "max-lateness", schedule) == 3);
  CHECK(valueOf(instance, "late-jobs", schedule) == 2);
  CHECK(valueOf(instance, "completion-time", schedule) == 25);
  for (const Goal& goal : kGoals) CHECK(&goalOf(goal.objective) == &goal);
}

TEST_CASE("The largest lateness may be negative, and counts a job of weight 0") {
  const Instance instance = parse("A: M 4; due 10; weight 0\nB: M 2; due 30\nC: M 50");
  const Outcome outcome = solveChecked("exact", instance, Objective::kMaxLateness);
  CHECK(outcome.value == -6);
  CHECK(outcome.isOptimal());
}

TEST_CASE("An objective under which an instance has no value is refused with the cause") {
  const auto refusalFor = [](const std::string& text, Objective objective) {
    return refusal([&] { solveChecked("spt", parse(text), objective); });
  };
  CHECK(refusalFor("A: M 4", Objective::kMaxLateness) ==
        "The objective max-lateness needs due dates, and no job has one.");
  CHECK(refusalFor("A: M 4", Objective::kLateJobs) == "accepted");
  const std::string heavy = "A: M 900000000000000; weight 900000000";
  checkHas(refusalFor(heavy, Objective::kCompletionTime), "could overflow the limit of 18 digits");
  CHECK(refusalFor(heavy, Objective::kMakespan) == "accepted");
}

TEST_CASE("The quick bound is the optimum of one machine with equal weights and no release dates") {
  const Instance instance = parse("A: M 4; due 5\nB: M 3; due 6\nC: M 2; due 7\nD: M 5; due 8");
  for (const Objective objective : {Objective::kMaxLateness, Objective::kLateJobs, Objective::kCompletionTime}) {
    CAPTURE(nameOf(objective));
    CHECK(quickLowerBound(instance, objective) == bruteForce(instance, objective));
  }
}

TEST_CASE("A result needs version 2 only for the objectives that version 1 lacks, and opens again") {
  const Instance instance = parse(kThreeJobs);
  for (const Goal& goal : kGoals) {
    const Outcome outcome = solveChecked("edd", instance, goal.objective);
    const std::string json = writeResultJson(instance, {"edd", goal.objective, outcome, 0, true});
    const bool isOld = goal.name == "tardiness" || goal.name == "makespan";
    checkHas(json, std::string(R"("duetime/result", "version": )") + (isOld ? "1" : "2"));
    const SavedResult saved = readInstance(json).saved.value();
    CHECK(saved.objective == goal.name);
    CHECK(saved.scheduleOf(instance) == outcome.schedule);
  }
}

}  // namespace duetime::test
