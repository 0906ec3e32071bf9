#include "algorithms/shop/shop_optimizer.hpp"

#include "algorithms/dispatch/choosing_dispatcher.hpp"

namespace duetime {
namespace {

class ShopOptimizer final : public Search {
 public:
  using Search::Search;

  std::int64_t step(Allowance /*allowance*/) override {
    reportSolution(ChoosingDispatcher(instance(), static_cast<Rule>(rulesLeft_--)).finish());
    return 1;
  }
  bool isDone() const override { return rulesLeft_ < 0; }
  void cutShort() override { step({1, 1}); }
  void offerSolution(const Solution& solution) override { reportSolution(solution); }

 private:
  int rulesLeft_ = static_cast<int>(Rule::kAtcs);
};

}  // namespace

std::unique_ptr<Search> startShopOptimizer(const Task& task, bool /*mainlyProves*/) {
  return std::make_unique<ShopOptimizer>(task);
}

}  // namespace duetime
