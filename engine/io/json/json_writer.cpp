#include "io/json/json_writer.hpp"

#include <cmath>

#include "io/json/json_events.hpp"
#include "io/text/calendar.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

/// Appends text piece by piece. A tree of JSON values would hold decimals as doubles, and take ten times the memory.
class Text {
 public:
  explicit Text(const Instance& instance) : instance_(instance) {
    for (const Machine& machine : instance.machines()) machineNames_.push_back(jsonString(machine.name));
  }

  Text& add(std::string_view piece) {
    text_ += piece;
    return *this;
  }
  Text& field(std::string_view key, std::string_view value) { return add(", \"").add(key).add("\": ").add(value); }
  Text& time(std::string_view key, Time ticks) { return field(key, formatFixed(ticks, instance_.places().time)); }
  Text& timeUnlessZero(std::string_view key, Time ticks) { return ticks == 0 ? *this : time(key, ticks); }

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
        add(op == job.first ? "\n" : ",\n").add("      { \"machine\": ").add(machineNames_[instance_.op(op).machine]);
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
  std::vector<std::string> machineNames_;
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

}  // namespace

std::string writeInstanceJson(const Instance& instance) {
  Text text(instance);
  text.add("{\n  \"format\": \"duetime/instance\", \"version\": 1").field("name", jsonString(instance.name()));
  text.add(",\n  \"machines\": [");
  for (MachineId id = 0; id < instance.machineCount(); ++id) {
    text.add(id == 0 ? "\n" : ",\n").add("    { \"name\": ").add(jsonString(instance.machine(id).name));
    text.timeUnlessZero("headway", instance.machine(id).headway).add(" }");
  }
  text.add("\n  ]");
  const auto& railway = instance.railway();
  if (railway) addLine(text, instance, *railway);
  return text.finishWithJobs(
      [&](const Job& job) {
        if (railway)
          text.field("from", jsonString(railway->stations[railway->origins[instance.op(job.first).job]].name));
        text.time("release", job.release);
        if (job.hasDue()) text.time("due", job.due);
        text.field("weight", formatFixed(job.weight, instance.places().weight));
      },
      [&](OpId id) {
        const Operation& op = instance.op(id);
        text.time("duration", op.duration).timeUnlessZero("dwell", op.dwell).timeUnlessZero("release", op.release);
      });
}

std::string writeResultJson(const Instance& instance, const Result& result) {
  const Outcome& outcome = result.outcome;
  const int places = costPlaces(instance, result.objective);
  std::vector<std::string> examined;
  examined.reserve(outcome.examined.size());
  for (const JobId job : outcome.examined) examined.push_back(instance.job(job).name);

  Text text(instance);
  const bool isInVersion1 = result.objective == Objective::kTardiness || result.objective == Objective::kMakespan;
  text.add("{\n  \"format\": \"duetime/result\"")
      .field("version", isInVersion1 ? "1" : "2")
      .field("algorithm", jsonString(result.algorithm));
  text.field("objective", jsonString(nameOf(result.objective)));
  text.add(",\n  \"value\": ").add(formatFixed(outcome.value, places));
  text.field("lowerBound", formatFixed(outcome.lowerBound, places));
  text.field("optimal", outcome.isOptimal() ? "true" : "false");
  text.field("seconds", formatFixed(std::llround(result.seconds * 1e6), 6));
  text.strings("notices", outcome.notices).strings("examined", examined);
  if (result.withInstance) text.add(",\n  \"instance\": ").add(trimmed(writeInstanceJson(instance)));
  return text.finishWithJobs(
      [&](const Job& job) {
        const Time completion = endOf(instance, outcome.schedule, job.last);
        text.time("completion", completion).time("tardiness", job.tardiness(completion));
      },
      [&](OpId op) { text.time("start", outcome.schedule[op]).time("end", endOf(instance, outcome.schedule, op)); });
}

}  // namespace duetime
