// Running algorithms.

#include "algorithms/measure.hpp"
#include "algorithms/run.hpp"
#include "export.hpp"

namespace duetime::js {
namespace {

val listAlgorithms(const val& /*request*/) {
  val list = val::array();
  for (const Algorithm& algorithm : algorithms()) {
    val item = val::object();
    item.set("name", std::string(algorithm.name));
    item.set("label", std::string(algorithm.label));
    item.set("summary", std::string(algorithm.summary));
    item.set("family", std::string(nameOf(algorithm.family)));
    item.set("defaultSeconds", algorithm.defaultSeconds ? val(*algorithm.defaultSeconds) : val::null());
    item.set("anytime", algorithm.isAnytime());
    const auto aims = std::span(kGoals).first(algorithm.supports.objective ? kGoals.size() : 0);
    item.set("objectives", arrayOf(aims, [](const Goal& goal) { return std::string(goal.name); }));
    item.set("traceable", algorithm.supports.steps);
    item.set("proves", algorithm.supports.proof);
    list.call<void>("push", item);
  }
  return list;
}

Limits limitsOf(const val& request) {
  Limits limits{.seconds = optional<double>(request["seconds"])};
  if (!request["iterations"].isUndefined()) limits.iterations = whole(request["iterations"]);
  return limits;
}

/// A module holds at most one run, from `startRun` until it ends or is dropped.
struct ActiveRun {
  explicit ActiveRun(const val& request)
      : instance(instanceOf(request)),
        objective(objectiveOf(instance, request)),
        run(algorithmNamed(request["algorithm"].as<std::string>()),
            {instance, objective, static_cast<std::uint64_t>(whole(request["seed"])), request["worker"].as<int>(),
             request["workerCount"].as<int>(), nullptr, request["ignoreTracks"].isTrue()},
            limitsOf(request)) {}

  Instance instance;
  Objective objective;
  Run run;
  int reportedRevision = 0;
};

std::unique_ptr<ActiveRun> active;

val dropRun(const val& /*request*/) {
  active.reset();
  return val::null();
}

val startRun(const val& request) {
  active.reset();
  active = std::make_unique<ActiveRun>(request);
  return val::null();
}

val advanceRun(const val& request) {
  const Instance& instance = active->instance;
  Run& run = active->run;
  if (!request["offer"].isUndefined()) run.offerSolution(toTimedSolution(instance, request["offer"]).solution());
  const std::int64_t pauseAt = request["pauseAt"].isUndefined() ? Run::kNoPause : whole(request["pauseAt"]);
  const Run::Status status = run.advance(request["sliceSeconds"].as<double>(), pauseAt);
  const Outcome& outcome = run.outcome();

  val report = val::object();
  report.set("status", std::string(nameOf(status)));
  report.set("seconds", run.seconds());
  report.set("fraction", run.fractionDone());
  report.set("iterations", static_cast<double>(run.iterations()));
  report.set("notices", stringArray(outcome.notices));
  const bool changed = std::exchange(active->reportedRevision, outcome.revision) != outcome.revision;
  if (changed || status != Run::Status::kRunning) report.set("best", fromOutcome(instance, active->objective, outcome));
  return report;
}

val measureRuns(const val& request) {
  const Instance instance = instanceOf(request);
  const Task task{instance, objectiveOf(instance, request), static_cast<std::uint64_t>(whole(request["seed"]))};
  const Measurement measurement = measure(algorithmNamed(request["algorithm"].as<std::string>()), task,
                                          limitsOf(request), request["leastSeconds"].as<double>());
  val result = val::object();
  result.set("value", toDouble(measurement.value, costPlaces(instance, task.objective)));
  result.set("status", std::string(nameOf(measurement.status)));
  result.set("seconds", measurement.seconds);
  result.set("repeats", measurement.repeats);
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(runs) {
  expose<listAlgorithms>("algorithms");
  expose<startRun>("startRun");
  expose<advanceRun>("advanceRun");
  expose<dropRun>("dropRun");
  expose<measureRuns>("measure");
}

}  // namespace duetime::js
