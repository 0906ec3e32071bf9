// Reading every format, and writing JSON.

#include "export.hpp"
#include "io/json/json_writer.hpp"
#include "io/read.hpp"
#include "io/table/columns.hpp"
#include "readings.hpp"

namespace duetime::js {
namespace {

ReadOptions readOptionsOf(const val& request) {
  ReadOptions options{.fileName = text(request["fileName"]).value_or(""), .choice = text(request["choice"])};
  if (const auto dates = text(request["dates"])) {
    if (dates != "dmy" && dates != "mdy") throw InputError("dates are in the order dmy or mdy, not " + quote(*dates));
    options.dateOrder = dates == "dmy" ? DateOrder::kDayFirst : DateOrder::kMonthFirst;
  }
  if (const auto mark = text(request["decimal"])) {
    if (mark != "point" && mark != "comma") throw InputError("the decimal mark is point or comma, not " + quote(*mark));
    options.decimalMark = mark == "point" ? '.' : ',';
  }
  if (const auto unit = text(request["unit"])) {
    options.unit = timeUnitNamed(*unit);
    if (!options.unit) throw InputError("the unit is second, minute, hour or day, not " + quote(*unit));
  }
  options.start = text(request["start"]);
  for (const val& pair : emscripten::vecFromJSArray<val>(request["columns"])) {
    options.columns.emplace_back(pair[0].as<std::string>(), pair[1].as<std::string>());
  }
  return options;
}

val read(const val& request) {
  std::vector<Part> parts;
  for (const val& part : emscripten::vecFromJSArray<val>(request["parts"])) {
    parts.push_back({part["name"].as<std::string>(), fromByteArray(part["utf8"])});
  }
  Reading reading = readParts(std::move(parts), readOptionsOf(request));
  const bool isChanged = adjustDraft(reading.draft, request, reading.isTimetable ? 60 : 1);
  const Instance instance(reading.draft);
  val result = readingOf(instance, reading.format, reading.notices);
  result.set("isTimetable", reading.isTimetable);
  if (!reading.instances.empty()) {
    val choice = val::object();
    choice.set("names", stringArray(reading.instances));
    choice.set("index", reading.chosen);
    if (reading.offersSchedules) choice.set("ofSchedules", true);
    result.set("choice", choice);
  }
  if (!reading.saved || isChanged) return result;
  const SavedResult& saved = *reading.saved;
  const Objective objective = saved.objective.empty() ? defaultObjective(instance) : objectiveNamed(saved.objective);
  result.set("schedule", fromSolution(saved.solutionOf(instance), objective));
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
