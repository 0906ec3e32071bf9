#include "algorithms/shop/fitted_dispatch.hpp"

#include <cmath>

namespace duetime {
namespace {

/// After so many passes the parameters gain little more, and most passes vary single jobs' priorities.
constexpr int kParameterPasses = 150;
/// It ends early if it has not gained this share in the later half of its passes, and in so many.
constexpr double kWorthwhileGain = 0.02;
constexpr int kPatientPasses = 25;

/// Work is spread evenly over an operation's machines, which is right for work centres and fair elsewhere.
std::vector<double> loadsOf(const Instance& instance, const ShopScales& scales) {
  std::vector<double> ofMachines(instance.machineCount());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    for (int index = 0; index < instance.optionCount(op); ++index) {
      const auto [id, duration] = instance.option(op, index);
      const Machine& machine = instance.machine(id);
      if (machine.calendar.longestRun() == 0) continue;
      ofMachines[id] += (static_cast<double>(duration) + scales.meanSetups[id] / 4) / machine.calendar.share() /
                        instance.optionCount(op);
    }
  }
  const double busiest = std::max(1.0, *std::max_element(ofMachines.begin(), ofMachines.end()));
  std::vector<double> loads(instance.opCount());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    for (int index = 0; index < instance.optionCount(op); ++index)
      loads[op] += ofMachines[instance.option(op, index).machine] / busiest / instance.optionCount(op);
  }
  return loads;
}

}  // namespace

Work ShopDispatch::advance(Work work, Work /*left*/) {
  constexpr Work kWorkPerOp = 450;
  constexpr Work kWorkPerLook = 5;
  constexpr OpId kOpsAtOnce = 50;
  const auto spent = [&] { return kWorkPerOp * dispatcher_.startedCount() + kWorkPerLook * dispatcher_.looks(); };
  const Work before = spent();
  while (!isDone() && spent() - before < work) dispatcher_.advance(kOpsAtOnce);
  return spent() - before;
}

std::optional<Solution> ShopDispatch::takeBest() {
  if (!isDone() || std::exchange(isTaken_, true)) return std::nullopt;
  return dispatcher_.finish();
}

FittedDispatch::FittedDispatch(const Instance& instance, Objective objective, std::uint64_t seed)
    : instance_(instance),
      objective_(objective),
      scales_(instance, goalOf(objective)),
      random_(seed),
      loads_(loadsOf(instance, scales_)),
      fittest_{{1, 3, 6, 1, 1, 4, 2, 2, 1}, std::vector<double>(instance.jobCount())},
      tried_(fittest_) {
  trial_.emplace(instance, policyOf(tried_));
}

ChoosingDispatcher::Policy FittedDispatch::policyOf(const Genes& genes) const {
  const auto& parameters = genes.parameters;
  const Goal& goal = goalOf(objective_);
  std::vector<Priority> priorities(instance_.opCount(), kLastOfAll);
  for (const Job& job : instance_.jobs()) {
    double laterWork = 0;
    double leadTime = 0;
    for (OpId op = job.last; op >= job.first && goal.counts(job); --op) {
      const double price = std::pow(loads_[op], parameters[kPricePower]);
      const double size = static_cast<double>(instance_.machineLag(op)) / scales_.duration;
      leadTime += scales_.stay * size + static_cast<double>(op < job.last ? instance_.op(op + 1).dwell : 0);
      const double cost = (price * size + parameters[kLaterWork] * laterWork + 0.05) / static_cast<double>(job.weight);
      priorities[op] = {.base = (goal.isSum() ? std::log(cost) : 0) + genes.biases[instance_.op(op).job],
                        .deadline = static_cast<double>(goal.target(job)) - leadTime,
                        .scale = parameters[kPatience] * scales_.stay,
                        .stopsAtDeadline = goal.isSum()};
      laterWork += price * size;
      leadTime += scales_.stay * (parameters[kLeadTime] + parameters[kLeadPerPrice] * price);
    }
  }
  const double perSlowTick = parameters[kSlowness] / scales_.duration;
  return {.priority =
              [&instance = instance_, priorities = std::move(priorities), perSlowTick](OpId op, Option option,
                                                                                       Time /*ready*/) {
                Priority priority = priorities[op];
                priority.base += perSlowTick * static_cast<double>(option.duration - instance.op(op).duration);
                return priority;
              },
          .perSetupTick = std::vector<double>(instance_.machineCount(), parameters[kSetup] / scales_.duration),
          .perIdleTick = parameters[kIdling] / scales_.duration,
          .thrift = parameters[kThrift] * scales_.stay / scales_.duration};
}

FittedDispatch::Genes FittedDispatch::varied() {
  Genes genes = fittest_;
  if (++passes_ > kParameterPasses && random_.chance(0.9)) {
    for (int count = 1 + random_.below(1 + instance_.jobCount() / 30); count > 0; --count) {
      const double step = random_.unit();
      genes.biases[random_.below(instance_.jobCount())] += 2 * (step - random_.unit());
    }
    return genes;
  }
  const double reach = 2 * random_.unit();
  for (double& parameter : genes.parameters) {
    const double step = random_.unit();
    if (random_.chance(0.5)) parameter *= std::exp(reach * (step - random_.unit()));
  }
  return genes;
}

Work FittedDispatch::advance(Work work, Work left) {
  constexpr Work kWorkPerOpOfPolicy = 150;
  const Work done = trial_->advance(work, left);
  if (auto solution = trial_->takeBest()) {
    const Cost value = evaluate(instance_, objective_, *solution, scheduleOf(instance_, *solution));
    if (value <= bestValue_) fittest_ = tried_;
    if (value < bestValue_) unreportedBest_ = std::move(solution);
    bestValue_ = std::min(bestValue_, value);
    if (static_cast<double>(value) <
        static_cast<double>(milestone_) - kWorthwhileGain * std::abs(static_cast<double>(milestone_))) {
      milestone_ = value;
      milestonePass_ = passes_;
    }
    isDone_ = left <= done || passes_ - milestonePass_ > kPatientPasses + milestonePass_;
    tried_ = varied();
    trial_.emplace(instance_, policyOf(tried_));
    return done + kWorkPerOpOfPolicy * instance_.opCount();
  }
  return done;
}

}  // namespace duetime
