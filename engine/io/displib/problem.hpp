#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/network.hpp"

namespace duetime::displib {

/// The largest time, and the largest cost, which then passes through a double unchanged.
inline constexpr Time kLastTime = 999'999'999'999;
inline constexpr Cost kMostCost = 999'999'999'999'999;

/// A train-dispatching problem of DISPLIB. Its operations are the network's steps.
struct Problem {
  Network network{};
  std::vector<std::string> resources{};

  /// Its number within its train, as DISPLIB counts.
  int operationOf(StepId step) const { return step - network.trains[network.steps[step].train].entry; }
  std::optional<StepId> stepOf(std::int64_t train, std::int64_t operation) const;
};

/// Throws an InputError that names the place and the cause.
Problem readProblem(std::string_view json);

}  // namespace duetime::displib
