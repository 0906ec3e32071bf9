#include "algorithms/search.hpp"

#include <cassert>

#include "algorithms/lower_bound.hpp"
#include "model/feasibility.hpp"

namespace duetime {

Search::Search(const Task& task)
    : task_(task), outcome_{.lowerBound = quickLowerBound(task.instance, task.objective)} {}

bool Search::report(const Schedule& schedule) {
  assert(!findViolation(instance(), schedule) && isSemiActive(instance(), schedule));
  const Cost value = evaluate(instance(), task_.objective, schedule);
  if (outcome_.hasSchedule() && value >= outcome_.value) return false;
  outcome_.schedule = schedule;
  outcome_.value = value;
  ++outcome_.revision;
  return true;
}

bool Search::reportSolution(const Solution& solution) {
  assert(!findWrongMachine(instance(), solution.machines) && !findWrongOrder(instance(), solution.order));
  Schedule schedule = scheduleOf(instance(), solution);
  assert(!findViolation(instance().withMachines(solution.machines), schedule, solution.order));
  const Cost value = evaluate(instance(), task_.objective, solution, schedule);
  if (outcome_.hasSchedule() && value >= outcome_.value) return false;
  outcome_.schedule = std::move(schedule);
  outcome_.solution = solution;
  outcome_.value = value;
  ++outcome_.revision;
  return true;
}

TimedSolution timedSolutionOf(const Instance& instance, const Outcome& outcome) {
  return {instance, outcome.solution.order.empty() ? solutionOf(instance, outcome.schedule) : outcome.solution,
          outcome.schedule};
}

}  // namespace duetime
