#include "values.hpp"

#include <emscripten/bind.h>

#include <cmath>
#include <tuple>

#include "algorithms/lower_bound.hpp"
#include "analysis/figures.hpp"
#include "model/input_error.hpp"
#include "railway/layout.hpp"
#include "railway_values.hpp"
#include "shop_values.hpp"

namespace duetime::js {
namespace {

template <typename Number>
val viewOf(const Number* data, std::size_t size) {
  return val(emscripten::typed_memory_view(size, data));
}

template <typename Number>
std::vector<Number> toVector(const val& array) {
  if (isMissing(array)) return {};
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

std::vector<double> toNumbers(const val& array) { return toVector<double>(array); }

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
  if (!ambiguity.sheet.empty()) question.set("sheet", ambiguity.sheet);
  if (ambiguity.isTurned) question.set("isTurned", *ambiguity.isTurned);
  if (!ambiguity.remedies.empty()) question.set("remedies", stringArray(ambiguity.remedies));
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
  operations.set("duration", column<double>(count, [&](OpId op) { return time(instance.statedDuration(op)); }));
  operations.set("dwell", column<double>(count, [&](OpId op) { return time(instance.op(op).dwell); }));
  operations.set("release", column<double>(count, [&](OpId op) { return time(instance.op(op).release); }));

  val result = val::object();
  result.set("name", instance.name());
  result.set("machines", machines);
  result.set("jobs", jobs);
  result.set("operations", operations);
  addShop(instance, result);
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
  readShop(instance, draft);
  draft.railway = toRailway(instance["line"]);
  return draft;
}

namespace {

void addTrackTimes(const TimedSolution& timed, val& result) {
  const Instance& instance = timed.instance();
  if (instance.hasTracks()) result.set("runnable", !timed.jam());
  if (result["runnable"].isFalse()) result.set("optimal", false);
  if (timed.solution().ends.empty()) return;
  Schedule holds = timed.solution().ends;
  for (OpId op = 0; op < instance.opCount(); ++op) holds[op] -= endOf(instance, timed.starts(), op);
  result.set("holds", timeArray(instance, holds));
}

void addShopTimes(const TimedSolution& timed, val& result) {
  const Instance& instance = timed.instance();
  if (instance.hasChoices()) result.set("machines", typedArray(timed.solution().machines));
  if (!instance.hasSetups()) return;
  result.set("order", typedArray(timed.solution().order));
  Schedule starts = timed.starts();
  Schedule ends = starts;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (const auto setup = timed.setupWork(op)) std::tie(starts[op], ends[op]) = std::pair(setup->from, setup->to);
  }
  val setups = val::object();
  setups.set("starts", timeArray(instance, starts));
  setups.set("ends", timeArray(instance, ends));
  result.set("setups", setups);
}

/// For an instance with no choice left.
val fromSettled(const Instance& instance, Objective objective, const Outcome& outcome) {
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

}  // namespace

val fromOutcome(const Instance& instance, Objective objective, const Outcome& outcome) {
  if (instance.isClassic() && !instance.hasTracks() && outcome.solution.ends.empty())
    return fromSettled(instance, objective, outcome);
  const TimedSolution timed = timedSolutionOf(instance, outcome);
  val result = fromSettled(timed.settled(), objective, outcome);
  addTrackTimes(timed, result);
  if (instance.isClassic()) return result;
  addShopTimes(timed, result);
  const auto shares = timed.utilisation();
  val utilisation = val::object();
  utilisation.set("work", column<double>(instance.machineCount(), [&](MachineId id) { return shares[id].first; }));
  utilisation.set("setups", column<double>(instance.machineCount(), [&](MachineId id) { return shares[id].second; }));
  result.set("utilisation", utilisation);
  return result;
}

val fromSolution(const TimedSolution& timed, Objective objective) {
  const Cost bound = quickLowerBound(timed.instance(), objective);
  const Cost value = evaluate(timed.settled(), objective, timed.starts());
  return fromOutcome(timed.instance(), objective,
                     {.schedule = timed.starts(), .value = value, .lowerBound = bound, .solution = timed.solution()});
}

TimedSolution toTimedSolution(const Instance& instance, const val& decisions) {
  Schedule starts;
  for (const double start : toNumbers(decisions["starts"])) starts.push_back(scaled(start, instance.places().time));
  Schedule ends;
  for (const double hold : toNumbers(decisions["holds"])) {
    const auto op = static_cast<OpId>(ends.size());
    if (op < std::min<OpId>(instance.opCount(), std::ssize(starts)))
      ends.push_back(starts[op] + instance.op(op).duration + scaled(hold, instance.places().time));
  }
  // Where there is no choice, they may be those of an instance with other numbers for its machines.
  auto machines = instance.hasChoices() ? toIndices(decisions["machines"]) : std::vector<MachineId>{};
  return acceptSchedule(instance, std::move(starts), std::move(machines), toIndices(decisions["order"]),
                        "the schedule does not fit the instance", std::move(ends));
}

Outcome toOutcome(const Instance& instance, Objective objective, const val& solution) {
  const TimedSolution timed = toTimedSolution(instance, solution);
  Outcome outcome{.schedule = timed.starts(),
                  .value = evaluate(timed.settled(), objective, timed.starts()),
                  .notices = emscripten::vecFromJSArray<std::string>(solution["notices"]),
                  .solution = timed.solution()};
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
