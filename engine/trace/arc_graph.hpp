#pragma once

#include <span>
#include <vector>

#include "model/schedule.hpp"

namespace duetime {

/// The mixed graph with each machine arc stored, so that single edges can turn into arcs. For small instances only.
class ArcGraph {
 public:
  explicit ArcGraph(const Instance& instance);

  void addArc(OpId from, OpId to) { successors_[from].push_back(to); }
  /// Turns the machine's arcs back into edges.
  void reopen(MachineId machine);
  /// O(operations + arcs). The arcs must form no circuit.
  Schedule heads() const;

 private:
  const Instance& instance_;
  std::vector<std::vector<OpId>> successors_;
};

}  // namespace duetime
