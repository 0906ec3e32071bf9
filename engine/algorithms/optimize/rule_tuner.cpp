#include "algorithms/optimize/rule_tuner.hpp"

#include <cmath>

#include "algorithms/dispatch/rules.hpp"

namespace duetime {

RuleTuner::RuleTuner(const Instance& instance, std::uint64_t seed)
    : instance_(instance), scales_(instance), random_(seed), remaining_(remainingWork(instance)) {}

Priority RuleTuner::priorityOf(OpId op) const {
  const Job& job = instance_.job(instance_.op(op).job);
  if (!job.hasDue() || job.weight == 0) return kLastOfAll;
  const auto duration = static_cast<double>(instance_.op(op).duration);
  const double nextDuration = op == job.last ? 0 : static_cast<double>(instance_.op(op + 1).duration);
  const double work = tried_[kDuration] * duration + tried_[kNextDuration] * nextDuration + remaining_[op] +
                      tried_[kTotalWork] * remaining_[job.first];
  return {work * std::pow(scales_.weight / static_cast<double>(job.weight), tried_[kWeightPower]) +
          tried_[kDue] * static_cast<double>(job.due)};
}

Work RuleTuner::advance(Work work, Work left) {
  isDone_ = left <= 0;
  if (!trial_) {
    trial_.emplace(instance_, [this](OpId op, Time /*ready*/) { return priorityOf(op); });
    trial_->dispatcher().lookAhead(tried_[kLookAhead], tried_[kHorizon] * scales_.duration);
  }
  const Work done = trial_->advance(work, left);
  if (!trial_->isDone()) return done;

  Schedule schedule = trial_->takeBest();
  trial_.reset();
  if (const Cost value = evaluate(instance_, Objective::kTardiness, schedule); value < bestValue_) {
    bestValue_ = value;
    best_ = tried_;
    unreportedBest_ = std::move(schedule);
  }
  const double reach = 1.5 * random_.unit();
  for (int feature = 0; feature < kCount; ++feature) {
    tried_[feature] = best_[feature] * std::exp(reach * (random_.unit() - random_.unit()));
  }
  return done;
}

Schedule RuleTuner::takeBest() { return std::exchange(unreportedBest_, {}); }

}  // namespace duetime
