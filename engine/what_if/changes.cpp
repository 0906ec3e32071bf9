#include "what_if/changes.hpp"

#include <algorithm>
#include <numeric>

#include "model/disturbances.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "railway/layout.hpp"
#include "what_if/additions.hpp"
#include "what_if/overtime.hpp"
#include "what_if/past.hpp"

namespace duetime {
namespace {

/// The numbers by which changes name the draft's jobs or machines, in the draft's order.
class BaseNumbers {
 public:
  BaseNumbers(int count, const char* noun) : numbers_(count), noun_(noun) {
    std::iota(numbers_.begin(), numbers_.end(), 0);
  }

  const std::vector<std::int32_t>& all() const { return numbers_; }

  /// kNone if there is none with this number.
  std::int32_t find(std::int32_t number) const {
    if (number < 0) return kNone;
    if (number < std::ssize(numbers_) && numbers_[number] == number) return number;
    const auto found = std::find(numbers_.begin(), numbers_.end(), number);
    return found == numbers_.end() ? kNone : static_cast<std::int32_t>(found - numbers_.begin());
  }

  std::int32_t placeOf(std::int32_t number) const {
    if (find(number) != kNone) return find(number);
    throw InputError(std::string("there is no ") + noun_ + " with index " + std::to_string(number));
  }

  std::int32_t freeNumber(std::int32_t wanted) const {
    if (wanted == kNone) return *std::max_element(numbers_.begin(), numbers_.end()) + 1;
    if (wanted >= 0 && wanted < Change::kMostNumbers && find(wanted) == kNone) return wanted;
    throw InputError(std::string("a new ") + noun_ + " cannot take the index " + std::to_string(wanted));
  }

  void insert(std::int32_t place, std::int32_t number) { numbers_.insert(numbers_.begin() + place, number); }
  void erase(std::int32_t place) { numbers_.erase(numbers_.begin() + place); }

 private:
  std::vector<std::int32_t> numbers_;
  const char* noun_;
};

/// Keeps the sums of a calendar, which are made before the draft is validated, from overflowing.
Milli checkedTime(Milli time) {
  if (time >= 0 && time <= limits::kTicks) return time;
  throw InputError("the times of a change must be at least 0, and have at most 12 digits before the point");
}

Stretch checkedStretch(Stretch stretch) {
  if (checkedTime(stretch.from) < checkedTime(stretch.to)) return stretch;
  throw InputError("a closure or overtime must end after it starts");
}

class Changer {
 public:
  explicit Changer(const Instance& base)
      : base_(base),
        draft_(base.toDraft()),
        jobs_(base.jobCount(), base.railway() ? "train" : "job"),
        machines_(base.machineCount(), "machine"),
        cancelled_(base.jobCount(), false) {}

  void apply(const Change& change) {
    switch (change.kind) {
      case Change::Kind::kDelay:
        return delayNextOperation(draft_, jobs_.placeOf(change.subject), change.amount);
      case Change::Kind::kWeight:
        draft_.jobs[jobs_.placeOf(change.subject)].weight = change.amount;
        return;
      case Change::Kind::kCancel:
        return cancel(jobs_.placeOf(change.subject));
      case Change::Kind::kSlow:
        return slow(sectionOf(change), change.amount);
      case Change::Kind::kDouble:
        return addTrack(sectionOf(change));
      case Change::Kind::kSingle:
        return removeTrack(sectionOf(change));
      case Change::Kind::kTracks:
        return setTracks(change.subject, change.amount);
      case Change::Kind::kHeadway:
        for (auto& machine : draft_.machines) machine.headway = change.amount;
        return;
      case Change::Kind::kClose:
        return close(machines_.placeOf(change.subject), checkedStretch(change.during));
      case Change::Kind::kHold:
        return holdJob(draft_.jobs[jobs_.placeOf(change.subject)], checkedTime(change.amount));
      case Change::Kind::kOvertime:
      case Change::Kind::kLonger:
        return addHours(change);
      case Change::Kind::kMachine:
        return addMachine(change);
      case Change::Kind::kRush:
        return addJob(change);
      case Change::Kind::kNow:
        return setNow(change);
    }
  }

  Variant finish() {
    std::vector<JobId> kept;
    std::vector<Draft::Job> jobs;
    std::vector<StationId> origins;
    for (JobId job = 0; job < std::ssize(draft_.jobs); ++job) {
      if (cancelled_[job]) continue;
      kept.push_back(jobs_.all()[job]);
      jobs.push_back(std::move(draft_.jobs[job]));
      if (draft_.railway) origins.push_back(draft_.railway->origins[job]);
    }
    if (kept.empty()) throw InputError(railwayOf(base_) ? "at least one train must run" : "one job must remain");
    draft_.jobs = std::move(jobs);
    if (draft_.railway) draft_.railway->origins = std::move(origins);
    return {Instance(draft_), std::move(kept), machines_.all(), addedNumbers_};
  }

 private:
  /// What has begun of it stays, and is no longer due.
  void cancel(JobId id) {
    Draft::Job& job = draft_.jobs[id];
    cancelled_[id] = !job.route.front().start;
    if (cancelled_[id]) return;
    std::erase_if(job.route, [](const Draft::Operation& op) { return !op.start; });
    std::erase_if(job.notes, [&](const Note& note) { return note.step >= std::ssize(job.route); });
    job.due.reset();
  }

  /// A second track that a change added has no number, and closes with the first.
  void close(MachineId machine, Stretch during) {
    closeMachine(draft_, machine, during);
    if (machine + 1 < std::ssize(machines_.all()) && machines_.all()[machine + 1] == kNone)
      closeMachine(draft_, machine + 1, during);
  }

  void addHours(const Change& change) {
    const MachineId named = machines_.placeOf(change.subject);
    const Stretch future = futureOf(draft_);
    bool hasHours = false;
    for (const MachineId machine : workCentreOf(draft_, named)) {
      auto& hours = draft_.machines[machine].traits.hours;
      if (!hours) continue;
      hasHours = true;
      if (change.kind == Change::Kind::kLonger) {
        lengthenDays(*hours, checkedTime(change.amount), future);
      } else {
        addOvertime(*hours, checkedStretch(change.during), checkedTime(change.amount), future);
      }
    }
    if (!hasHours) throw InputError(quote(draft_.machines[named].name) + " always works, so it has no overtime");
    if (change.kind == Change::Kind::kOvertime && change.amount == 0 && change.during.to <= future.from)
      throw InputError("this overtime ends before now");
  }

  void addMachine(const Change& change) {
    if (draft_.railway) throw InputError("a line gets a second track, and no other machine");
    const std::int32_t number = addedNumbers_.emplace_back(machines_.freeNumber(change.subject));
    const MachineId model = machines_.placeOf(change.like);
    if (unfrozen_) addMachineLike(*unfrozen_, model);
    machines_.insert(addMachineLike(draft_, model), number);
  }

  void addJob(const Change& change) {
    if (draft_.railway) throw InputError("a train is added to a line in its timetable");
    const std::int32_t number = addedNumbers_.emplace_back(jobs_.freeNumber(change.subject));
    NewJob job = change.job;
    checkedTime(job.release);
    for (Option& step : job.steps) step = {machines_.placeOf(step.machine), checkedTime(step.duration)};
    addNewJob(unfrozen_ ? *unfrozen_ : draft_, job, change.amount,
              change.like == kNone ? kNone : jobs_.placeOf(change.like));
    if (unfrozen_) draft_.jobs.push_back(unfrozen_->jobs.back());
    jobs_.insert(static_cast<JobId>(cancelled_.size()), number);
    cancelled_.push_back(false);
  }

  void setNow(const Change& change) {
    std::vector<Begun> past;
    for (const auto& [number, machine, start, end] : change.past) {
      const JobId job = jobs_.find(number);
      const bool isGone = machine != kNone && machines_.find(machine) == kNone;
      // No operation may take a machine past the last.
      const MachineId taken = isGone ? static_cast<MachineId>(draft_.machines.size()) : machines_.find(machine);
      if (job != kNone && !cancelled_[job]) past.push_back({job, taken, checkedTime(start), end});
    }
    validate(draft_);
    if (!unfrozen_) unfrozen_ = draft_;
    freeze(draft_, checkedTime(change.amount), past);
  }

  void requireLine() {
    if (!railway_) {
      railway_ = requireRailway(base_);
      legs_ = legsOf(base_, *railway_);
    }
    const auto isNew = [&](MachineId number) { return number >= base_.machineCount(); };
    if (std::ssize(draft_.jobs) > base_.jobCount() ||
        std::any_of(machines_.all().begin(), machines_.all().end(), isNew))
      throw InputError("with a new job or machine, this instance is no longer a railway");
  }

  void setTracks(StationId station, std::int64_t tracks) {
    constexpr int kMostTracks = 99;
    requireLine();
    if (station < 0 || station >= railway_->stationCount())
      throw InputError("there is no station with index " + std::to_string(station));
    if (tracks < 0 || tracks > kMostTracks) throw InputError("a station may have up to 99 tracks, or 0 for any number");
    railway_->stations[station].tracks = static_cast<int>(tracks);
    draft_.railway = railway_;
  }

  SectionId sectionOf(const Change& change) {
    requireLine();
    if (change.subject >= 0 && change.subject < railway_->sectionCount()) return change.subject;
    throw InputError("there is no section with index " + std::to_string(change.subject));
  }

  template <typename Visit>
  void forEachRun(SectionId section, Visit visit) {
    for (OpId op = 0; op < base_.opCount(); ++op) {
      auto& route = draft_.jobs[base_.op(op).job].route;
      const int step = op - base_.job(base_.op(op).job).first;
      if (legs_[op].section() == section && step < std::ssize(route)) visit(route[step], legs_[op]);
    }
  }

  /// Rounds to the instance's own precision, and at least to a tenth of a minute.
  void slow(SectionId section, std::int64_t thousandths) {
    if (thousandths <= 0 || thousandths > 100'000) throw InputError("running times may grow by a factor of up to 100");
    const int places = std::max(base_.places().time, railway_->unitSeconds == 1 ? 0 : 1);
    const Milli step = powerOfTen(kTimePlaces - places);
    forEachRun(section, [&](Draft::Operation& op, Leg /*leg*/) {
      if (op.start) return;
      const Wide slower = (Wide{op.duration} * thousandths / 1000 + step / 2) / step * step;
      op.duration = static_cast<Milli>(std::min<Wide>(slower, powerOfTen(18)));
    });
  }

  void addTrack(SectionId id) {
    Railway::Section& section = railway_->sections[id];
    if (section.isDouble()) return;
    Draft::Machine& old = draft_.machines[section.forward];
    const std::string& from = railway_->stations[id].name;
    const std::string& to = railway_->stations[id + 1].name;
    const bool namedByStations = old.name == trackName(from, to, false);
    const Draft::Machine second{namedByStations ? trackName(to, from, true) : old.name + " (back)", old.headway, 0,
                                old.traits};
    if (namedByStations) old.name = trackName(from, to, true);

    const MachineId added = section.forward + 1;
    insertMachine(draft_, added, second);
    machines_.insert(added, kNone);
    for (auto& other : railway_->sections) {
      for (MachineId* machine : {&other.forward, &other.backward}) *machine += *machine >= added ? 1 : 0;
    }
    section.backward = added;
    forEachRun(id, [&](Draft::Operation& op, Leg leg) { op.machine = leg.isForward() ? section.forward : added; });
    // Once tracks part, the routes alone may no longer show the line.
    draft_.railway = railway_;
  }

  /// The track that stays has the longer headway, and is closed only when it was before.
  void removeTrack(SectionId id) {
    const auto [kept, gone] = railway_->sections[id];
    if (kept == gone) return;
    Draft::Machine& track = draft_.machines[kept];
    const std::string& from = railway_->stations[id].name;
    const std::string& to = railway_->stations[id + 1].name;
    if (track.name == trackName(from, to, true)) track.name = trackName(from, to, false);
    track.headway = std::max(track.headway, draft_.machines[gone].headway);

    draft_.machines.erase(draft_.machines.begin() + gone);
    machines_.erase(gone);
    const auto renumber = [kept = kept, gone = gone](MachineId& machine) {
      if (machine == gone) machine = kept;
      if (machine > gone) --machine;
    };
    for (auto& section : railway_->sections) renumber(section.forward), renumber(section.backward);
    for (Draft::Job& job : draft_.jobs) {
      for (Draft::Operation& op : job.route) renumber(op.machine);
    }
    draft_.railway = railway_;
  }

  const Instance& base_;
  Draft draft_;
  /// The routes with all their choices, for a new job to copy, once `now` has settled some of them.
  std::optional<Draft> unfrozen_;
  BaseNumbers jobs_;
  BaseNumbers machines_;
  std::vector<std::int32_t> addedNumbers_;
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

}  // namespace duetime
