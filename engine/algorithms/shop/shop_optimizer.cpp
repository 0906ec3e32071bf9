#include "algorithms/shop/shop_optimizer.hpp"

#include "algorithms/optimize/staged_search.hpp"
#include "algorithms/shop/fitted_dispatch.hpp"
#include "algorithms/shop/shop_plan.hpp"
#include "algorithms/shop/shop_prover.hpp"

namespace duetime {
namespace {

class ShopOptimizer final : public StagedSearch {
 public:
  ShopOptimizer(const Task& task, bool mainlyProves) : StagedSearch(task, mainlyProves), plan_(planForShop(task)) {
    // The likeliest last. Workers share them out only where they take long.
    constexpr OpId kMostForAll = 2'000;
    int index = 0;
    for (const Rule rule : {Rule::kAtcs, Rule::kEdd, Rule::kMod, Rule::kAtc, Rule::kCr, Rule::kSlack, Rule::kWspt,
                            Rule::kSpt, Rule::kFifo, Rule::kLpt}) {
      if (instance().opCount() <= kMostForAll || index++ % task.workerCount == task.worker)
        rules_.insert(rules_.begin(), rule);
    }
    if (rules_.empty()) rules_.push_back(Rule::kAtcs);
  }

  void offer(const Schedule& schedule) override {
    if (!instance().hasChoices()) offerSolution(solutionOf(instance(), schedule));
  }

  void offerSolution(const Solution& solution) override { reportSolution(solution); }

 private:
  Turn nextStage(double spent, Work total) override {
    stage_.reset();
    if (!rules_.empty()) {
      stage_ = std::make_unique<ShopDispatch>(instance(), ChoosingDispatcher::policyOf(rules_.back(), instance()));
      rules_.pop_back();
      return {stage_.get(), std::nullopt};
    }
    auto [stage, share] = plan_({outcome(), last_, spent, total});
    stage_ = std::move(stage);
    last_.reset();
    return {stage_.get(), share};
  }

  void collect() override {
    if (auto found = stage_->takeBest()) {
      reportSolution(*found);
      last_ = std::move(found);
    }
  }

  bool canProve() const override { return ShopProver::canHandle(instance()); }
  bool isProofNear() const override {
    return instance().opCount() - std::ssize(instance().begun()) <= ShopProver::kClassSize;
  }

  void prove(Work work) override {
    if (!prover_) prover_.emplace(instance(), task().objective);
    if (const auto found = prover_->advance(work, outcome().value)) reportSolution(*found);
    if (prover_->isDone()) raiseLowerBound(outcome().value);
  }

  std::vector<Rule> rules_;
  ShopPlan plan_;
  std::unique_ptr<ShopStage> stage_;
  std::optional<Solution> last_;
  std::optional<ShopProver> prover_;
};

}  // namespace

std::unique_ptr<Search> startShopOptimizer(const Task& task, bool mainlyProves) {
  return std::make_unique<ShopOptimizer>(task, mainlyProves);
}

}  // namespace duetime
