#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "model/instance.hpp"

namespace duetime {

struct Recipe {
  std::int64_t jobs = 10;
  std::int64_t machines = 10;
  std::uint64_t seed = 1;
  /// Tightness of due dates, as for `applyDueFactor`.
  std::optional<std::string> dueFactor{};
};

/// J|r_i|sum T_i: every job visits every machine once, in a random order, for 1 to 99 units. Releases lie between 0
/// and 15 units a job. The due factor is 1.3 by default.
Instance generateShop(const Recipe& recipe);

/// A single-track line in minutes. Trains of three speeds run in both directions over sections of 6 to 18 minutes,
/// and every fourth covers only a part of the line. Departures lie between 0 and 35 minutes a train. The due factor
/// is 1.05 by default.
Instance generateLine(const Recipe& recipe);

}  // namespace duetime
