#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "algorithms/shifting_bottleneck/local_due_dates.hpp"
#include "algorithms/shifting_bottleneck/subproblem.hpp"

namespace duetime {
namespace {

constexpr double kInfeasible = std::numeric_limits<double>::infinity();

/// With `kChargesOnce`, a sink costs its weight if it is late at all, and not for each tick.
template <bool kChargesOnce>
class TardinessSubproblem {
 public:
  explicit TardinessSubproblem(LocalDueDates dueDates)
      : visits_(std::move(dueDates.visits)),
        weights_(std::move(dueDates.sinkWeights)),
        count_(static_cast<int>(visits_.size())) {
    for (const double lookAhead : {1.0, 3.0, 0.3}) {
      if (work_ > kMostWork) break;
      std::vector<int> order = byIndex(lookAhead);
      const double cost = improve(order);
      if (cost >= bestCost_) continue;
      bestCost_ = cost;
      best_ = std::move(order);
    }
  }

  const std::vector<int>& best() const { return best_; }
  double bestCost() const { return bestCost_; }

 private:
  static constexpr std::int64_t kMostWork = 1'000'000;
  static constexpr int kFarthestMove = 8;
  /// The index is computed for this many of the waiting operations, those that came first.
  static constexpr int kMostCandidates = 32;

  void reset() {
    ready_.clear();
    for (const auto& visit : visits_) ready_.push_back(visit.head);
    lateness_.assign(weights_.size(), 0);
  }

  /// The cost of a sequence, or kInfeasible if it breaks a precedence or reaches `cutoff`.
  double costOf(const std::vector<int>& order, double cutoff) {
    reset();
    double cost = 0;
    Time free = 0;
    for (const int index : order) {
      const auto& visit = visits_[index];
      const Time start = std::max(free, std::exchange(ready_[index], kNever));
      free = start + visit.length;
      work_ += 1 + std::ssize(visit.sinks) + std::ssize(visit.successors);
      for (const auto& [next, length] : visit.successors) {
        if (ready_[next] == kNever) return kInfeasible;
        ready_[next] = std::max(ready_[next], start + length);
      }
      if (start == visit.head) continue;
      for (const auto& [sink, length] : visit.sinks) {
        const Time added = std::max<Time>(0, start + length - lateness_[sink]);
        const Time charged = kChargesOnce ? Time{added > 0 && lateness_[sink] == 0} : added;
        cost += weights_[sink] * static_cast<double>(charged);
        lateness_[sink] += added;
      }
      if (cost >= cutoff) return kInfeasible;
    }
    return cost;
  }

  double indexOf(int index, Time now, double scale) {
    const auto& visit = visits_[index];
    const Time wait = std::max<Time>(0, ready_[index] - now);
    double urgency = 1e-12;
    for (const auto& [sink, length] : visit.sinks) {
      urgency += weights_[sink] * std::exp(static_cast<double>(std::min<Time>(0, now + length)) / scale);
    }
    work_ += std::ssize(visit.sinks);
    return urgency / (0.5 + static_cast<double>(visit.length + 2 * wait));
  }

  /// Builds an active sequence, taking the operation of highest index each time.
  std::vector<int> byIndex(double lookAhead) {
    reset();
    std::vector<int> unmetPrecedences(count_, 0);
    double scale = 1;
    for (const auto& visit : visits_) {
      scale += lookAhead * static_cast<double>(visit.length) / count_;
      for (const auto& path : visit.successors) ++unmetPrecedences[path.to];
    }
    std::vector<int> order(count_);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return ready_[a] < ready_[b]; });
    Time free = 0;
    std::vector<std::vector<int>::iterator> candidates;
    for (auto next = order.begin(); next != order.end(); ++next) {
      candidates.clear();
      Time now = kNever;
      for (auto at = next; at != order.end() && std::ssize(candidates) < kMostCandidates; ++at) {
        if (unmetPrecedences[*at] > 0) continue;
        candidates.push_back(at);
        now = std::min(now, std::max(free, ready_[*at]));
      }
      auto chosen = candidates.front();
      double highest = -1;
      for (const auto at : candidates) {
        const double index = indexOf(*at, now, scale);
        if (index > highest) chosen = at;
        highest = std::max(highest, index);
      }
      std::rotate(next, chosen, chosen + 1);
      const Time start = std::max(free, ready_[*next]);
      free = start + visits_[*next].length;
      for (const auto& [successor, length] : visits_[*next].successors) {
        ready_[successor] = std::max(ready_[successor], start + length);
        --unmetPrecedences[successor];
      }
    }
    return order;
  }

  /// Moves single operations while that helps, and returns the cost.
  double improve(std::vector<int>& order) {
    double cost = costOf(order, kInfeasible);
    const auto move = [&](int from, int to) {
      if (from < to) std::rotate(order.begin() + from, order.begin() + from + 1, order.begin() + to + 1);
      if (to < from) std::rotate(order.begin() + to, order.begin() + from, order.begin() + from + 1);
    };
    for (int from = 0, sinceGain = 0; sinceGain < count_ && cost > 0 && work_ < kMostWork; from = (from + 1) % count_) {
      ++sinceGain;
      for (int to = std::max(0, from - kFarthestMove); to <= std::min(count_ - 1, from + kFarthestMove); ++to) {
        if (to == from || to == from - 1) continue;
        move(from, to);
        if (const double moved = costOf(order, cost); moved < cost) {
          cost = moved;
          sinceGain = 0;
          break;
        }
        move(to, from);
      }
    }
    return cost;
  }

  std::vector<LocalDueDates::Visit> visits_;
  std::vector<double> weights_;
  int count_;
  std::vector<Time> ready_;
  std::vector<Time> lateness_;
  std::vector<int> best_;
  double bestCost_ = kInfeasible;
  std::int64_t work_ = 0;
};

}  // namespace

MachineSolution sequenceForTardiness(const Instance& instance, const MixedGraph& graph, MachineId machine,
                                     Objective objective) {
  const auto solutionOf = [&](const auto& subproblem) {
    MachineSolution solution{.sequence = {}, .harm = subproblem.bestCost()};
    for (const int index : subproblem.best()) solution.sequence.push_back(instance.machine(machine).operations[index]);
    return solution;
  };
  LocalDueDates dueDates = findLocalDueDates(instance, graph, machine, objective);
  return goalOf(objective).form == Goal::Form::kDelayedWeight
             ? solutionOf(TardinessSubproblem<true>(std::move(dueDates)))
             : solutionOf(TardinessSubproblem<false>(std::move(dueDates)));
}

}  // namespace duetime
