#pragma once

#include <span>
#include <vector>

#include "model/instance.hpp"

namespace duetime {

/// Equal cells of time.
struct TimeGrid {
  Time origin;
  double ticksPerCell;
  int cellCount;
  /// No job is expected to be held up for longer than this many cells.
  int window;
};

/// What is left to schedule after a fixed beginning. Times are in cells and only approximate: whatever is decided
/// here is an order of operations, from which the exact schedule follows.
struct Remainder {
  struct Step {
    MachineId machine;
    float machineLag;
    float jobLag;
    /// Its start if it never waits for another job of the remainder.
    float earliest;
    OpId op;
  };
  struct Route {
    /// Its steps. The one at `end` stands for the job's completion, and has no machine.
    int first;
    int end;
    float due;
    /// Per cell, with an ordinary job's weight as 1.
    float weight;

    float cost(float completion) const { return weight * std::max(0.0F, completion - due); }
  };

  /// `beginning` is the start of an order of all operations.
  Remainder(const Instance& instance, std::span<const OpId> beginning, const TimeGrid& grid, double ordinaryWeight);

  int opCount() const { return static_cast<int>(steps.size() - routes.size()); }

  MachineId machineCount;
  std::vector<Step> steps;
  /// By the earliest start of their first step.
  std::vector<Route> routes;
};

}  // namespace duetime
