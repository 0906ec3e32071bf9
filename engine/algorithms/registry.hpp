#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "algorithms/search.hpp"

namespace duetime {

enum class Family { kSearch, kHeuristic, kRule };

std::string_view nameOf(Family family);

struct Algorithm {
  std::string_view name;
  std::string_view label;
  /// One plain sentence.
  std::string_view summary;
  Family family;
  StartSearch start;
  std::optional<double> defaultSeconds{};

  /// Whether it improves as it runs, uses several workers and can continue from a schedule.
  bool isAnytime() const { return family == Family::kSearch; }
};

/// The default comes first.
std::span<const Algorithm> algorithms();

/// Throws an InputError for an unknown name.
const Algorithm& algorithmNamed(std::string_view name);

}  // namespace duetime
