#include "algorithms/lower_bound.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "graph/mixed_graph.hpp"

namespace duetime {
namespace {

/// One operation, as its machine sees it.
struct Visit {
  Time head;
  Time length;
  /// From the end of `length` to the job's completion. Negative if the headway outlasts the job.
  Time tail;
};

/// Plays one machine with preemption, always running the visit of least `key`. Calls `onEnd(visit, time)` in order
/// of time.
template <typename Key, typename OnEnd>
void runPreemptively(std::vector<Visit>& visits, Key key, OnEnd onEnd) {
  std::sort(visits.begin(), visits.end(), [](const Visit& a, const Visit& b) { return a.head < b.head; });
  const auto later = [&](const Visit& a, const Visit& b) { return key(a) > key(b); };
  std::priority_queue<Visit, std::vector<Visit>, decltype(later)> ready(later);
  Time now = 0;
  for (auto next = visits.begin(); next != visits.end() || !ready.empty();) {
    if (ready.empty()) now = next->head;
    for (; next != visits.end() && next->head <= now; ++next) ready.push(*next);
    Visit running = ready.top();
    ready.pop();
    const Time run = next == visits.end() ? running.length : std::min(running.length, next->head - now);
    now += run;
    running.length -= run;
    if (running.length > 0) {
      ready.push(running);
    } else {
      onEnd(running, now);
    }
  }
}

/// Jackson's preemptive schedule.
Cost makespanBound(const Instance& instance, const Machine& machine, const Schedule& heads,
                   const std::vector<Time>& tails) {
  std::vector<Visit> visits;
  for (const OpId op : machine.operations) {
    visits.push_back({heads[op], instance.machineLag(op), tails[op] - instance.machineLag(op)});
  }
  Cost bound = 0;
  runPreemptively(
      visits, [](const Visit& visit) { return -visit.tail; },
      [&](const Visit& visit, Time end) { bound = std::max(bound, end + visit.tail); });
  return bound;
}

/// What one machine adds to the cost of jobs that never wait. No schedule ends its k-th operation before
/// shortest-remaining-time does, and matching those ends with the sorted local due dates gives the least unweighted
/// tardiness (Chu, 1992). All jobs are charged the least weight among them.
Cost addedTardinessBound(const Instance& instance, const Machine& machine, const Schedule& heads,
                         const std::vector<Time>& tails) {
  std::vector<Visit> visits;
  std::vector<Time> localDues;
  Cost leastWeight = kNever;
  JobId previous = kNone;
  for (const OpId op : machine.operations) {
    const Job& job = instance.job(instance.op(op).job);
    const bool revisit = std::exchange(previous, instance.op(op).job) == instance.op(op).job;
    if (revisit || !job.hasDue() || job.weight == 0) continue;
    const Time alreadyPaidUntil = std::max(job.due, endOf(instance, heads, job.last));
    visits.push_back({heads[op], instance.machineLag(op), 0});
    localDues.push_back(alreadyPaidUntil - tails[op] + instance.machineLag(op));
    leastWeight = std::min(leastWeight, job.weight);
  }
  std::sort(localDues.begin(), localDues.end());
  Cost bound = 0;
  auto due = localDues.begin();
  runPreemptively(
      visits, [](const Visit& visit) { return visit.length; },
      [&](const Visit&, Time end) { bound += leastWeight * std::max<Time>(0, end - *due++); });
  return bound;
}

}  // namespace

Cost quickLowerBound(const Instance& instance, Objective objective) {
  const MixedGraph graph(instance);
  const std::vector<Time> tails = graph.tails();
  const Cost withoutWaiting = evaluate(instance, objective, graph.heads());
  Cost bound = withoutWaiting;
  for (const Machine& machine : instance.machines()) {
    bound = std::max(bound, objective == Objective::kMakespan
                                ? makespanBound(instance, machine, graph.heads(), tails)
                                : withoutWaiting + addedTardinessBound(instance, machine, graph.heads(), tails));
  }
  return bound;
}

}  // namespace duetime
