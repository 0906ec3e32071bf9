#include "algorithms/optimize/rule_tuner.hpp"

#include <cmath>

#include "algorithms/dispatch/rules.hpp"
#include "algorithms/optimize/dispatch_stage.hpp"

namespace duetime {
namespace {

/// A compromise between fits to random shops of 1 to 100 machines. FlowDispatch::Parameter says what each means.
FlowDispatch::Parameters firstParameters() {
  using Flow = FlowDispatch;
  constexpr std::array<std::pair<Flow::Parameter, double>, Flow::kParameterCount> kValues{
      {{Flow::kRankScale, 100},
       {Flow::kRankPower, 3.4},
       {Flow::kWeightPower, 1.4},
       {Flow::kSlackShare, 0.02},
       {Flow::kRankBlur, 16},
       {Flow::kDuration, 42},
       {Flow::kBlocking, 12},
       {Flow::kBlockingArrivals, 30},
       {Flow::kWaitAhead, 19},
       {Flow::kWaitFade, 0.5},
       {Flow::kPressure, 4},
       {Flow::kPressureReach, 6},
       {Flow::kIdling, 900}}};
  Flow::Parameters parameters{};
  for (const auto& [parameter, value] : kValues) parameters[parameter] = value;
  return parameters;
}

/// Little work left and a short operation first, with a look at the next queue. It is several times quicker than
/// `FlowDispatch`, so that the largest shops too gain within seconds.
std::unique_ptr<Stage> quickPass(const Instance& instance) {
  // Fitted to the same shops: what a tick counts beside a tick of the job's work, and the mean durations past which a
  // longer queue ahead is no worse.
  constexpr double kPerDuration = 25;
  constexpr double kPerDueDate = 0.08;
  constexpr double kPerWaitAhead = 25;
  constexpr double kLongQueue = 1.5;
  const Scales scales(instance);
  auto pass = std::make_unique<DispatchStage>(
      instance, [&instance, scales, remaining = remainingWork(instance)](OpId op, Time /*ready*/) -> Priority {
        const Job& job = instance.job(instance.op(op).job);
        if (!job.hasDue() || job.weight == 0) return kLastOfAll;
        const double work =
            kPerDuration * static_cast<double>(instance.op(op).duration) + remaining[op] + remaining[job.first];
        return {work * scales.weight / static_cast<double>(job.weight) + kPerDueDate * static_cast<double>(job.due)};
      });
  pass->dispatcher().lookAhead(kPerWaitAhead, kLongQueue * scales.duration);
  return pass;
}

}  // namespace

RuleTuner::RuleTuner(const Instance& instance, std::uint64_t seed)
    : instance_(instance), random_(seed), trial_(quickPass(instance)), fittest_(firstParameters()) {}

FlowDispatch::Parameters RuleTuner::varied(FlowDispatch::Parameters parameters) {
  // A parameter changes by a factor of up to e^reach. A power changes less, since it does more.
  constexpr double kLongestReach = 1.5;
  constexpr double kShareForPowers = 0.4;
  const double reach = kLongestReach * random_.unit();
  for (int index = 0; index < FlowDispatch::kParameterCount; ++index) {
    const bool isPower = index == FlowDispatch::kRankPower || index == FlowDispatch::kWeightPower;
    const double step = random_.unit();
    parameters[index] *= std::exp((isPower ? kShareForPowers : 1) * reach * (step - random_.unit()));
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
