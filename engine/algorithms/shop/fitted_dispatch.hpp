#pragma once

#include <array>
#include <utility>

#include "algorithms/dispatch/choosing_dispatcher.hpp"
#include "algorithms/shop/shop_stage.hpp"
#include "generate/random.hpp"

namespace duetime {

/// One pass of the dispatcher. It always runs to its end.
class ShopDispatch final : public ShopStage {
 public:
  ShopDispatch(const Instance& instance, ChoosingDispatcher::Policy policy)
      : dispatcher_(instance, std::move(policy)) {}

  Work advance(Work work, Work left) override;
  bool isDone() const override { return dispatcher_.isDone(); }
  std::optional<Solution> takeBest() override;

 private:
  ChoosingDispatcher dispatcher_;
  bool isTaken_ = false;
};

/// Fits a dispatching rule to a shop, by a (1+1) evolution strategy. The rule is ATCS with all its weights set free,
/// and with a price and a lead time for each machine, so that it learns where the bottlenecks are.
class FittedDispatch final : public ShopStage {
 public:
  FittedDispatch(const Instance& instance, Objective objective, std::uint64_t seed);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return isDone_; }
  std::optional<Solution> takeBest() override { return std::exchange(unreportedBest_, std::nullopt); }

 private:
  /// All are positive, and free of the instance's units.
  enum Parameter {
    /// A job's cost is its priced work per weight: that of the operation, and this share of what comes after it.
    kLaterWork,
    /// A machine's price is its load raised to this power.
    kPricePower,
    /// The slack that halves a job's urgency, and the time that each later operation is expected to take.
    kPatience,
    kLeadTime,
    /// How much of that expectation follows a machine's price.
    kLeadPerPrice,
    /// The weights of a setup, of a machine's standing still until an operation fits, and of taking a slower machine.
    kSetup,
    kIdling,
    kSlowness,
    /// In the choice of a machine, the weight of its time beside the operation's end.
    kThrift,
    kParameterCount
  };
  struct Genes {
    std::array<double, kParameterCount> parameters;
    /// By job, added to its priority.
    std::vector<double> biases;
  };

  ChoosingDispatcher::Policy policyOf(const Genes& genes) const;
  Genes varied();

  const Instance& instance_;
  Objective objective_;
  ShopScales scales_;
  Random random_;
  /// By operation, how busy its machines are beside the busiest.
  std::vector<double> loads_;
  Genes fittest_;
  Genes tried_;
  std::optional<ShopDispatch> trial_;
  Cost bestValue_ = kNever;
  std::optional<Solution> unreportedBest_;
  int passes_ = 0;
  /// The value after the last worthwhile gain.
  Cost milestone_ = kNever;
  int milestonePass_ = 0;
  bool isDone_ = false;
};

}  // namespace duetime
