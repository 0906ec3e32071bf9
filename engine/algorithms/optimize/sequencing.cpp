#include "algorithms/optimize/sequencing.hpp"

#include <utility>

#include "graph/mixed_graph.hpp"

namespace duetime {

Sequencing::Sequencing(const Instance& instance, const Schedule& schedule)
    : Sequencing(instance, solutionOf(instance, schedule)) {}

Sequencing::Sequencing(const Instance& instance, const Solution& solution)
    : instance_(instance),
      nil_(instance.opCount()),
      nodes_(nil_ + 1),
      starts_(nil_ + 1),
      order_(solution.order),
      machines_(solution.machines),
      isDisplaced_(nil_ + 1) {
  Schedule heads = instance.isClassic() ? MixedGraph(instance).heads() : Schedule(nil_);
  for (OpId op = 0; op < nil_; ++op) {
    if (!instance.isClassic()) heads[op] = duetime::readyTime(instance, heads, op);
    const Time duration = instance.optionOn(op, machines_[op])->duration;
    nodes_[op] = {.earliest = heads[op],
                  .jobLag = instance.jobLag(op) - instance.op(op).duration + duration,
                  .machineLag = duration + instance.machine(machines_[op]).headway,
                  .jobBefore = instance.isFirst(op) ? nil_ : op - 1,
                  .jobAfter = instance.isLast(op) ? nil_ : op + 1,
                  .job = instance.op(op).job};
  }
  nodes_[nil_].position = nil_;
  linkInOrder();
}

inline void Sequencing::put(OpId op, int position) {
  order_[position] = op;
  nodes_[op].position = position;
}

void Sequencing::linkInOrder() {
  std::vector<OpId> last(instance_.machineCount(), nil_);
  for (int position = 0; position < nil_; ++position) {
    const OpId op = order_[position];
    const OpId before = std::exchange(last[machines_[op]], op);
    nodes_[before].machineAfter = op;
    nodes_[op].machineBefore = before;
    nodes_[op].machineAfter = nil_;
    nodes_[op].position = position;
    starts_[op] = head(op);
  }
}

void Sequencing::relink(OpId op, OpId before, OpId after) {
  Node& node = nodes_[op];
  nodes_[node.machineBefore].machineAfter = node.machineAfter;
  nodes_[node.machineAfter].machineBefore = node.machineBefore;
  node.machineBefore = before;
  node.machineAfter = after;
  nodes_[before].machineAfter = nodes_[after].machineBefore = op;
}

void Sequencing::moveAfter(OpId early, OpId late) {
  relink(early, late, nodes_[late].machineAfter);
  pushBehind(early, late);
}

void Sequencing::moveBefore(OpId late, OpId early) {
  relink(late, nodes_[early].machineBefore, early);
  pullAhead(late, early);
}

std::pair<int, int> Sequencing::moveBetween(OpId op, OpId before, OpId after, Time extra, Time machineLag) {
  const int position = nodes_[op].position;
  relink(op, before, after);
  nodes_[op].jobLag += extra;
  nodes_[op].machineLag = machineLag;
  const std::pair changed{std::min(position, nodes_[after].position),
                          before == nil_ ? position : std::max(position, nodes_[before].position)};
  if (changed.second > position) pushBehind(op, before);
  if (changed.first < position) pullAhead(op, after);
  return changed;
}

/// Between the two, whatever depends on `early` moves behind `late`.
void Sequencing::pushBehind(OpId early, OpId late) {
  int position = nodes_[early].position;
  for (int from = position, last = nodes_[late].position; from <= last; ++from) {
    const OpId op = order_[from];
    isDisplaced_[op] =
        static_cast<char>((op == early) | isDisplaced_[nodes_[op].jobBefore] | isDisplaced_[nodes_[op].machineBefore]);
    if (isDisplaced_[op] != 0) {
      displaced_.push_back(op);
    } else {
      put(op, position++);
    }
  }
  for (const OpId op : displaced_) {
    isDisplaced_[op] = 0;
    put(op, position++);
  }
  displaced_.clear();
}

/// Between the two, whatever `late` depends on moves ahead of `early`.
void Sequencing::pullAhead(OpId late, OpId early) {
  int position = nodes_[late].position;
  for (int from = position, first = nodes_[early].position; from >= first; --from) {
    const OpId op = order_[from];
    isDisplaced_[op] =
        static_cast<char>((op == late) | isDisplaced_[nodes_[op].jobAfter] | isDisplaced_[nodes_[op].machineAfter]);
    if (isDisplaced_[op] != 0) {
      displaced_.push_back(op);
    } else {
      put(op, position--);
    }
  }
  for (const OpId op : displaced_) {
    isDisplaced_[op] = 0;
    put(op, position--);
  }
  displaced_.clear();
}

void Sequencing::updateStartsFrom(int position) {
  for (const OpId op : std::span(order_).subspan(position)) starts_[op] = head(op);
}

void Sequencing::sortOrder() {
  // Among equal starts, operations of duration 0 go first; otherwise the order is kept.
  const auto isBefore = [&](OpId a, OpId b) {
    return starts_[a] < starts_[b] ||
           (starts_[a] == starts_[b] && instance_.op(a).duration == 0 && instance_.op(b).duration > 0);
  };
  for (int next = 0; next < nil_; ++next) {
    const OpId op = order_[next];
    int position = next;
    for (; position > 0 && isBefore(op, order_[position - 1]); --position) put(order_[position - 1], position);
    put(op, position);
  }
}

void Sequencing::adopt(const Schedule& schedule, std::span<const OpId> roughOrder) {
  std::copy(schedule.begin(), schedule.end(), starts_.begin());
  std::copy(roughOrder.begin(), roughOrder.end(), order_.begin());
  sortOrder();
  linkInOrder();
}

}  // namespace duetime
