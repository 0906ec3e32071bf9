#include "algorithms/optimize/breeder.hpp"
#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/tabu_search.hpp"

namespace duetime {
namespace {

class MakespanPlan final : public Plan {
 public:
  explicit MakespanPlan(const Task& task)
      : instance_(task.instance), objective_(task.objective), random_(workerSeed(task)), breeder_(task) {}

  Assignment next(const Situation& situation) override {
    const TabuBudget budget(instance_, situation.total);
    const auto last = situation.last.empty() ? std::nullopt : std::optional(solutionOf(instance_, situation.last));
    const Schedule start =
        scheduleOf(instance_, breeder_.nextStart(situation.best, last, budget.members, situation.spent, random_));
    return {std::make_unique<TabuSearch>(instance_, start, random_.next(), objective_), 1 / budget.searches};
  }

 private:
  const Instance& instance_;
  Objective objective_;
  Random random_;
  Breeder breeder_;
};

}  // namespace

std::unique_ptr<Plan> planForMakespan(const Task& task) { return std::make_unique<MakespanPlan>(task); }

}  // namespace duetime
