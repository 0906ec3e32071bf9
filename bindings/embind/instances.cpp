// Reading, writing and making instances.

#include "export.hpp"
#include "generate/generators.hpp"
#include "io/json_writer.hpp"
#include "io/packed.hpp"
#include "io/read.hpp"
#include "model/adjustments.hpp"

namespace duetime::js {
namespace {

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
  const Schedule schedule = scheduleFromServedJobs(instance, unpacked.servedJobs);
  reading.set("schedule", fromSchedule(instance, objectiveOf(instance, request), schedule));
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

val instanceJson(const val& request) { return val(writeInstanceJson(instanceOf(request))); }

val resultJson(const val& request) {
  const Instance instance = instanceOf(request);
  const val solution = request["solution"];
  const Objective objective = objectiveOf(instance, solution);
  const auto algorithm = solution["algorithm"].as<std::string>();
  const Outcome outcome = toOutcome(instance, objective, solution);
  return val(writeResultJson(instance, {algorithm, objective, outcome, solution["seconds"].as<double>()}));
}

}  // namespace

EMSCRIPTEN_BINDINGS(instances) {
  expose<read>("read");
  expose<unpack>("unpack");
  expose<pack>("pack");
  expose<adjust>("adjust");
  expose<generate>("generate");
  expose<instanceJson>("instanceJson");
  expose<resultJson>("resultJson");
}

}  // namespace duetime::js
