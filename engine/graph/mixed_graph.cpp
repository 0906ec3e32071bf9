#include "graph/mixed_graph.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace duetime {

MixedGraph::MixedGraph(const Instance& instance)
    : instance_(instance),
      oriented_(instance.machineCount()),
      before_(instance.opCount()),
      after_(instance.opCount()),
      heads_(instance.opCount()) {
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) unorient(machine);
  computeHeads();
}

MixedGraph::MixedGraph(const Instance& instance, const Schedule& schedule) : MixedGraph(instance) {
  orientAll(solutionOf(instance, schedule));
}

MixedGraph::MixedGraph(const TimedSolution& timed) : MixedGraph(timed.settled()) {
  orientAll(timed.solution());
  if (!timed.solution().starts.empty()) heads_ = timed.starts();
}

void MixedGraph::orientAll(const Solution& solution) {
  const auto sequences = sequencesOf(instance_, solution);
  for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) orient(machine, sequences[machine]);
  computeHeads();
}

void MixedGraph::link(OpId first, OpId second) {
  if (first != kNone) after_[first] = second;
  if (second != kNone) before_[second] = first;
}

void MixedGraph::orient(MachineId machine, std::span<const OpId> sequence) {
  OpId previous = kNone;
  for (const OpId op : sequence) link(std::exchange(previous, op), op);
  link(previous, kNone);
  oriented_[machine] = true;
}

void MixedGraph::unorient(MachineId machine) {
  OpId previous = kNone;
  for (const OpId op : instance_.machine(machine).operations) {
    const bool revisit = previous != kNone && instance_.op(previous).job == instance_.op(op).job;
    after_[op] = kNone;
    link(revisit ? previous : kNone, op);
    previous = op;
  }
  oriented_[machine] = false;
}

bool MixedGraph::hasEdge(OpId x, OpId y) const {
  const Operation& a = instance_.op(x);
  const Operation& b = instance_.op(y);
  return a.machine == b.machine && a.job != b.job && !oriented_[a.machine];
}

bool MixedGraph::computeHeads() {
  // Each job runs on until it meets an operation whose machine predecessor has no head yet.
  std::vector<OpId> cursor;
  for (const Job& job : instance_.jobs()) cursor.push_back(job.first);
  std::vector<OpId> open(cursor.rbegin(), cursor.rend());
  const auto hasHead = [&](OpId op) { return op < cursor[instance_.op(op).job]; };
  order_.clear();
  while (!open.empty()) {
    const JobId job = instance_.op(open.back()).job;
    open.pop_back();
    for (OpId& op = cursor[job]; op <= instance_.job(job).last; ++op) {
      const OpId before = before_[op];
      if (before != kNone && !hasHead(before)) break;
      heads_[op] = startAfter(instance_, heads_, op, before);
      order_.push_back(op);
      const OpId after = after_[op];
      if (after != kNone && cursor[instance_.op(after).job] == after) open.push_back(after);
    }
  }
  return std::ssize(order_) == instance_.opCount();
}

std::vector<OpId> MixedGraph::withoutCircuit(std::span<const OpId> wished) const {
  std::vector<int> rank(instance_.opCount(), kNone);
  for (int index = 0; index < std::ssize(wished); ++index) rank[wished[index]] = index;
  // A topological order that takes all other operations as soon as it can.
  std::priority_queue<std::pair<int, OpId>> open;
  std::vector<int> unmetArcs(instance_.opCount());
  const auto meet = [&](OpId op) {
    if (--unmetArcs[op] == 0) open.emplace(-rank[op], op);
  };
  for (OpId op = 0; op < instance_.opCount(); ++op) unmetArcs[op] = before_[op] == kNone ? 1 : 2;
  for (const Job& job : instance_.jobs()) meet(job.first);
  std::vector<OpId> sequence;
  while (!open.empty()) {
    const OpId op = open.top().second;
    open.pop();
    if (rank[op] != kNone) sequence.push_back(op);
    if (!instance_.isLast(op)) meet(op + 1);
    if (after_[op] != kNone) meet(after_[op]);
  }
  return sequence;
}

std::vector<Time> MixedGraph::tails(Objective objective) const {
  std::vector<Time> tails(instance_.opCount());
  for (auto at = order_.rbegin(); at != order_.rend(); ++at) {
    const OpId op = *at;
    const Job& job = instance_.job(instance_.op(op).job);
    tails[op] = instance_.jobLag(op) + (op == job.last ? -goalOf(objective).target(job) : tails[op + 1]);
    if (after_[op] != kNone) tails[op] = std::max(tails[op], instance_.machineLag(op) + tails[after_[op]]);
  }
  return tails;
}

std::vector<OpId> MixedGraph::criticalPath(JobId job) const {
  const bool hasTracks = instance_.hasTracks();
  std::vector<OpId> path;
  for (OpId op = instance_.job(job).last; op != kNone;) {
    path.push_back(op);
    const auto& [its, machine, duration, dwell, release] = instance_.op(op);
    const Time ready = std::max(readyTime(instance_, heads_, op), instance_.now().value_or(0));
    const bool hasBegun = instance_.hasBegun(op);
    // A wait for a station's track is no arc of this graph.
    if (hasTracks && heads_[op] > startAfter(instance_, heads_, op, before_[op])) break;
    if (!hasBegun && before_[op] != kNone && heads_[op] > firstStartOn(instance_.machine(machine), ready, duration)) {
      op = before_[op];
    } else {
      const bool heldByRoute = !hasBegun && !instance_.isFirst(op) && endOf(instance_, heads_, op - 1) + dwell == ready;
      op = heldByRoute ? op - 1 : kNone;
    }
  }
  std::reverse(path.begin(), path.end());
  return path;
}

std::optional<Solution> solutionFromSequences(const Instance& instance, std::span<const std::vector<OpId>> sequences) {
  MixedGraph graph(instance);
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) graph.orient(machine, sequences[machine]);
  if (!graph.computeHeads()) return std::nullopt;
  return solutionInOrder(instance, graph.topologicalOrder());
}

}  // namespace duetime
