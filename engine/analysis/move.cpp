#include "analysis/move.hpp"

#include "graph/mixed_graph.hpp"

namespace duetime {
namespace {

/// Every new circuit passes through the moved operation, so a breadth-first search from there finds a shortest one.
/// An operation precedes all later ones on its machine, and each sequence is scanned once: O(operations).
std::vector<OpId> shortestCircuit(const Instance& instance, const std::vector<std::vector<OpId>>& sequences,
                                  OpId moved) {
  std::vector<std::size_t> positions(instance.opCount());
  std::vector<std::size_t> scannedFrom;
  for (const auto& sequence : sequences) {
    for (std::size_t at = 0; at < sequence.size(); ++at) positions[sequence[at]] = at;
    scannedFrom.push_back(sequence.size());
  }
  std::vector<OpId> parent(instance.opCount(), kNone);
  std::vector<OpId> queue{moved};
  for (std::size_t next = 0; parent[moved] == kNone; ++next) {
    const OpId op = queue.at(next);
    const auto reach = [&](OpId successor) {
      if (parent[successor] != kNone) return;
      parent[successor] = op;
      queue.push_back(successor);
    };
    if (!instance.isLast(op)) reach(op + 1);
    const MachineId machine = instance.op(op).machine;
    for (std::size_t& at = scannedFrom[machine]; at > positions[op] + 1;) reach(sequences[machine][--at]);
  }
  std::vector<OpId> circuit;
  for (OpId op = parent[moved]; op != moved; op = parent[op]) circuit.push_back(op);
  circuit.push_back(moved);
  std::reverse(circuit.begin(), circuit.end());
  return circuit;
}

}  // namespace

MoveResult moveOperation(const Instance& instance, const Schedule& schedule, OpId op, int position) {
  auto sequences = machineSequences(instance, schedule);
  std::vector<OpId>& sequence = sequences[instance.op(op).machine];
  std::erase(sequence, op);
  sequence.insert(sequence.begin() + position, op);
  if (const auto solution = solutionFromSequences(instance, sequences)) return {scheduleOf(instance, *solution)};
  return {.circuit = shortestCircuit(instance, sequences, op)};
}

}  // namespace duetime
