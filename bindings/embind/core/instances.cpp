// Making and changing instances, and links.

#include "export.hpp"
#include "generate/timetable_generator.hpp"
#include "io/json/json_reader.hpp"
#include "io/link/packed.hpp"
#include "io/version.hpp"
#include "readings.hpp"
#include "what_if_values.hpp"

namespace duetime::js {
namespace {

/// The gallery needs no other reader, so the first screen does not wait for them.
val readOwnJson(const val& request) {
  const ReadOptions options{.fileName = text(request["fileName"]).value_or(""), .choice = text(request["choice"])};
  Reading reading = finishReading(readJson(request["json"].as<std::string>()), options);
  adjustDraft(reading.draft, request);
  val result = readingOf(Instance(reading.draft), reading.format, reading.notices);
  result.set("isTimetable", false);
  return result;
}

val unpack(const val& request) {
  const Unpacked unpacked = readPacked(fromByteArray(request["packed"]), fromByteArray(request["extras"]));
  chooseInstance({unpacked.draft.name}, {.choice = text(request["choice"])});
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
  if (unpacked.hasSchedule())
    reading.set("schedule", fromSolution(unpacked.solutionOf(instance), objectiveOf(instance, request)));
  return reading;
}

val pack(const val& request) {
  const Instance base = instanceOf(request);
  const std::vector<Change> changes = toChanges(request["changes"]);
  std::optional<Instance> variant;
  const Instance& changed = changes.empty() ? base : variant.emplace(applyChanges(base, changes).instance);
  const auto timed = scheduleIn(changed, request);
  val result = val::object();
  result.set("packed", byteArray(writePackedSolution(base, changes, changed, timed ? timed->solution() : Solution{})));
  result.set("extras", byteArray(writePackedExtras(base)));
  const bool areOld = std::all_of(changes.begin(), changes.end(), [](const Change& one) { return one.isOfVersion1(); });
  const bool hasTimes = timed && !timed->solution().ends.empty();
  result.set("version", std::max({versionFor(base), versionFor(changed), areOld && !hasTimes ? 1 : 2}));
  return result;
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

}  // namespace

EMSCRIPTEN_BINDINGS(instances) {
  expose<readOwnJson>("readOwnJson");
  expose<unpack>("unpack");
  expose<pack>("pack");
  expose<adjust>("adjust");
  expose<generate>("generate");
}

}  // namespace duetime::js
