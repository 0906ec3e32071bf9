#include "what_if/repair.hpp"

#include <algorithm>

#include "what_if/line_repair.hpp"
#include "what_if/plan_mover.hpp"

namespace duetime {
namespace {

/// In operations timed: at most about a fifth of a second in a browser.
constexpr std::int64_t kRepairWork = 600'000;
/// A move must win back one part in so many of what is at stake.
constexpr Cost kLeastShare = 100;

/// The place of a job or machine of one variant in another, or kNone.
std::int32_t placeIn(const std::vector<std::int32_t>& numbers, std::int32_t number) {
  const auto found = std::find(numbers.begin(), numbers.end(), number);
  return found == numbers.end() ? kNone : static_cast<std::int32_t>(found - numbers.begin());
}

/// By machine of `to`, whether it is new, or works more while the old plan lasts.
std::vector<bool> findRelief(const Variant& from, const TimedSolution& plan, const Variant& to) {
  const Time length = evaluate(plan.settled(), Objective::kMakespan, plan.starts());
  const auto workOf = [&](const Instance& instance, MachineId machine) {
    const Wide ticks = powerOfTen(instance.places().time);
    const Wide wholeUnits = length / powerOfTen(from.instance.places().time) + 1;
    const auto end = static_cast<Time>(std::min<Wide>(wholeUnits * ticks, kNever / 2));
    return instance.machine(machine).calendar.workBefore(end) * (kTimeUnit / ticks);
  };
  std::vector<bool> relieves;
  for (MachineId machine = 0; machine < std::ssize(to.baseMachines); ++machine) {
    const MachineId old = placeIn(from.baseMachines, to.baseMachines[machine]);
    relieves.push_back(old == kNone || workOf(to.instance, machine) > workOf(from.instance, old));
  }
  relieves.resize(to.instance.machineCount(), false);
  return relieves;
}

std::vector<bool> findReweighted(const Variant& from, const Variant& to) {
  const auto weightOf = [](const Instance& instance, JobId job) {
    return instance.job(job).weight * powerOfTen(kWeightPlaces - instance.places().weight);
  };
  std::vector<bool> reweighted;
  for (JobId job = 0; job < to.instance.jobCount(); ++job) {
    const JobId old = placeIn(from.baseJobs, to.baseJobs[job]);
    reweighted.push_back(old != kNone && weightOf(from.instance, old) != weightOf(to.instance, job));
  }
  return reweighted;
}

class Repairer {
 public:
  Repairer(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective)
      : instance_(to.instance),
        precedents_(precedentsOf(from, plan, to)),
        ways_(waysToCarryOver(instance_, precedents_)),
        relieves_(findRelief(from, plan, to)),
        reweighted_(findReweighted(from, to)),
        mover_(instance_, objective, precedents_, ways_.front()),
        target_(targetOf(goalOf(objective))) {}

  Solution run() {
    const auto isNew = [](const Precedent& one) { return one.isNew(); };
    const bool hasNewWork = std::any_of(precedents_.begin(), precedents_.end(), isNew);
    for (const Solution& way : ways_) {
      const PlanMover::Score score = mover_.scoreOf(way);
      if (hasNewWork ? score < mover_.score() : score.value < mover_.score().value) mover_.adopt(way);
    }
    while (hasNewWork && fitNewWork()) continue;
    leastGain_ = std::max<Cost>(1, (mover_.score().value - target_) / kLeastShare);
    while (mend()) continue;
    return mover_.solution();
  }

 private:
  /// Where the changes only disturb, a value below the old one would not be their doing.
  Cost targetOf(const Goal& goal) const {
    Cost value = goal.floor(instance_);
    const auto isAny = [](const std::vector<bool>& flags) { return std::count(flags.begin(), flags.end(), true) > 0; };
    if (isAny(relieves_) || isAny(reweighted_)) return value;
    for (const Job& job : instance_.jobs()) {
      if (!precedents_[job.last].isNew()) value = goal.combine(value, goal.cost(job, precedents_[job.last].end));
    }
    return value;
  }

  /// Moves the operation to its best place, if that gains at least so much. A gain of 0 accepts any better score.
  bool move(OpId op, bool mayGoAnywhere, Cost leastGain) {
    PlanMover::Trial best{{}, mover_.score()};
    for (int index = 0; index < instance_.optionCount(op) && mover_.work() < kRepairWork; ++index) {
      const Option option = instance_.option(op, index);
      const bool isRelief = relieves_[option.machine] && option.machine != mover_.solution().machines[op];
      if (mayGoAnywhere || isRelief) mover_.tryOn(op, option, best);
    }
    if (best.solution.order.empty() || mover_.score().value - best.score.value < leastGain) return false;
    mover_.adopt(std::move(best.solution));
    return true;
  }

  bool fitNewWork() {
    bool hasMoved = false;
    for (OpId op = 0; op < instance_.opCount(); ++op) {
      if (precedents_[op].isNew() && !instance_.hasBegun(op)) hasMoved |= move(op, true, 0);
    }
    return hasMoved;
  }

  /// In the order of time, since mending the first operations that are hit often spares the later ones.
  bool mend() {
    bool hasMoved = false;
    for (const OpId op : std::vector(mover_.solution().order)) {
      if (mover_.score().value <= target_) return false;
      if (instance_.hasBegun(op)) continue;
      const bool isReached = mover_.end(op) > precedents_[op].end || reweighted_[instance_.op(op).job];
      hasMoved |= move(op, isReached, leastGain_);
    }
    return hasMoved;
  }

  const Instance& instance_;
  std::vector<Precedent> precedents_;
  std::vector<Solution> ways_;
  std::vector<bool> relieves_;
  std::vector<bool> reweighted_;
  PlanMover mover_;
  Cost target_;
  Cost leastGain_ = 1;
};

}  // namespace

Solution repairPlan(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective) {
  if (to.instance.railway()) return repairLinePlan(from, plan, to, objective);
  return Repairer(from, plan, to, objective).run();
}

}  // namespace duetime
