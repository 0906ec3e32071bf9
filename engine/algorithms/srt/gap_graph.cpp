#include "algorithms/srt/gap_graph.hpp"

#include <algorithm>

#include "graph/mixed_graph.hpp"

namespace duetime {

GapGraph::GapGraph(const Instance& instance) : instance_(instance), slots_{kNone}, reaches_(instance.opCount(), kNone) {
  const MixedGraph routes(instance);
  nodes_.reserve(instance.opCount());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    nodes_.push_back({.head = routes.heads()[op],
                      .jobLag = instance.jobLag(op),
                      .machineLag = instance.machineLag(op),
                      .revisit = routes.machineAfter(op),
                      .upper = kNone,
                      .slot = 0,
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

inline void GapGraph::raise(OpId op, Time head) {
  Node& node = nodes_[op];
  if (head <= node.head) return;
  if (!node.queued) raised_.push({node.head, op});
  node.queued = true;
  node.head = head;
}

void GapGraph::passOnEarliest() {
  const OpId op = raised_.top().op;
  raised_.pop();
  ++work_;
  Node& node = nodes_[op];
  node.queued = false;
  const Time machineFree = node.head + node.machineLag;
  if (!node.last) raise(op + 1, node.head + node.jobLag);
  if (node.revisit != kNone) raise(node.revisit, machineFree);
  if (node.upper != kNone) raise(node.upper, machineFree);
  if (!node.examined) return;
  for (std::int32_t slot = node.slot + 1; slots_[slot] != node.upper; ++slot) raise(slots_[slot], machineFree);
}

bool GapGraph::raiseHeads(std::int64_t workLimit) {
  while (!raised_.empty() && work_ < workLimit) passOnEarliest();
  return raised_.empty();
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
  const auto visit = [&](OpId op) {
    ++work_;
    if (op == kNone || nodes_[op].head != nodes_[x].head || reaches_[op] == x) return;
    reaches_[op] = x;
    open.push_back(op);
  };
  while (!open.empty()) {
    const OpId op = open.back();
    open.pop_back();
    if (!instance_.isFirst(op)) visit(op - 1);
    visit(previousVisit_[op]);
    std::int32_t slot = nodes_[op].slot - 1;
    for (; isInGap(slot); --slot) {
      if (nodes_[op].examined) visit(slots_[slot]);
    }
    visit(slots_[slot]);
  }
}

void GapGraph::examine(OpId x) {
  while (!raised_.empty() && raised_.top().oldHead <= nodes_[x].head) passOnEarliest();
  const Time head = nodes_[x].head;
  const std::span<OpId> gap = gapAround(x);
  work_ += std::ssize(gap);

  // Only an operation of duration 0 can reach x and have the same head.
  const auto mayReach = [&](OpId y) { return y != x && nodes_[y].head == head && instance_.op(y).duration == 0; };
  if (std::any_of(gap.begin(), gap.end(), mayReach)) markAncestorsAtSameHead(x);

  const auto goesFirst = [&](OpId y) { return nodes_[y].head < head || (nodes_[y].head == head && reaches_[y] == x); };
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
}

Schedule GapGraph::heads() const {
  Schedule heads(nodes_.size());
  std::transform(nodes_.begin(), nodes_.end(), heads.begin(), [](const Node& node) { return node.head; });
  return heads;
}

Time GapGraph::completion(JobId job) const {
  const Node& last = nodes_[instance_.job(job).last];
  return last.head + last.jobLag;
}

}  // namespace duetime
