#pragma once

#include "algorithms/dispatch/priority.hpp"
#include "algorithms/search.hpp"

namespace duetime {

enum class Rule { kFifo, kSpt, kLpt, kWspt, kEdd, kSlack, kCr, kMod, kAtc, kAtcs };

/// For each operation, the time from its start to its job's completion if the job never waits.
std::vector<double> remainingWork(const Instance& instance);

/// docs/algorithms.md has the formulas. The instance must outlive the result.
Prioritize prioritiesOf(Rule rule, const Instance& instance);

/// Most work remaining first: the usual choice for the makespan.
Prioritize mostWorkRemaining(const Instance& instance);

/// The one rule to try if there is time for no other.
Prioritize prioritiesFor(Objective objective, const Instance& instance);

std::unique_ptr<Search> startDispatching(Rule rule, const Task& task);

template <Rule kRule>
std::unique_ptr<Search> startRule(const Task& task) {
  return startDispatching(kRule, task);
}

}  // namespace duetime
