#include "algorithms/lower_bound.hpp"

#include <algorithm>
#include <map>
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

void sortByHead(std::vector<Visit>& visits) {
  std::sort(visits.begin(), visits.end(), [](const Visit& a, const Visit& b) { return a.head < b.head; });
}

/// Plays one machine with preemption, always running the visit of least `key`. Calls `onEnd(visit, time)` in order
/// of time.
template <typename Key, typename OnEnd>
void runPreemptively(std::vector<Visit>& visits, Key key, OnEnd onEnd) {
  sortByHead(visits);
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

/// Machines, and operations that must run on one of them.
struct Pool {
  int size = 1;
  std::vector<OpId> ops{};
};

/// Each set of options is a pool, and so is the whole shop.
std::vector<Pool> poolsOf(const Instance& instance) {
  std::vector<Pool> pools(instance.machineCount());
  std::map<std::vector<MachineId>, Pool> ofSets;
  Pool all{instance.machineCount()};
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (instance.hasBegun(op)) continue;
    if (instance.hasChoices()) all.ops.push_back(op);
    if (instance.optionCount(op) == 1) {
      pools[instance.op(op).machine].ops.push_back(op);
      continue;
    }
    std::vector<MachineId> set(instance.optionCount(op));
    for (int index = 0; index < std::ssize(set); ++index) set[index] = instance.option(op, index).machine;
    std::sort(set.begin(), set.end());
    ofSets.try_emplace(set, Pool{static_cast<int>(set.size())}).first->second.ops.push_back(op);
  }
  for (auto& [set, pool] : ofSets) pools.push_back(std::move(pool));
  pools.push_back(std::move(all));
  return pools;
}

/// Relaxes an instance to one pool at a time, taken as one machine that is as fast as all of it together, and that
/// needs no setups and never closes.
class OneMachineBound {
 public:
  OneMachineBound(const Instance& instance, Objective objective) : instance_(instance), goal_(goalOf(objective)) {
    if (instance.isClassic()) {
      const MixedGraph routes(instance);
      heads_ = routes.heads();
      tails_ = routes.tails(objective);
      for (JobId job = 0; job < instance.jobCount(); ++job) completions_.push_back(completionOf(instance, heads_, job));
    } else {
      timeJobsAlone();
    }
    withoutWaiting_ = goal_.floor(instance);
    for (JobId job = 0; job < instance.jobCount(); ++job) {
      withoutWaiting_ = goal_.combine(withoutWaiting_, goal_.cost(instance.job(job), completions_[job]));
    }
  }

  Cost of(const Pool& pool) const {
    switch (goal_.form) {
      case Goal::Form::kTotalDelay:
        return withoutWaiting_ + addedDelay(visitsTo(pool));
      case Goal::Form::kDelayedWeight:
        return withoutWaiting_ + addedWeight(visitsTo(pool));
      case Goal::Form::kLargestDelay:
        break;
    }
    return std::max(largestDelay(visitsTo(pool)), sharedLoad(pool));
  }

 private:
  /// Each operation as early as any of its machines allows, if that is set up for it.
  void timeJobsAlone() {
    Timeline begun(instance_);
    for (const OpId op : instance_.begun()) begun.append(op, instance_.option(op, 0));
    heads_.assign(instance_.opCount(), kNever);
    tails_.resize(instance_.opCount());
    for (const Job& job : instance_.jobs()) {
      Time end = job.release;
      for (OpId op = job.first; op <= job.last; ++op) {
        const Time ready = instance_.earliestStart(op, std::exchange(end, kNever));
        for (int index = 0; index < instance_.optionCount(op); ++index) {
          const Option option = instance_.option(op, index);
          const Placement alone = place(instance_, op, option, ready, {begun.state(option.machine).free, kNone});
          heads_[op] = std::min(heads_[op], alone.start);
          end = std::min(end, alone.end);
        }
      }
      completions_.push_back(end);
      Time tail = -goal_.target(job);
      for (OpId op = job.last; op >= job.first; --op) tails_[op] = tail += instance_.jobLag(op);
    }
  }

  /// In a sum, a job must be charged only once, so only its first visit counts.
  std::vector<Visit> visitsTo(const Pool& pool) const {
    std::vector<Visit> visits;
    for (const OpId op : pool.ops) {
      const Job& job = instance_.job(instance_.op(op).job);
      if (!goal_.counts(job) || (goal_.isSum() && !visits.empty() && visits.back().job == &job)) continue;
      const Time length = pool.size == 1 ? instance_.machineLag(op) : instance_.op(op).duration;
      visits.push_back({&job, heads_[op], length / pool.size, tails_[op] - length});
    }
    return visits;
  }

  Time delayWithoutWaiting(const Job& job) const {
    return completions_[instance_.op(job.first).job] - goal_.target(job);
  }

  /// Some machine of the pool gets at least its share of the work. Unlike the visits, this loses nothing to rounding.
  Cost sharedLoad(const Pool& pool) const {
    Visit all{nullptr, kNever, 0, kNever};
    for (const OpId op : pool.ops) {
      if (!goal_.counts(instance_.job(instance_.op(op).job))) continue;
      const Time duration = instance_.op(op).duration;
      all = {nullptr, std::min(all.head, heads_[op]), all.length + duration, std::min(all.tail, tails_[op] - duration)};
    }
    return all.head == kNever ? withoutWaiting_ : all.head + (all.length + pool.size - 1) / pool.size + all.tail;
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
  Schedule heads_;
  std::vector<Time> completions_;
  std::vector<Time> tails_;
  Cost withoutWaiting_ = 0;
};

}  // namespace

Cost quickLowerBound(const Instance& instance, Objective objective) {
  requireValue(instance, objective);
  const OneMachineBound bound(instance, objective);
  Cost best = -kNever;
  for (const Pool& pool : poolsOf(instance)) best = std::max(best, bound.of(pool));
  return best;
}

}  // namespace duetime
