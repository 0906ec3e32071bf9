#include "algorithms/optimize/staged_search.hpp"

#include <algorithm>

namespace duetime {
namespace {

/// The prover's shares of the first worker. In `exact`, a lone worker must also find the good schedules.
constexpr double kShareInExact = 0.95;
constexpr double kShareInLoneExact = 0.8;
/// In `optimize`, it has every other step until it has had its part of the whole run. That is small, unless a proof
/// looks near.
constexpr double kShareInOptimize = 0.5;
constexpr double kPartForProof = 0.02;
constexpr double kPartForNearProof = 0.25;
/// Enough for a class-size instance. In work, not in time, so that a slow start does not use up the chance.
constexpr double kLeastProofWork = 3e7;
/// Past this, `optimize` saves the memory of a prover that would get nowhere in its share.
constexpr OpId kMostOpsToProve = 200'000;

}  // namespace

/// A guess of two seconds' worth serves until a browser's coarse clock has moved.
Work StagedSearch::total() const {
  return static_cast<Work>(recentShare_ > 0 ? std::min(recentWork_ / recentShare_, 1e17) : 2e9);
}

std::int64_t StagedSearch::step(Allowance allowance) {
  constexpr double kMemory = 0.97;
  if (lastWork_ > 0) {
    recentWork_ = kMemory * recentWork_ + static_cast<double>(lastWork_);
    recentShare_ = kMemory * recentShare_ + (allowance.spent - lastSpent_);
  }
  lastSpent_ = allowance.spent;
  const Work work = std::min(kWorkPerStep, std::min(allowance.iterations, kWorkPerStep) * kWorkPerIteration);
  const bool proves =
      isOpened_ && static_cast<double>(proofWork_) < proversShare() * static_cast<double>(proofWork_ + searchWork_);
  if (proves) prove(work);
  const std::int64_t iterations = 1 + ((proves ? work : improve(work, allowance.spent)) - 1) / kWorkPerIteration;
  (proves ? proofWork_ : searchWork_) += lastWork_ = iterations * kWorkPerIteration;
  return iterations;
}

void StagedSearch::cutShort() {
  while (!outcome().hasSchedule()) improve(kWorkPerStep, 1);
}

/// The share of the work that the prover gets for now.
double StagedSearch::proversShare() const {
  if (task().worker != 0 || !canProve()) return 0;
  if (mainlyProves_) return task().workerCount > 1 ? kShareInExact : kShareInLoneExact;
  if (instance().opCount() > kMostOpsToProve) return 0;
  const auto whole = static_cast<double>(total());
  const double allowed = std::clamp(kLeastProofWork, (isProofNear() ? kPartForNearProof : kPartForProof) * whole,
                                    kPartForNearProof * whole);
  return static_cast<double>(proofWork_) < allowed ? kShareInOptimize : 0;
}

Work StagedSearch::improve(Work work, double spent) {
  if (stage_ == nullptr || stage_->isDone()) {
    const auto [stage, share] = nextStage(spent, total());
    stage_ = stage;
    isOpened_ |= share.has_value();
    stageEnd_ = share ? spent + *share : 1;
  }
  // A beam has nothing to show until its last layer, so no stage aims at the very end.
  constexpr double kLatestEnd = 0.99;
  const double share = std::min(stageEnd_, spent < kLatestEnd ? kLatestEnd : 1) - spent;
  const auto left = static_cast<Work>(share * (1 - proversShare()) * static_cast<double>(total()));
  const Work done = stage_->advance(work, std::max<Work>(left, 0));
  collect();
  return std::max<Work>(done, 1);
}

}  // namespace duetime
