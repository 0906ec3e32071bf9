#include "algorithms/dispatch/choosing_dispatcher.hpp"

#include "model/schedule.hpp"

namespace duetime {
namespace {

/// ATCS's second look-ahead, in mean setups on the machine.
constexpr double kSetupLookAhead = 0.5;

double meanSetup(const MachineTraits& traits) {
  auto sum = static_cast<double>(traits.setup);
  for (const Setup& pair : traits.setups) sum += static_cast<double>(pair.time);
  return sum == 0 ? 0 : sum / static_cast<double>(traits.setups.size() + (traits.setup > 0 ? 1 : 0));
}

}  // namespace

ChoosingDispatcher::ChoosingDispatcher(const Instance& instance, Rule rule)
    : instance_(instance),
      priorities_(rule, instance),
      floor_(instance),
      timeline_(instance),
      solution_(solutionInOrder(instance, instance.begun())),
      queues_(instance.machineCount()),
      lists_(instance.machineCount()) {
  for (const Machine& machine : instance.machines()) {
    setupScales_.push_back(rule == Rule::kAtcs ? kSetupLookAhead * meanSetup(machine.traits) : 0);
  }
  for (const OpId op : instance.begun()) timeline_.append(op, instance.option(op, 0));
}

void ChoosingDispatcher::advance(OpId count) {
  const auto choose = [this](MachineId machine, Time now) {
    const OpId op = pick(machine, now);
    start(op, timeline_.soonestOption(op), now);
    floor_.planChoice(machine, now);
  };
  floor_.advance(
      count, [this](OpId op, Time now) { arrive(op, now); }, choose);
}

const Solution& ChoosingDispatcher::finish() {
  advance(instance_.opCount());
  return solution_;
}

void ChoosingDispatcher::arrive(OpId op, Time now) {
  for (int index = 0; index < instance_.optionCount(op); ++index) {
    const Option option = instance_.option(op, index);
    const Priority priority = priorities_.on(op, option, now);
    if (setupScales_[option.machine] > 0) {
      lists_[option.machine].emplace_back(op, priority);
    } else {
      queues_[option.machine].push(op, priority);
    }
  }
  floor_.join(op, now);
}

OpId ChoosingDispatcher::pick(MachineId machine, Time now) {
  const auto hasStarted = [&](OpId op) { return floor_.starts()[op] != kNever; };
  if (setupScales_[machine] == 0) {
    for (;; ++looks_) {
      if (const OpId op = queues_[machine].pop(now); !hasStarted(op)) return op;
    }
  }
  auto& list = lists_[machine];
  std::erase_if(list, [&](const auto& entry) { return hasStarted(entry.first); });
  looks_ += std::ssize(list);
  std::tuple best{std::numeric_limits<double>::infinity(), Time{0}, kNone};
  for (const auto& [op, priority] : list) {
    const Time setup =
        instance_.machine(machine).setups.between(timeline_.state(machine).family, instance_.familyOf(op));
    best = std::min(
        best, {priority.at(static_cast<double>(now)) + static_cast<double>(setup) / setupScales_[machine], setup, op});
  }
  return std::get<2>(best);
}

void ChoosingDispatcher::start(OpId op, Option option, Time now) {
  const Placement placement = timeline_.append(op, option);
  solution_.machines[op] = option.machine;
  solution_.order.push_back(op);
  floor_.start(op, option.machine, {placement.start, placement.end}, now);
}

}  // namespace duetime
