#pragma once

#include "model/network.hpp"

namespace duetime {

/// How a plan for a network goes for its trains.
struct Journeys {
  /// For each event, when its train could go on if it were alone, and when it does. An exit takes its duration.
  std::vector<Time> readies{};
  std::vector<Time> ends{};
  /// For each train. Its delay is the most by which a step that costs starts past its threshold.
  std::vector<Cost> costs{};
  std::vector<Time> delays{};
  std::vector<Time> waits{};
  /// When it would reach its exit if its worst step were just on time. kNever if no step on its route costs.
  std::vector<Time> dues{};
};

/// For feasible events, in a network whose costs add up.
Journeys journeysOf(const Network& network, const Events& events);

}  // namespace duetime
