// Reading, writing and making instances.

#include "algorithms/registry.hpp"
#include "export.hpp"
#include "generate/timetable_generator.hpp"
#include "io/json/json_writer.hpp"
#include "io/link/packed.hpp"
#include "io/read.hpp"
#include "io/table/columns.hpp"
#include "model/adjustments.hpp"
#include "railway_values.hpp"

namespace duetime::js {
namespace {

/// Times in the request count `timeFactor` units of the instance. Returns whether anything was asked.
bool adjustDraft(Draft& draft, const val& request, int timeFactor = 1) {
  const auto factor = text(request["dueFactor"]);
  if (factor) applyDueFactor(draft, *factor);
  const auto headway = text(request["headway"]);
  if (headway) applyHeadway(draft, *headway, timeFactor);
  const auto delays = emscripten::vecFromJSArray<val>(request["delays"]);
  for (const val& delay : delays) {
    applyDelay(draft, delay["job"].as<std::string>(), delay["time"].as<std::string>(), timeFactor);
  }
  return factor || headway || !delays.empty();
}

val readingOf(const Instance& instance, const std::string& format, const std::vector<std::string>& notices) {
  val result = val::object();
  result.set("instance", fromInstance(instance));
  result.set("format", format);
  result.set("notices", stringArray(notices));
  result.set("schedule", val::null());
  return result;
}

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
    result.set("choice", choice);
  }
  if (!reading.saved || isChanged) return result;
  const SavedResult& saved = *reading.saved;
  const Objective objective = saved.objective.empty() ? defaultObjective(instance) : objectiveNamed(saved.objective);
  result.set("schedule", fromSchedule(instance, objective, saved.scheduleOf(instance)));
  val settings = val::object();
  settings.set("objective", std::string(nameOf(objective)));
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.name == saved.algorithm) settings.set("algorithm", saved.algorithm);
  }
  result.set("settings", settings);
  return result;
}

val unpack(const val& request) {
  const Unpacked unpacked = readPacked(fromByteArray(request["packed"]));
  chooseInstance({unpacked.draft.name}, readOptionsOf(request));
  const Instance base(unpacked.draft);
  const Variant variant = applyChanges(base, unpacked.changes);
  const Instance& instance = variant.instance;
  if (Draft draft = instance.toDraft(); adjustDraft(draft, request))
    return readingOf(Instance(draft), "Duetime link", {});
  val reading = readingOf(instance, "Duetime link", {});
  if (!unpacked.changes.empty()) {
    reading.set("instance", fromVariant(variant));
    val whatIf = val::object();
    whatIf.set("base", fromInstance(base));
    whatIf.set("changes", arrayOf(unpacked.changes, fromChange));
    reading.set("whatIf", whatIf);
  }
  if (unpacked.servedJobs.empty()) return reading;
  const Schedule schedule = scheduleFromServedJobs(instance, unpacked.servedJobs);
  reading.set("schedule", fromSchedule(instance, objectiveOf(instance, request), schedule));
  return reading;
}

val pack(const val& request) {
  const Instance base = instanceOf(request);
  const std::vector<Change> changes = toChanges(request["changes"]);
  if (changes.empty()) return byteArray(writePacked(base, scheduleOf(base, request)));
  const Instance changed = applyChanges(base, changes).instance;
  return byteArray(writePacked(base, changes, changed, scheduleOf(changed, request)));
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
  if (kind == "timetable") {
    const TrafficRecipe traffic{optional<double>(request["hours"]),
                                optional<double>(request["doubleShare"]).value_or(0)};
    return fromInstance(generateTimetable(recipe, traffic));
  }
  if (kind != "shop" && kind != "line")
    throw InputError("the kind must be shop, line or timetable, not " + quote(kind));
  return fromInstance(kind == "shop" ? generateShop(recipe) : generateLine(recipe));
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
