#include "algorithms/lower_bound.hpp"

#include <algorithm>
#include <numeric>
#include <queue>
#include <utility>

#include "graph/mixed_graph.hpp"

namespace duetime {
namespace {

/// One operation, as its machine sees it.
struct Visit {
  const Job* job;
  Time head;
  Time length;
  /// From the end of `length` to the job's completion, less its target.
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

/// Relaxes an instance to one machine at a time.
class OneMachineBound {
 public:
  OneMachineBound(const Instance& instance, Objective objective)
      : instance_(instance),
        goal_(goalOf(objective)),
        routes_(instance),
        tails_(routes_.tails(objective)),
        withoutWaiting_(evaluate(instance, objective, routes_.heads())) {}

  Cost of(const Machine& machine) const {
    switch (goal_.form) {
      case Goal::Form::kTotalDelay:
        return withoutWaiting_ + addedDelay(visitsTo(machine));
      case Goal::Form::kDelayedWeight:
        return withoutWaiting_ + addedWeight(visitsTo(machine));
      case Goal::Form::kLargestDelay:
        break;
    }
    return largestDelay(visitsTo(machine));
  }

 private:
  /// In a sum, a job must be charged only once, so only its first visit counts.
  std::vector<Visit> visitsTo(const Machine& machine) const {
    std::vector<Visit> visits;
    for (const OpId op : machine.operations) {
      const Job& job = instance_.job(instance_.op(op).job);
      if (!goal_.counts(job) || (goal_.isSum() && routes_.machineBefore(op) != kNone)) continue;
      visits.push_back({&job, routes_.heads()[op], instance_.machineLag(op), tails_[op] - instance_.machineLag(op)});
    }
    return visits;
  }

  Time delayWithoutWaiting(const Job& job) const {
    return endOf(instance_, routes_.heads(), job.last) - goal_.target(job);
  }

  /// Jackson's preemptive schedule.
  Cost largestDelay(std::vector<Visit> visits) const {
    Cost bound = withoutWaiting_;
    runPreemptively(
        visits, [](const Visit& visit) { return -visit.tail; },
        [&](const Visit& visit, Time end) { bound = std::max(bound, end + visit.tail); });
    return bound;
  }

  /// No schedule ends its k-th operation before shortest-remaining-time does, and matching those ends with the sorted
  /// local due dates gives the least unweighted delay (Chu, 1992). All jobs are charged the least weight among them.
  Cost addedDelay(std::vector<Visit> visits) const {
    std::vector<Time> localDues;
    Cost leastWeight = kNever;
    for (const Visit& visit : visits) {
      localDues.push_back(std::max<Time>(0, delayWithoutWaiting(*visit.job)) - visit.tail);
      leastWeight = std::min(leastWeight, visit.job->weight);
    }
    std::sort(localDues.begin(), localDues.end());
    Cost bound = 0;
    auto due = localDues.begin();
    runPreemptively(
        visits, [](const Visit& visit) { return visit.length; },
        [&](const Visit&, Time end) { bound += leastWeight * std::max<Time>(0, end - *due++); });
    return bound;
  }

  /// Moore and Hodgson's algorithm (1968) counts the jobs that must be late even if all arrived with the first.
  Cost addedWeight(std::vector<Visit> visits) const {
    std::erase_if(visits, [&](const Visit& visit) { return delayWithoutWaiting(*visit.job) > 0; });
    std::sort(visits.begin(), visits.end(), [](const Visit& a, const Visit& b) { return a.tail > b.tail; });
    Time now = kNever;
    std::vector<Cost> weights;
    for (const Visit& visit : visits) {
      now = std::min(now, visit.head);
      weights.push_back(visit.job->weight);
    }
    std::priority_queue<Time> kept;
    for (const Visit& visit : visits) {
      kept.push(visit.length);
      now += visit.length;
      if (now + visit.tail <= 0) continue;
      now -= kept.top();
      kept.pop();
    }
    std::sort(weights.begin(), weights.end());
    return std::accumulate(weights.begin(), weights.end() - std::ssize(kept), Cost{0});
  }

  const Instance& instance_;
  Goal goal_;
  MixedGraph routes_;
  std::vector<Time> tails_;
  Cost withoutWaiting_;
};

}  // namespace

Cost quickLowerBound(const Instance& instance, Objective objective) {
  requireValue(instance, objective);
  const OneMachineBound bound(instance, objective);
  Cost best = -kNever;
  for (const Machine& machine : instance.machines()) best = std::max(best, bound.of(machine));
  return best;
}

}  // namespace duetime
