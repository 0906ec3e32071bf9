#include "model/feasibility.hpp"

#include <utility>

#include "model/input_error.hpp"

namespace duetime {

std::string describeOperation(const Instance& instance, OpId op) {
  const Job& job = instance.job(instance.op(op).job);
  return "operation " + std::to_string(op - job.first + 1) + " of job " + quote(job.name);
}

std::optional<std::string> findEarlyStart(const Instance& instance, const Schedule& schedule) {
  if (std::ssize(schedule) != instance.opCount()) return "the schedule does not have one start for each operation";
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (schedule[op] < readyTime(instance, schedule, op))
      return describeOperation(instance, op) + " starts before it is ready";
    // Far past any horizon, a calendar's sums could overflow.
    if (schedule[op] > kNever / 2) return describeOperation(instance, op) + " starts past the limit of 18 digits";
  }
  return std::nullopt;
}

std::optional<std::string> findViolation(const Instance& instance, const Schedule& schedule) {
  if (auto fault = findEarlyStart(instance, schedule)) return fault;
  return findViolation(instance, schedule, startOrder(instance, schedule));
}

std::optional<std::string> findViolation(const Instance& instance, const Schedule& schedule,
                                         std::span<const OpId> order) {
  if (auto fault = findEarlyStart(instance, schedule)) return fault;
  std::vector<OpId> last(instance.machineCount(), kNone);
  for (const OpId op : order) {
    const Machine& machine = instance.machine(instance.op(op).machine);
    const OpId before = std::exchange(last[instance.op(op).machine], op);
    const auto fault = [&](const std::string& cause) { return describeOperation(instance, op) + " starts " + cause; };
    const Time start = schedule[op];
    if (instance.hasBegun(op)) {
      if (start != instance.begunAt(op)) return fault("at another time than it has begun");
    } else if (start < instance.now().value_or(0)) {
      return fault("before now");
    } else if (start < freeAfter(instance, schedule, before)) {
      return fault("before machine " + quote(machine.name) + " is free");
    } else if (firstStartOn(machine, start, instance.op(op).duration) != start) {
      return fault("when machine " + quote(machine.name) + " is closed, or closes before it can end");
    } else if (start < startAfter(instance, schedule, op, before)) {
      return fault("before machine " + quote(machine.name) + " is set up for it");
    }
  }
  return std::nullopt;
}

std::optional<std::string> findWrongEnd(const Instance& instance, const Schedule& starts, const Schedule& ends) {
  if (auto fault = findEarlyStart(instance, starts)) return fault;
  if (ends.size() != starts.size()) return "the schedule does not have one end for each operation";
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const Time earliest = endOf(instance, starts, op);
    if (ends[op] < earliest) return describeOperation(instance, op) + " ends before its running time is over";
    if (ends[op] > kNever / 2) return describeOperation(instance, op) + " ends past the limit of 18 digits";
    if (ends[op] > earliest && instance.hasStatedEnd(op))
      return describeOperation(instance, op) + " ends at another time than it has";
  }
  return std::nullopt;
}

std::optional<std::string> findWrongMachine(const Instance& instance, std::span<const MachineId> machines) {
  if (std::ssize(machines) != instance.opCount()) return "it does not have one machine for each operation";
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (!instance.optionOn(op, machines[op]))
      return describeOperation(instance, op) + " is on a machine that it cannot take";
  }
  return std::nullopt;
}

std::optional<std::string> findWrongOrder(const Instance& instance, std::span<const OpId> order) {
  constexpr const char* kFault = "its order does not hold each operation once, along the routes";
  if (std::ssize(order) != instance.opCount()) return kFault;
  std::vector<OpId> next;
  for (const Job& job : instance.jobs()) next.push_back(job.first);
  for (const OpId op : order) {
    if (op < 0 || op >= instance.opCount() || next[instance.op(op).job]++ != op) return kFault;
  }
  return std::nullopt;
}

bool isSemiActive(const Instance& instance, const Schedule& schedule) {
  return semiActive(instance, schedule) == schedule;
}

}  // namespace duetime
