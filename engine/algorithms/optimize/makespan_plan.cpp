#include <cmath>

#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/population.hpp"
#include "algorithms/optimize/tabu_search.hpp"
#include "generate/random_schedule.hpp"

namespace duetime {
namespace {

/// Tabu searches from random schedules until the population is full, and from then on from blends of its members.
class MakespanPlan final : public Plan {
 public:
  explicit MakespanPlan(const Task& task)
      : instance_(task.instance), objective_(task.objective), random_(workerSeed(task)), population_(task.instance) {}

  Assignment next(const Situation& situation) override {
    // A tabu search needs moves in proportion to the size of the instance, and each costs in proportion to it too. More
    // time goes equally to longer searches and to more of them, and a population needs some generations to converge.
    constexpr double kSearchesPerRoot = 0.35;
    constexpr double kSearchesPerMember = 10;
    constexpr int kMostMembers = 30;
    const double size = instance_.opCount();
    const double affordable = static_cast<double>(situation.total) / (size * size);
    const double searches = std::max(2.0, kSearchesPerRoot * std::sqrt(affordable));
    const int capacity = std::clamp(static_cast<int>(searches / kSearchesPerMember), 1, kMostMembers);

    const auto admit = [&](const Schedule& schedule) {
      const Cost value = evaluate(instance_, objective_, schedule);
      population_.add(schedule, value, capacity, situation.spent);
      bestMember_ = std::min(bestMember_, value);
    };
    const bool isFirst = population_.size() == 0;
    if (!isFirst && !situation.last.empty()) admit(situation.last);
    if (situation.best.value < bestMember_) admit(situation.best.schedule);
    const bool isFounding = !isFirst && population_.size() < capacity;
    const Schedule start = isFounding ? randomSchedule(instance_, random_) : population_.blend(random_);
    return {std::make_unique<TabuSearch>(instance_, start, random_.next(), objective_), 1 / searches};
  }

 private:
  const Instance& instance_;
  Objective objective_;
  Random random_;
  Population population_;
  Cost bestMember_ = kNever;
};

}  // namespace

std::unique_ptr<Plan> planForMakespan(const Task& task) { return std::make_unique<MakespanPlan>(task); }

}  // namespace duetime
