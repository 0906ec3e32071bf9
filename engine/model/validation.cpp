#include "model/validation.hpp"

#include <algorithm>
#include <unordered_set>

#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/railway_validation.hpp"
#include "model/shop_validation.hpp"

namespace duetime {
namespace {

InputError negative(int line, const std::string& owner, const char* field, std::int64_t value, int places) {
  return {line, owner + " has a negative " + field + " (" + formatFixed(value, places) + ")"};
}

template <typename Visit>
void forEachOption(const Draft::Operation& op, Visit visit) {
  if (op.options.empty()) visit(Option{op.machine, op.duration});
  for (const Option option : op.options) visit(option);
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
    forEachOption(op, [&](Option option) {
      if (option.machine < 0 || option.machine >= machineCount) throw InputError(op.line, step() + " has no machine");
      if (option.duration < 0) throw negative(op.line, step(), "duration", option.duration, kTimePlaces);
    });
    if (op.dwell < 0) throw negative(op.line, step(), "dwell", op.dwell, kTimePlaces);
    if (op.release < 0) throw negative(op.line, step(), "release", op.release, kTimePlaces);
  }
}

Places leastPlaces(const Draft& draft) {
  Places places;
  const auto fit = [](int& used, int most, std::int64_t value) {
    while (value % powerOfTen(most - used) != 0) ++used;
  };
  const auto fitTime = [&](Milli time) { fit(places.time, kTimePlaces, time); };
  fitTime(draft.now.value_or(0));
  for (const auto& machine : draft.machines) {
    fitTime(machine.headway);
    MachineTraits::forEachTime(machine.traits, fitTime);
  }
  for (const auto& job : draft.jobs) {
    fit(places.weight, kWeightPlaces, job.weight);
    for (const Milli time : {job.release, job.due.value_or(0)}) fitTime(time);
    for (const auto& op : job.route) {
      for (const Milli time : {op.dwell, op.release, op.start.value_or(0), op.end.value_or(0)}) fitTime(time);
      forEachOption(op, [&](Option option) { fitTime(option.duration); });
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
  for (const auto& machine : draft.machines) {
    checkTime(machine.headway / tick, machine.line, "a headway has");
    MachineTraits::forEachTime(machine.traits,
                               [&](Milli time) { checkTime(time / tick, machine.line, "a machine's time has"); });
  }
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
  struct Pace {
    Milli longestSetup;
    Milli workPerPeriod = 0;
  };
  // After the last release and closure, one operation after another runs, each as slowly as it can.
  Milli quiet = draft.now.value_or(0);
  std::vector<Pace> paces;
  for (const auto& machine : draft.machines) {
    Pace& pace = paces.emplace_back(Pace{machine.traits.setup});
    for (const Setup& pair : machine.traits.setups) pace.longestSetup = std::max(pace.longestSetup, pair.time);
    for (const Stretch& stretch : machine.traits.closed) quiet = std::max(quiet, stretch.to);
    if (!machine.traits.hours) continue;
    for (const Stretch& stretch : machine.traits.hours->open) pace.workPerPeriod += stretch.to - stretch.from;
  }
  constexpr Wide kFarPastTheLimit = Wide{limits::kCost} * kTimeUnit;
  Wide work = 0;
  for (const auto& job : draft.jobs) {
    quiet = std::max(quiet, job.release);
    for (const auto& op : job.route) {
      quiet = std::max(quiet, op.release);
      Wide slowest = 0;
      forEachOption(op, [&](Option option) {
        const Draft::Machine& machine = draft.machines[option.machine];
        const auto [longestSetup, workPerPeriod] = paces[option.machine];
        Wide time = Wide{option.duration} + longestSetup;
        // The setup and the operation may each take one period more than their share.
        if (workPerPeriod > 0) time = (time / workPerPeriod + 3) * machine.traits.hours->period;
        slowest = std::max(slowest, std::min(time, kFarPastTheLimit) + machine.headway);
      });
      work += slowest + op.dwell;
    }
  }
  return quiet + work;
}

Places validate(const Draft& draft) {
  if (draft.jobs.empty()) throw InputError("the instance has no jobs");
  std::int64_t operations = 0;
  for (const auto& job : draft.jobs) operations += std::ssize(job.route);
  limits::checkCounts(std::ssize(draft.jobs), std::ssize(draft.machines), operations);
  checkMachines(draft);
  for (const auto& job : draft.jobs) checkJob(job, static_cast<MachineId>(draft.machines.size()));
  validateShop(draft);
  if (draft.railway) validateRailway(draft, *draft.railway);
  const Places places = leastPlaces(draft);
  checkSums(draft, places);
  return places;
}

}  // namespace duetime
