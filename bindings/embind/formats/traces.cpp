// The recorded steps of an algorithm, in the shape of bindings/api/trace_types.ts.

#include "export.hpp"
#include "trace/trace.hpp"

namespace duetime::js {
namespace {

val fromCandidate(const Candidate& candidate) {
  val item = val::object();
  item.set("index", candidate.index);
  item.set("score", candidate.score ? val(*candidate.score) : val::null());
  return item;
}

void setDecision(val& item, const Instance& instance, int places, const Step& step) {
  item.set("kind", std::string(nameOf(step.kind)));
  if (step.job != kNone) item.set("job", step.job);
  if (step.machine != kNone) item.set("machine", step.machine);
  if (step.op != kNone) item.set("operation", step.op);
  if (!step.candidates.empty()) item.set("candidates", arrayOf(step.candidates, fromCandidate));
  if (!step.sequence.empty()) item.set("sequence", typedArray(step.sequence));
  if (step.kind == Step::Kind::kCompare) {
    item.set("other", step.other);
    item.set("first", step.arcs.front().from);
  } else if (step.kind == Step::Kind::kDispatch) {
    item.set("time", inUnits(instance, step.time));
  } else if (step.kind == Step::Kind::kReoptimize) {
    item.set("tried", toDouble(step.tried, places));
    item.set("verdict", std::string(nameOf(step.verdict)));
  } else if (step.subproblem) {
    item.set("starts", timeArray(instance, step.subproblem->starts));
    item.set("dues", timeArray(instance, step.subproblem->dues));
    item.set("harm", toDouble(step.subproblem->harm, places));
  }
}

void setEffect(val& item, const Instance& instance, int places, const Step& step) {
  std::vector<OpId> ends;
  for (const Arc& arc : step.arcs) ends.insert(ends.end(), {arc.from, arc.to});
  std::vector<OpId> moved;
  std::vector<Time> heads;
  for (const auto& [op, head] : step.moved) {
    moved.push_back(op);
    heads.push_back(head);
  }
  item.set("reopened", step.reopened == kNone ? val::null() : val(step.reopened));
  item.set("arcs", typedArray(ends));
  item.set("moved", typedArray(moved));
  item.set("heads", timeArray(instance, heads));
  item.set("value", toDouble(step.value, places));
}

val fromMeaning(const ScoreMeaning& meaning) {
  val item = val::object();
  item.set("name", std::string(meaning.name));
  item.set("largestFirst", meaning.largestFirst);
  item.set("isTime", meaning.isTime);
  return item;
}

val recordTrace(const val& request) {
  const Instance instance = instanceOf(request);
  const Objective objective = objectiveOf(instance, request);
  const Trace trace = traceAlgorithm(algorithmNamed(request["algorithm"].as<std::string>()), instance, objective);
  const auto fromStep = [&](const Step& step) {
    val item = val::object();
    setDecision(item, instance, costPlaces(instance, objective), step);
    setEffect(item, instance, costPlaces(instance, objective), step);
    return item;
  };
  val result = val::object();
  result.set("algorithm", request["algorithm"]);
  result.set("score", trace.score ? fromMeaning(*trace.score) : val::null());
  result.set("heads", timeArray(instance, trace.heads));
  result.set("steps", arrayOf(trace.steps, fromStep));
  result.set("schedule", fromOutcome(instance, objective, trace.outcome));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(traces) { expose<recordTrace>("trace"); }

}  // namespace duetime::js
