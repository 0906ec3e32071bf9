#pragma once

#include "algorithms/search.hpp"
#include "algorithms/trains/conflict_search.hpp"
#include "algorithms/trains/train_annealer.hpp"

namespace duetime {

/// `optimize` and `exact` for a network: it builds a plan, anneals it in rounds, and gives a prover its turns. Like a
/// Search it works in steps and never reads a clock. The network must outlive it.
class TrainSearch {
 public:
  /// `provingShare` is the share of its work that the prover may have.
  TrainSearch(const Network& network, std::uint64_t seed, double provingShare);

  /// Does about this much work, and returns how much. `spent` is the share of the run that is over.
  Work advance(Work work, double spent);
  /// Feasible events. If they leave out trains, it routes those and goes on from there.
  void offer(const Events& events);

  /// Empty until there is a plan.
  const Events& best() const { return best_; }
  Cost value() const { return value_; }
  /// Rises whenever `best` changes.
  int revision() const { return revision_; }
  /// kNever if it has proved that there is no plan.
  Cost lowerBound() const { return lowerBound_; }
  bool isDone() const { return lowerBound_ >= value_; }
  int failedBuilds() const { return annealer_.failedBuilds(); }

 private:
  /// One cooling, from one share of the run to another.
  struct Round {
    double from;
    double to;
    double hot;
    double cold;
    /// The annealer's, at its start.
    Work work;
  };

  void keep(Events events);
  void keepIfBest();
  void anneal(Work work, double spent);
  void beginRound(double spent);
  void prove(Work work);

  const Network& network_;
  Outlook outlook_;
  TrainAnnealer annealer_;
  std::optional<ConflictSearch> prover_;
  double provingShare_;
  Work proofWork_ = 0;
  Round round_;

  Events best_;
  Cost value_ = kNever;
  Cost lowerBound_;
  int revision_ = 0;
  Work keptAt_ = -kNever;
};

}  // namespace duetime
