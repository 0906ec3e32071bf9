#pragma once

#include <optional>

#include "algorithms/optimize/population.hpp"
#include "algorithms/search.hpp"

namespace duetime {

/// Says where each of a row of local searches starts: at the best known solution, then at random ones until a
/// population is full, and from then on at blends of its members.
class Breeder {
 public:
  explicit Breeder(const Task& task)
      : instance_(task.instance), objective_(task.objective), population_(task.instance) {}

  /// `last` is what the search before has found, and `spent` the share of the run that is over.
  Solution nextStart(const Outcome& best, const std::optional<Solution>& last, int capacity, double spent,
                     Random& random);

 private:
  const Instance& instance_;
  Objective objective_;
  Population population_;
  Cost bestMember_ = kNever;
};

/// How a run is divided among tabu searches.
struct TabuBudget {
  TabuBudget(const Instance& instance, std::int64_t totalWork);

  double searches;
  int members;
};

}  // namespace duetime
