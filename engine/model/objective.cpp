#include "model/objective.hpp"

#include "model/input_error.hpp"

namespace duetime {

std::string_view nameOf(Objective objective) { return objective == Objective::kMakespan ? "makespan" : "tardiness"; }

Objective objectiveNamed(std::string_view name) {
  for (const Objective objective : {Objective::kTardiness, Objective::kMakespan}) {
    if (name == nameOf(objective)) return objective;
  }
  throw InputError("the objective must be tardiness or makespan, not " + quote(name));
}

Objective defaultObjective(const Instance& instance) {
  const auto jobs = instance.jobs();
  const bool anyDue = std::any_of(jobs.begin(), jobs.end(), [](const Job& job) { return job.hasDue(); });
  return anyDue ? Objective::kTardiness : Objective::kMakespan;
}

Cost evaluate(const Instance& instance, Objective objective, const Schedule& schedule) {
  Cost value = 0;
  for (const Job& job : instance.jobs()) value = accumulate(objective, value, job, endOf(instance, schedule, job.last));
  return value;
}

int costPlaces(const Instance& instance, Objective objective) {
  return instance.places().time + (objective == Objective::kTardiness ? instance.places().weight : 0);
}

}  // namespace duetime
