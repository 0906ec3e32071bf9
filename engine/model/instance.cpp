#include "model/instance.hpp"

namespace duetime {

Instance::Instance(const Draft& draft) : name_(draft.name), places_(validate(draft)), railway_(draft.railway) {
  const Milli tick = powerOfTen(kTimePlaces - places_.time);
  const Micro weightStep = powerOfTen(kWeightPlaces - places_.weight);
  horizon_ = static_cast<Time>(horizonOf(draft) / tick);
  for (const auto& machine : draft.machines) machines_.push_back({machine.name, machine.headway / tick, {}});
  std::size_t count = 0;
  for (const auto& job : draft.jobs) count += job.route.size();
  operations_.reserve(count);
  for (const auto& job : draft.jobs) {
    const OpId first = opCount();
    for (const auto& op : job.route) {
      machines_[op.machine].operations.push_back(opCount());
      operations_.push_back({jobCount(), op.machine, op.duration / tick, op.dwell / tick, op.release / tick});
    }
    const Time due = job.due ? *job.due / tick : kNever;
    jobs_.push_back({job.name, job.release / tick, due, job.weight / weightStep, first, opCount() - 1});
  }
}

Draft Instance::toDraft() const {
  const Milli tick = powerOfTen(kTimePlaces - places_.time);
  const Micro weightStep = powerOfTen(kWeightPlaces - places_.weight);
  Draft draft{.name = name_, .railway = railway_};
  for (const Machine& machine : machines_) draft.machines.push_back({machine.name, machine.headway * tick});
  for (const Job& job : jobs_) {
    Draft::Job copy{.name = job.name, .release = job.release * tick, .weight = job.weight * weightStep};
    if (job.hasDue()) copy.due = job.due * tick;
    for (OpId id = job.first; id <= job.last; ++id) {
      copy.route.push_back({op(id).machine, op(id).duration * tick, op(id).dwell * tick, op(id).release * tick});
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

}  // namespace duetime
