#include "algorithms/optimize/breeder.hpp"

#include <cmath>

#include "generate/random_schedule.hpp"

namespace duetime {
namespace {

/// A random order, with each operation where it ends first.
Solution randomSolution(const Instance& instance, Random& random) {
  Solution solution = solutionInOrder(instance, randomOrder(instance, random));
  Timeline timeline(instance);
  for (const OpId op : solution.order) {
    const Option option = timeline.soonestOption(op);
    timeline.append(op, option);
    solution.machines[op] = option.machine;
  }
  return solution;
}

}  // namespace

Solution Breeder::nextStart(const Outcome& best, const std::optional<Solution>& last, int capacity, double spent,
                            Random& random) {
  const auto admit = [&](const Solution& solution) {
    const Cost value = evaluate(instance_, objective_, solution, scheduleOf(instance_, solution));
    population_.addSolution(solution, value, capacity, spent);
    bestMember_ = std::min(bestMember_, value);
  };
  const bool isFirst = population_.size() == 0;
  if (!isFirst && last) admit(*last);
  if (best.value < bestMember_)
    admit(best.solution.order.empty() ? solutionOf(instance_, best.schedule) : best.solution);
  const bool isFounding = !isFirst && population_.size() < capacity;
  return isFounding ? randomSolution(instance_, random) : population_.blendSolutions(random);
}

TabuBudget::TabuBudget(const Instance& instance, std::int64_t totalWork) {
  // A tabu search needs moves in proportion to the size of the instance, and each costs in proportion to it too. More
  // time goes equally to longer searches and to more of them, and a population needs some generations to converge.
  constexpr double kSearchesPerRoot = 0.35;
  constexpr double kSearchesPerMember = 10;
  constexpr int kMostMembers = 30;
  const double size = instance.opCount();
  searches = std::max(2.0, kSearchesPerRoot * std::sqrt(static_cast<double>(totalWork) / (size * size)));
  members = std::clamp(static_cast<int>(searches / kSearchesPerMember), 1, kMostMembers);
}

}  // namespace duetime
