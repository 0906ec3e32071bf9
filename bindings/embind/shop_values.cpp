#include "shop_values.hpp"

#include <emscripten/bind.h>

#include <cmath>

#include "io/text/clock_text.hpp"
#include "model/input_error.hpp"

namespace duetime::js {
namespace {

void setUnlessEmpty(val& item, const char* key, const std::string& text) {
  if (!text.empty()) item.set(key, text);
}

void addTraits(const Instance& instance, const MachineTraits& traits, val& item) {
  const auto fromStretch = [&](Stretch stretch) {
    return arrayOf(std::array{stretch.from, stretch.to}, [&](Time time) { return inUnits(instance, time); });
  };
  const auto fromSetup = [&](const Setup& pair) {
    val entry = val::object();
    entry.set("from", pair.from);
    entry.set("to", pair.to);
    entry.set("time", inUnits(instance, pair.time));
    return entry;
  };
  setUnlessEmpty(item, "group", traits.group);
  if (traits.hours) {
    val hours = val::object();
    hours.set("period", inUnits(instance, traits.hours->period));
    hours.set("open", arrayOf(traits.hours->open, fromStretch));
    item.set("hours", hours);
  }
  if (!traits.closed.empty()) item.set("closed", arrayOf(traits.closed, fromStretch));
  if (!traits.pauses) item.set("pauses", false);
  if (traits.setup > 0) item.set("setup", inUnits(instance, traits.setup));
  if (!traits.setups.empty()) item.set("setups", arrayOf(traits.setups, fromSetup));
  setUnlessEmpty(item, "family", traits.family);
  if (traits.attached) item.set("attached", true);
}

val fromNote(const Note& note) {
  val item = val::object();
  item.set("heading", note.heading);
  item.set("text", note.text);
  if (note.step != kNone) item.set("step", note.step);
  return item;
}

void addOperations(const Instance& instance, val& operations) {
  std::vector<std::int32_t> firsts{0};
  std::vector<MachineId> machines;
  std::vector<Time> durations;
  bool hasFamilies = false;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    for (const auto& [machine, duration] : instance.statedOptions(op)) {
      machines.push_back(machine);
      durations.push_back(duration);
    }
    firsts.push_back(static_cast<std::int32_t>(machines.size()));
    hasFamilies |= !instance.ownFamily(op).empty();
  }
  if (!machines.empty()) {
    val options = val::object();
    options.set("first", typedArray(firsts));
    options.set("machine", typedArray(machines));
    options.set("duration", timeArray(instance, durations));
    operations.set("options", options);
  }
  if (hasFamilies) {
    std::vector<std::string> families(instance.opCount());
    for (OpId op = 0; op < instance.opCount(); ++op) families[op] = instance.ownFamily(op);
    operations.set("family", stringArray(families));
  }
  if (instance.begun().empty()) return;
  std::vector<Time> starts(instance.opCount(), kNever);
  for (const OpId op : instance.begun()) starts[op] = instance.begunAt(op);
  operations.set("start", timeArray(instance, starts));
  std::vector<Time> ends;
  for (const OpId op : instance.begun()) {
    if (!instance.hasStatedEnd(op)) continue;
    ends.resize(instance.opCount(), kNever);
    ends[op] = starts[op] + instance.op(op).duration;
  }
  if (!ends.empty()) operations.set("end", timeArray(instance, ends));
}

std::vector<val> itemsOf(const val& array) {
  return isMissing(array) ? std::vector<val>{} : emscripten::vecFromJSArray<val>(array);
}

void readOptions(const val& options, const std::vector<Draft::Operation*>& ops) {
  const auto firsts = toIndices(options["first"]);
  const auto machines = toIndices(options["machine"]);
  const auto durations = toNumbers(options["duration"]);
  if (firsts.size() != ops.size() + 1 || firsts.front() != 0 || !std::is_sorted(firsts.begin(), firsts.end()) ||
      firsts.back() != std::ssize(machines) || durations.size() != machines.size()) {
    throw InputError("the options do not fit the operations");
  }
  for (std::size_t op = 0; op < ops.size(); ++op) {
    std::vector<Option> own;
    for (int at = firsts[op]; at < firsts[op + 1]; ++at)
      own.push_back({machines[at], scaled(durations[at], kTimePlaces)});
    if (!own.empty()) setOptions(*ops[op], std::move(own));
  }
}

std::vector<Stretch> toStretches(const val& stretches) {
  std::vector<Stretch> result;
  for (const val& pair : itemsOf(stretches)) result.push_back({toMilli(pair[0]), toMilli(pair[1])});
  return result;
}

MachineTraits toTraits(const val& item) {
  MachineTraits traits{.group = text(item["group"]).value_or(""),
                       .closed = toStretches(item["closed"]),
                       .pauses = !item["pauses"].isFalse(),
                       .setup = isMissing(item["setup"]) ? 0 : toMilli(item["setup"]),
                       .family = text(item["family"]).value_or(""),
                       .attached = item["attached"].isTrue()};
  if (const val hours = item["hours"]; !isMissing(hours))
    traits.hours = Hours{toMilli(hours["period"]), toStretches(hours["open"])};
  for (const val& pair : itemsOf(item["setups"])) {
    traits.setups.push_back({pair["from"].as<std::string>(), pair["to"].as<std::string>(), toMilli(pair["time"])});
  }
  return traits;
}

}  // namespace

void addShop(const Instance& instance, val& result) {
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
    val item = result["machines"][machine];
    addTraits(instance, instance.machine(machine).traits, item);
  }
  for (JobId job = 0; job < instance.jobCount(); ++job) {
    val item = result["jobs"][job];
    setUnlessEmpty(item, "family", instance.job(job).family);
    if (!instance.job(job).notes.empty()) item.set("notes", arrayOf(instance.job(job).notes, fromNote));
  }
  val operations = result["operations"];
  addOperations(instance, operations);
  if (instance.now()) result.set("now", inUnits(instance, *instance.now()));
  if (!instance.clock()) return;
  val clock = val::object();
  clock.set("start", formatStart(*instance.clock()));
  clock.set("unit", std::string(unitOf(*instance.clock())));
  result.set("clock", clock);
}

void readShop(const val& instance, Draft& draft) {
  for (std::size_t machine = 0; machine < draft.machines.size(); ++machine) {
    draft.machines[machine].traits = toTraits(instance["machines"][machine]);
  }
  std::vector<Draft::Operation*> ops;
  for (Draft::Job& job : draft.jobs) {
    const val item = instance["jobs"][&job - draft.jobs.data()];
    job.family = text(item["family"]).value_or("");
    for (const val& note : itemsOf(item["notes"])) {
      const int step = optional<int>(note["step"]).value_or(kNone);
      if (step < kNone || step >= std::ssize(job.route))
        throw InputError("a note of job " + quote(job.name) + " names no operation");
      job.notes.push_back({note["heading"].as<std::string>(), note["text"].as<std::string>(), step});
    }
    for (Draft::Operation& op : job.route) ops.push_back(&op);
  }
  const val operations = instance["operations"];
  if (!isMissing(operations["options"])) readOptions(operations["options"], ops);
  const std::vector<val> families = itemsOf(operations["family"]);
  for (std::size_t op = 0; op < std::min(ops.size(), families.size()); ++op)
    ops[op]->family = text(families[op]).value_or("");
  for (const auto& [key, field] : {std::pair("start", &Draft::Operation::start), {"end", &Draft::Operation::end}}) {
    const std::vector<double> times = toNumbers(operations[key]);
    for (std::size_t op = 0; op < std::min(ops.size(), times.size()); ++op) {
      if (std::isfinite(times[op])) ops[op]->*field = scaled(times[op], kTimePlaces);
    }
  }
  if (!isMissing(instance["now"])) draft.now = toMilli(instance["now"]);
  if (const val clock = instance["clock"]; !isMissing(clock)) {
    draft.clock = parseClockOf(clock["start"].as<std::string>(), clock["unit"].as<std::string>());
  }
}

}  // namespace duetime::js
