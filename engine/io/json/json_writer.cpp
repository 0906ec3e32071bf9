#include "io/json/json_writer.hpp"

#include <cmath>
#include <utility>

#include "io/json/json_events.hpp"
#include "io/text/calendar.hpp"
#include "io/text/clock_text.hpp"
#include "io/text/words.hpp"
#include "io/version.hpp"
#include "model/groups.hpp"

namespace duetime {
namespace {

/// Appends text piece by piece. A tree of JSON values would hold decimals as doubles, and take ten times the memory.
class Text {
 public:
  explicit Text(const Instance& instance) : instance_(instance) {}

  Text& add(std::string_view piece) {
    text_ += piece;
    return *this;
  }
  Text& field(std::string_view key, std::string_view value) { return add(", \"").add(key).add("\": ").add(value); }
  Text& time(std::string_view key, Time ticks) { return field(key, formatFixed(ticks, instance_.places().time)); }
  Text& timeUnlessZero(std::string_view key, Time ticks) { return ticks == 0 ? *this : time(key, ticks); }

  Text& nameUnlessEmpty(std::string_view key, std::string_view name) {
    return name.empty() ? *this : field(key, jsonString(name));
  }

  /// A list on one line. `write` adds one item.
  template <typename Items, typename Write>
  Text& list(const Items& items, Write write) {
    add("[");
    for (const auto& item : items) write(add(&item == items.data() ? "" : ", "), item);
    return add("]");
  }

  Text& stretches(const std::vector<Stretch>& items) {
    const int places = instance_.places().time;
    return list(items, [&](Text& text, Stretch one) {
      text.add("[" + formatFixed(one.from, places) + ", " + formatFixed(one.to, places) + "]");
    });
  }

  Text& notes(const std::vector<Note>& items, int step) {
    bool any = false;
    for (const Note& note : items) {
      if (note.step != step) continue;
      add(std::exchange(any, true) ? ", " : R"(, "notes": { )")
          .add(jsonString(note.heading))
          .add(": ")
          .add(jsonString(note.text));
    }
    return add(any ? " }" : "");
  }

  Text& strings(std::string_view key, const std::vector<std::string>& items) {
    if (items.empty()) return *this;
    add(",\n  \"").add(key).add("\": [");
    for (const std::string& item : items) add(&item == items.data() ? "" : ", ").add(jsonString(item));
    return add("]");
  }

  /// The closing field of both formats.
  template <typename JobFields, typename OpFields>
  std::string finishWithJobs(JobFields jobFields, OpFields opFields) {
    add(",\n  \"jobs\": [");
    for (const Job& job : instance_.jobs()) {
      add(job.first == 0 ? "\n" : ",\n").add("    { \"name\": ").add(jsonString(job.name));
      jobFields(job);
      add(", \"operations\": [");
      for (OpId op = job.first; op <= job.last; ++op) {
        add(op == job.first ? "\n" : ",\n").add("      { ");
        opFields(op);
        add(" }");
      }
      add("\n    ] }");
    }
    add("\n  ]\n}\n");
    return std::move(text_);
  }

 private:
  const Instance& instance_;
  std::string text_;
};

void addLine(Text& text, const Instance& instance, const Railway& railway) {
  text.add(",\n  \"line\": {");
  if (railway.unitSeconds != 0) {
    const char* unit = railway.unitSeconds == 1 ? "second" : railway.unitSeconds == 60 ? "minute" : "hour";
    text.add("\n    \"unit\": ").add(jsonString(unit));
    text.field("clock", jsonString(formatClock(railway.clockSeconds * kTimeUnit))).add(",");
  }
  text.add("\n    \"stations\": [");
  for (const auto& station : railway.stations) {
    text.add(&station == railway.stations.data() ? "\n" : ",\n")
        .add("      { \"name\": ")
        .add(jsonString(station.name));
    if (station.metres) text.field("km", formatFixed(*station.metres, 3));
    if (station.tracks > 0) text.field("tracks", std::to_string(station.tracks));
    text.add(" }");
  }
  text.add("\n    ],\n    \"sections\": [");
  for (const auto& section : railway.sections) {
    text.add(&section == railway.sections.data() ? "\n" : ",\n").add("      { \"machines\": [");
    text.add(jsonString(instance.machine(section.forward).name));
    if (section.isDouble()) text.add(", ").add(jsonString(instance.machine(section.backward).name));
    text.add("] }");
  }
  text.add("\n    ]\n  }");
}

void addTraits(Text& text, const MachineTraits& traits, int places) {
  text.nameUnlessEmpty("group", traits.group);
  if (traits.hours) {
    text.field("hours", "{ \"period\": " + formatFixed(traits.hours->period, places)).field("open", "");
    text.stretches(traits.hours->open).add(" }");
  }
  if (!traits.closed.empty()) text.field("closed", "").stretches(traits.closed);
  if (!traits.pauses) text.field("pauses", "false");
  text.timeUnlessZero("setup", traits.setup).nameUnlessEmpty("family", traits.family);
  if (traits.attached) text.field("attached", "true");
  if (traits.setups.empty()) return;
  text.field("setups", "").list(traits.setups, [](Text& same, const Setup& pair) {
    same.add("\n      { \"from\": ")
        .add(jsonString(pair.from))
        .field("to", jsonString(pair.to))
        .time("time", pair.time)
        .add(" }");
  });
}

/// By machine, the field that names it. Escaping a name for each operation would take most of the time.
std::vector<std::string> machineFields(const Instance& instance) {
  std::vector<std::string> fields;
  for (const Machine& machine : instance.machines()) fields.push_back("\"machine\": " + jsonString(machine.name));
  return fields;
}

void addOptions(Text& text, const std::vector<Groups::Named>& options) {
  const auto addOne = [](Text& same, const Groups::Named& option) {
    same.add("\"machine\": ").add(jsonString(option.name)).time("duration", option.duration);
  };
  if (options.size() == 1) return addOne(text, options.front());
  text.add("\"options\": ").list(options, [&](Text& same, const Groups::Named& option) {
    addOne(same.add("{ "), option);
    same.add(" }");
  });
}

}  // namespace

std::string writeInstanceJson(const Instance& instance) {
  const int version = versionFor(instance);
  Text text(instance);
  text.add("{\n  \"format\": \"duetime/instance\"")
      .field("version", std::to_string(version))
      .field("name", jsonString(instance.name()));
  if (const auto& clock = instance.clock()) {
    text.add(",\n  \"clock\": { \"start\": ")
        .add(jsonString(formatStart(*clock)))
        .field("unit", jsonString(unitOf(*clock)))
        .add(" }");
  }
  if (instance.now()) text.time("now", *instance.now());
  text.add(",\n  \"machines\": [");
  for (MachineId id = 0; id < instance.machineCount(); ++id) {
    text.add(id == 0 ? "\n" : ",\n").add("    { \"name\": ").add(jsonString(instance.machine(id).name));
    text.timeUnlessZero("headway", instance.machine(id).headway);
    if (version > 1) addTraits(text, instance.machine(id).traits, instance.places().time);
    text.add(" }");
  }
  text.add("\n  ]");
  const auto& railway = instance.railway();
  if (railway) addLine(text, instance, *railway);
  const Groups groups(instance.machines());
  const std::vector<std::string> machines = machineFields(instance);
  return text.finishWithJobs(
      [&](const Job& job) {
        if (railway)
          text.field("from", jsonString(railway->stations[railway->origins[instance.op(job.first).job]].name));
        text.time("release", job.release);
        if (job.hasDue()) text.time("due", job.due);
        text.field("weight", formatFixed(job.weight, instance.places().weight));
        text.nameUnlessEmpty("family", job.family).notes(job.notes, kNone);
      },
      [&](OpId id) {
        const Operation& op = instance.op(id);
        if (instance.statedOptions(id).empty()) {
          text.add(machines[op.machine]).time("duration", instance.statedDuration(id));
        } else {
          addOptions(text, groups.name(instance.statedOptions(id)));
        }
        text.timeUnlessZero("dwell", op.dwell)
            .timeUnlessZero("release", op.release)
            .nameUnlessEmpty("family", instance.ownFamily(id));
        if (instance.hasBegun(id)) text.time("start", instance.begunAt(id));
        if (instance.hasStatedEnd(id)) text.time("end", instance.begunAt(id) + op.duration);
        text.notes(instance.job(op.job).notes, id - instance.job(op.job).first);
      });
}

std::string writeResultJson(const Instance& instance, const Result& result) {
  const Outcome& outcome = result.outcome;
  const TimedSolution timed = timedSolutionOf(instance, outcome);
  const int places = costPlaces(instance, result.objective);
  std::vector<std::string> examined;
  examined.reserve(outcome.examined.size());
  for (const JobId job : outcome.examined) examined.push_back(instance.job(job).name);
  // Times alone do not tell in which order operations of duration 0 went at one instant, and setups depend on it.
  std::vector<int> turns(instance.opCount());
  int turn = 0;
  for (const OpId op : timed.solution().order)
    turns[op] = instance.hasSetups() && timed.settled().op(op).duration == 0 ? ++turn : 0;

  Text text(instance);
  text.add("{\n  \"format\": \"duetime/result\"")
      .field("version", std::to_string(timed.solution().ends.empty() ? versionFor(instance, result.objective) : 2));
  text.field("algorithm", jsonString(result.algorithm)).field("objective", jsonString(nameOf(result.objective)));
  text.add(",\n  \"value\": ").add(formatFixed(outcome.value, places));
  text.field("lowerBound", formatFixed(outcome.lowerBound, places));
  const bool isRunnable = !timed.jam();
  text.field("optimal", outcome.isOptimal() && isRunnable ? "true" : "false");
  if (instance.hasTracks()) text.field("runnable", isRunnable ? "true" : "false");
  text.field("seconds", formatFixed(std::llround(result.seconds * 1e6), 6));
  text.strings("notices", outcome.notices).strings("examined", examined);
  if (result.withInstance) text.add(",\n  \"instance\": ").add(trimmed(writeInstanceJson(instance)));
  const std::vector<std::string> machines = machineFields(instance);
  return text.finishWithJobs(
      [&](const Job& job) {
        text.time("completion", timed.end(job.last)).time("tardiness", job.tardiness(timed.end(job.last)));
      },
      [&](OpId op) {
        text.add(machines[timed.solution().machines[op]]);
        if (const auto setupStart = timed.setupStart(op)) text.time("setupStart", *setupStart);
        text.time("start", outcome.schedule[op]).time("end", timed.end(op));
        if (turns[op] > 0) text.field("turn", std::to_string(turns[op]));
      });
}

}  // namespace duetime
