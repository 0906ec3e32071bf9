#pragma once

#include "algorithms/search.hpp"

namespace duetime {

/// Whether the instance is a classic one but for work that has begun. Then the reduction loses nothing.
inline bool isClassicFromNow(const Instance& instance) {
  return !instance.hasChoices() && !instance.hasSetups() && !instance.hasCalendars();
}

/// Runs an algorithm for classic shops on any instance. It fixes the machines by a simple rule, hands over the work
/// that has not begun without setups and closed time, and times the order that comes back by the real rule. Notices say
/// so.
std::unique_ptr<Search> startReduced(StartSearch start, std::string_view label, const Task& task);

}  // namespace duetime
