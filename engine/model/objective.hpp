#pragma once

#include <string_view>

#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

enum class Objective { kTardiness, kMakespan };

std::string_view nameOf(Objective objective);
/// Throws an InputError for an unknown name.
Objective objectiveNamed(std::string_view name);

/// Tardiness if any job has a due date, and otherwise the makespan.
Objective defaultObjective(const Instance& instance);

/// The objective's value so far, with one more job's completion taken into account.
inline Cost accumulate(Objective objective, Cost soFar, const Job& job, Time completion) {
  return objective == Objective::kMakespan ? std::max(soFar, completion) : soFar + job.cost(completion);
}

Cost evaluate(const Instance& instance, Objective objective, const Schedule& schedule);

/// A Cost is the objective's value times 10 to this power.
int costPlaces(const Instance& instance, Objective objective);

}  // namespace duetime
