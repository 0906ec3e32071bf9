#pragma once

#include <span>

#include "io/displib/problem.hpp"
#include "io/read.hpp"

namespace duetime::displib {

/// A problem among some files, and its solution if that is one of them.
struct Opened {
  Problem problem{};
  /// The problem's file.
  const Part* part = nullptr;
  /// Empty without a solution.
  Events events{};
  std::vector<std::string> notices{};
  /// Of all the problems.
  std::vector<std::string> names{};
  std::size_t chosen = 0;
};

/// Empty if the files hold neither a problem nor a solution. Of several problems, the options choose one.
std::optional<Opened> openFiles(std::span<const Part> parts, const ReadOptions& options);

}  // namespace duetime::displib
