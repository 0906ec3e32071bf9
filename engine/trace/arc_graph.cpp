#include "trace/arc_graph.hpp"

namespace duetime {

ArcGraph::ArcGraph(const Instance& instance) : instance_(instance), successors_(instance.opCount()) {
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) reopen(machine);
}

void ArcGraph::reopen(MachineId machine) {
  OpId previous = kNone;
  for (const OpId op : instance_.machine(machine).operations) {
    successors_[op].clear();
    if (previous != kNone && instance_.op(previous).job == instance_.op(op).job) addArc(previous, op);
    previous = op;
  }
}

Schedule ArcGraph::heads() const {
  std::vector<int> unmetArcs(instance_.opCount(), 1);
  for (const auto& successors : successors_) {
    for (const OpId next : successors) ++unmetArcs[next];
  }
  std::vector<OpId> open;
  const auto meet = [&](OpId op) {
    if (--unmetArcs[op] == 0) open.push_back(op);
  };
  for (const Job& job : instance_.jobs()) meet(job.first);
  Schedule heads(instance_.opCount(), 0);
  while (!open.empty()) {
    const OpId op = open.back();
    open.pop_back();
    heads[op] = std::max(heads[op], readyTime(instance_, heads, op));
    if (!instance_.isLast(op)) meet(op + 1);
    for (const OpId next : successors_[op]) {
      heads[next] = std::max(heads[next], freeAfter(instance_, heads, op));
      meet(next);
    }
  }
  return heads;
}

}  // namespace duetime
