#include "analysis/journeys.hpp"

#include <utility>

namespace duetime {

Journeys journeysOf(const Network& network, const Events& events) {
  const std::vector<Time> zeros(network.trainCount());
  Journeys journeys{.costs = zeros, .waits = zeros};
  std::vector<int> lasts(network.trainCount(), kNone);
  std::vector<Time> latenesses(network.trainCount(), -kNever);
  for (const auto& [time, id] : events) {
    const Network::Step& step = network.steps[id];
    const int last = std::exchange(lasts[step.train], static_cast<int>(journeys.ends.size()));
    const Time ready = std::max(step.earliest, last == kNone ? 0 : journeys.readies[last]);
    if (last != kNone) {
      journeys.readies[last] = ready;
      journeys.ends[last] = time;
    }
    journeys.readies.push_back(time + step.duration);
    journeys.ends.push_back(time + step.duration);
    journeys.waits[step.train] += time - ready;
    journeys.costs[step.train] += network.costOf(id, time);
    if (step.costs()) latenesses[step.train] = std::max(latenesses[step.train], time - step.threshold);
  }
  for (JobId train = 0; train < network.trainCount(); ++train) {
    journeys.delays.push_back(std::max<Time>(0, latenesses[train]));
    journeys.dues.push_back(std::min(kNever, events[lasts[train]].time - latenesses[train]));
  }
  return journeys;
}

}  // namespace duetime
