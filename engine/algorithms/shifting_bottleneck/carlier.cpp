#include <algorithm>
#include <numeric>
#include <queue>

#include "algorithms/shifting_bottleneck/subproblem.hpp"

namespace duetime {
namespace {

struct Piece {
  Time head;
  Time length;
  Time tail;
};

class Carlier {
 public:
  explicit Carlier(std::vector<Piece> pieces) : pieces_(std::move(pieces)), original_(pieces_) { branch(0); }

  const std::vector<int>& best() const { return best_; }
  Time bestValue() const { return bestValue_; }

 private:
  static constexpr std::int64_t kMostWork = 100'000;
  /// Keeps within the small stack of WebAssembly.
  static constexpr int kDeepest = 150;

  /// Schrage's rule: whenever the machine is free, the ready operation with the longest tail starts.
  std::vector<int> schrage() const {
    std::vector<int> byHead(pieces_.size());
    std::iota(byHead.begin(), byHead.end(), 0);
    std::stable_sort(byHead.begin(), byHead.end(), [&](int a, int b) { return pieces_[a].head < pieces_[b].head; });
    std::priority_queue<std::pair<Time, int>> ready;
    std::vector<int> order;
    Time now = 0;
    for (auto next = byHead.begin(); order.size() < pieces_.size(); ready.pop()) {
      if (ready.empty()) now = std::max(now, pieces_[*next].head);
      for (; next != byHead.end() && pieces_[*next].head <= now; ++next) ready.emplace(pieces_[*next].tail, -*next);
      order.push_back(-ready.top().second);
      now += pieces_[order.back()].length;
    }
    return order;
  }

  struct CriticalBlock {
    Time value = -kNever - 1;
    int first = 0;
    int last = 0;
  };

  static CriticalBlock criticalBlock(const std::vector<Piece>& pieces, const std::vector<int>& order) {
    CriticalBlock block;
    Time now = 0;
    int busySince = 0;
    for (int at = 0; at < std::ssize(order); ++at) {
      const Piece& piece = pieces[order[at]];
      if (piece.head > now) busySince = at;
      now = std::max(now, piece.head) + piece.length;
      if (now + piece.tail >= block.value) block = {now + piece.tail, busySince, at};
    }
    return block;
  }

  void branch(int depth) {
    work_ += std::ssize(pieces_);
    const std::vector<int> order = schrage();
    if (const Time value = criticalBlock(original_, order).value; value < bestValue_) {
      bestValue_ = value;
      best_ = order;
    }
    // The critical operation is the last of the block with a shorter tail than its end. In a better schedule it goes
    // before or after all those that follow it in the block.
    const CriticalBlock block = criticalBlock(pieces_, order);
    Piece rest{kNever, 0, pieces_[order[block.last]].tail};
    int at = block.last;
    for (; at >= block.first && pieces_[order[at]].tail >= rest.tail; --at) {
      rest.head = std::min(rest.head, pieces_[order[at]].head);
      rest.length += pieces_[order[at]].length;
    }
    if (at < block.first || depth == kDeepest) return;
    Piece& critical = pieces_[order[at]];
    const Piece before = critical;
    for (const Piece changed : {Piece{std::max(before.head, rest.head + rest.length), before.length, before.tail},
                                Piece{before.head, before.length, std::max(before.tail, rest.tail + rest.length)}}) {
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

  std::vector<Piece> pieces_;
  std::vector<Piece> original_;
  std::vector<int> best_;
  Time bestValue_ = kNever;
  std::int64_t work_ = 0;
};

}  // namespace

MachineSolution sequenceForMakespan(const Instance& instance, const MixedGraph& graph, MachineId machine,
                                    Objective objective) {
  const std::vector<OpId>& ops = instance.machine(machine).operations;
  const std::vector<Time> tails = graph.tails(objective);
  std::vector<Piece> pieces;
  pieces.reserve(ops.size());
  for (const OpId op : ops)
    pieces.push_back({graph.heads()[op], instance.machineLag(op), tails[op] - instance.machineLag(op)});
  const Carlier carlier(std::move(pieces));
  const Cost harm = std::max(carlier.bestValue(), goalOf(objective).floor(instance));
  MachineSolution solution{.sequence = {}, .harm = static_cast<double>(harm)};
  for (const int index : carlier.best()) solution.sequence.push_back(ops[index]);
  return solution;
}

}  // namespace duetime
