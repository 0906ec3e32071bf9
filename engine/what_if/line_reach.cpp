#include "what_if/line_reach.hpp"

#include <algorithm>

#include "model/input_error.hpp"
#include "model/timing.hpp"

namespace duetime {
namespace {

/// A train's time in one place, in the old plan and the new one together. Both ends count.
struct Presence {
  JobId train;
  Stretch during;
  bool hasChanged;
};

/// By place: the machines, and then the stations. Only those that count their tracks have any.
std::vector<std::vector<Presence>> presencesIn(const TimedSolution& plan, std::span<const Precedent> old) {
  const Instance& instance = plan.instance();
  const std::vector<Railway::Station>& stations = instance.railway().value().stations;
  std::vector<std::vector<Presence>> places(instance.machineCount() + stations.size());
  const auto stationsByOp = stationsOf(instance);
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const auto add = [&](int place, Stretch before, Stretch after) {
      const Stretch both{std::min(before.from, after.from), std::max(before.to, after.to)};
      places[place].push_back({instance.op(op).job, both, before.from != after.from || before.to != after.to});
    };
    const auto addStay = [&](StationId station, Stretch before, Stretch after) {
      if (stations[station].tracks > 0) add(instance.machineCount() + station, before, after);
    };
    const Time start = plan.starts()[op];
    const Time headway = instance.machine(instance.op(op).machine).headway;
    add(instance.op(op).machine, {old[op].start, old[op].end + headway}, {start, plan.end(op) + headway});
    const bool isFirst = instance.isFirst(op);
    addStay(stationsByOp[op].first, {isFirst ? old[op].start : old[op - 1].end, old[op].start},
            {isFirst ? start : plan.end(op - 1), start});
    if (instance.isLast(op)) addStay(stationsByOp[op].second, {old[op].end, old[op].end}, {plan.end(op), plan.end(op)});
  }
  return places;
}

std::vector<bool> findReached(const TimedSolution& plan, std::span<const Precedent> old, std::vector<JobId> open) {
  const JobId trainCount = plan.instance().jobCount();
  std::vector<std::vector<JobId>> touched(trainCount);
  for (const std::vector<Presence>& place : presencesIn(plan, old)) {
    for (const Presence& one : place) {
      if (!one.hasChanged) continue;
      for (const Presence& other : place) {
        if (other.during.from <= one.during.to && one.during.from <= other.during.to)
          touched[one.train].push_back(other.train);
      }
    }
  }
  std::vector<bool> isReached(trainCount, false);
  while (!open.empty()) {
    const JobId train = open.back();
    open.pop_back();
    if (isReached[train]) continue;
    isReached[train] = true;
    open.insert(open.end(), touched[train].begin(), touched[train].end());
  }
  return isReached;
}

}  // namespace

bool isHit(const Instance& instance, std::span<const Precedent> old, JobId train) {
  const Job& job = instance.job(train);
  Time ready = job.release;
  for (OpId op = job.first; op <= job.last; ready = old[op++].end) {
    const Precedent& run = old[op];
    if (run.isNew()) return true;
    if (instance.hasBegun(op)) {
      if (run.start != instance.begunAt(op)) return true;
      continue;
    }
    const Time earliest = std::max({run.start, instance.earliestStart(op, ready), instance.now().value_or(0)});
    if (run.end - run.hold - run.start != instance.op(op).duration ||
        firstStartOn(instance.machine(instance.op(op).machine), earliest, run.end - run.start) != run.start)
      return true;
  }
  return false;
}

OpId firstChangeOf(const TimedSolution& plan, std::span<const Precedent> old, JobId train) {
  for (OpId op = plan.instance().job(train).first; op <= plan.instance().job(train).last; ++op) {
    if (old[op].isNew() || plan.starts()[op] != old[op].start || plan.end(op) != old[op].end) return op;
  }
  return kNone;
}

Solution withUnreachedPutBack(const TimedSolution& plan, std::span<const Precedent> old, std::vector<JobId> hit) {
  const Instance& instance = plan.instance();
  const std::vector<bool> isReached = findReached(plan, old, std::move(hit));
  Schedule starts = plan.starts();
  Schedule ends = plan.ends();
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (isReached[instance.op(op).job]) continue;
    starts[op] = old[op].start;
    ends[op] = old[op].end;
  }
  if (starts == plan.starts() && ends == plan.ends()) return plan.solution();
  try {
    const TimedSolution merged = acceptSchedule(instance, std::move(starts), {}, {}, "", std::move(ends));
    return merged.jam() ? plan.solution() : merged.solution();
  } catch (const InputError&) {
    // A change to the whole line, such as its headway, reaches trains without hitting any one of them.
    return plan.solution();
  }
}

}  // namespace duetime
