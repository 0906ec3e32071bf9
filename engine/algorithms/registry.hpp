#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "algorithms/search.hpp"

namespace duetime {

enum class Family { kSearch, kHeuristic, kRule };

std::string_view nameOf(Family family);

/// What an algorithm can do. The page, the command and the property tests go by this, and not by its name.
struct Support {
  /// It aims at the task's objective. Otherwise its schedule is the same for all, and the objective is only reported.
  bool objective = false;
  /// Given time, it ends with a proof.
  bool proof = false;
  /// It tells an observer its steps.
  bool steps = false;
};

struct Algorithm {
  std::string_view name;
  std::string_view label;
  /// One plain sentence.
  std::string_view summary;
  Family family;
  StartSearch start;
  std::optional<double> defaultSeconds{};
  Support supports{.objective = family == Family::kSearch, .steps = family != Family::kSearch};

  /// Whether it improves as it runs, uses several workers and can continue from a schedule.
  bool isAnytime() const { return family == Family::kSearch; }
};

/// The default comes first.
std::span<const Algorithm> algorithms();

/// Throws an InputError for an unknown name.
const Algorithm& algorithmNamed(std::string_view name);

}  // namespace duetime
