#include "what_if/past.hpp"

#include <algorithm>
#include <tuple>

#include "model/disturbances.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

struct PastRun {
  Milli start;
  JobId job;
  int step;
  Option option;
  std::optional<Milli> end{};

  /// As in `Instance::begun`.
  auto turn() const { return std::tuple(start, option.duration > 0, job, step); }
};

/// What has begun already, and what is said to have on a machine that it may take, in the order in which it did.
std::vector<PastRun> runsOf(const Draft& draft, Milli now, std::span<const Begun> past) {
  std::vector<PastRun> runs;
  std::vector<std::size_t> firstRuns;
  for (JobId job = 0; job < std::ssize(draft.jobs); ++job) {
    const auto& route = draft.jobs[job].route;
    firstRuns.push_back(runs.size());
    for (int step = 0; step < std::ssize(route) && route[step].start; ++step)
      runs.push_back({route[step].start.value_or(0), job, step, {route[step].machine, route[step].duration}});
  }
  std::vector<int> listed(draft.jobs.size(), 0);
  for (const auto& [job, machine, start, end] : past) {
    const auto& route = draft.jobs[job].route;
    const int step = listed[job]++;
    if (step >= std::ssize(route)) continue;
    // It was in the section at an earlier now, and has left since.
    if (route[step].start == start) runs[firstRuns[job] + step].end = end;
    if (route[step].start || start >= now || start < draft.now.value_or(0)) continue;
    for (const Option option : optionsOf(route[step])) {
      if (option.machine == machine || (machine == kNone && route[step].options.empty()))
        runs.push_back({start, job, step, option, end});
    }
  }
  std::sort(runs.begin(), runs.end(), [](const PastRun& a, const PastRun& b) { return a.turn() < b.turn(); });
  return runs;
}

/// Whether all of `plan` still fits `draft`, which is its instance with other closures.
bool stillFits(const TimedSolution& plan, const Draft& draft) {
  try {
    const Instance instance(draft);
    const auto rescaled = [&](Schedule times) {
      for (Time& time : times)
        time = time * powerOfTen(kTimePlaces - plan.instance().places().time) /
               powerOfTen(kTimePlaces - instance.places().time);
      return times;
    };
    acceptSchedule(instance, rescaled(plan.starts()), plan.solution().machines, plan.solution().order, "",
                   rescaled(plan.solution().ends));
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

std::vector<Begun> pastOf(const TimedSolution& plan, Milli now) {
  const Instance& instance = plan.instance();
  const Milli tick = powerOfTen(kTimePlaces - instance.places().time);
  std::vector<Begun> past;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const Wide start = Wide{plan.starts()[op]} * tick;
    if (start >= now) continue;
    past.push_back({instance.op(op).job, plan.solution().machines[op], static_cast<Milli>(start)});
    const bool wasHeld = instance.railway() && plan.end(op) > plan.starts()[op] + instance.statedDuration(op);
    if (wasHeld && Wide{plan.end(op)} * tick < now) past.back().end = plan.end(op) * tick;
  }
  return past;
}

Change changeOfNow(const Variant& variant, const TimedSolution& plan, Milli now) {
  Change change{.kind = Change::Kind::kNow, .amount = now, .past = pastOf(plan, now)};
  for (Begun& one : change.past)
    one = {variant.baseJobs[one.job], variant.baseMachines[one.machine], one.start, one.end};
  return change;
}

void freeze(Draft& draft, Milli now, std::span<const Begun> past) {
  if (now < 0) throw InputError("now must not lie before time 0");
  if (now < draft.now.value_or(0)) throw InputError("now cannot move back to before the instance's own now");
  std::vector<Machine> machines;
  for (const Draft::Machine& one : draft.machines) {
    machines.push_back({.name = {},
                        .headway = 0,
                        .operations = {},
                        .calendar = Calendar(one.traits.hours, one.traits.closed),
                        .pauses = one.traits.pauses && !draft.railway});
  }
  std::vector<Milli> machineEnds(machines.size(), 0);
  std::vector<Milli> jobEnds(draft.jobs.size(), 0);
  for (const auto& [start, id, step, option, end] : runsOf(draft, now, past)) {
    Draft::Job& job = draft.jobs[id];
    Draft::Operation& op = job.route[step];
    const Machine& machine = machines[option.machine];
    const Milli ready = std::max((step == 0 ? job.release : jobEnds[id]) + op.dwell, op.release);
    const bool isOpen = option.duration == 0 || machine.calendar.workBetween(start, start + 1) > 0;
    const bool fits = (step == 0 || job.route[step - 1].start) && isOpen &&
                      (machine.calendar.longestRun() > 0 || option.duration == 0) &&
                      start >= std::max(ready, machineEnds[option.machine]);
    if (!op.start && !fits) continue;
    op.start = start;
    setOptions(op, {option});
    if (draft.railway && end && !op.end && *end > start + option.duration && *end < now) op.end = end;
    jobEnds[id] = machineEnds[option.machine] = op.end.value_or(endOn(machine, start, option.duration));
  }
  draft.now = now;
}

Draft draftAt(const TimedSolution& plan, Milli now, std::span<const Closure> closures) {
  Draft draft = plan.instance().toDraft();
  std::vector<Closure> unforeseen;
  for (const Closure& closure : closures) {
    std::vector<Stretch>& closed = draft.machines[closure.machine].traits.closed;
    closed.push_back(closure.during);
    if (closure.during.from < now && stillFits(plan, draft)) continue;
    closed.pop_back();
    if (closure.during.to > now) unforeseen.push_back(closure);
  }
  freeze(draft, now, pastOf(plan, now));
  for (const auto& [machine, during] : unforeseen) closeMachine(draft, machine, during);
  return draft;
}

Solution inSameOrder(const Instance& frozen, const TimedSolution& plan) {
  Solution solution{plan.solution().machines, {frozen.begun().begin(), frozen.begun().end()}};
  for (const OpId op : plan.solution().order) {
    if (!frozen.hasBegun(op)) solution.order.push_back(op);
  }
  return solution;
}

}  // namespace duetime
