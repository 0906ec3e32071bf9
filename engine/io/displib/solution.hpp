#pragma once

#include "io/displib/problem.hpp"

namespace duetime::displib {

/// Throws an InputError unless the problem has this operation and the time is within the limit.
Event eventOf(const Problem& problem, std::size_t index, Time time, std::int64_t train, std::int64_t operation);

/// Throws an InputError that names the first event which breaks one of DISPLIB's rules.
void checkEvents(const Problem& problem, const Events& events);

struct StatedSolution {
  Events events{};
  /// What the file says they cost.
  std::optional<Cost> value{};
};

/// Its events are checked.
StatedSolution readSolution(const Problem& problem, std::string_view json);
std::string writeSolution(const Problem& problem, const Events& events);

}  // namespace duetime::displib
