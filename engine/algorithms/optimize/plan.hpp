#pragma once

#include <memory>

#include "algorithms/optimize/stage.hpp"
#include "algorithms/search.hpp"

namespace duetime {

/// How a run stands when one stage has ended.
struct Situation {
  /// The best schedule known, whether found here or offered.
  const Outcome& best;
  /// The last stage's own best schedule, if it had one.
  const Schedule& last;
  /// The share of the run that is over, and an estimate of the work that all of it holds.
  double spent;
  Work total;
  /// The schedule that the run was started from, or none.
  const Schedule& start;
};

struct Assignment {
  std::unique_ptr<Stage> stage;
  /// The share of the whole run that it may take.
  double share;
};

/// Decides which stage the optimiser runs next. A plan outlives its stages.
class Plan {
 public:
  virtual ~Plan() = default;
  virtual Assignment next(const Situation& situation) = 0;
};

/// For a total delay past due dates: priced beam searches, each polished by annealing.
std::unique_ptr<Plan> planForTardiness(const Task& task);

/// For a largest delay: tabu searches inside a population.
std::unique_ptr<Plan> planForMakespan(const Task& task);

/// For the weight of the late jobs: exchanges among those that are on time.
std::unique_ptr<Plan> planForLateJobs(const Task& task);

/// A seed of its own for each worker.
inline std::uint64_t workerSeed(std::uint64_t seed, int worker) {
  return seed * 1'000'003 + static_cast<std::uint64_t>(worker);
}
inline std::uint64_t workerSeed(const Task& task) { return workerSeed(task.seed, task.worker); }

}  // namespace duetime
