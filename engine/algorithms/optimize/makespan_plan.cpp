#include <cmath>
#include <utility>

#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/population.hpp"
#include "algorithms/optimize/tabu_search.hpp"

namespace duetime {
namespace {

class MakespanPlan final : public Plan {
 public:
  explicit MakespanPlan(const Task& task)
      : instance_(task.instance), random_(workerSeed(task)), population_(task.instance) {}

  Assignment next(const Situation& situation) override {
    // A tabu search needs moves in proportion to the size of the instance, and each costs in proportion to it too.
    constexpr double kSearchesPerMember = 10;
    const double size = instance_.opCount();
    const double affordable = static_cast<double>(situation.total) / (size * size);
    const double searches = std::max(2.0, 0.35 * std::sqrt(affordable));
    const int capacity = std::clamp(static_cast<int>(searches / kSearchesPerMember), 1, 30);

    const Cost lastValue = situation.last.empty() ? kNever : evaluate(instance_, Objective::kMakespan, situation.last);
    if (started_ && !situation.last.empty()) population_.add(situation.last, lastValue, capacity, situation.spent);
    bestMember_ = std::min(bestMember_, lastValue);
    if (situation.best.value < bestMember_) {
      population_.add(situation.best.schedule, bestMember_ = situation.best.value, capacity, situation.spent);
    }
    const bool isFounding = std::exchange(started_, true) && population_.size() < capacity;
    const Schedule start = isFounding ? randomStart() : population_.blend(random_);
    return {std::make_unique<TabuSearch>(instance_, start, random_.next()), 1 / searches};
  }

 private:
  Schedule randomStart() {
    std::vector<OpId> order;
    std::vector<OpId> next;
    for (const Operation& op : instance_.operations()) order.push_back(op.job);
    for (const Job& job : instance_.jobs()) next.push_back(job.first);
    random_.shuffle(order);
    for (OpId& jobThenOp : order) jobThenOp = next[jobThenOp]++;
    return scheduleInOrder(instance_, order);
  }

  const Instance& instance_;
  Random random_;
  Population population_;
  Cost bestMember_ = kNever;
  bool started_ = false;
};

}  // namespace

std::unique_ptr<Plan> planForMakespan(const Task& task) { return std::make_unique<MakespanPlan>(task); }

}  // namespace duetime
