#include "railway/what_if.hpp"

#include <algorithm>

#include "model/adjustments.hpp"
#include "model/input_error.hpp"
#include "model/objective.hpp"
#include "railway/layout.hpp"

namespace duetime {
namespace {

class Changer {
 public:
  explicit Changer(const Instance& base) : base_(base), draft_(base.toDraft()), cancelled_(base.jobCount(), false) {}

  void apply(const Change& change) {
    switch (change.kind) {
      case Change::Kind::kDelay:
        return delayJob(draft_.jobs[trainOf(change)], change.amount);
      case Change::Kind::kWeight:
        draft_.jobs[trainOf(change)].weight = change.amount;
        return;
      case Change::Kind::kCancel:
        cancelled_[trainOf(change)] = true;
        return;
      case Change::Kind::kSlow:
        return slow(sectionOf(change), change.amount);
      case Change::Kind::kDouble:
        return addTrack(sectionOf(change));
      case Change::Kind::kHeadway:
        for (auto& machine : draft_.machines) machine.headway = change.amount;
    }
  }

  Variant finish() {
    std::vector<JobId> kept;
    std::vector<Draft::Job> jobs;
    std::vector<StationId> origins;
    for (JobId job = 0; job < base_.jobCount(); ++job) {
      if (cancelled_[job]) continue;
      kept.push_back(job);
      jobs.push_back(std::move(draft_.jobs[job]));
      if (draft_.railway) origins.push_back(draft_.railway->origins[job]);
    }
    if (kept.empty()) throw InputError("at least one train must run");
    draft_.jobs = std::move(jobs);
    if (draft_.railway) draft_.railway->origins = std::move(origins);
    return {Instance(draft_), std::move(kept)};
  }

 private:
  JobId trainOf(const Change& change) const {
    if (change.subject >= 0 && change.subject < base_.jobCount()) return change.subject;
    throw InputError("there is no train with index " + std::to_string(change.subject));
  }

  SectionId sectionOf(const Change& change) {
    if (!railway_) {
      railway_ = requireRailway(base_);
      legs_ = legsOf(base_, *railway_);
    }
    if (change.subject >= 0 && change.subject < railway_->sectionCount()) return change.subject;
    throw InputError("there is no section with index " + std::to_string(change.subject));
  }

  template <typename Visit>
  void forEachRun(SectionId section, Visit visit) {
    for (OpId op = 0; op < base_.opCount(); ++op) {
      const JobId job = base_.op(op).job;
      if (legs_[op].section() == section) visit(draft_.jobs[job].route[op - base_.job(job).first], legs_[op]);
    }
  }

  /// Rounds to the instance's own precision, and at least to a tenth of a minute.
  void slow(SectionId section, std::int64_t thousandths) {
    if (thousandths <= 0 || thousandths > 100'000) throw InputError("running times may grow by a factor of up to 100");
    const int places = std::max(base_.places().time, railway_->unitSeconds == 1 ? 0 : 1);
    const Milli step = powerOfTen(kTimePlaces - places);
    forEachRun(section, [&](Draft::Operation& op, Leg /*leg*/) {
      const Wide slower = (Wide{op.duration} * thousandths / 1000 + step / 2) / step * step;
      op.duration = static_cast<Milli>(std::min<Wide>(slower, powerOfTen(18)));
    });
  }

  void addTrack(SectionId id) {
    Railway::Section& section = railway_->sections[id];
    if (section.isDouble()) return;
    const MachineId added = section.forward + 1;
    const auto renumber = [&](MachineId& machine) { machine += machine >= added ? 1 : 0; };
    for (auto& job : draft_.jobs) {
      for (auto& op : job.route) renumber(op.machine);
    }
    for (auto& other : railway_->sections) {
      renumber(other.forward);
      renumber(other.backward);
    }
    section.backward = added;
    forEachRun(id, [&](Draft::Operation& op, Leg leg) { op.machine = leg.isForward() ? section.forward : added; });

    Draft::Machine& old = draft_.machines[section.forward];
    const std::string& from = railway_->stations[id].name;
    const std::string& to = railway_->stations[id + 1].name;
    const bool namedByStations = old.name == trackName(from, to, false);
    const Draft::Machine second{namedByStations ? trackName(to, from, true) : old.name + " (back)", old.headway};
    if (namedByStations) old.name = trackName(from, to, true);
    draft_.machines.insert(draft_.machines.begin() + added, second);
    // Once tracks part, the routes alone may no longer show the line.
    draft_.railway = railway_;
  }

  const Instance& base_;
  Draft draft_;
  std::vector<bool> cancelled_;
  std::optional<Railway> railway_;
  std::vector<Leg> legs_;
};

}  // namespace

Variant applyChanges(const Instance& base, std::span<const Change> changes) {
  constexpr std::size_t kMostChanges = 1000;
  if (changes.size() > kMostChanges) throw InputError("the number of changes is past the limit of 1,000");
  Changer changer(base);
  for (const Change& change : changes) changer.apply(change);
  return changer.finish();
}

Schedule carryOver(const Variant& from, const Schedule& schedule, const Variant& to,
                   std::optional<Objective> objective) {
  const Instance& instance = to.instance;
  const Time toTicks = powerOfTen(instance.places().time);
  const Time fromTicks = powerOfTen(from.instance.places().time);
  // In the first, trains wait for one that is late. In the second, it takes its turn when it gets there.
  Schedule asBefore(instance.opCount());
  Schedule whenReady(instance.opCount());
  for (JobId job = 0; job < instance.jobCount(); ++job) {
    const auto earlier = std::lower_bound(from.baseJobs.begin(), from.baseJobs.end(), to.baseJobs[job]);
    const bool ran = earlier != from.baseJobs.end() && *earlier == to.baseJobs[job];
    const Job& train = instance.job(job);
    for (OpId op = train.first; op <= train.last; ++op) {
      asBefore[op] = whenReady[op] = readyTime(instance, whenReady, op);
      if (!ran) continue;
      const OpId same = from.instance.job(static_cast<JobId>(earlier - from.baseJobs.begin())).first + op - train.first;
      asBefore[op] = static_cast<Time>(Wide{schedule[same]} * toTicks / fromTicks);
      whenReady[op] = std::max(whenReady[op], asBefore[op]);
    }
  }
  asBefore = semiActive(instance, asBefore);
  whenReady = semiActive(instance, whenReady);
  const auto valueOf = [&](const Schedule& one) {
    return evaluate(instance, objective.value_or(defaultObjective(instance)), one);
  };
  return valueOf(whenReady) < valueOf(asBefore) ? whenReady : asBefore;
}

}  // namespace duetime
