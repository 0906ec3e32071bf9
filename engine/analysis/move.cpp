#include "analysis/move.hpp"

#include "graph/mixed_graph.hpp"
#include "model/feasibility.hpp"
#include "model/input_error.hpp"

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

MoveResult moveOperation(const TimedSolution& timed, OpId op, MachineId machine, int position) {
  const Instance& instance = timed.instance();
  const auto refuse = [&](const std::string& cause) {
    throw InputError(describeOperation(instance, op) + " " + cause);
  };
  if (instance.hasBegun(op)) refuse("has begun, and cannot move");
  if (!instance.optionOn(op, machine)) refuse("cannot run on " + quote(instance.machine(machine).name));
  Solution solution = timed.solution();
  auto sequences = sequencesOf(instance, solution);
  std::erase(sequences[solution.machines[op]], op);
  std::vector<OpId>& sequence = sequences[solution.machines[op] = machine];
  if (position > std::ssize(sequence)) throw InputError("there is no position with index " + std::to_string(position));
  if (position < std::ssize(sequence) && instance.hasBegun(sequence[position]))
    refuse("cannot go before work that has begun");
  sequence.insert(sequence.begin() + position, op);
  const Instance settled = instance.withMachines(solution.machines);
  const auto moved = solutionFromSequences(settled, sequences);
  if (!moved) return {.circuit = shortestCircuit(settled, sequences, op)};
  return {.schedule = scheduleOf(instance, *moved), .solution = *moved};
}

MoveResult moveOperation(const Instance& instance, const Schedule& schedule, OpId op, int position) {
  return moveOperation({instance, solutionOf(instance, schedule)}, op, instance.op(op).machine, position);
}

}  // namespace duetime
