#include "values.hpp"

#include <emscripten/bind.h>

#include <cmath>

#include "algorithms/lower_bound.hpp"
#include "analysis/figures.hpp"
#include "model/feasibility.hpp"
#include "model/input_error.hpp"
#include "railway/layout.hpp"
#include "railway_values.hpp"

namespace duetime::js {
namespace {

template <typename Number>
val viewOf(const Number* data, std::size_t size) {
  return val(emscripten::typed_memory_view(size, data));
}

template <typename Number>
std::vector<Number> toVector(const val& array) {
  std::vector<Number> numbers(array["length"].as<unsigned>());
  viewOf(numbers.data(), numbers.size()).template call<void>("set", array);
  return numbers;
}

template <typename Number, typename Get>
val column(int count, Get get) {
  std::vector<Number> numbers(count);
  for (int index = 0; index < count; ++index) numbers[index] = get(index);
  return viewOf(numbers.data(), numbers.size()).template call<val>("slice");
}

}  // namespace

std::int64_t scaled(double value, int places) {
  if (!(std::abs(value) < static_cast<double>(powerOfTen(18 - places)))) {
    throw InputError("a number is not finite, or is past the limit of " + std::to_string(18 - places) + " digits");
  }
  std::int64_t step = powerOfTen(places);
  double scale = 1;
  for (; step > 1 && std::round(value * scale) / scale != value; step /= 10) scale *= 10;
  return std::llround(value * scale) * step;
}

std::vector<std::int32_t> toIndices(const val& array) { return toVector<std::int32_t>(array); }

val typedArray(const std::vector<std::int32_t>& numbers) {
  return viewOf(numbers.data(), numbers.size()).call<val>("slice");
}

val timeArray(const Instance& instance, const std::vector<Time>& times) {
  return column<double>(static_cast<int>(times.size()), [&](int index) {
    return times[index] == kNever ? std::numeric_limits<double>::infinity() : inUnits(instance, times[index]);
  });
}

val stringArray(const std::vector<std::string>& strings) {
  val array = val::array();
  for (const std::string& text : strings) array.call<void>("push", text);
  return array;
}

val byteArray(const std::string& bytes) {
  return viewOf(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()).call<val>("slice");
}

std::string fromByteArray(const val& bytes) {
  std::string text(bytes["length"].as<unsigned>(), '\0');
  viewOf(reinterpret_cast<const std::uint8_t*>(text.data()), text.size()).call<void>("set", bytes);
  return text;
}

val fromAmbiguity(const Ambiguity& ambiguity) {
  val question = val::object();
  question.set("option", ambiguity.option);
  question.set("choices", arrayOf(ambiguity.choices, [](const Ambiguity::Choice& choice) {
                 val item = val::object();
                 item.set("value", choice.value);
                 item.set("label", choice.label);
                 return item;
               }));
  question.set("preview", arrayOf(ambiguity.preview, stringArray));
  question.set("roles", stringArray(ambiguity.roles));
  return question;
}

val fromInstance(const Instance& instance) {
  const auto time = [&](Time ticks) { return toDouble(ticks, instance.places().time); };
  val machines = val::array();
  for (const Machine& machine : instance.machines()) {
    val item = val::object();
    item.set("name", machine.name);
    item.set("headway", time(machine.headway));
    machines.call<void>("push", item);
  }
  val jobs = val::array();
  for (const Job& job : instance.jobs()) {
    val item = val::object();
    item.set("name", job.name);
    item.set("release", time(job.release));
    item.set("due", job.hasDue() ? val(time(job.due)) : val::null());
    item.set("weight", toDouble(job.weight, instance.places().weight));
    item.set("firstOperation", job.first);
    item.set("operationCount", job.last - job.first + 1);
    jobs.call<void>("push", item);
  }
  const OpId count = instance.opCount();
  val operations = val::object();
  operations.set("job", column<std::int32_t>(count, [&](OpId op) { return instance.op(op).job; }));
  operations.set("machine", column<std::int32_t>(count, [&](OpId op) { return instance.op(op).machine; }));
  operations.set("duration", column<double>(count, [&](OpId op) { return time(instance.op(op).duration); }));
  operations.set("dwell", column<double>(count, [&](OpId op) { return time(instance.op(op).dwell); }));
  operations.set("release", column<double>(count, [&](OpId op) { return time(instance.op(op).release); }));

  val result = val::object();
  result.set("name", instance.name());
  result.set("machines", machines);
  result.set("jobs", jobs);
  result.set("operations", operations);
  if (const auto railway = railwayOf(instance)) result.set("line", fromRailway(instance, *railway));
  return result;
}

Draft toDraft(const val& instance) {
  Draft draft{.name = instance["name"].as<std::string>()};
  for (const val& machine : emscripten::vecFromJSArray<val>(instance["machines"])) {
    draft.machines.push_back({machine["name"].as<std::string>(), toMilli(machine["headway"])});
  }
  const val operations = instance["operations"];
  const auto machines = toVector<std::int32_t>(operations["machine"]);
  const auto durations = toVector<double>(operations["duration"]);
  const auto dwells = toVector<double>(operations["dwell"]);
  const auto releases = toVector<double>(operations["release"]);
  const std::size_t available = std::min({machines.size(), durations.size(), dwells.size(), releases.size()});
  std::size_t op = 0;
  for (const val& item : emscripten::vecFromJSArray<val>(instance["jobs"])) {
    Draft::Job job{.name = item["name"].as<std::string>(),
                   .release = toMilli(item["release"]),
                   .weight = scaled(item["weight"].as<double>(), kWeightPlaces)};
    if (const auto due = optional<double>(item["due"])) job.due = scaled(*due, kTimePlaces);
    const auto count = item["operationCount"].as<unsigned>();
    if (item["firstOperation"].as<unsigned>() != op || count > available - op) {
      throw InputError("the operations of job " + quote(job.name) + " do not follow those of the job before it");
    }
    job.route.reserve(count);
    for (; job.route.size() < count; ++op) {
      job.route.push_back({machines[op], scaled(durations[op], kTimePlaces), scaled(dwells[op], kTimePlaces),
                           scaled(releases[op], kTimePlaces)});
    }
    draft.jobs.push_back(std::move(job));
  }
  draft.railway = toRailway(instance["line"]);
  return draft;
}

val fromOutcome(const Instance& instance, Objective objective, const Outcome& outcome) {
  const Schedule& starts = outcome.schedule;
  const auto time = [&](Time ticks) { return toDouble(ticks, instance.places().time); };
  const auto valueOf = [&](Objective which) {
    return toDouble(evaluate(instance, which, starts), costPlaces(instance, which));
  };
  const auto tardiness = [&](JobId job) { return instance.job(job).tardiness(completionOf(instance, starts, job)); };
  val values = val::object();
  for (const Goal& goal : kGoals) {
    values.set(std::string(goal.name),
               findObstacle(instance, goal.objective) ? val::null() : val(valueOf(goal.objective)));
  }
  const Figures figures = figuresOf(instance, starts);

  val result = val::object();
  result.set("objective", std::string(nameOf(objective)));
  result.set("value", valueOf(objective));
  result.set("lowerBound", toDouble(outcome.lowerBound, costPlaces(instance, objective)));
  result.set("optimal", outcome.isOptimal());
  result.set("values", values);
  result.set("totalTardiness", valueOf(Objective::kTardiness));
  result.set("makespan", valueOf(Objective::kMakespan));
  result.set("lateJobs", figures.lateJobs);
  result.set("largestTardiness", time(figures.largestTardiness));
  result.set("meanFlowTime", figures.meanFlowTime);
  result.set("starts", timeArray(instance, starts));
  result.set("ends", column<double>(instance.opCount(), [&](OpId op) { return time(endOf(instance, starts, op)); }));
  result.set("completions",
             column<double>(instance.jobCount(), [&](JobId job) { return time(completionOf(instance, starts, job)); }));
  result.set("tardiness", column<double>(instance.jobCount(), [&](JobId job) { return time(tardiness(job)); }));
  if (!outcome.examined.empty()) result.set("examined", typedArray(outcome.examined));
  return result;
}

val fromSchedule(const Instance& instance, Objective objective, const Schedule& schedule) {
  const Cost bound = quickLowerBound(instance, objective);
  return fromOutcome(instance, objective, {schedule, evaluate(instance, objective, schedule), bound});
}

Schedule toSchedule(const Instance& instance, const val& starts) {
  Schedule schedule;
  for (const double start : toVector<double>(starts)) schedule.push_back(scaled(start, instance.places().time));
  if (const auto violation = findViolation(instance, schedule)) {
    throw InputError("the schedule does not fit the instance: " + *violation);
  }
  return schedule;
}

Outcome toOutcome(const Instance& instance, Objective objective, const val& solution) {
  Outcome outcome{.schedule = toSchedule(instance, solution["starts"]),
                  .notices = emscripten::vecFromJSArray<std::string>(solution["notices"])};
  outcome.value = evaluate(instance, objective, outcome.schedule);
  const Cost bound = scaled(solution["lowerBound"].as<double>(), costPlaces(instance, objective));
  // A cost of more than 15 digits was rounded on its way through a double, perhaps upwards.
  const Cost roundingError = std::abs(bound) / powerOfTen(15);
  outcome.lowerBound = solution["optimal"].as<bool>() ? outcome.value : bound - roundingError;
  if (!solution["examined"].isUndefined()) outcome.examined = toVector<JobId>(solution["examined"]);
  for (const JobId job : outcome.examined) {
    if (job < 0 || job >= instance.jobCount()) throw InputError("the solution belongs to another instance");
  }
  return outcome;
}

}  // namespace duetime::js
