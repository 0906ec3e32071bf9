// Reading every format, and writing JSON.

#include "displib.hpp"
#include "export.hpp"
#include "io/json/json_writer.hpp"
#include "io/read.hpp"
#include "options.hpp"
#include "readings.hpp"

namespace duetime::js {
namespace {

val read(const val& request) {
  std::vector<Part> parts;
  for (const val& part : emscripten::vecFromJSArray<val>(request["parts"])) {
    parts.push_back({part["name"].as<std::string>(), fromByteArray(part["utf8"])});
  }
  ReadOptions options = readOptionsOf(request);
  if (request["wholeDisplib"].isTrue()) {
    if (val whole = displibReadingOf(parts, options); !whole.isNull()) return whole;
  }
  Reading reading = readParts(std::move(parts), options);
  reading.isTimetable = reading.isTimetable || request["isTimetable"].isTrue();
  const bool hasShopChanges = options.hours || request["closed"]["length"].as<int>() > 0;
  if (reading.hasTakenHours) options.hours.reset();
  adjustShopDraft(reading.draft, request, options);
  const bool isChanged = adjustDraft(reading.draft, request, reading.isTimetable ? 60 : 1);
  const Instance instance(reading.draft);
  val result = readingOf(instance, reading.format, reading.notices);
  result.set("isTimetable", reading.isTimetable);
  result.set("tables", arrayOf(reading.tables, fromAmbiguity));
  result.set("doubts", arrayOf(reading.doubts, [](const Ambiguity& doubt) {
               val item = val::object();
               item.set("message", std::string(doubt.what()));
               item.set("question", fromAmbiguity(doubt));
               return item;
             }));
  if (reading.dueDay) result.set("dueDay", *reading.dueDay);
  if (!reading.instances.empty()) {
    val choice = val::object();
    choice.set("names", stringArray(reading.instances));
    choice.set("index", reading.chosen);
    if (reading.offersSchedules) choice.set("ofSchedules", true);
    result.set("choice", choice);
  }
  const bool plansAgain = !isMissing(request["now"]);
  if (!reading.saved || (isChanged && !plansAgain)) return result;
  const SavedResult& saved = *reading.saved;
  const Objective objective = saved.objective.empty() ? defaultObjective(instance) : objectiveNamed(saved.objective);
  try {
    result.set("schedule",
               fromSolution(plansAgain ? saved.withSavedTimes(instance) : saved.solutionOf(instance), objective));
  } catch (const InputError&) {
    // The result may have been made with these hours and closures, or without.
    if (hasShopChanges) return result;
    throw;
  }
  val settings = val::object();
  settings.set("objective", std::string(nameOf(objective)));
  if (!saved.algorithm.empty()) settings.set("algorithm", saved.algorithm);
  result.set("settings", settings);
  return result;
}

val instanceJson(const val& request) { return val(writeInstanceJson(instanceOf(request))); }

val resultJson(const val& request) {
  const Instance instance = instanceOf(request);
  const val solution = request["solution"];
  const Objective objective = objectiveOf(instance, solution);
  const auto algorithm = solution["algorithm"].as<std::string>();
  const Outcome outcome = toOutcome(instance, objective, solution);
  return val(writeResultJson(
      instance, {algorithm, objective, outcome, solution["seconds"].as<double>(), request["withInstance"].isTrue()}));
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  expose<read>("read");
  expose<instanceJson>("instanceJson");
  expose<resultJson>("resultJson");
}

}  // namespace duetime::js
