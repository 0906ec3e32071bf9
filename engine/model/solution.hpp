#pragma once

#include <vector>

#include "model/types.hpp"

namespace duetime {

/// The start time of every operation.
using Schedule = std::vector<Time>;

/// All that there is to decide. Times follow from it by the rule of timing.hpp.
struct Solution {
  /// By operation, the machine that it takes.
  std::vector<MachineId> machines{};
  /// Every operation once, each job's in route order. A machine serves its own in this order.
  std::vector<OpId> order{};
  /// Only where a train waits for a station's track, the times are decisions too; see tracks.hpp. Whoever changes the
  /// order must drop them.
  Schedule starts{};
  Schedule ends{};

  bool operator==(const Solution&) const = default;
};

}  // namespace duetime
