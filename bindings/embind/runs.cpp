// Running algorithms.

#include "runs.hpp"

#include "algorithms/measure.hpp"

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

class InstanceRun final : public ActiveRun {
 public:
  explicit InstanceRun(const val& request)
      : instance_(instanceOf(request)),
        objective_(objectiveOf(instance_, request)),
        ignoresTracks_(request["ignoreTracks"].isTrue()),
        run_(algorithmNamed(request["algorithm"].as<std::string>()),
             {instance_, objective_, static_cast<std::uint64_t>(whole(request["seed"])), request["worker"].as<int>(),
              request["workerCount"].as<int>(), nullptr, ignoresTracks_},
             limitsOf(request)) {}

  void offer(const val& offer) override {
    Solution solution = toTimedSolution(instance_, offer).solution();
    if (ignoresTracks_) solution.starts = solution.ends = {};
    run_.offerSolution(solution);
  }

  val advance(double sliceSeconds, std::int64_t pauseAt) override {
    const Run::Status status = run_.advance(sliceSeconds, pauseAt);
    const Outcome& outcome = run_.outcome();
    val report = reportOf(run_, outcome.notices);
    if (isNews(outcome.revision, status)) report.set("best", fromOutcome(instance_, objective_, outcome));
    return report;
  }

 private:
  Instance instance_;
  Objective objective_;
  bool ignoresTracks_;
  Run run_;
};

val dropRun(const val& /*request*/) {
  activeRun.reset();
  return val::null();
}

val startRun(const val& request) {
  activeRun.reset();
  activeRun = std::make_unique<InstanceRun>(request);
  return val::null();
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

Limits limitsOf(const val& request) {
  Limits limits{.seconds = optional<double>(request["seconds"])};
  if (!request["iterations"].isUndefined()) limits.iterations = whole(request["iterations"]);
  return limits;
}

val advanceRun(const val& request) {
  if (!request["offer"].isUndefined()) activeRun->offer(request["offer"]);
  const std::int64_t pauseAt = request["pauseAt"].isUndefined() ? Pacer::kNoPause : whole(request["pauseAt"]);
  return activeRun->advance(request["sliceSeconds"].as<double>(), pauseAt);
}

EMSCRIPTEN_BINDINGS(runs) {
  expose<listAlgorithms>("algorithms");
  expose<startRun>("startRun");
  expose<advanceRun>("advanceRun");
  expose<dropRun>("dropRun");
  expose<measureRuns>("measure");
}

}  // namespace duetime::js
