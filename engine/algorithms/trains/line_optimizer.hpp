#pragma once

#include "algorithms/search.hpp"

namespace duetime {

/// Whether `optimize` and `exact` must treat the trains as holding their places: on a line with station tracks that
/// count, or with closures.
inline bool needsLineOptimizer(const Task& task) {
  return task.instance.railway() &&
         (task.instance.hasCalendars() || (task.instance.hasTracks() && !task.ignoresTracks));
}

/// Throws an InputError if what has begun leaves no plan.
std::unique_ptr<Search> startLineOptimizer(const Task& task, bool mainlyProves);

}  // namespace duetime
