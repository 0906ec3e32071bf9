// Questions about a schedule.

#include "analysis/explanation.hpp"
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
  const auto fromTrackWait = [&](const TrackWait& wait) {
    val item = val::object();
    item.set("operation", wait.op);
    item.set("station", wait.station);
    item.set("blocker", wait.blocker == kNone ? val::null() : val(wait.blocker));
    item.set("from", inUnits(instance, wait.from));
    item.set("duration", inUnits(instance, wait.duration));
    item.set("held", wait.isHeld);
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
  result.set("trackWaits", arrayOf(explanation.trackWaits, fromTrackWait));
  result.set("tracks", inUnits(instance, explanation.tracks));
  result.set("recovered", inUnits(instance, explanation.recovered));
  result.set("path", typedArray(explanation.path));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(schedules) {
  expose<criticalPath>("criticalPath");
  expose<evaluateStarts>("evaluate");
  expose<sequences>("sequences");
  expose<explain>("explain");
}

}  // namespace duetime::js
