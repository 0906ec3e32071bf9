#include "algorithms/optimize/splicer.hpp"

#include <utility>

#include "model/objective.hpp"

namespace duetime {

Splicer::Splicer(const Instance& instance, const Schedule& start, std::vector<Schedule> partners)
    : instance_(instance),
      filler_(instance),
      partners_(std::move(partners)),
      bestOrder_(startOrder(instance, start)),
      bestValue_(evaluate(instance, Objective::kTardiness, start)) {}

void Splicer::trySplice(const std::vector<OpId>& beginning, int length, const std::vector<OpId>& rest) {
  spliced_.assign(beginning.begin(), beginning.begin() + length);
  isTaken_.assign(instance_.opCount(), 0);
  for (const OpId op : spliced_) isTaken_[op] = 1;
  std::copy_if(rest.begin(), rest.end(), std::back_inserter(spliced_), [&](OpId op) { return isTaken_[op] == 0; });
  const Schedule& schedule = filler_.fill(spliced_, length);
  const Cost value = evaluate(instance_, Objective::kTardiness, schedule);
  if (value >= bestValue_) return;
  bestValue_ = value;
  bestOrder_ = startOrder(instance_, schedule);
  unreportedBest_ = schedule;
}

Work Splicer::advance(Work work, Work left) {
  constexpr int kCuts = 50;
  if (left <= 0) partners_.clear();
  Work done = 0;
  for (; done < work && !isDone(); done += 16 * instance_.opCount()) {
    if (cut_ == 0) partnerOrder_ = startOrder(instance_, partners_.back());
    const int length = ++cut_ * instance_.opCount() / (kCuts + 1);
    trySplice(partnerOrder_, length, bestOrder_);
    trySplice(bestOrder_, length, partnerOrder_);
    if (cut_ < kCuts) continue;
    cut_ = 0;
    partners_.pop_back();
  }
  return done;
}

Schedule Splicer::takeBest() { return std::exchange(unreportedBest_, {}); }

}  // namespace duetime
