#include "what_if/line_repair.hpp"

#include "algorithms/registry.hpp"
#include "io/link/packed.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"
#include "what_if/past.hpp"

namespace duetime::test {
namespace {

constexpr Objective kTotalDelay = Objective::kTardiness;

/// Two rushes of trains with a lull between them, in whole units.
Instance lineToDisturb(std::uint64_t seed) {
  constexpr int kSections = 5;
  Random random(seed);
  Draft draft{.name = "line", .railway = Railway{}};
  Railway& railway = draft.railway.value();
  for (int id = 0; id <= kSections; ++id)
    railway.stations.push_back({.name = "S" + std::to_string(id), .tracks = seed % 3 == 0 ? 0 : random.between(1, 2)});
  for (int id = 0; id < kSections; ++id) addSection(draft, random.chance(0.15), random.below(2) * kTimeUnit);
  for (int id = 0; id < 9; ++id) {
    const Milli release = (random.between(1, 40) + (id < 6 ? 0 : 400)) * kTimeUnit;
    Draft::Job train{.name = defaultJobName(id), .release = release, .due = release};
    const int direction = random.chance(0.5) ? 1 : -1;
    railway.origins.push_back(direction > 0 ? 0 : kSections);
    for (StationId at = railway.origins.back(); std::ssize(train.route) < kSections; at += direction) {
      train.route.push_back({railway.machineBetween(at, at + direction), random.between(1, 6) * kTimeUnit});
      train.due = train.due.value_or(0) + train.route.back().duration;
    }
    draft.jobs.push_back(train);
  }
  return Instance(draft);
}

Solution planOfLine(const Instance& instance) {
  return timedSolutionOf(instance, solve(algorithmNamed("optimize"), {instance, kTotalDelay, 1}, {.iterations = 150}))
      .solution();
}

Cost totalDelayOf(const TimedSolution& plan) { return evaluate(plan.settled(), kTotalDelay, plan.starts()); }

void requireRunnable(const TimedSolution& plan) {
  REQUIRE_NOTHROW(acceptSchedule(plan.instance(), plan.starts(), {}, plan.solution().order, "", plan.ends()));
  REQUIRE(!plan.jam());
}

/// Each changed train must be linked to one of `reached` by trains that are on the line at the same time.
void requireOnlyReachedChange(const TimedSolution& old, const TimedSolution& plan, std::vector<JobId> reached) {
  const Instance& instance = plan.instance();
  const auto spanOf = [&](JobId train) {
    const OpId first = instance.job(train).first;
    return Stretch{std::min(old.starts()[first], plan.starts()[first]),
                   std::max(old.completion(train), plan.completion(train)) + 1};
  };
  std::vector<JobId> changed;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (old.starts()[op] != plan.starts()[op] || old.end(op) != plan.end(op)) changed.push_back(instance.op(op).job);
  }
  for (std::size_t at = 0; at < reached.size(); ++at) {
    const Stretch span = spanOf(reached[at]);
    std::erase_if(changed, [&](JobId train) {
      const bool isLinked = spanOf(train).from <= span.to && span.from <= spanOf(train).to;
      if (isLinked) reached.push_back(train);
      return isLinked;
    });
  }
  REQUIRE(changed.empty());
}

}  // namespace

TEST_CASE("What if on a line: the past stays, the plan can run, and only trains that are reached change") {
  int bettered = 0;
  for (std::uint64_t seed = 1; seed <= 18; ++seed) {
    Random random(seed);
    const Instance base = lineToDisturb(seed);
    std::vector<Change> changes;
    Solution solution = planOfLine(base);
    Time now = 0;
    for (int round = 0; round < 3; ++round) {
      CAPTURE(seed, round);
      const Variant from = applyChanges(base, changes);
      const TimedSolution old(from.instance, solution);
      now += random.between(1, 20);
      changes.push_back(changeOfNow(from, old, now * kTimeUnit));
      const Milli length = random.between(1, 15) * kTimeUnit;
      std::vector<JobId> hit;
      if (const JobId train = random.below(6); old.starts()[base.job(train).last] >= now && random.chance(0.6)) {
        changes.push_back({Change::Kind::kDelay, train, length});
        hit.push_back(train);
      } else {
        const MachineId machine = random.below(base.machineCount());
        changes.push_back({Change::Kind::kClose, machine, 0, {now * kTimeUnit, now * kTimeUnit + length}});
        for (const OpId op : base.machine(machine).operations) {
          if (old.starts()[op] >= now && old.starts()[op] < now + length / kTimeUnit) hit.push_back(base.op(op).job);
        }
      }
      const Variant to = applyChanges(base, changes);
      solution = repairLinePlan(from, old, to, kTotalDelay);
      const TimedSolution plan(to.instance, solution);
      requireRunnable(plan);
      for (OpId op = 0; op < base.opCount(); ++op) {
        CAPTURE(op, now);
        REQUIRE(std::min(plan.starts()[op], now) == std::min(old.starts()[op], now));
        REQUIRE(std::min(plan.end(op), now) == std::min(old.end(op), now));
      }
      requireOnlyReachedChange(old, plan, hit);
      REQUIRE(totalDelayOf(plan) >= totalDelayOf(old));
      const TimedSolution carried(to.instance, carryLinePlanOver(from, old, to, kTotalDelay));
      requireRunnable(carried);
      bettered += totalDelayOf(plan) < totalDelayOf(carried) ? 1 : 0;
    }
  }
  CHECK(bettered > 2);
}

TEST_CASE("What if on a line: a train that is held behind a late one stays held, and then keeps its end") {
  Draft draft{.name = "line", .railway = Railway{.stations = {{"A"}, {"B", {}, 1}, {"C"}}, .origins = {0, 0}}};
  addSection(draft, false, 0);
  addSection(draft, false, 0);
  for (const int id : {0, 1}) {
    draft.jobs.push_back({.name = defaultJobName(id),
                          .release = 5 * kTimeUnit * id,
                          .due = 0,
                          .route = {{0, 5 * kTimeUnit}, {1, 5 * kTimeUnit, 3 * kTimeUnit}}});
  }
  const Instance base(draft);
  const OpId held = base.job(1).first;
  std::vector<Change> changes;
  Solution solution = planOfLine(base);
  for (const Time now : {6, 15, 20}) {
    CAPTURE(now);
    const Variant from = applyChanges(base, changes);
    const TimedSolution old(from.instance, solution);
    changes.push_back(changeOfNow(from, old, now * kTimeUnit));
    if (now == 6) changes.push_back({Change::Kind::kDelay, 0, 10 * kTimeUnit});
    const Variant to = applyChanges(base, changes);
    solution = repairLinePlan(from, old, to, kTotalDelay);
    const TimedSolution plan(to.instance, solution);
    requireRunnable(plan);
    REQUIRE(plan.starts() == Schedule{0, 18, 5, 23});
    REQUIRE(plan.end(held) == 18);
    REQUIRE(to.instance.hasStatedEnd(held) == (now == 20));
  }
  const Instance last = applyChanges(base, changes).instance;
  REQUIRE(readPacked(writePackedSolution(base, changes, last, solution), writePackedExtras(base)).changes == changes);
}

TEST_CASE("What if on a line: a plan is carried over as it is, and can run with a track fewer") {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    CAPTURE(seed);
    const Instance base = lineToDisturb(seed);
    const Variant from = applyChanges(base, {});
    const TimedSolution old(from.instance, planOfLine(base));
    const TimedSolution same(from.instance, carryLinePlanOver(from, old, from, kTotalDelay));
    REQUIRE(same.starts() == old.starts());
    REQUIRE(same.ends() == old.ends());

    const std::vector<Change> changes{{Change::Kind::kTracks, 2, 1}, {Change::Kind::kTracks, 3, 1}};
    const Variant to = applyChanges(base, changes);
    REQUIRE(to.instance.railway().value().stations[3].tracks == 1);
    requireRunnable({to.instance, carryLinePlanOver(from, old, to, kTotalDelay)});
  }
}

}  // namespace duetime::test
