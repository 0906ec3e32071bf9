#pragma once

#include <algorithm>
#include <vector>

#include "model/types.hpp"

namespace duetime {

/// Steps are numbered train by train, and a successor always has a higher number.
using StepId = std::int32_t;
using ResourceId = std::int32_t;

/// Trains that hold resources along alternative routes, and give one up only by taking the next. A line with station
/// tracks is one case of it, and a DISPLIB problem another.
struct Network {
  struct Use {
    ResourceId resource = kNone;
    /// How long after the step's end another train must wait for it.
    Time release = 0;
  };
  struct Step {
    JobId train = kNone;
    /// Bounds on its start, both included.
    Time earliest = 0;
    Time latest = kNever;
    /// The least. It lasts until the train's next step starts, and an exit for ever.
    Time duration = 0;
    std::vector<Use> uses{};
    /// Its one use may take any of so many resources, numbered on from the one that it names. All uses of them say so.
    int tracks = 1;
    std::vector<StepId> successors{};
    /// A start at or after the threshold costs the increment, and the slope for each tick past it.
    Time threshold = 0;
    Cost slope = 0;
    Cost increment = 0;

    bool costs() const { return slope > 0 || increment > 0; }
  };
  struct Train {
    StepId entry = kNone;
    StepId exit = kNone;
  };

  std::vector<Step> steps{};
  std::vector<Train> trains{};
  ResourceId resourceCount = 0;
  /// Then the value is the largest time past a threshold, which may be below 0, among the exits that cost.
  bool isLargest = false;
  /// Whether a train that comes back must wait for its own release, as it does for a line's headway.
  bool releaseHoldsOwnTrain = false;

  StepId stepCount() const { return static_cast<StepId>(steps.size()); }
  JobId trainCount() const { return static_cast<JobId>(trains.size()); }

  Cost costOf(StepId id, Time start) const {
    const Step& step = steps[id];
    if (isLargest) return step.costs() ? start - step.threshold : -kNever;
    return start < step.threshold ? 0 : step.increment + step.slope * (start - step.threshold);
  }
  Cost combine(Cost some, Cost others) const { return isLargest ? std::max(some, others) : some + others; }
  Cost noCost() const { return isLargest ? -kNever : 0; }
};

/// The start of a step, which ends the train's step before.
struct Event {
  Time time = 0;
  StepId step = kNone;
  bool operator==(const Event&) const = default;
};

/// A plan for a network. Events of one instant happen in the order of the list.
using Events = std::vector<Event>;

inline Cost valueOf(const Network& network, const Events& events) {
  Cost value = network.noCost();
  for (const auto& [time, step] : events) value = network.combine(value, network.costOf(step, time));
  return value;
}

}  // namespace duetime
