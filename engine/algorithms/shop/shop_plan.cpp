#include "algorithms/shop/shop_plan.hpp"

#include <cmath>
#include <utility>

#include "algorithms/optimize/breeder.hpp"
#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/tabu_search.hpp"
#include "algorithms/shop/block_search.hpp"
#include "algorithms/shop/fitted_dispatch.hpp"
#include "algorithms/shop/list_annealer.hpp"
#include "algorithms/shop/split_search.hpp"

namespace duetime {
namespace {

class FlexibleTabu final : public ShopStage {
 public:
  FlexibleTabu(const Task& task, const Solution& start, std::uint64_t seed)
      : search_(task.instance, start, seed, task.objective) {}

  Work advance(Work work, Work left) override { return search_.advance(work, left); }
  bool isDone() const override { return search_.isDone(); }
  std::optional<Solution> takeBest() override { return search_.takeBestSolution(); }

 private:
  TabuSearch search_;
};

ShopPlan tabuPopulation(const Task& task) {
  return [task, random = Random(workerSeed(task)),
          breeder = Breeder(task)](const ShopSituation& situation) mutable -> ShopAssignment {
    const TabuBudget budget(task.instance, situation.total);
    const Solution start = breeder.nextStart(situation.best, situation.last, budget.members, situation.spent, random);
    return {std::make_unique<FlexibleTabu>(task, start, random.next()), 1 / budget.searches};
  };
}

/// Each search ends by itself, when it stops gaining.
template <typename LocalSearch>
ShopPlan populationOf(const Task& task) {
  constexpr int kMembers = 8;
  return [task, random = Random(workerSeed(task)),
          breeder = Breeder(task)](const ShopSituation& situation) mutable -> ShopAssignment {
    const Solution start = breeder.nextStart(situation.best, situation.last, kMembers, situation.spent, random);
    return {std::make_unique<LocalSearch>(task.instance, task.objective, start, random.next()), 1};
  };
}

/// For each pair of operations, the work that one run of annealing wants.
constexpr double kWorkPerRun = 10'000;
constexpr double kMostHotRuns = 40;
constexpr double kHotRunsPerMember = 4;
/// A hot run starts at the first heat, and the slow cooling goes from the second to the third.
constexpr double kHotHeat = 2;
constexpr double kWarmHeat = 0.4;
constexpr double kColdHeat = 0.03;
/// The cooling's share of the time after one hot run. It shrinks with more of them, which cool by themselves.
constexpr double kCoolingShare = 0.4;
constexpr int kLegs = 5;

/// A fitted rule first. Then hot runs of annealing, as many as the time allows, and last a slow cooling in legs. Each
/// leg starts from the best that any worker has.
class AnnealingPlan {
 public:
  explicit AnnealingPlan(const Task& task) : task_(task), random_(workerSeed(task)), breeder_(task) {}

  ShopAssignment operator()(const ShopSituation& situation) {
    // Annealing needs moves in proportion to the size of the instance, and each costs in proportion to it too.
    const auto size = static_cast<double>(task_.instance.opCount() - std::ssize(task_.instance.begun()) + 1);
    const double runs = static_cast<double>(situation.total) / (size * size) / kWorkPerRun;
    if (!std::exchange(isFitted_, true)) {
      // The further the time is from enough for one run, the more the rule gains beside it.
      const double share = std::clamp(0.02 / std::sqrt(runs), 0.03, 0.6);
      return {std::make_unique<FittedDispatch>(task_.instance, task_.objective, random_.next()), share};
    }
    // What has no time to cool again must not be melted.
    constexpr double kLeastCooling = 0.1;
    const double cooling = std::clamp(std::sqrt(runs), kLeastCooling, 1.0);
    const auto anneal = [&](const Solution& start, double hot, double cold) {
      return std::make_unique<ListAnnealer>(task_.instance, task_.objective, start,
                                            ListAnnealer::Heat{cooling * hot, cooling * cold}, random_.next());
    };
    const double hotRuns = std::clamp(std::floor(runs), 1.0, kMostHotRuns);
    const double hotEnd = 1 - kCoolingShare / std::sqrt(hotRuns);
    if (!std::exchange(isHeated_, true) || (hotRuns > 1 && situation.spent + hotEnd / hotRuns / 2 < hotEnd)) {
      const int members = std::max(1, static_cast<int>(hotRuns / kHotRunsPerMember));
      const Solution start = breeder_.nextStart(situation.best, situation.last, members, situation.spent, random_);
      return {anneal(start, kHotHeat, hotRuns > 1 ? kColdHeat : kWarmHeat),
              hotEnd * (hotRuns > 1 ? 1 / hotRuns : 1 - situation.spent)};
    }
    const int leg = std::min(legsDone_++, kLegs - 1);
    const auto heatAt = [](int at) {
      return kWarmHeat * std::pow(kColdHeat / kWarmHeat, static_cast<double>(at) / kLegs);
    };
    return {anneal(situation.best.solution, heatAt(leg), heatAt(leg + 1)), (1 - situation.spent) / (kLegs - leg)};
  }

 private:
  Task task_;
  Random random_;
  Breeder breeder_;
  bool isFitted_ = false;
  bool isHeated_ = false;
  int legsDone_ = 0;
};

}  // namespace

ShopApproach chooseShopApproach(const Instance& instance, Objective objective) {
  const bool hasOnlyChoices = !instance.hasSetups() && !instance.hasCalendars() && !instance.now();
  if (hasOnlyChoices && goalOf(objective).form == Goal::Form::kLargestDelay) return ShopApproach::kTabuPopulation;
  if (BlockSearch::suits(instance, objective)) return ShopApproach::kBlockPopulation;
  if (SplitSearch::suits(instance, objective)) return ShopApproach::kSplitPopulation;
  return ShopApproach::kListAnnealing;
}

ShopPlan planForShop(const Task& task) {
  switch (chooseShopApproach(task.instance, task.objective)) {
    case ShopApproach::kTabuPopulation:
      return tabuPopulation(task);
    case ShopApproach::kBlockPopulation:
      return populationOf<BlockSearch>(task);
    case ShopApproach::kSplitPopulation:
      return populationOf<SplitSearch>(task);
    case ShopApproach::kListAnnealing:
      break;
  }
  return AnnealingPlan(task);
}

}  // namespace duetime
