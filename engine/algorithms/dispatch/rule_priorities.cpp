#include "algorithms/dispatch/rule_priorities.hpp"

#include <cmath>

namespace duetime {
namespace {

/// ATC's look-ahead, in mean durations on the machine.
constexpr double kLookAhead = 2;

}  // namespace

std::vector<double> meanSetupsOf(const Instance& instance) {
  std::vector<double> means;
  for (const Machine& machine : instance.machines()) {
    const MachineTraits& traits = machine.traits;
    auto sum = static_cast<double>(traits.setup);
    for (const Setup& pair : traits.setups) sum += static_cast<double>(pair.time);
    means.push_back(sum == 0 ? 0 : sum / static_cast<double>(traits.setups.size() + (traits.setup > 0 ? 1 : 0)));
  }
  return means;
}

RulePriorities::RulePriorities(Rule rule, const Instance& instance)
    : rule_(rule), instance_(instance), remaining_(remainingWork(instance)), meanDuration_(instance.machineCount()) {
  std::vector<double> counts(instance.machineCount());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    for (int index = 0; index < instance.optionCount(op); ++index) {
      meanDuration_[instance.option(op, index).machine] += static_cast<double>(instance.option(op, index).duration);
      ++counts[instance.option(op, index).machine];
    }
  }
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
    meanDuration_[machine] = std::max(meanDuration_[machine], 1.0) / std::max(counts[machine], 1.0);
  }
}

Priority RulePriorities::on(OpId op, Option option, Time ready) const {
  const Job& job = instance_.job(instance_.op(op).job);
  const auto duration = static_cast<double>(option.duration);
  switch (rule_) {
    case Rule::kFifo:
      return {static_cast<double>(ready)};
    case Rule::kSpt:
      return {duration};
    case Rule::kLpt:
      return {-duration};
    case Rule::kWspt:
      return job.weight == 0 ? kLastOfAll : Priority{duration / static_cast<double>(job.weight)};
    default:
      return job.hasDue() ? byDueDate(op, job, option.machine, duration) : kLastOfAll;
  }
}

Priority RulePriorities::byDueDate(OpId op, const Job& job, MachineId machine, double duration) const {
  const auto due = static_cast<double>(job.due);
  if (rule_ == Rule::kEdd) return {due};
  if (rule_ == Rule::kSlack) return {due - remaining_[op]};
  if (rule_ == Rule::kCr) return {.deadline = due, .scale = std::max(remaining_[op], 0.5)};
  if (rule_ == Rule::kMod) {
    const double shareLeft = (remaining_[op] - duration) / std::max(remaining_[job.first], 1.0);
    const double opDue = due - std::floor(shareLeft * (due - static_cast<double>(job.release)));
    return {.base = duration, .deadline = opDue - duration, .scale = 1, .stopsAtDeadline = true};
  }
  if (job.weight == 0) return kLastOfAll;
  // The negative logarithm of ATC's index.
  return {.base = std::log(std::max(duration, 0.5) / static_cast<double>(job.weight)),
          .deadline = due - remaining_[op],
          .scale = kLookAhead * meanDuration_[machine],
          .stopsAtDeadline = true};
}

}  // namespace duetime
