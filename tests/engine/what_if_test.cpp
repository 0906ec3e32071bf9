#include "algorithms/registry.hpp"
#include "io/link/packed.hpp"
#include "model/input_error.hpp"
#include "model/timing.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"
#include "what_if/past.hpp"
#include "what_if/repair.hpp"

namespace duetime::test {
namespace {

using ChangeKind = Change::Kind;

/// A small shop, with hours, setups and choices as the seed decides.
Instance shopToDisturb(std::uint64_t seed) {
  Random random(seed);
  Draft draft = randomInstance(seed).toDraft();
  for (Draft::Machine& machine : draft.machines) {
    if (random.chance(0.5)) machine.traits.hours = Hours{24 * kTimeUnit, {{6 * kTimeUnit, 16 * kTimeUnit}}};
    if (random.chance(0.4)) machine.traits.setup = random.between(1, 3) * kTimeUnit;
    machine.traits.pauses = random.chance(0.7);
    machine.traits.attached = random.chance(0.3);
  }
  for (Draft::Job& job : draft.jobs) {
    job.family = random.chance(0.5) ? "red" : "blue";
    for (Draft::Operation& op : job.route) {
      const Option other{random.below(static_cast<int>(draft.machines.size())), random.between(1, 9) * kTimeUnit};
      if (random.chance(0.4)) setOptions(op, {{op.machine, op.duration}, other});
    }
  }
  return Instance(draft);
}

TimedSolution planByRule(std::string_view rule, const Instance& instance) {
  return timedSolutionOf(instance, solve(algorithmNamed(rule), {instance, Objective::kMakespan, 1}));
}

Change eventAfter(Milli now, const Variant& variant, Random& random) {
  const JobId job = random.pick(variant.baseJobs);
  const MachineId machine = random.pick(variant.baseMachines);
  const Milli length = random.between(1, 30) * kTimeUnit;
  const Milli from = std::max<Milli>(0, now + random.between(-3, 20) * kTimeUnit);
  const std::vector<Change> events{
      {ChangeKind::kDelay, job, length},
      {ChangeKind::kHold, job, now + length},
      {ChangeKind::kClose, machine, 0, {from, from + length}},
      {ChangeKind::kOvertime, machine, random.chance(0.5) ? 24 * kTimeUnit : 0, {from, from + length / 4}},
      {ChangeKind::kLonger, machine, 2 * kTimeUnit},
      {ChangeKind::kMachine, kNone, 0, {}, machine},
      {ChangeKind::kRush, kNone, kWeightUnit, {}, job, {.name = "Copy", .due = now + length}},
      {ChangeKind::kRush, kNone, kWeightUnit, {}, kNone, {.name = "Typed", .steps = {{machine, 2 * kTimeUnit}}}}};
  return random.pick(events);
}

Milli tickOf(const Instance& instance) { return powerOfTen(kTimePlaces - instance.places().time); }

Cost valueOfPlan(const Instance& instance, Objective objective, const Solution& solution) {
  return evaluate(instance, objective, solution, scheduleOf(instance, solution));
}

void requireSamePast(const Variant& from, const TimedSolution& old, const Variant& to, const TimedSolution& plan,
                     Milli now) {
  const Milli oldTick = tickOf(from.instance);
  const Milli tick = tickOf(to.instance);
  for (OpId op = 0; op < to.instance.opCount(); ++op) {
    // New jobs come last, so the others keep their numbers.
    if (op >= from.instance.opCount() || old.starts()[op] * oldTick >= now) {
      REQUIRE(plan.setupStart(op).value_or(plan.starts()[op]) * tick >= now);
      continue;
    }
    REQUIRE(plan.starts()[op] * tick == old.starts()[op] * oldTick);
    REQUIRE(to.baseMachines[plan.solution().machines[op]] == from.baseMachines[old.solution().machines[op]]);
    if (old.end(op) * oldTick <= now) REQUIRE(plan.end(op) * tick == old.end(op) * oldTick);
  }
}

}  // namespace

TEST_CASE("What if: the past never changes, and a mended plan is feasible and no worse than the old order") {
  int made = 0;
  int mended = 0;
  for (std::uint64_t seed = 1; seed <= 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance base = shopToDisturb(seed);
    const Objective objective = random.pick(objectivesOf(base));
    std::vector<Change> changes;
    Solution solution = planByRule("spt", base).solution();
    Milli now = 0;
    for (int round = 0; round < 4; ++round) {
      const Variant from = applyChanges(base, changes);
      const TimedSolution old(from.instance, solution);
      now += random.between(0, 12) * kTimeUnit;
      changes.push_back(changeOfNow(from, old, now));
      changes.push_back(eventAfter(now, from, random));
      CAPTURE(round, now, static_cast<int>(changes.back().kind));
      const std::string refused = refusal([&] { applyChanges(base, changes); });
      if (refused == "accepted") {
        ++made;
      } else {
        CHECK_THAT(refused, Catch::Matches(".*(before now|always works|has begun its last).*"));
        changes.pop_back();
      }
      const Variant to = applyChanges(base, changes);
      solution = repairPlan(from, old, to, objective);
      const TimedSolution plan(to.instance, solution);
      REQUIRE_NOTHROW(acceptSchedule(to.instance, plan.starts(), solution.machines, solution.order, ""));
      requireSamePast(from, old, to, plan, now);
      const Cost carried = valueOfPlan(to.instance, objective, carrySolutionOver(from, old, to, objective));
      REQUIRE(valueOfPlan(to.instance, objective, solution) <= carried);
      mended += valueOfPlan(to.instance, objective, solution) < carried ? 1 : 0;
    }
    const Instance last = applyChanges(base, changes).instance;
    REQUIRE(readPacked(writePackedSolution(base, changes, last, solution), writePackedExtras(base)).changes == changes);
  }
  CHECK(made > 400);
  CHECK(mended > 40);
}

TEST_CASE("What if: a closure that meets no work changes nothing, even in a poor plan") {
  for (std::uint64_t seed = 1; seed <= 50; ++seed) {
    CAPTURE(seed);
    const Instance base = shopToDisturb(seed);
    const Variant from = applyChanges(base, {});
    const TimedSolution old = planByRule("lpt", base);
    const Milli end = evaluate(old.settled(), Objective::kMakespan, old.starts()) * tickOf(base);
    const Variant to = applyChanges(base, std::vector<Change>{{ChangeKind::kClose, 0, 0, {end, end + kTimeUnit}}});
    REQUIRE(scheduleOf(to.instance, repairPlan(from, old, to, Objective::kCompletionTime)) == old.starts());
  }
}

}  // namespace duetime::test
