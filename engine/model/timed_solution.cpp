#include "model/timed_solution.hpp"

#include <utility>

#include "model/feasibility.hpp"
#include "model/input_error.hpp"

namespace duetime {

TimedSolution::TimedSolution(const Instance& instance, Solution solution)
    : TimedSolution(instance, std::move(solution), {}) {
  starts_ = scheduleOf(instance, solution_);
}

TimedSolution::TimedSolution(const Instance& instance, Solution solution, Schedule starts)
    : instance_(&instance),
      settled_(instance.hasChoices() ? std::make_shared<Instance>(instance.withMachines(solution.machines)) : nullptr),
      solution_(std::move(solution)),
      starts_(std::move(starts)),
      before_(instance.opCount()) {
  if (!solution_.ends.empty())
    settled_ = std::make_shared<Instance>(instance.withRuns(solution_.starts, solution_.ends));
  std::vector<OpId> last(instance.machineCount(), kNone);
  for (const OpId op : solution_.order) before_[op] = std::exchange(last[solution_.machines[op]], op);
}

std::optional<Jam> TimedSolution::jam() const {
  return instance_->hasTracks() ? replay(*instance_, starts_, ends()).jam : std::nullopt;
}

Placement TimedSolution::placement(OpId op) const { return placeAfter(settled(), starts_, op, before_[op]); }

std::optional<Time> TimedSolution::setupStart(OpId op) const {
  if (!instance_->hasSetups() || placement(op).setup == 0) return std::nullopt;
  return placement(op).setupStart;
}

std::optional<Stretch> TimedSolution::setupWork(OpId op) const {
  const auto start = setupStart(op);
  if (!start) return std::nullopt;
  const Calendar& calendar = instance_->machine(solution_.machines[op]).calendar;
  return Stretch{calendar.firstWorking(*start), calendar.afterWork(*start, placement(op).setup)};
}

std::vector<std::pair<double, double>> TimedSolution::utilisation() const {
  Stretch span{kNever, 0};
  for (JobId job = 0; job < instance_->jobCount(); ++job) {
    span = {std::min(span.from, instance_->job(job).release), std::max(span.to, completion(job))};
  }
  span.from = std::max(span.from, instance_->now().value_or(0));
  std::vector<std::pair<double, double>> shares;
  for (const Machine& machine : settled().machines()) {
    const auto shareOf = [&](Stretch part) {
      const Time work = machine.calendar.workBetween(std::max(part.from, span.from), part.to);
      return work == 0
                 ? 0
                 : static_cast<double>(work) / static_cast<double>(machine.calendar.workBetween(span.from, span.to));
    };
    auto& [working, settingUp] = shares.emplace_back();
    for (const OpId op : machine.operations) {
      working += shareOf({starts_[op], end(op)});
      settingUp += shareOf(setupWork(op).value_or(Stretch{}));
    }
  }
  return shares;
}

TimedSolution acceptSchedule(const Instance& instance, Schedule starts, std::vector<MachineId> machines,
                             std::vector<OpId> order, const std::string& refusal, Schedule ends) {
  const auto require = [&](const std::optional<std::string>& fault) {
    if (fault) throw InputError(refusal + ": " + *fault);
  };
  if (std::ssize(starts) != instance.opCount()) require("the schedule does not have one start for each operation");
  if (machines.empty() && instance.hasChoices()) require("it does not say which machines the operations take");
  if (machines.empty()) machines = solutionInOrder(instance, {}).machines;
  require(findWrongMachine(instance, machines));
  std::optional<Instance> chosen;
  if (instance.hasChoices()) chosen.emplace(instance.withMachines(machines));
  if (instance.railway() && !ends.empty()) {
    require(findWrongEnd(instance, starts, ends));
    chosen.emplace(instance.withRuns(starts, ends));
  }
  const Instance& settled = chosen ? *chosen : instance;
  if (instance.isClassic() || order.empty()) {
    require(findEarlyStart(settled, starts));
    order = startOrder(settled, starts);
  } else {
    require(findWrongOrder(instance, order));
    std::stable_sort(order.begin(), order.end(), [&](OpId a, OpId b) { return starts[a] < starts[b]; });
  }
  require(findViolation(settled, starts, order));
  Solution solution{std::move(machines), std::move(order)};
  if (!instance.railway()) return {instance, std::move(solution), std::move(starts)};
  ends = unheldEnds(settled, starts);
  solution = withTrackTimes(instance, std::move(solution), starts, ends);
  // Holds that turn out to be needless are gone, and the starts that went with them.
  if (solution.ends.empty() && ends != unheldEnds(instance, starts)) return {instance, std::move(solution)};
  return {instance, std::move(solution), std::move(starts)};
}

}  // namespace duetime
