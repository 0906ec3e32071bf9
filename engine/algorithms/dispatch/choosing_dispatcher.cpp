#include "algorithms/dispatch/choosing_dispatcher.hpp"

#include "model/schedule.hpp"

namespace duetime {

ChoosingDispatcher::Policy ChoosingDispatcher::policyOf(Rule rule, const Instance& instance) {
  // ATCS's second look-ahead, in mean setups on the machine.
  constexpr double kSetupLookAhead = 0.5;
  std::vector<double> perSetupTick = meanSetupsOf(instance);
  for (double& mean : perSetupTick) mean = rule == Rule::kAtcs && mean > 0 ? 1 / (kSetupLookAhead * mean) : 0;
  return {[priorities = RulePriorities(rule, instance)](OpId op, Option option, Time ready) {
            return priorities.on(op, option, ready);
          },
          std::move(perSetupTick)};
}

ChoosingDispatcher::ChoosingDispatcher(const Instance& instance, Policy policy)
    : instance_(instance),
      policy_(std::move(policy)),
      floor_(instance),
      timeline_(instance),
      solution_(solutionInOrder(instance, instance.begun())),
      queues_(instance.machineCount()),
      lists_(instance.machineCount()) {
  for (const OpId op : instance.begun()) timeline_.append(op, instance.option(op, 0));
}

void ChoosingDispatcher::advance(OpId count) {
  const auto choose = [this](MachineId machine, Time now) {
    const OpId op = pick(machine, now);
    start(op, chooseMachine(op), now);
    floor_.planChoice(machine, now);
  };
  floor_.advance(
      count, [this](OpId op, Time now) { arrive(op, now); }, choose);
}

const Solution& ChoosingDispatcher::finish() {
  advance(instance_.opCount());
  return solution_;
}

bool ChoosingDispatcher::scans(MachineId id) const {
  const Machine& machine = instance_.machine(id);
  return (policy_.perSetupTick[id] > 0 && machine.setups.longest() > 0) ||
         (policy_.perIdleTick > 0 && !machine.pauses && machine.calendar.longestRun() > 0);
}

Option ChoosingDispatcher::chooseMachine(OpId op) const {
  if (policy_.thrift == 0 || instance_.optionCount(op) == 1) return timeline_.soonestOption(op);
  std::pair least{std::numeric_limits<double>::infinity(), 0};
  for (int index = 0; index < instance_.optionCount(op); ++index) {
    const Option option = instance_.option(op, index);
    const Placement placement = timeline_.tryOn(op, option);
    least = std::min(least, {static_cast<double>(placement.end) +
                                 policy_.thrift * static_cast<double>(placement.setup + option.duration),
                             index});
  }
  return instance_.option(op, least.second);
}

void ChoosingDispatcher::arrive(OpId op, Time now) {
  for (int index = 0; index < instance_.optionCount(op); ++index) {
    const Option option = instance_.option(op, index);
    const Priority priority = policy_.priority(op, option, now);
    if (scans(option.machine)) {
      lists_[option.machine].emplace_back(op, priority);
    } else {
      queues_[option.machine].push(op, priority);
    }
  }
  floor_.join(op, now);
}

OpId ChoosingDispatcher::pick(MachineId machine, Time now) {
  const auto hasStarted = [&](OpId op) { return floor_.starts()[op] != kNever; };
  if (!scans(machine)) {
    for (;; ++looks_) {
      if (const OpId op = queues_[machine].pop(now); !hasStarted(op)) return op;
    }
  }
  auto& list = lists_[machine];
  std::erase_if(list, [&](const auto& entry) { return hasStarted(entry.first); });
  looks_ += std::ssize(list);
  const Machine& chooser = instance_.machine(machine);
  const FamilyId family = timeline_.state(machine).family;
  const Time room =
      chooser.pauses || chooser.calendar.longestRun() == 0 ? kNever : chooser.calendar.runFrom(now).to - now;
  std::tuple best{std::numeric_limits<double>::infinity(), Time{0}, kNone};
  for (const auto& [op, priority] : list) {
    const Time setup = chooser.setups.between(family, instance_.familyOf(op));
    const Time idle = instance_.op(op).duration > room ? room : 0;
    const double lost =
        policy_.perSetupTick[machine] * static_cast<double>(setup) + policy_.perIdleTick * static_cast<double>(idle);
    best = std::min(best, {priority.at(static_cast<double>(now)) + lost, setup, op});
  }
  return std::get<2>(best);
}

void ChoosingDispatcher::start(OpId op, Option option, Time now) {
  const Placement placement = timeline_.append(op, option);
  solution_.machines[op] = option.machine;
  solution_.order.push_back(op);
  floor_.start(op, option.machine, {placement.start, placement.end}, now);
}

namespace {

class ChoosingDispatching final : public Search {
 public:
  ChoosingDispatching(Rule rule, const Task& task)
      : Search(task), dispatcher_(task.instance, ChoosingDispatcher::policyOf(rule, task.instance)) {}

  std::int64_t step(Allowance /*allowance*/) override {
    dispatcher_.advance(500);
    if (dispatcher_.isDone()) cutShort();
    return 0;
  }

  bool isDone() const override { return outcome().hasSchedule(); }
  void cutShort() override { reportSolution(dispatcher_.finish()); }
  double fractionDone() const override {
    return static_cast<double>(dispatcher_.startedCount()) / instance().opCount();
  }

 private:
  ChoosingDispatcher dispatcher_;
};

}  // namespace

std::unique_ptr<Search> startChoosingDispatch(Rule rule, const Task& task) {
  return std::make_unique<ChoosingDispatching>(rule, task);
}

}  // namespace duetime
