#include "model/instance.hpp"

#include <tuple>
#include <unordered_map>
#include <utility>

#include "model/input_error.hpp"
#include "model/shop_validation.hpp"

namespace duetime {
namespace {

class FamilyNumbers {
 public:
  FamilyId of(const std::string& name) {
    return ids_.try_emplace(name, static_cast<FamilyId>(ids_.size())).first->second;
  }

 private:
  std::unordered_map<std::string_view, FamilyId> ids_;
};

Machine machineFrom(const Draft::Machine& stated, Milli tick, bool isOnLine, FamilyNumbers& families) {
  Machine machine{stated.name, stated.headway / tick, {}, stated.traits};
  MachineTraits& traits = machine.traits;
  MachineTraits::forEachTime(traits, [&](Time& time) { time /= tick; });
  machine.calendar = Calendar(traits.hours, traits.closed);
  machine.pauses = traits.pauses && !isOnLine;
  std::vector<SetupTable::Pair> pairs;
  pairs.reserve(traits.setups.size());
  for (const auto& [from, to, time] : stated.traits.setups)
    pairs.push_back({families.of(from), families.of(to), time / tick});
  machine.setups = SetupTable(traits.setup, std::move(pairs));
  if (!traits.family.empty()) machine.firstFamily = families.of(stated.traits.family);
  return machine;
}

bool canEverRun(const Machine& machine, Time duration, bool hasBegun) {
  const Time longest = machine.calendar.longestRun();
  if (hasBegun) return longest > 0 || duration == 0 || !machine.pauses;
  return longest == 0 ? duration == 0 && machine.setups.longest() == 0 : machine.pauses || duration <= longest;
}

InputError neverFits(const Draft::Job& job, const Draft::Operation& op, const Machine& machine, Places places) {
  const std::string what = "operation " + std::to_string(&op - job.route.data() + 1) + " of job " + quote(job.name);
  const Time longest = machine.calendar.longestRun();
  return {op.line,
          what + " can never fit" + (op.options.size() > 1 ? " on any of its machines: " : ": ") + quote(machine.name) +
              (longest == 0
                   ? " never works"
                   : " cannot pause, and works for at most " + formatFixed(longest, places.time) + " at a stretch")};
}

}  // namespace

Instance::Instance(const Draft& draft)
    : name_(draft.name), places_(validate(draft)), railway_(draft.railway), clock_(draft.clock) {
  const Milli tick = powerOfTen(kTimePlaces - places_.time);
  const Micro weightStep = powerOfTen(kWeightPlaces - places_.weight);
  horizon_ = static_cast<Time>(horizonOf(draft) / tick);
  if (draft.now) now_ = *draft.now / tick;
  FamilyNumbers families;
  for (const auto& machine : draft.machines) {
    machines_.push_back(machineFrom(machine, tick, railway_.has_value(), families));
    hasCalendars_ |= !machines_.back().calendar.isAlwaysOpen();
    hasSetups_ |= machines_.back().setups.longest() > 0;
  }
  std::size_t count = 0;
  for (const auto& job : draft.jobs) count += job.route.size();
  operations_.reserve(count);
  for (const auto& job : draft.jobs) {
    const OpId first = opCount();
    for (const auto& op : job.route) {
      addOperation(job, op, tick);
      if (hasSetups_)
        families_.push_back(families.of(!op.family.empty() ? op.family : !job.family.empty() ? job.family : job.name));
    }
    const Time due = job.due ? *job.due / tick : kNever;
    jobs_.push_back(
        {job.name, job.release / tick, due, job.weight / weightStep, first, opCount() - 1, job.family, job.notes});
  }
  const auto turn = [&](OpId id) { return std::tuple(begunAt_[id], op(id).duration > 0, id); };
  std::sort(begun_.begin(), begun_.end(), [&](OpId a, OpId b) { return turn(a) < turn(b); });
  if (!begun_.empty()) validateBegunWork(*this, draft);
}

void Instance::addOperation(const Draft::Job& job, const Draft::Operation& op, Milli tick) {
  const OpId id = opCount();
  Option shortest{op.machine, op.duration / tick};
  if (op.options.empty() && !canEverRun(machines_[op.machine], shortest.duration, op.start.has_value())) {
    throw neverFits(job, op, machines_[op.machine], places_);
  }
  if (!op.options.empty()) {
    const auto first = static_cast<std::int32_t>(options_.size());
    for (const auto& [machine, duration] : op.options) options_.push_back({machine, duration / tick});
    const auto canRun = [&](Option option) {
      return canEverRun(machines_[option.machine], option.duration, op.start.has_value());
    };
    const auto unusable = std::stable_partition(options_.begin() + first, options_.end(), canRun);
    const auto usable = static_cast<std::int32_t>(unusable - options_.begin()) - first;
    if (usable == 0) throw neverFits(job, op, machines_[op.options.front().machine], places_);
    shortest = *std::min_element(options_.begin() + first, unusable,
                                 [](Option a, Option b) { return a.duration < b.duration; });
    choices_.resize(id + 1);
    choices_.back() = {first, usable, static_cast<std::int32_t>(op.options.size())};
    hasChoices_ |= usable > 1;
  }
  machines_[shortest.machine].operations.push_back(id);
  operations_.push_back({jobCount(), shortest.machine, shortest.duration, op.dwell / tick, op.release / tick});
  if (!op.family.empty()) {
    ownFamilies_.resize(id + 1);
    ownFamilies_.back() = op.family;
  }
  if (!op.start) return;
  begunAt_.resize(id + 1, kNone);
  begunAt_.back() = *op.start / tick;
  begun_.push_back(id);
  if (!op.end) return;
  statedDurations_.resize(id + 1, kNone);
  statedDurations_.back() = std::exchange(operations_.back().duration, (*op.end - *op.start) / tick);
}

bool Instance::hasTracks() const {
  const auto isCounted = [](const Railway::Station& station) { return station.tracks > 0; };
  return railway_ && std::any_of(railway_->stations.begin(), railway_->stations.end(), isCounted);
}

std::span<const Option> Instance::statedOptions(OpId id) const {
  if (id >= std::ssize(choices_)) return {};
  return std::span(options_).subspan(choices_[id].first, choices_[id].stated);
}

std::optional<Option> Instance::optionOn(OpId id, MachineId machine) const {
  for (int index = 0; index < optionCount(id); ++index) {
    if (option(id, index).machine == machine) return option(id, index);
  }
  return std::nullopt;
}

Draft Instance::toDraft() const {
  const Milli tick = powerOfTen(kTimePlaces - places_.time);
  const Micro weightStep = powerOfTen(kWeightPlaces - places_.weight);
  Draft draft{.name = name_, .railway = railway_, .clock = clock_};
  if (now_) draft.now = *now_ * tick;
  for (const Machine& machine : machines_) {
    draft.machines.push_back({machine.name, machine.headway * tick, 0, machine.traits});
    MachineTraits::forEachTime(draft.machines.back().traits, [&](Time& time) { time *= tick; });
  }
  for (const Job& job : jobs_) {
    Draft::Job copy{.name = job.name,
                    .release = job.release * tick,
                    .weight = job.weight * weightStep,
                    .family = job.family,
                    .notes = job.notes};
    if (job.hasDue()) copy.due = job.due * tick;
    copy.route.reserve(job.last - job.first + 1);
    for (OpId id = job.first; id <= job.last; ++id) {
      Draft::Operation& step = copy.route.emplace_back(
          Draft::Operation{op(id).machine, statedDuration(id) * tick, op(id).dwell * tick, op(id).release * tick});
      for (const auto& [machine, duration] : statedOptions(id)) step.options.push_back({machine, duration * tick});
      step.family = ownFamily(id);
      if (hasBegun(id)) step.start = begunAt(id) * tick;
      if (hasStatedEnd(id)) step.end = (begunAt(id) + op(id).duration) * tick;
    }
    draft.jobs.push_back(std::move(copy));
  }
  return draft;
}

Instance Instance::withDueDates(std::span<const Time> dues) const {
  Instance copy = *this;
  for (JobId job = 0; job < jobCount(); ++job) copy.jobs_[job].due = dues[job];
  return copy;
}

Instance Instance::withRuns(std::span<const Time> starts, std::span<const Time> ends) const {
  Instance copy = *this;
  for (OpId id = 0; id < opCount(); ++id) copy.operations_[id].duration = ends[id] - starts[id];
  return copy;
}

Instance Instance::withMachines(std::span<const MachineId> machines) const {
  Instance copy = *this;
  copy.choices_.clear();
  copy.options_.clear();
  copy.hasChoices_ = false;
  for (Machine& machine : copy.machines_) machine.operations.clear();
  for (OpId id = 0; id < opCount(); ++id) {
    copy.operations_[id].machine = machines[id];
    copy.operations_[id].duration = optionOn(id, machines[id]).value().duration;
    copy.machines_[machines[id]].operations.push_back(id);
  }
  return copy;
}

}  // namespace duetime
