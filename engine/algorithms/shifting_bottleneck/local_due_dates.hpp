#pragma once

#include <span>
#include <vector>

#include "graph/mixed_graph.hpp"

namespace duetime {

/// What the operations of one machine, numbered from 0, can do to the rest of the graph.
struct LocalDueDates {
  /// A path from the start of an operation.
  struct Path {
    int to;
    Time length;
  };
  struct Visit {
    Time head;
    Time length;
    /// To each sink that it reaches, less the time up to which that sink costs no more. So a start at t makes the sink
    /// t + length later than it is now.
    std::vector<Path> sinks{};
    /// Delayed precedences: to each operation of the same machine that it reaches.
    std::vector<Path> successors{};
  };

  std::vector<Visit> visits;
  std::vector<double> sinkWeights;
};

/// Each job has a sink of its own. Only where that would cost too much do jobs that complete at about the same time
/// share one, and are delayed precedences left out.
LocalDueDates findLocalDueDates(const Instance& instance, const MixedGraph& graph, MachineId machine,
                                Objective objective = Objective::kTardiness);

}  // namespace duetime
