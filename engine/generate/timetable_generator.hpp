#pragma once

#include "generate/generators.hpp"

namespace duetime {

struct TrafficRecipe {
  /// First departures are spread over this many hours from 05:00. By default, 25 minutes a train up to 19 hours.
  std::optional<double> hours{};
  /// The share of the sections that have two tracks.
  double doubleShare = 0;
};

/// An invented line with named stations and a wished-for timetable, in seconds: expresses (priority 3), stopping
/// trains (2) and freight (1) in both directions. The recipe's machines are its sections.
Instance generateTimetable(const Recipe& recipe, const TrafficRecipe& traffic = {});

}  // namespace duetime
