#include "model/disturbances.hpp"

#include <algorithm>

#include "model/adjustments.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/timing.hpp"

namespace duetime {
namespace {

int nextStepOf(const Draft::Job& job) {
  const auto next = std::find_if(job.route.begin(), job.route.end(), [](const auto& op) { return !op.start; });
  if (next != job.route.end()) return static_cast<int>(next - job.route.begin());
  throw InputError("job " + quote(job.name) + " has begun its last operation, so nothing of it can be delayed");
}

}  // namespace

void delayNextOperation(Draft& draft, JobId id, Wide delay) {
  Draft::Job& job = draft.jobs[id];
  if (job.route.empty() || !job.route.front().start) return delayJob(job, delay);
  if (delay < 0) throw InputError("job " + quote(job.name) + " has begun, so its delay cannot be negative");
  const int step = nextStepOf(job);
  const Instance instance(draft);
  const Milli tick = powerOfTen(kTimePlaces - instance.places().time);
  const OpId next = instance.job(id).first + step;
  const Operation& last = instance.op(next - 1);
  const Time end = endOn(instance.machine(last.machine), instance.begunAt(next - 1), last.duration);
  const Wide release = Wide{std::max(instance.earliestStart(next, end), instance.now().value_or(0))} * tick + delay;
  if (release > Wide{limits::kTicks} * kTimeUnit)
    throw InputError("the times of job " + quote(job.name) + " grow past the limit of 15 digits");
  job.route[step].release = static_cast<Milli>(release);
}

void holdJob(Draft::Job& job, Milli time) {
  const int step = nextStepOf(job);
  Milli& release = step == 0 ? job.release : job.route[step].release;
  release = std::max(release, time);
}

void closeMachine(Draft& draft, MachineId machine, Stretch stretch) {
  if (draft.now && stretch.from < stretch.to) {
    if (stretch.to <= *draft.now)
      throw InputError("the closure of " + quote(draft.machines[machine].name) + " is over before now");
    stretch.from = std::max(stretch.from, *draft.now);
  }
  draft.machines[machine].traits.closed.push_back(stretch);
}

}  // namespace duetime
