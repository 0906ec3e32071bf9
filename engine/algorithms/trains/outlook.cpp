#include "algorithms/trains/outlook.hpp"

namespace duetime {
namespace {

/// Each step at its earliest over any route, and then the cheapest route at those times.
Cost leastCostOf(const Network& network, Network::Train train) {
  std::vector<Time> starts(train.exit - train.entry + 1, kNever);
  std::vector<Cost> costs(starts.size(), kNever);
  starts[0] = network.steps[train.entry].earliest;
  costs[0] = network.noCost();
  for (StepId id = train.entry; id <= train.exit; ++id) {
    const Time start = starts[id - train.entry];
    Cost& cost = costs[id - train.entry];
    cost = network.combine(cost, network.costOf(id, start));
    for (const StepId next : network.steps[id].successors) {
      const Time reached = std::max(start + network.steps[id].duration, network.steps[next].earliest);
      starts[next - train.entry] = std::min(starts[next - train.entry], reached);
      costs[next - train.entry] = std::min(costs[next - train.entry], cost);
    }
  }
  return costs.back();
}

}  // namespace

Outlook::Outlook(const Network& network)
    : tails(network.stepCount()),
      leastExits(network.stepCount()),
      aims(network.trainCount()),
      leastValue(network.noCost()) {
  // Long steps count for more, since it is for them that trains wait.
  double sum = 0;
  double squares = 0;
  for (StepId id = network.stepCount() - 1; id >= 0; --id) {
    const Network::Step& step = network.steps[id];
    tails[id] = leastExits[id] = step.successors.empty() ? 0 : kNever;
    for (const StepId next : step.successors) {
      tails[id] = std::min(tails[id], step.duration + tails[next]);
      leastExits[id] = std::min(leastExits[id], std::max(leastExits[next], network.steps[next].earliest + tails[next]));
    }
    if (step.costs() && aims[step.train].step == kNone) aims[step.train].step = id;
    if (step.uses.empty() || step.latest != kNever) continue;
    sum += static_cast<double>(step.duration);
    squares += static_cast<double>(step.duration) * static_cast<double>(step.duration);
  }
  if (sum > 0) duration = squares / sum;

  constexpr double kStepsPerIncrement = 3;
  double weights = 0;
  int count = 0;
  for (JobId train = 0; train < network.trainCount(); ++train) {
    Aim& aim = aims[train];
    aim.leastCost = leastCostOf(network, network.trains[train]);
    leastValue = network.combine(leastValue, aim.leastCost);
    if (aim.step == kNone) continue;
    const Network::Step& step = network.steps[aim.step];
    aim.threshold = step.threshold + tails[aim.step];
    weights += aim.weight =
        static_cast<double>(step.slope) + static_cast<double>(step.increment) / (kStepsPerIncrement * duration);
    ++count;
  }
  if (count > 0) weight = weights / count;
}

}  // namespace duetime
