#include "what_if/carry_over.hpp"

#include <algorithm>
#include <tuple>

namespace duetime {
namespace {

enum class CarryManner { kOthersWait, kWhenReady, kNewWorkLast };

/// For each of `numbers`, its place among `others`, or kNone.
std::vector<std::int32_t> placesAmong(std::span<const std::int32_t> numbers, std::span<const std::int32_t> others) {
  std::vector<std::int32_t> byNumber;
  for (std::int32_t place = 0; place < std::ssize(others); ++place) {
    if (others[place] == kNone) continue;
    byNumber.resize(std::max<std::size_t>(byNumber.size(), others[place] + 1), kNone);
    byNumber[others[place]] = place;
  }
  std::vector<std::int32_t> places;
  for (const std::int32_t number : numbers)
    places.push_back(number != kNone && number < std::ssize(byNumber) ? byNumber[number] : kNone);
  return places;
}

Solution carryInManner(const Instance& instance, std::span<const Precedent> precedents, CarryManner manner) {
  Solution solution{{}, {instance.begun().begin(), instance.begun().end()}};
  // Neither part falls along a route.
  std::vector<std::tuple<Time, std::int32_t, OpId>> turns;
  for (const Job& job : instance.jobs()) {
    Time ready = job.release;
    std::pair<Time, std::int32_t> turn{0, kNone};
    for (OpId op = job.first; op <= job.last; ++op) {
      const Precedent& old = precedents[op];
      const Option option =
          instance.optionOn(op, old.machine).value_or(Option{instance.op(op).machine, instance.op(op).duration});
      const Machine& machine = instance.machine(option.machine);
      solution.machines.push_back(option.machine);
      if (instance.hasBegun(op)) {
        ready = endOn(machine, instance.begunAt(op), option.duration);
        continue;
      }
      const Time earliest = std::max({instance.earliestStart(op, ready), old.start, instance.now().value_or(0)});
      const Time start = firstStartOn(machine, earliest, option.duration);
      ready = endOn(machine, start, option.duration);
      Time key = old.isNew() || manner == CarryManner::kWhenReady ? start : old.start;
      if (old.isNew() && manner == CarryManner::kNewWorkLast) key = kNever;
      turn = {std::max(turn.first, key), std::max(turn.second, old.turn)};
      turns.emplace_back(turn.first, turn.second, op);
    }
  }
  std::sort(turns.begin(), turns.end());
  for (const auto& turn : turns) solution.order.push_back(std::get<2>(turn));
  return solution;
}

}  // namespace

std::vector<Precedent> precedentsOf(const Variant& from, const TimedSolution& plan, const Variant& to) {
  const auto rescaled = [&](Time time) {
    const Wide ticks = Wide{time} * powerOfTen(to.instance.places().time) / powerOfTen(from.instance.places().time);
    return static_cast<Time>(std::min<Wide>(ticks, to.instance.horizon()));
  };
  const std::vector<JobId> oldJobs = placesAmong(to.baseJobs, from.baseJobs);
  const std::vector<MachineId> newMachines = placesAmong(from.baseMachines, to.baseMachines);
  std::vector<std::int32_t> turns(from.instance.opCount());
  for (OpId turn = 0; turn < from.instance.opCount(); ++turn) turns[plan.solution().order[turn]] = turn;

  std::vector<Precedent> precedents(to.instance.opCount());
  for (OpId op = 0; op < to.instance.opCount(); ++op) {
    const JobId job = to.instance.op(op).job;
    if (oldJobs[job] == kNone) continue;
    const OpId same = from.instance.job(oldJobs[job]).first + op - to.instance.job(job).first;
    if (same > from.instance.job(oldJobs[job]).last) continue;
    const MachineId machine = plan.solution().machines[same];
    precedents[op] = {turns[same], newMachines.empty() ? machine : newMachines[machine], rescaled(plan.starts()[same]),
                      rescaled(plan.end(same))};
    if (plan.solution().starts.empty()) continue;
    precedents[op].hold = rescaled(plan.end(same) - plan.starts()[same] - from.instance.op(same).duration);
    precedents[op].waitsForTrack =
        plan.starts()[same] > startAfter(plan.settled(), plan.starts(), same, plan.before(same));
  }
  return precedents;
}

std::vector<Solution> waysToCarryOver(const Instance& instance, std::span<const Precedent> precedents) {
  std::vector<Solution> ways;
  ways.push_back(carryInManner(instance, precedents, CarryManner::kOthersWait));
  ways.push_back(carryInManner(instance, precedents, CarryManner::kWhenReady));
  if (std::any_of(precedents.begin(), precedents.end(), [](const Precedent& one) { return one.isNew(); }))
    ways.push_back(carryInManner(instance, precedents, CarryManner::kNewWorkLast));
  return ways;
}

Solution carrySolutionOver(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective) {
  Solution best;
  Cost least = 0;
  for (Solution& way : waysToCarryOver(to.instance, precedentsOf(from, plan, to))) {
    const Cost value = evaluate(to.instance, objective, way, scheduleOf(to.instance, way));
    if (!best.order.empty() && value >= least) continue;
    best = std::move(way);
    least = value;
  }
  return best;
}

Schedule carryOver(const Variant& from, const Schedule& schedule, const Variant& to,
                   std::optional<Objective> objective) {
  const TimedSolution plan(from.instance, solutionOf(from.instance, schedule), schedule);
  return scheduleOf(to.instance, carrySolutionOver(from, plan, to, objective.value_or(defaultObjective(to.instance))));
}

}  // namespace duetime
