#include "io/benchmark/standard_writer.hpp"

#include <algorithm>

namespace duetime {
namespace {

std::string droppedByStandardText(const Instance& instance) {
  std::string dropped;
  const auto drop = [&](const char* what) { dropped.append(dropped.empty() ? "" : ", ").append(what); };
  const auto check = [&](const char* what, const auto& items, auto holds) {
    if (std::any_of(items.begin(), items.end(), holds)) drop(what);
  };
  const auto jobs = instance.jobs();
  const auto machines = instance.machines();
  check("job names", jobs,
        [&](const Job& job) { return job.name != defaultJobName(static_cast<JobId>(&job - jobs.data())); });
  check("machine names", machines, [&](const Machine& machine) {
    return machine.name != defaultMachineName(static_cast<MachineId>(&machine - machines.data()));
  });
  check("release dates", jobs, [](const Job& job) { return job.release > 0; });
  check("due dates", jobs, [](const Job& job) { return job.hasDue(); });
  check("weights", jobs, [&](const Job& job) { return job.weight != powerOfTen(instance.places().weight); });
  check("dwell", instance.operations(), [](const Operation& op) { return op.dwell > 0; });
  check("operation releases", instance.operations(), [](const Operation& op) { return op.release > 0; });
  check("headways", machines, [](const Machine& machine) { return machine.headway > 0; });
  check("work centres", machines, [](const Machine& machine) { return !machine.traits.group.empty(); });
  check("hours and closures", machines, [](const Machine& machine) { return machine.traits.hasCalendar(); });
  check("setups", machines, [](const Machine& machine) { return machine.traits.hasSetups(); });
  check("notes", jobs, [](const Job& job) { return !job.notes.empty(); });
  if (instance.railway()) drop("the line");
  if (instance.clock()) drop("the clock");
  if (instance.now()) drop("now and what has begun");
  return dropped;
}

/// As is usual for flexible shops, machines count from 1. The header's third number keeps it from passing for pairs.
std::string flexibleText(const Instance& instance) {
  std::string rows;
  std::int64_t optionCount = 0;
  for (const Job& job : instance.jobs()) {
    rows += std::to_string(job.last - job.first + 1);
    for (OpId op = job.first; op <= job.last; ++op) {
      rows += "  " + std::to_string(instance.optionCount(op));
      for (int at = 0; at < instance.optionCount(op); ++at, ++optionCount) {
        const auto [machine, duration] = instance.option(op, at);
        rows += " " + std::to_string(machine + 1) + " " + formatFixed(duration, instance.places().time);
      }
    }
    rows += '\n';
  }
  return std::to_string(instance.jobCount()) + " " + std::to_string(instance.machineCount()) + " " +
         formatFixed(100 * optionCount / instance.opCount(), 2) + "\n" + rows;
}

}  // namespace

std::string writeStandardText(const Instance& instance, std::vector<std::string>& warnings) {
  if (const std::string dropped = droppedByStandardText(instance); !dropped.empty()) {
    warnings.push_back("Standard text holds only routes and durations. It drops: " + dropped + ".");
  }
  if (instance.hasChoices()) return flexibleText(instance);
  std::string text = std::to_string(instance.jobCount()) + " " + std::to_string(instance.machineCount()) + "\n";
  for (OpId id = 0; id < instance.opCount(); ++id) {
    text +=
        std::to_string(instance.op(id).machine) + " " + formatFixed(instance.op(id).duration, instance.places().time);
    text += instance.isLast(id) ? '\n' : ' ';
  }
  return text;
}

}  // namespace duetime
