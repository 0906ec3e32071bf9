#pragma once

#include <algorithm>

#include "model/objective.hpp"

/// What a release of format version 1 would misread is written as version 2, which it refuses. All else stays at 1.
namespace duetime {

inline constexpr int kNewestVersion = 2;

inline int versionFor(const Instance& instance) {
  const auto isWide = [](const Machine& one) {
    return !one.traits.group.empty() || one.traits.hasCalendar() || one.traits.hasSetups();
  };
  if (instance.now() || std::any_of(instance.machines().begin(), instance.machines().end(), isWide)) return 2;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (!instance.statedOptions(op).empty()) return 2;
  }
  return 1;
}

inline int versionFor(const Instance& instance, Objective objective) {
  return objective == Objective::kTardiness || objective == Objective::kMakespan ? versionFor(instance) : 2;
}

}  // namespace duetime
