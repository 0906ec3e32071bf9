#include "analysis/explanation.hpp"

#include "graph/mixed_graph.hpp"

namespace duetime {
namespace {

/// Shares out the working time from `ready` until the machine is free among the operations before this one there.
std::vector<Wait> waitsOf(const TimedSolution& timed, OpId op, Time ready) {
  const Instance& instance = timed.settled();
  const Calendar& calendar = instance.machine(instance.op(op).machine).calendar;
  const auto behind = [&](OpId served) { return std::max(ready, freeAfter(instance, timed.starts(), served)); };
  std::vector<Wait> waits;
  for (OpId blocker = timed.before(op); behind(blocker) > ready; blocker = timed.before(blocker)) {
    const Time from = behind(timed.before(blocker));
    const Time duration = calendar.workBetween(from, behind(blocker));
    if (duration == 0) continue;
    const Stretch setup = timed.setupWork(blocker).value_or(Stretch{});
    const Time idle = calendar.workBetween(from, timed.starts()[blocker]) -
                      calendar.workBetween(std::max(from, setup.from), setup.to);
    waits.push_back({op, blocker, calendar.firstWorking(from), duration, idle});
  }
  std::reverse(waits.begin(), waits.end());
  return waits;
}

/// The other train that left this station last within a stretch, both ends included.
JobId lastToLeave(const TimedSolution& timed, std::span<const std::pair<StationId, StationId>> stations, JobId train,
                  StationId station, Stretch within) {
  const Instance& instance = timed.instance();
  if (instance.railway().value().stations[station].tracks == 0) return kNone;
  JobId last = kNone;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const bool endsThere = instance.isLast(op) && stations[op].second == station;
    if (instance.op(op).job == train || (stations[op].first != station && !endsThere)) continue;
    const Time left = endsThere ? timed.end(op) : timed.starts()[op];
    if (left < within.from || left > within.to) continue;
    within.from = left;
    last = instance.op(op).job;
  }
  return last;
}

/// A train that cannot yet enter the next station waits at the one before, or else at the entrance.
std::vector<TrackWait> trackWaitsOf(const TimedSolution& timed, JobId train) {
  if (timed.solution().ends.empty()) return {};
  const Instance& instance = timed.instance();
  const auto stations = stationsOf(instance);
  std::vector<TrackWait> waits;
  for (OpId op = instance.job(train).first; op <= instance.job(train).last; ++op) {
    const Time start = timed.starts()[op];
    const Time running = instance.op(op).duration;
    const Time earliest =
        instance.hasBegun(op) ? start : startAfter(timed.settled(), timed.starts(), op, timed.before(op));
    if (earliest == start && start + running == timed.end(op)) continue;
    const auto [from, to] = stations[op];
    const JobId ahead = lastToLeave(timed, stations, train, to, {earliest + running, timed.end(op)});
    const JobId here =
        ahead == kNone && instance.isFirst(op) ? lastToLeave(timed, stations, train, from, {earliest, start}) : kNone;
    if (earliest < start)
      waits.push_back({op, here == kNone ? to : from, here == kNone ? ahead : here, earliest, start - earliest, false});
    if (const Time arrival = start + running; arrival < timed.end(op))
      waits.push_back({op, to, ahead, arrival, timed.end(op) - arrival, true});
  }
  return waits;
}

}  // namespace

Explanation explainCompletion(const TimedSolution& timed, JobId job) {
  const Instance& instance = timed.settled();
  Explanation result{.completion = timed.completion(job),
                     .unhindered = instance.job(job).release,
                     .path = MixedGraph(timed).criticalPath(job),
                     .trackWaits = trackWaitsOf(timed, job)};
  for (const TrackWait& wait : result.trackWaits) {
    result.tracks += wait.duration;
    // Below, all waiting that has no other cause goes to closed time.
    if (!wait.isHeld) result.closed -= wait.duration;
  }
  for (OpId op = instance.job(job).first; op <= instance.job(job).last; ++op) {
    const Time running = instance.railway() ? timed.instance().statedDuration(op) : instance.op(op).duration;
    result.unhindered = instance.earliestStart(op, result.unhindered) + running;
    if (instance.hasStatedEnd(op)) result.past += instance.op(op).duration - running;
    const Time ready = readyTime(instance, timed.starts(), op);
    const Time from = instance.hasBegun(op) ? instance.begunAt(op) : std::max(ready, instance.now().value_or(0));
    result.past += from - ready;
    Time lost = timed.end(op) - instance.op(op).duration - from;
    for (const Wait& wait : instance.hasBegun(op) ? std::vector<Wait>{} : waitsOf(timed, op, from)) {
      result.waits.push_back(wait);
      result.waited += wait.duration;
      lost -= wait.duration;
    }
    const Stretch setup = timed.setupWork(op).value_or(Stretch{});
    const Time forSetup =
        instance.machine(instance.op(op).machine).calendar.workBetween(std::max(from, setup.from), setup.to);
    result.setups += forSetup;
    result.closed += lost - forSetup;
  }
  result.recovered = result.unhindered + result.waited + result.setups + result.closed + result.past + result.tracks -
                     result.completion;
  return result;
}

Explanation explainCompletion(const Instance& instance, const Schedule& schedule, JobId job) {
  return explainCompletion({instance, solutionOf(instance, schedule)}, job);
}

}  // namespace duetime
