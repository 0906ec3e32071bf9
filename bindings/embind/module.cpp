// The functions of the WebAssembly module; engine.d.ts gives their types. Only values cross, so no caller frees
// anything.

#include <emscripten/bind.h>

#include "algorithms/lower_bound.hpp"
#include "algorithms/run.hpp"
#include "generate/generators.hpp"
#include "graph/mixed_graph.hpp"
#include "io/json_writer.hpp"
#include "io/packed.hpp"
#include "io/read.hpp"
#include "model/adjustments.hpp"
#include "model/input_error.hpp"
#include "values.hpp"

namespace duetime::js {
namespace {

std::optional<std::string> text(const val& value) { return optional<std::string>(value); }
std::int64_t whole(const val& value) { return static_cast<std::int64_t>(value.as<double>()); }
Instance instanceOf(const val& request) { return Instance(toDraft(request["instance"])); }

Objective objectiveOf(const Instance& instance, const val& request) {
  const auto name = text(request["objective"]);
  return name ? objectiveNamed(*name) : defaultObjective(instance);
}

/// Returns whether anything was asked.
bool adjustDraft(Draft& draft, const val& request) {
  if (const auto choice = text(request["choice"])) checkInstanceChoice(draft, *choice);
  const auto factor = text(request["dueFactor"]);
  if (factor) applyDueFactor(draft, *factor);
  const auto delays = emscripten::vecFromJSArray<val>(request["delays"]);
  for (const val& delay : delays) applyDelay(draft, delay["job"].as<std::string>(), delay["time"].as<std::string>());
  return factor || !delays.empty();
}

val readingOf(const Instance& instance, const std::string& format, const std::vector<std::string>& notices) {
  val result = val::object();
  result.set("instance", fromInstance(instance));
  result.set("format", format);
  result.set("notices", stringArray(notices));
  result.set("schedule", val::null());
  return result;
}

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
    list.call<void>("push", item);
  }
  return list;
}

val read(const val& request) {
  Reading reading = readInstance(fromByteArray(request["utf8"]), text(request["fileName"]).value_or(""));
  adjustDraft(reading.draft, request);
  return readingOf(Instance(reading.draft), reading.format, reading.notices);
}

val unpack(const val& request) {
  Unpacked unpacked = readPacked(fromByteArray(request["packed"]));
  const bool changed = adjustDraft(unpacked.draft, request);
  const Instance instance(unpacked.draft);
  val reading = readingOf(instance, "Duetime link", {});
  if (changed || unpacked.servedJobs.empty()) return reading;
  const Objective objective = objectiveOf(instance, request);
  Outcome outcome{.schedule = scheduleFromServedJobs(instance, unpacked.servedJobs)};
  outcome.value = evaluate(instance, objective, outcome.schedule);
  outcome.lowerBound = quickLowerBound(instance, objective);
  reading.set("schedule", fromOutcome(instance, objective, outcome));
  return reading;
}

val pack(const val& request) {
  const Instance instance = instanceOf(request);
  const val starts = request["starts"];
  return byteArray(writePacked(instance, starts.isUndefined() ? Schedule{} : toSchedule(instance, starts)));
}

val adjust(const val& request) {
  Draft draft = toDraft(request["instance"]);
  adjustDraft(draft, request);
  return fromInstance(Instance(draft));
}

val generate(const val& request) {
  const Recipe recipe{whole(request["jobs"]), whole(request["machines"]),
                      static_cast<std::uint64_t>(whole(request["seed"])), text(request["dueFactor"])};
  const auto kind = request["kind"].as<std::string>();
  if (kind != "shop" && kind != "line") throw InputError("the kind must be shop or line, not " + quote(kind));
  return fromInstance(kind == "shop" ? generateShop(recipe) : generateLine(recipe));
}

val criticalPath(const val& request) {
  const Instance instance = instanceOf(request);
  const std::int64_t job = whole(request["job"]);
  if (job < 0 || job >= instance.jobCount()) throw InputError("there is no job with index " + std::to_string(job));
  const MixedGraph graph(instance, toSchedule(instance, request["starts"]));
  return typedArray(graph.criticalPath(static_cast<JobId>(job)));
}

val instanceJson(const val& request) { return val(writeInstanceJson(instanceOf(request))); }

val resultJson(const val& request) {
  const Instance instance = instanceOf(request);
  const val solution = request["solution"];
  const Objective objective = objectiveOf(instance, solution);
  const auto algorithm = solution["algorithm"].as<std::string>();
  const Outcome outcome = toOutcome(instance, objective, solution);
  return val(writeResultJson(instance, {algorithm, objective, outcome, solution["seconds"].as<double>()}));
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
             request["workerCount"].as<int>()},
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
  if (!request["offer"].isUndefined()) {
    run.offer(scheduleInOrder(instance, startOrder(instance, toSchedule(instance, request["offer"]))));
  }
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

/// Turns a refusal into a value. Any other exception leaves the module, which its host then throws away.
template <val (*kFunction)(const val&)>
val guarded(const val& request) {
  val reply = val::object();
  try {
    reply.set("value", kFunction(request));
  } catch (const InputError& error) {
    reply.set("refused", std::string(error.what()));
  } catch (const std::bad_alloc&) {
    reply.set("outOfMemory", true);
  }
  return reply;
}

}  // namespace

EMSCRIPTEN_BINDINGS(duetime) {
  using emscripten::function;
  function("algorithms", guarded<listAlgorithms>);
  function("read", guarded<read>);
  function("unpack", guarded<unpack>);
  function("pack", guarded<pack>);
  function("adjust", guarded<adjust>);
  function("generate", guarded<generate>);
  function("criticalPath", guarded<criticalPath>);
  function("instanceJson", guarded<instanceJson>);
  function("resultJson", guarded<resultJson>);
  function("startRun", guarded<startRun>);
  function("advanceRun", guarded<advanceRun>);
  function("dropRun", guarded<dropRun>);
}

}  // namespace duetime::js
