#include "algorithms/optimize/rule_tuner.hpp"

#include <cmath>

#include "algorithms/dispatch/rules.hpp"
#include "algorithms/optimize/dispatch_stage.hpp"

namespace duetime {
namespace {

/// Little work left and a short operation first, with a look at the next queue. It is several times quicker than
/// `FlowDispatch`, so that the largest shops too gain within seconds.
std::unique_ptr<Stage> quickPass(const Instance& instance) {
  const Scales scales(instance);
  auto pass = std::make_unique<DispatchStage>(
      instance, [&instance, scales, remaining = remainingWork(instance)](OpId op, Time /*ready*/) -> Priority {
        const Job& job = instance.job(instance.op(op).job);
        if (!job.hasDue() || job.weight == 0) return kLastOfAll;
        const double work = 25 * static_cast<double>(instance.op(op).duration) + remaining[op] + remaining[job.first];
        return {work * scales.weight / static_cast<double>(job.weight) + 0.08 * static_cast<double>(job.due)};
      });
  pass->dispatcher().lookAhead(25, 1.5 * scales.duration);
  return pass;
}

}  // namespace

RuleTuner::RuleTuner(const Instance& instance, std::uint64_t seed)
    : instance_(instance), random_(seed), trial_(quickPass(instance)) {}

FlowDispatch::Parameters RuleTuner::varied(FlowDispatch::Parameters parameters) {
  const double reach = 1.5 * random_.unit();
  for (int index = 0; index < FlowDispatch::kParameterCount; ++index) {
    const bool isPower = index == FlowDispatch::kRankPower || index == FlowDispatch::kWeightPower;
    const double step = random_.unit();
    parameters[index] *= std::exp((isPower ? 0.4 : 1) * reach * (step - random_.unit()));
  }
  return parameters;
}

Work RuleTuner::advance(Work work, Work left) {
  const Work done = trial_->advance(work, left);
  // Not before one pass of the real rule, by which the plan judges it.
  isDone_ = left <= 0 && fittestValue_ != kNever;
  if (!trial_->isDone()) return done;

  Schedule schedule = trial_->takeBest();
  const Cost value = evaluate(instance_, Objective::kTardiness, schedule);
  if (value < bestValue_) {
    bestValue_ = value;
    unreportedBest_ = std::move(schedule);
  }
  if (tried_ && value < fittestValue_) {
    fittestValue_ = value;
    fittest_ = *tried_;
  }
  tried_ = tried_ ? varied(fittest_) : fittest_;
  trial_ = std::make_unique<FlowDispatch>(instance_, *tried_);
  return done;
}

Schedule RuleTuner::takeBest() { return std::exchange(unreportedBest_, {}); }

}  // namespace duetime
