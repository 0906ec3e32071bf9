#include "algorithms/srt/gap_graph.hpp"

#include <algorithm>
#include <utility>

#include "graph/mixed_graph.hpp"

namespace duetime {

GapGraph::GapGraph(const Instance& instance)
    : instance_(instance), slots_{kNone}, reaches_(instance.opCount(), kNone), queue_(instance.opCount()) {
  const MixedGraph routes(instance);
  nodes_.reserve(instance.opCount());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    nodes_.push_back({.head = routes.heads()[op],
                      .jobLag = instance.jobLag(op),
                      .machineLag = instance.machineLag(op),
                      .revisit = routes.machineAfter(op),
                      .upper = kNone,
                      .slot = 0,
                      .floatingPredecessors = 0,
                      .floating = false,
                      .examined = false,
                      .last = instance.isLast(op),
                      .queued = false});
    previousVisit_.push_back(routes.machineBefore(op));
  }
  for (const Machine& machine : instance.machines()) {
    for (const OpId op : machine.operations) {
      nodes_[op].slot = static_cast<std::int32_t>(slots_.size());
      slots_.push_back(op);
    }
    slots_.push_back(kNone);
  }
}

inline void GapGraph::enqueue(OpId op) {
  if (!std::exchange(nodes_[op].queued, true)) queue_.push(op, nodes_[op].head);
}

inline void GapGraph::raise(OpId op, Time head) {
  Node& node = nodes_[op];
  if (head <= node.head) return;
  if (!node.floating) enqueue(op);
  node.head = head;
}

template <typename Visit>
inline void GapGraph::forEachSuccessor(OpId op, Visit visit) {
  const Node& node = nodes_[op];
  if (!node.last) visit(op + 1, node.jobLag);
  if (node.revisit != kNone) visit(node.revisit, node.machineLag);
  if (node.upper != kNone) visit(node.upper, node.machineLag);
  if (!node.examined) return;
  for (std::int32_t slot = node.slot + 1; slots_[slot] != node.upper; ++slot) visit(slots_[slot], node.machineLag);
}

inline void GapGraph::visit(OpId op, Time now) {
  ++work_;
  Node& node = nodes_[op];
  node.queued = false;
  if (node.head == kNever) return;
  if (node.floatingPredecessors == 0 && node.head <= now) {
    const bool floated = std::exchange(node.floating, false);
    forEachSuccessor(op, [&](OpId next, Time lag) {
      raise(next, node.head + lag);
      if (floated && --nodes_[next].floatingPredecessors == 0 && nodes_[next].floating && nodes_[next].head != kNever)
        enqueue(next);
    });
    return;
  }
  if (node.floatingPredecessors == 0) enqueue(op);
  if (std::exchange(node.floating, true)) return;
  forEachSuccessor(op, [&](OpId next, Time /*lag*/) {
    ++nodes_[next].floatingPredecessors;
    if (!nodes_[next].floating && nodes_[next].head != kNever) enqueue(next);
  });
}

bool GapGraph::raiseHeads(std::int64_t workLimit) {
  for (OpId op = kNone; (op = queue_.popUntil(kNever)) != kNone;) {
    visit(op, kNever);
    if (work_ >= workLimit) return false;
  }
  queue_.rewind();
  return true;
}

/// The gap that holds an unexamined operation.
std::span<OpId> GapGraph::gapAround(OpId op) {
  std::int32_t first = nodes_[op].slot;
  std::int32_t last = first;
  while (isInGap(first - 1)) --first;
  while (isInGap(last + 1)) ++last;
  return std::span(slots_).subspan(first, last - first + 1);
}

void GapGraph::markAncestorsAtSameHead(OpId x) {
  std::vector<OpId> open{x};
  const auto mark = [&](OpId op) {
    ++work_;
    if (op == kNone || nodes_[op].head != nodes_[x].head || reaches_[op] == x) return;
    reaches_[op] = x;
    open.push_back(op);
  };
  while (!open.empty()) {
    const OpId op = open.back();
    open.pop_back();
    if (!instance_.isFirst(op)) mark(op - 1);
    mark(previousVisit_[op]);
    std::int32_t slot = nodes_[op].slot - 1;
    for (; isInGap(slot); --slot) {
      if (nodes_[op].examined) mark(slots_[slot]);
    }
    mark(slots_[slot]);
  }
}

void GapGraph::examine(OpId x) {
  const auto sweepEnd = [&] { return nodes_[x].floatingPredecessors > 0 ? kNever : nodes_[x].head; };
  for (OpId op = kNone; (op = queue_.popUntil(sweepEnd())) != kNone;) {
    visit(op, std::max(nodes_[x].head, queue_.timeOf(op)));
  }
  const Time head = nodes_[x].head;
  const std::span<OpId> gap = gapAround(x);
  work_ += std::ssize(gap);

  // Only an operation of duration 0 can reach x and have the same head.
  const auto mayReach = [&](OpId y) { return y != x && nodes_[y].head == head && instance_.op(y).duration == 0; };
  if (std::any_of(gap.begin(), gap.end(), mayReach)) markAncestorsAtSameHead(x);

  const auto goesFirst = [&](OpId y) {
    const Node& node = nodes_[y];
    return node.floatingPredecessors == 0 && (node.head < head || (node.head == head && reaches_[y] == x));
  };
  const auto middle = std::partition(gap.begin(), gap.end(), goesFirst);
  std::iter_swap(middle, std::find(middle, gap.end(), x));
  for (const OpId& op : gap) nodes_[op].slot = static_cast<std::int32_t>(&op - slots_.data());

  const OpId lower = slots_[nodes_[gap.front()].slot - 1];
  if (lower != kNone) nodes_[lower].upper = x;
  nodes_[x].examined = true;
  for (auto y = gap.begin(); y != middle; ++y) {
    nodes_[*y].upper = x;
    raise(x, nodes_[*y].head + nodes_[*y].machineLag);
  }
  for (auto y = middle + 1; y != gap.end(); ++y) raise(*y, nodes_[x].head + nodes_[x].machineLag);
  retireFrom(x);
}

void GapGraph::retireFrom(OpId x) {
  const auto isRetired = [&](OpId op) { return op == kNone || nodes_[op].head == kNever; };
  const auto tryToRetire = [&](OpId op) {
    if (isRetired(op)) return;
    Node& node = nodes_[op];
    if (!node.examined || !(node.last || isRetired(op + 1)) || !isRetired(slots_[node.slot + 1])) return;
    node.head = kNever;
    retired_.push_back(op);
  };
  std::size_t next = retired_.size();
  for (tryToRetire(x); next < retired_.size(); ++next) {
    const OpId op = retired_[next];
    if (!instance_.isFirst(op)) tryToRetire(op - 1);
    tryToRetire(slots_[nodes_[op].slot - 1]);
  }
}

Schedule GapGraph::schedule() const {
  std::vector<std::pair<Time, OpId>> active;
  for (OpId op = 0; op < instance_.opCount(); ++op) {
    // A head may lag behind its route here, and the order must not.
    const Time earliest = instance_.isFirst(op) || active.empty() ? 0 : active.back().first;
    if (nodes_[op].head != kNever) active.emplace_back(std::max(nodes_[op].head, earliest), op);
  }
  std::sort(active.begin(), active.end());
  std::vector<OpId> order(active.size());
  std::transform(active.begin(), active.end(), order.begin(), [](const auto& entry) { return entry.second; });
  order.insert(order.end(), retired_.rbegin(), retired_.rend());
  return scheduleInOrder(instance_, order);
}

Time GapGraph::completion(JobId job) const {
  const Node& last = nodes_[instance_.job(job).last];
  return last.head + last.jobLag;
}

}  // namespace duetime
