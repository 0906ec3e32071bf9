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

}  // namespace duetime
