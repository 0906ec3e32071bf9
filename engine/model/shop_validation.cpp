#include "model/shop_validation.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/timing.hpp"

namespace duetime {
namespace {

std::string written(Stretch stretch) {
  return "[" + formatFixed(stretch.from, kTimePlaces) + ", " + formatFixed(stretch.to, kTimePlaces) + "]";
}

void checkHours(const Hours& hours, int line, const std::string& owner) {
  const auto refuse = [&](const std::string& cause) { throw InputError(line, "the hours of " + owner + " " + cause); };
  if (hours.period <= 0) refuse("need a period above 0");
  const Stretch* previous = nullptr;
  for (const Stretch& stretch : hours.open) {
    if (stretch.to <= stretch.from) refuse("hold " + written(stretch) + ", which does not end after its start");
    if (stretch.from < 0 || stretch.from >= hours.period)
      refuse("hold " + written(stretch) + ", which does not start within the period");
    if (previous != nullptr && stretch.from < previous->to)
      refuse("hold " + written(stretch) + " after " + written(*previous) + "; they must be in order and not overlap");
    previous = &stretch;
  }
  if (previous != nullptr && previous->to > hours.open.front().from + hours.period) {
    refuse("hold " + written(*previous) + ", which overlaps " + written(hours.open.front()) + " of the next period");
  }
}

void checkTraits(const Draft::Machine& machine, bool isOnLine) {
  const MachineTraits& traits = machine.traits;
  const std::string owner = "machine " + quote(machine.name);
  if (traits.hours) checkHours(*traits.hours, machine.line, owner);
  for (const Stretch& stretch : traits.closed) {
    if (stretch.to > stretch.from) continue;
    throw InputError(machine.line,
                     owner + " is closed in " + written(stretch) + ", which does not end after its start");
  }
  const auto isNegative = [](const Setup& pair) { return pair.time < 0; };
  if (traits.setup < 0 || std::any_of(traits.setups.begin(), traits.setups.end(), isNegative)) {
    throw InputError(machine.line, owner + " has a negative setup time");
  }
  if (isOnLine && (traits.hours || traits.hasSetups() || !traits.group.empty())) {
    throw InputError(machine.line,
                     owner + " is a section of a line, which may be closed but has no hours, setups or group");
  }
}

std::string describe(const Draft::Job& job, std::size_t step) {
  return "operation " + std::to_string(step + 1) + " of job " + quote(job.name);
}

void checkRoute(const Draft& draft, const Draft::Job& job) {
  for (std::size_t step = 0; step < job.route.size(); ++step) {
    const Draft::Operation& op = job.route[step];
    const auto refuse = [&](const std::string& cause) { throw InputError(op.line, describe(job, step) + " " + cause); };
    if (draft.railway && op.options.size() > 1) refuse("has a choice of machines, which a train on a line has not");
    if (op.end && !(op.start && draft.railway)) refuse("has an end, which only a train that has begun it can have");
    if (!op.start) continue;
    if (!draft.now) refuse("has begun, but the instance does not say when now is");
    if (op.options.size() > 1) refuse("has begun, so it must name its one machine");
    if (*op.start >= *draft.now) refuse("has a start that is not before now");
    if (op.end && *op.end < *op.start + op.duration) refuse("has an end before its running time is over");
    if (op.end && *op.end > *draft.now) refuse("has an end that lies after now");
    if (step > 0 && !job.route[step - 1].start) refuse("has begun before the one ahead of it");
  }
}

}  // namespace

void validateShop(const Draft& draft) {
  std::unordered_set<std::string_view> groups;
  std::int64_t stretches = 0;
  std::int64_t pairs = 0;
  for (const auto& machine : draft.machines) {
    const MachineTraits& traits = machine.traits;
    stretches += std::ssize(traits.closed) + (traits.hours ? std::ssize(traits.hours->open) : 0);
    limits::checkShopCounts(0, pairs += std::ssize(traits.setups), stretches, machine.line);
    checkTraits(machine, draft.railway.has_value());
    if (!traits.group.empty()) groups.insert(traits.group);
  }
  for (const auto& machine : draft.machines) {
    if (groups.contains(machine.name))
      throw InputError(machine.line, "machine " + quote(machine.name) + " has the name of a group");
  }
  if (draft.now && *draft.now < 0) throw InputError("now must not lie before time 0");
  if (const int unit = draft.clock ? draft.clock->unitSeconds : 1;
      unit != 1 && unit != 60 && unit != 3600 && unit != 86'400) {
    throw InputError("the unit of the clock must be a second, a minute, an hour or a day");
  }
  std::int64_t options = 0;
  for (const auto& job : draft.jobs) {
    for (const auto& op : job.route) options += std::max<std::int64_t>(1, std::ssize(op.options));
    limits::checkShopCounts(options, 0, 0, job.line);
    checkRoute(draft, job);
  }
}

void validateBegunWork(const Instance& instance, const Draft& draft) {
  Schedule starts(instance.opCount());
  std::vector<OpId> last(instance.machineCount(), kNone);
  for (const OpId op : instance.begun()) starts[op] = instance.begunAt(op);
  const auto nameOf = [&](OpId op) {
    return describe(draft.jobs[instance.op(op).job], op - instance.job(instance.op(op).job).first);
  };
  for (const OpId op : instance.begun()) {
    const auto& [job, machine, duration, dwell, release] = instance.op(op);
    const int line = draft.jobs[job].route[op - instance.job(job).first].line;
    if (starts[op] < readyTime(instance, starts, op))
      throw InputError(line, nameOf(op) + " has begun before it was ready");
    const OpId before = std::exchange(last[machine], op);
    if (before == kNone || endOf(instance, starts, before) <= starts[op]) continue;
    throw InputError(line, nameOf(op) + " has begun while " + nameOf(before) + " still held " +
                               quote(instance.machine(machine).name));
  }
}

}  // namespace duetime
