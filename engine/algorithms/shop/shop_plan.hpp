#pragma once

#include <functional>
#include <memory>

#include "algorithms/search.hpp"
#include "algorithms/shop/shop_stage.hpp"

namespace duetime {

/// As a Situation, with solutions.
struct ShopSituation {
  const Outcome& best;
  const std::optional<Solution>& last;
  double spent;
  Work total;
};

struct ShopAssignment {
  std::unique_ptr<ShopStage> stage;
  double share;
};

using ShopPlan = std::function<ShopAssignment(const ShopSituation&)>;

/// | The shop | The approach |
/// | --- | --- |
/// | only choices, for a largest delay | tabu searches in a population |
/// | one machine with setups, for a total delay | searches that swap blocks, in a population |
/// | machines side by side with a few jobs each, for a sum | searches that split two machines' jobs, in a population |
/// | any other | a fitted rule, then annealing |
enum class ShopApproach { kTabuPopulation, kBlockPopulation, kSplitPopulation, kListAnnealing };

ShopApproach chooseShopApproach(const Instance& instance, Objective objective);
ShopPlan planForShop(const Task& task);

}  // namespace duetime
