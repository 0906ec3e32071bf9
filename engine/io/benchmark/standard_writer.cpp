#include "io/benchmark/standard_writer.hpp"

#include <algorithm>

namespace duetime {
namespace {

std::string droppedByStandardText(const Instance& instance) {
  std::string dropped;
  const auto check = [&](const char* what, const auto& items, auto holds) {
    if (std::any_of(items.begin(), items.end(), holds)) dropped.append(dropped.empty() ? "" : ", ").append(what);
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
  if (instance.railway()) dropped.append(dropped.empty() ? "" : ", ").append("the line");
  return dropped;
}

}  // namespace

std::string writeStandardText(const Instance& instance, std::vector<std::string>& warnings) {
  if (const std::string dropped = droppedByStandardText(instance); !dropped.empty()) {
    warnings.push_back("Standard text holds only routes and durations. It drops: " + dropped + ".");
  }
  std::string text = std::to_string(instance.jobCount()) + " " + std::to_string(instance.machineCount()) + "\n";
  for (OpId id = 0; id < instance.opCount(); ++id) {
    text +=
        std::to_string(instance.op(id).machine) + " " + formatFixed(instance.op(id).duration, instance.places().time);
    text += instance.isLast(id) ? '\n' : ' ';
  }
  return text;
}

}  // namespace duetime
