// DISPLIB problems, which cross as their own text.

#include "displib.hpp"

#include <cmath>

#include "algorithms/trains/network_run.hpp"
#include "analysis/journeys.hpp"
#include "io/displib/files.hpp"
#include "io/displib/solution.hpp"
#include "runs.hpp"

namespace duetime::js {
namespace {

using displib::Problem;

/// kNever becomes Infinity.
val doubleArray(const std::vector<std::int64_t>& numbers) {
  std::vector<double> doubles(numbers.begin(), numbers.end());
  std::replace(doubles.begin(), doubles.end(), static_cast<double>(kNever), std::numeric_limits<double>::infinity());
  return val(emscripten::typed_memory_view(doubles.size(), doubles.data())).call<val>("slice");
}

Problem problemOf(const val& request) { return displib::readProblem(fromByteArray(request["problem"]["json"])); }

val fromProblem(const displib::Opened& opened) {
  const Network& network = opened.problem.network;
  std::vector<std::int32_t> firstOperations;
  std::vector<std::int32_t> firstUses{0};
  std::vector<std::int32_t> resources;
  std::vector<Time> releases;
  firstOperations.reserve(network.trains.size());
  for (const Network::Train& train : network.trains) firstOperations.push_back(train.entry);
  for (const Network::Step& step : network.steps) {
    for (const auto& [resource, release] : step.uses) {
      resources.push_back(resource);
      releases.push_back(release);
    }
    firstUses.push_back(static_cast<std::int32_t>(resources.size()));
  }
  val uses = val::object();
  uses.set("first", typedArray(firstUses));
  uses.set("resource", typedArray(resources));
  uses.set("release", doubleArray(releases));
  val problem = val::object();
  problem.set("name", opened.names[opened.chosen]);
  problem.set("json", byteArray(opened.part->text));
  problem.set("trainCount", network.trainCount());
  problem.set("operationCount", network.stepCount());
  problem.set("resources", stringArray(opened.problem.resources));
  problem.set("firstOperations", typedArray(firstOperations));
  problem.set("uses", uses);
  return problem;
}

val fromEvents(const Problem& problem, const Events& events, Cost lowerBound) {
  std::vector<Time> times;
  std::vector<std::int32_t> trains;
  std::vector<std::int32_t> operations;
  for (const auto& [time, step] : events) {
    times.push_back(time);
    trains.push_back(problem.network.steps[step].train);
    operations.push_back(problem.operationOf(step));
  }
  val columns = val::object();
  columns.set("time", doubleArray(times));
  columns.set("train", typedArray(trains));
  columns.set("operation", typedArray(operations));
  const Journeys journeys = journeysOf(problem.network, events);
  const Cost value = valueOf(problem.network, events);
  val plan = val::object();
  plan.set("value", static_cast<double>(value));
  plan.set("lowerBound", static_cast<double>(lowerBound));
  plan.set("optimal", value == lowerBound);
  plan.set("events", columns);
  plan.set("readies", doubleArray(journeys.readies));
  plan.set("ends", doubleArray(journeys.ends));
  plan.set("costs", doubleArray(journeys.costs));
  plan.set("delays", doubleArray(journeys.delays));
  plan.set("waits", doubleArray(journeys.waits));
  plan.set("dues", doubleArray(journeys.dues));
  return plan;
}

Events toCheckedEvents(const Problem& problem, const val& columns) {
  const auto times = toNumbers(columns["time"]);
  const auto trains = toIndices(columns["train"]);
  const auto operations = toIndices(columns["operation"]);
  if (trains.size() != times.size() || operations.size() != times.size())
    throw InputError("each event needs a time, a train and an operation");
  Events events;
  for (std::size_t index = 0; index < times.size(); ++index) {
    if (times[index] != std::floor(times[index])) throw InputError("the times of events must be whole numbers");
    events.push_back(displib::eventOf(problem, index, scaled(times[index], 0), trains[index], operations[index]));
  }
  displib::checkEvents(problem, events);
  return events;
}

class DisplibRun final : public ActiveRun {
 public:
  explicit DisplibRun(const val& request)
      : problem_(problemOf(request)),
        run_(problem_.network, algorithmNamed(request["algorithm"].as<std::string>()),
             static_cast<std::uint64_t>(whole(request["seed"])), request["worker"].as<int>(), limitsOf(request)) {}

  void offer(const val& offer) override { run_.offer(toCheckedEvents(problem_, offer)); }

  val advance(double sliceSeconds, std::int64_t pauseAt) override {
    const Pacer::Status status = run_.advance(sliceSeconds, pauseAt);
    const TrainSearch& search = run_.search();
    val report = reportOf(run_.pacer(), {});
    if (isNews(search.revision(), status) && !search.best().empty())
      report.set("best", fromEvents(problem_, search.best(), search.lowerBound()));
    return report;
  }

 private:
  Problem problem_;
  NetworkRun run_;
};

val startDisplibRun(const val& request) {
  activeRun.reset();
  activeRun = std::make_unique<DisplibRun>(request);
  return val::null();
}

val displibJson(const val& request) {
  const Problem problem = problemOf(request);
  return val(displib::writeSolution(problem, toCheckedEvents(problem, request["events"])));
}

}  // namespace

val displibReadingOf(std::span<const Part> parts, const ReadOptions& options) {
  const auto opened = displib::openFiles(parts, options);
  if (!opened) return val::null();
  const Problem& problem = opened->problem;
  val reading = val::object();
  reading.set("problem", fromProblem(*opened));
  reading.set("plan", opened->events.empty()
                          ? val::null()
                          : fromEvents(problem, opened->events, Outlook(problem.network).leastValue));
  reading.set("notices", stringArray(opened->notices));
  if (opened->names.size() > 1) {
    val choice = val::object();
    choice.set("names", stringArray(opened->names));
    choice.set("index", opened->chosen);
    reading.set("choice", choice);
  }
  return reading;
}

EMSCRIPTEN_BINDINGS(displib_problems) {
  expose<startDisplibRun>("startDisplibRun");
  expose<advanceRun>("advanceDisplibRun");
  expose<displibJson>("displibJson");
}

}  // namespace duetime::js
