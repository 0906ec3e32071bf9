#include "model/objective.hpp"

#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {

Cost Goal::floor(const Instance& instance) const {
  if (isSum()) return 0;
  Cost least = 0;
  for (const Job& job : instance.jobs()) least = counts(job) ? std::min(least, cost(job, 0)) : least;
  return least;
}

Objective objectiveNamed(std::string_view name) {
  std::string known;
  for (const Goal& goal : kGoals) {
    if (goal.name == name) return goal.objective;
    known.append(known.empty() ? "" : &goal == &kGoals.back() ? " or " : ", ").append(goal.name);
  }
  throw InputError("the objective must be " + known + ", not " + quote(name));
}

Objective defaultObjective(const Instance& instance) {
  const auto jobs = instance.jobs();
  const bool anyDue = std::any_of(jobs.begin(), jobs.end(), [](const Job& job) { return job.hasDue(); });
  return anyDue ? Objective::kTardiness : Objective::kMakespan;
}

std::optional<std::string> findObstacle(const Instance& instance, Objective objective) {
  const Goal& goal = goalOf(objective);
  Wide weights = 0;
  bool anyCounts = false;
  for (const Job& job : instance.jobs()) {
    weights += goal.counts(job) ? job.weight : 0;
    anyCounts |= goal.counts(job);
  }
  if (!goal.isSum() && !anyCounts)
    return "the objective " + std::string(goal.name) + " needs due dates, and no job has one";
  if (goal.form == Goal::Form::kTotalDelay && weights * instance.horizon() > limits::kCost) {
    return "under " + std::string(goal.name) +
           ", weighted times could overflow the limit of 18 digits, decimals included; "
           "use smaller weights, fewer decimals or a larger unit";
  }
  return std::nullopt;
}

void requireValue(const Instance& instance, Objective objective) {
  if (const auto obstacle = findObstacle(instance, objective)) throw InputError(*obstacle);
}

Cost evaluate(const Instance& instance, Objective objective, const Schedule& schedule) {
  const Goal goal = goalOf(objective);
  Cost value = goal.floor(instance);
  for (const Job& job : instance.jobs())
    value = goal.combine(value, goal.cost(job, endOf(instance, schedule, job.last)));
  return value;
}

Cost evaluate(const Instance& instance, Objective objective, const Solution& solution, const Schedule& schedule) {
  const Goal goal = goalOf(objective);
  Cost value = goal.floor(instance);
  for (const Job& job : instance.jobs()) {
    if (!solution.ends.empty()) {
      value = goal.combine(value, goal.cost(job, solution.ends[job.last]));
      continue;
    }
    const Option taken = *instance.optionOn(job.last, solution.machines[job.last]);
    value =
        goal.combine(value, goal.cost(job, endOn(instance.machine(taken.machine), schedule[job.last], taken.duration)));
  }
  return value;
}

int costPlaces(const Instance& instance, Objective objective) {
  switch (goalOf(objective).form) {
    case Goal::Form::kTotalDelay:
      return instance.places().time + instance.places().weight;
    case Goal::Form::kDelayedWeight:
      return instance.places().weight;
    case Goal::Form::kLargestDelay:
      break;
  }
  return instance.places().time;
}

}  // namespace duetime
