#include <algorithm>
#include <numeric>
#include <queue>

#include "algorithms/shifting_bottleneck/subproblem.hpp"

namespace duetime {
namespace {

struct Visit {
  Time head;
  Time length;
  Time tail;
};

class Carlier {
 public:
  explicit Carlier(std::vector<Visit> visits) : visits_(std::move(visits)), original_(visits_) { branch(0); }

  const std::vector<int>& best() const { return best_; }
  Time bestValue() const { return bestValue_; }

 private:
  static constexpr std::int64_t kMostWork = 100'000;
  /// Keeps within the small stack of WebAssembly.
  static constexpr int kDeepest = 150;

  /// Schrage's rule: whenever the machine is free, the ready operation with the longest tail starts.
  std::vector<int> schrage() const {
    std::vector<int> byHead(visits_.size());
    std::iota(byHead.begin(), byHead.end(), 0);
    std::stable_sort(byHead.begin(), byHead.end(), [&](int a, int b) { return visits_[a].head < visits_[b].head; });
    std::priority_queue<std::pair<Time, int>> ready;
    std::vector<int> order;
    Time now = 0;
    for (auto next = byHead.begin(); order.size() < visits_.size(); ready.pop()) {
      if (ready.empty()) now = std::max(now, visits_[*next].head);
      for (; next != byHead.end() && visits_[*next].head <= now; ++next) ready.emplace(visits_[*next].tail, -*next);
      order.push_back(-ready.top().second);
      now += visits_[order.back()].length;
    }
    return order;
  }

  struct CriticalBlock {
    Time value = -1;
    int first = 0;
    int last = 0;
  };

  static CriticalBlock criticalBlock(const std::vector<Visit>& visits, const std::vector<int>& order) {
    CriticalBlock block;
    Time now = 0;
    int busySince = 0;
    for (int at = 0; at < std::ssize(order); ++at) {
      const Visit& visit = visits[order[at]];
      if (visit.head > now) busySince = at;
      now = std::max(now, visit.head) + visit.length;
      if (now + visit.tail >= block.value) block = {now + visit.tail, busySince, at};
    }
    return block;
  }

  void branch(int depth) {
    work_ += std::ssize(visits_);
    const std::vector<int> order = schrage();
    if (const Time value = criticalBlock(original_, order).value; value < bestValue_) {
      bestValue_ = value;
      best_ = order;
    }
    // The critical operation is the last of the block with a shorter tail than its end. In a better schedule it goes
    // before or after all those that follow it in the block.
    const CriticalBlock block = criticalBlock(visits_, order);
    Visit rest{kNever, 0, visits_[order[block.last]].tail};
    int at = block.last;
    for (; at >= block.first && visits_[order[at]].tail >= rest.tail; --at) {
      rest.head = std::min(rest.head, visits_[order[at]].head);
      rest.length += visits_[order[at]].length;
    }
    if (at < block.first || depth == kDeepest) return;
    Visit& critical = visits_[order[at]];
    const Visit before = critical;
    for (const Visit changed : {Visit{std::max(before.head, rest.head + rest.length), before.length, before.tail},
                                Visit{before.head, before.length, std::max(before.tail, rest.tail + rest.length)}}) {
      const Time together =
          std::min(rest.head, changed.head) + rest.length + changed.length + std::min(rest.tail, changed.tail);
      const Time bound =
          std::max({together, rest.head + rest.length + rest.tail, changed.head + changed.length + changed.tail});
      if (bound >= bestValue_ || work_ > kMostWork) continue;
      critical = changed;
      branch(depth + 1);
    }
    critical = before;
  }

  std::vector<Visit> visits_;
  std::vector<Visit> original_;
  std::vector<int> best_;
  Time bestValue_ = kNever;
  std::int64_t work_ = 0;
};

}  // namespace

MachineSolution sequenceForMakespan(const Instance& instance, const MixedGraph& graph, MachineId machine) {
  const std::vector<OpId>& ops = instance.machine(machine).operations;
  const std::vector<Time> tails = graph.tails();
  std::vector<Visit> visits;
  visits.reserve(ops.size());
  for (const OpId op : ops)
    visits.push_back({graph.heads()[op], instance.machineLag(op), tails[op] - instance.machineLag(op)});
  const Carlier carlier(std::move(visits));
  MachineSolution solution{.sequence = {}, .harm = static_cast<double>(carlier.bestValue())};
  for (const int index : carlier.best()) solution.sequence.push_back(ops[index]);
  return solution;
}

}  // namespace duetime
