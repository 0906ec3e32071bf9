#include "algorithms/trains/train_search.hpp"

#include <cmath>

namespace duetime {
namespace {

/// Hot rounds take this share of the run, as many as it has time for. Then one slow cooling from warm to cold goes in
/// legs, of which each starts from the best plan that any worker has.
constexpr double kHotShare = 0.55;
constexpr double kHot = 1.5;
constexpr double kWarm = 0.35;
constexpr double kCold = 0.03;
constexpr int kLegs = 6;
/// The work that a hot round wants, for each step and each train that it may meet.
constexpr double kWorkPerRound = 5000;
constexpr JobId kMostTrainsMet = 40;
constexpr std::size_t kBreadth = 60;

}  // namespace

TrainSearch::TrainSearch(const Network& network, std::uint64_t seed, double provingShare)
    : network_(network),
      outlook_(network),
      annealer_(network, outlook_, seed),
      provingShare_(provingShare),
      round_{0, 0, kWarm, kWarm, 0},
      lowerBound_(outlook_.leastValue) {
  if (provingShare > 0 && ConflictSearch::suits(network)) prover_.emplace(network, kBreadth);
}

void TrainSearch::keep(Events events) {
  const Cost value = valueOf(network_, events);
  if (value >= value_) return;
  best_ = std::move(events);
  value_ = value;
  ++revision_;
}

void TrainSearch::keepIfBest() {
  if (annealer_.plan().value() >= value_) return;
  keep(annealer_.plan().events());
  keptAt_ = annealer_.work();
}

void TrainSearch::offer(const Events& events) {
  const auto isExit = [&](Event event) { return network_.steps[event.step].successors.empty(); };
  const bool isComplete = std::count_if(events.begin(), events.end(), isExit) == network_.trainCount();
  if (!isComplete || best_.empty()) annealer_.restart(events);
  if (isComplete) keep(events);
}

void TrainSearch::beginRound(double spent) {
  // A first short round tells how much work the run holds.
  constexpr double kFirstRound = 0.02;
  constexpr double kMostHotRounds = 12;
  const double pace = static_cast<double>(annealer_.work() - round_.work) / std::max(1e-9, spent - round_.from);
  const bool isFirst = round_.to == 0;
  if (!isFirst) annealer_.restart(best_);
  round_ = {spent, spent + kFirstRound, kWarm, kWarm, annealer_.work()};
  if (isFirst) return;
  if (spent < kHotShare) {
    const double wanted = kWorkPerRound * network_.stepCount() * std::min(network_.trainCount(), kMostTrainsMet);
    const double share = std::max(wanted / pace, kHotShare / kMostHotRounds);
    const bool isLast = spent + 2 * share > kHotShare;
    round_.to = isLast ? kHotShare : spent + share;
    round_.hot = std::max(kWarm, kHot * std::min(1.0, std::sqrt((round_.to - spent) * pace / wanted)));
    round_.cold = spent > kHotShare / 4 || !isLast ? 2 * kCold : kWarm;
    return;
  }
  const auto heatAt = [](double share) {
    return kWarm * std::pow(kCold / kWarm, (share - kHotShare) / (1 - kHotShare));
  };
  round_.to = spent + (1 - kHotShare) / kLegs;
  round_.hot = heatAt(spent);
  round_.cold = heatAt(round_.to);
}

void TrainSearch::anneal(Work work, double spent) {
  // Writing a plan down takes as long as many moves in a large network.
  const Work betweenKeeps = 200 * static_cast<Work>(network_.stepCount()) - 100'000;
  if (spent >= round_.to && annealer_.isComplete() && !best_.empty()) {
    keepIfBest();
    beginRound(spent);
  }
  const double progress = round_.to > round_.from ? (spent - round_.from) / (round_.to - round_.from) : 1;
  const double heat = round_.hot * std::pow(round_.cold / round_.hot, progress);
  for (const Work end = annealer_.work() + work; annealer_.work() < end;) {
    annealer_.isComplete() ? annealer_.tryMove(heat) : annealer_.build();
    if (annealer_.isComplete() && annealer_.work() - keptAt_ > betweenKeeps) keepIfBest();
  }
}

void TrainSearch::prove(Work work) {
  proofWork_ += work;
  if (auto found = prover_->advance(work, value_)) keep(std::move(*found));
  if (prover_->isDone()) lowerBound_ = value_;
}

Work TrainSearch::advance(Work work, double spent) {
  // The prover cuts little until it is given a good value.
  constexpr Work kHeadStartPerStep = 20'000;
  const Work before = annealer_.work();
  const Work searched = before - kHeadStartPerStep * network_.stepCount();
  if (prover_ && static_cast<double>(proofWork_) < provingShare_ * static_cast<double>(proofWork_ + searched)) {
    prove(work);
    return work;
  }
  anneal(work, spent);
  return annealer_.work() - before;
}

}  // namespace duetime
