#include "algorithms/trains/line_fitting.hpp"

#include <utility>

#include "algorithms/trains/conflict_search.hpp"
#include "algorithms/trains/train_annealer.hpp"
#include "model/input_error.hpp"
#include "model/timed_solution.hpp"

namespace duetime {
namespace {

/// Some of a network's trains.
struct Excerpt {
  Excerpt(const Network& whole, std::span<const JobId> trains)
      : network{.resourceCount = whole.resourceCount, .releaseHoldsOwnTrain = whole.releaseHoldsOwnTrain} {
    for (const JobId train : trains) {
      const auto [entry, exit] = whole.trains[train];
      const StepId shift = network.stepCount() - entry;
      for (StepId id = entry; id <= exit; ++id) {
        Network::Step& step = network.steps.emplace_back(whole.steps[id]);
        step.train = network.trainCount();
        for (StepId& next : step.successors) next += shift;
        if (whole.isLargest) step.threshold = std::min<Time>(0, step.threshold);
        originals.push_back(id);
      }
      network.trains.push_back({entry + shift, exit + shift});
    }
  }

  Events inWhole(Events events) const {
    for (Event& event : events) event.step = originals[event.step];
    return events;
  }

  Network network;
  std::vector<StepId> originals;
};

std::optional<Events> clearByRouting(const Excerpt& part) {
  constexpr int kMostFailures = 30;
  const Outlook outlook(part.network);
  TrainAnnealer builder(part.network, outlook, 1);
  while (!builder.isComplete() && builder.failedBuilds() < kMostFailures) builder.build();
  if (!builder.isComplete()) return std::nullopt;
  return part.inWhole(builder.plan().events());
}

/// Events, or else trains that cannot all leave: the fewest neighbours of which that can be proved, or all.
std::pair<std::optional<Events>, std::vector<JobId>> clearUnderWay(const LineNetwork& line) {
  constexpr Work kWorkForSome = 2'000'000;
  constexpr Work kWorkForAll = 300'000'000;
  constexpr std::size_t kMostNeighbours = 10;
  constexpr std::size_t kBreadth = 10;
  const std::span<const JobId> trains = line.underWay();
  const Excerpt all(line.network(), trains);
  if (const auto events = clearByRouting(all)) return {events, {}};
  for (std::size_t count = 2; count < std::min(trains.size(), kMostNeighbours); ++count) {
    for (std::size_t first = 0; first + count <= trains.size(); ++first) {
      const auto some = trains.subspan(first, count);
      const Excerpt part(line.network(), some);
      ConflictSearch search(part.network, kBreadth);
      if (!search.advance(kWorkForSome, kNever) && search.isDone()) return {std::nullopt, {some.begin(), some.end()}};
    }
  }
  if (auto events = ConflictSearch(all.network, kBreadth).advance(kWorkForAll, kNever))
    return {all.inWhole(std::move(*events)), {}};
  return {std::nullopt, line.underWay()};
}

}  // namespace

ClearedLine clearLine(const Instance& instance, Objective objective, bool ignoresTracks, std::vector<JobId> stillHeld) {
  std::vector<JobId> firstDeadlock;
  while (true) {
    LineNetwork line(instance, objective, ignoresTracks, stillHeld);
    const auto [events, deadlock] = clearUnderWay(line);
    if (events) {
      Events clearing;
      for (const auto& [entry, exit] : std::span(line.network().trains).subspan(instance.jobCount()))
        clearing.insert(clearing.end(), {{0, entry}, {0, exit}});
      clearing.insert(clearing.end(), events->begin(), events->end());
      return {std::move(line), std::move(clearing)};
    }
    if (firstDeadlock.empty()) firstDeadlock = deadlock;
    const auto held =
        std::find_if(deadlock.begin(), deadlock.end(), [&](JobId train) { return line.mayBeHeld(train); });
    if (held == deadlock.end())
      throw InputError("there is no plan: " + namesOf(instance, firstDeadlock) +
                       " are in a deadlock, with no station in which they could pass each other");
    stillHeld.push_back(*held);
  }
}

Fitting fitToTracks(const LineNetwork& line, const Solution& solution) {
  constexpr Work kWork = 150'000'000;
  constexpr std::size_t kBreadth = 25;
  const Instance& instance = line.instance();
  if (!TimedSolution(instance, solution).jam()) return {.solution = solution};
  ConflictSearch search(line.network(), kBreadth);
  std::vector<OpId> lasts(instance.machineCount(), kNone);
  for (const OpId op : solution.order) {
    const MachineId machine = instance.op(op).machine;
    if (line.stepOf(op) == kNone) continue;
    if (const OpId before = std::exchange(lasts[machine], op); before != kNone)
      search.require(line.stepOf(before), instance.machine(machine).headway, line.stepOf(op));
  }
  if (const auto events = search.advance(kWork, kNever)) return {.solution = line.solutionOf(*events)};
  Fitting fitting{.deadlock = search.culprits()};
  std::erase_if(fitting.deadlock, [&](JobId train) { return train >= instance.jobCount(); });
  std::sort(fitting.deadlock.begin(), fitting.deadlock.end());
  return fitting;
}

Fitting fitToTracks(const Instance& instance, Objective objective, const Solution& solution) {
  return fitToTracks(clearLine(instance, objective, false).line, solution);
}

}  // namespace duetime
