#include "model/validation.hpp"

#include <algorithm>
#include <unordered_set>

#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/railway_validation.hpp"

namespace duetime {
namespace {

InputError negative(int line, const std::string& owner, const char* field, std::int64_t value, int places) {
  return {line, owner + " has a negative " + field + " (" + formatFixed(value, places) + ")"};
}

void checkMachines(const Draft& draft) {
  std::unordered_set<std::string_view> names;
  for (const auto& machine : draft.machines) {
    const std::string owner = "machine " + quote(machine.name);
    if (machine.name.empty()) throw InputError(machine.line, "a machine has no name");
    if (!names.insert(machine.name).second) throw InputError(machine.line, owner + " is listed twice");
    if (machine.headway < 0) throw negative(machine.line, owner, "headway", machine.headway, kTimePlaces);
  }
}

void checkJob(const Draft::Job& job, MachineId machineCount) {
  const std::string owner = "job " + quote(job.name);
  if (job.route.empty()) throw InputError(job.line, owner + " has no operations");
  if (job.release < 0) throw negative(job.line, owner, "release date", job.release, kTimePlaces);
  if (job.weight < 0) throw negative(job.line, owner, "weight", job.weight, kWeightPlaces);
  for (const auto& op : job.route) {
    const auto step = [&] { return "operation " + std::to_string(&op - job.route.data() + 1) + " of " + owner; };
    if (op.machine < 0 || op.machine >= machineCount) throw InputError(op.line, step() + " has no machine");
    if (op.duration < 0) throw negative(op.line, step(), "duration", op.duration, kTimePlaces);
    if (op.dwell < 0) throw negative(op.line, step(), "dwell", op.dwell, kTimePlaces);
    if (op.release < 0) throw negative(op.line, step(), "release", op.release, kTimePlaces);
  }
}

Places leastPlaces(const Draft& draft) {
  Places places;
  const auto fit = [](int& used, int most, std::int64_t value) {
    while (value % powerOfTen(most - used) != 0) ++used;
  };
  for (const auto& machine : draft.machines) fit(places.time, kTimePlaces, machine.headway);
  for (const auto& job : draft.jobs) {
    fit(places.weight, kWeightPlaces, job.weight);
    for (const Milli time : {job.release, job.due.value_or(0)}) fit(places.time, kTimePlaces, time);
    for (const auto& op : job.route) {
      for (const Milli time : {op.duration, op.dwell, op.release}) fit(places.time, kTimePlaces, time);
    }
  }
  return places;
}

void checkSums(const Draft& draft, Places places) {
  const Milli tick = powerOfTen(kTimePlaces - places.time);
  const Wide end = horizonOf(draft) / tick;
  const auto checkTime = [](Wide ticks, int line, const std::string& what) {
    if (ticks <= limits::kTicks && -ticks <= limits::kTicks) return;
    throw InputError(line, what + " more than the limit of 15 digits, decimals included; use a larger unit");
  };
  checkTime(end, 0, "the times add up to");
  for (const auto& machine : draft.machines) checkTime(machine.headway / tick, machine.line, "a headway has");
  Wide worstCost = 0;
  for (const auto& job : draft.jobs) {
    const Time due = job.due.value_or(0) / tick;
    const Cost weight = job.weight / powerOfTen(kWeightPlaces - places.weight);
    checkTime(due, job.line, "a due date has");
    checkTime(weight, job.line, "a weight has");
    if (job.due) worstCost += weight * (end + std::max<Time>(0, -due));
  }
  if (worstCost > limits::kCost) {
    throw InputError(
        "weights times tardiness could overflow the limit of 18 digits, decimals included; "
        "use smaller weights, fewer decimals or a larger unit");
  }
}

}  // namespace

Wide horizonOf(const Draft& draft) {
  Milli lastRelease = 0;
  Wide work = 0;
  for (const auto& job : draft.jobs) {
    lastRelease = std::max(lastRelease, job.release);
    for (const auto& op : job.route) {
      lastRelease = std::max(lastRelease, op.release);
      work += Wide{op.duration} + op.dwell + draft.machines[op.machine].headway;
    }
  }
  return lastRelease + work;
}

Places validate(const Draft& draft) {
  if (draft.jobs.empty()) throw InputError("the instance has no jobs");
  std::int64_t operations = 0;
  for (const auto& job : draft.jobs) operations += std::ssize(job.route);
  limits::checkCounts(std::ssize(draft.jobs), std::ssize(draft.machines), operations);
  checkMachines(draft);
  for (const auto& job : draft.jobs) checkJob(job, static_cast<MachineId>(draft.machines.size()));
  if (draft.railway) validateRailway(draft, *draft.railway);
  const Places places = leastPlaces(draft);
  checkSums(draft, places);
  return places;
}

}  // namespace duetime
