// Questions about a schedule, and changes to it.

#include "analysis/explanation.hpp"
#include "analysis/move.hpp"
#include "export.hpp"
#include "graph/mixed_graph.hpp"

namespace duetime::js {
namespace {

val criticalPath(const val& request) {
  const Instance instance = instanceOf(request);
  const JobId job = indexOf(request["job"], instance.jobCount(), "job");
  return typedArray(MixedGraph(toTimedSolution(instance, request)).criticalPath(job));
}

val evaluateStarts(const val& request) {
  const Instance instance = instanceOf(request);
  return fromSolution(toSemiActive(instance, request), objectiveOf(instance, request));
}

val sequences(const val& request) {
  const Instance instance = instanceOf(request);
  return arrayOf(sequencesOf(instance, toTimedSolution(instance, request).solution()), typedArray);
}

val moveOnMachine(const val& request) {
  const Instance instance = instanceOf(request);
  const OpId op = indexOf(request["operation"], instance.opCount(), "operation");
  const TimedSolution timed = toTimedSolution(instance, request);
  const MachineId machine = isMissing(request["machine"])
                                ? timed.solution().machines[op]
                                : indexOf(request["machine"], instance.machineCount(), "machine");
  const MoveResult moved =
      moveOperation(timed, op, machine, indexOf(request["position"], instance.opCount(), "position"));
  const bool allowed = moved.circuit.empty();
  val result = val::object();
  result.set("schedule", allowed
                             ? fromSolution({instance, moved.solution, moved.schedule}, objectiveOf(instance, request))
                             : val::null());
  result.set("circuit", allowed ? val::null() : typedArray(moved.circuit));
  return result;
}

val explain(const val& request) {
  const Instance instance = instanceOf(request);
  const JobId job = indexOf(request["job"], instance.jobCount(), "job");
  const Explanation explanation = explainCompletion(toSemiActive(instance, request), job);
  const auto fromWait = [&](const Wait& wait) {
    val item = val::object();
    item.set("operation", wait.op);
    item.set("blocker", wait.blocker);
    item.set("from", inUnits(instance, wait.from));
    item.set("duration", inUnits(instance, wait.duration));
    item.set("idle", inUnits(instance, wait.idle));
    return item;
  };
  val result = val::object();
  result.set("completion", inUnits(instance, explanation.completion));
  result.set("unhindered", inUnits(instance, explanation.unhindered));
  result.set("waits", arrayOf(explanation.waits, fromWait));
  result.set("waited", inUnits(instance, explanation.waited));
  result.set("setups", inUnits(instance, explanation.setups));
  result.set("closed", inUnits(instance, explanation.closed));
  result.set("past", inUnits(instance, explanation.past));
  result.set("recovered", inUnits(instance, explanation.recovered));
  result.set("path", typedArray(explanation.path));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(schedules) {
  expose<criticalPath>("criticalPath");
  expose<evaluateStarts>("evaluate");
  expose<sequences>("sequences");
  expose<moveOnMachine>("move");
  expose<explain>("explain");
}

}  // namespace duetime::js
