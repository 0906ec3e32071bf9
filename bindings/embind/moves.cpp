// Moves by hand. Both modules have them, since only `formats` can fit one to a line's station tracks.

#include "algorithms/trains/line_fitting.hpp"
#include "analysis/move.hpp"
#include "export.hpp"

namespace duetime::js {
namespace {

val refusedMove(const std::vector<OpId>& circuit) {
  val result = val::object();
  result.set("schedule", val::null());
  result.set("circuit", typedArray(circuit));
  return result;
}

val moveOnMachine(const val& request) {
  const Instance instance = instanceOf(request);
  const OpId op = indexOf(request["operation"], instance.opCount(), "operation");
  const TimedSolution before = toTimedSolution(instance, request);
  const MachineId machine = isMissing(request["machine"])
                                ? before.solution().machines[op]
                                : indexOf(request["machine"], instance.machineCount(), "machine");
  const MoveResult moved =
      moveOperation(before, op, machine, indexOf(request["position"], instance.opCount(), "position"));
  if (!moved.circuit.empty()) return refusedMove(moved.circuit);

  const Objective objective = objectiveOf(instance, request);
  TimedSolution after(instance, moved.solution, moved.schedule);
  if (after.jam()) {
    const Fitting fitting = fitToTracks(instance, objective, moved.solution);
    if (fitting.solution) after = {instance, *fitting.solution};
    // A plan that cannot run may take several moves to mend, so none of them is refused.
    if (!fitting.solution && !before.jam()) {
      val result = refusedMove({});
      result.set("deadlock", typedArray(fitting.deadlock.size() > 1 ? fitting.deadlock : after.jam().value().trains));
      return result;
    }
  }
  val result = val::object();
  result.set("schedule", fromSolution(after, objective));
  result.set("circuit", val::null());
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(moves) { expose<moveOnMachine>("move"); }

}  // namespace duetime::js
