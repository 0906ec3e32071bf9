#include "model/feasibility.hpp"

#include "model/input_error.hpp"

namespace duetime {
namespace {

std::string describe(const Instance& instance, OpId op) {
  const Job& job = instance.job(instance.op(op).job);
  return "operation " + std::to_string(op - job.first + 1) + " of job " + quote(job.name);
}

}  // namespace

std::optional<std::string> findViolation(const Instance& instance, const Schedule& schedule) {
  if (std::ssize(schedule) != instance.opCount()) return "the schedule does not have one start for each operation";
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (schedule[op] < readyTime(instance, schedule, op)) return describe(instance, op) + " starts before it is ready";
  }
  const auto span = [&](OpId op) { return std::pair(schedule[op], endOf(instance, schedule, op)); };
  for (const Machine& machine : instance.machines()) {
    std::vector<OpId> served = machine.operations;
    std::sort(served.begin(), served.end(), [&](OpId a, OpId b) { return span(a) < span(b); });
    const auto clash = std::adjacent_find(served.begin(), served.end(), [&](OpId a, OpId b) {
      return schedule[b] < startAfter(instance, schedule, b, a);
    });
    if (clash != served.end()) {
      return describe(instance, clash[1]) + " starts before machine " + quote(machine.name) + " is free";
    }
  }
  return std::nullopt;
}

bool isSemiActive(const Instance& instance, const Schedule& schedule) {
  return semiActive(instance, schedule) == schedule;
}

}  // namespace duetime
