#pragma once

#include "model/network.hpp"

namespace duetime {

/// What lies ahead of each train if it meets no other.
struct Outlook {
  /// A train's costs, as one charge for each tick by which its exit is late.
  struct Aim {
    Time threshold = kNever;
    double weight = 0;
    /// The last step that costs.
    StepId step = kNone;
    /// The least that the train costs.
    Cost leastCost = 0;
  };

  explicit Outlook(const Network& network);

  /// By step: the least time from its start to the exit, and the earliest exit that later bounds allow.
  std::vector<Time> tails;
  std::vector<Time> leastExits;
  std::vector<Aim> aims;
  /// No plan has a lower value.
  Cost leastValue;
  /// An ordinary step's duration and an ordinary train's weight.
  double duration = 1;
  double weight = 1;
};

}  // namespace duetime
