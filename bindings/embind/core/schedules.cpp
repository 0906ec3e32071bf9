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
  return typedArray(MixedGraph(instance, toSchedule(instance, request["starts"])).criticalPath(job));
}

val evaluateStarts(const val& request) {
  const Instance instance = instanceOf(request);
  const Schedule schedule = semiActive(instance, toSchedule(instance, request["starts"]));
  return fromSchedule(instance, objectiveOf(instance, request), schedule);
}

val sequences(const val& request) {
  const Instance instance = instanceOf(request);
  return arrayOf(machineSequences(instance, toSchedule(instance, request["starts"])), typedArray);
}

val moveOnMachine(const val& request) {
  const Instance instance = instanceOf(request);
  const OpId op = indexOf(request["operation"], instance.opCount(), "operation");
  const auto places = std::ssize(instance.machine(instance.op(op).machine).operations);
  const int position = indexOf(request["position"], places, "position");
  const MoveResult moved = moveOperation(instance, toSchedule(instance, request["starts"]), op, position);
  const bool allowed = moved.circuit.empty();
  val result = val::object();
  result.set("schedule",
             allowed ? fromSchedule(instance, objectiveOf(instance, request), moved.schedule) : val::null());
  result.set("circuit", allowed ? val::null() : typedArray(moved.circuit));
  return result;
}

val explain(const val& request) {
  const Instance instance = instanceOf(request);
  const JobId job = indexOf(request["job"], instance.jobCount(), "job");
  const Schedule schedule = semiActive(instance, toSchedule(instance, request["starts"]));
  const Explanation explanation = explainCompletion(instance, schedule, job);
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
