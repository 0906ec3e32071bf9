#include "what_if/plan_mover.hpp"

#include <algorithm>

namespace duetime {

PlanMover::PlanMover(const Instance& instance, Objective objective, std::span<const Precedent> precedents,
                     Solution solution)
    : instance_(instance),
      goal_(goalOf(objective)),
      precedents_(precedents),
      slots_(instance.opCount()),
      jobEnds_(instance.jobCount()),
      states_(instance.machineCount()) {
  adopt(std::move(solution));
}

void PlanMover::adopt(Solution solution) {
  solution_ = std::move(solution);
  Timeline timeline(instance_);
  for (const OpId op : solution_.order) {
    Slot& slot = slots_[op];
    slot = {timeline.ready(op), timeline.state(solution_.machines[op])};
    const Placement placement = timeline.append(op, instance_.optionOn(op, solution_.machines[op]).value());
    slot.start = placement.start;
    slot.end = placement.end;
  }
  work_ += instance_.opCount();
  std::stable_sort(solution_.order.begin(), solution_.order.end(),
                   [&](OpId a, OpId b) { return slots_[a].start < slots_[b].start; });
  sequences_ = sequencesOf(instance_, solution_);
  score_ = scoreOf(solution_);
}

PlanMover::Score PlanMover::scoreOf(const Solution& solution) {
  // Finding an operation undisturbed takes about this share of the time that timing it does.
  constexpr int kLooksPerWork = 8;
  work_ += 1 + instance_.opCount() / kLooksPerWork;
  for (JobId job = 0; job < instance_.jobCount(); ++job) jobEnds_[job] = instance_.job(job).release;
  for (MachineId machine = 0; machine < instance_.machineCount(); ++machine)
    states_[machine] = firstState(instance_, machine);
  for (const OpId op : solution.order) {
    const MachineId machine = solution.machines[op];
    const Slot& slot = slots_[op];
    Time& end = jobEnds_[instance_.op(op).job];
    const Time ready = instance_.earliestStart(op, end);
    if (machine == solution_.machines[op] && ready == slot.ready && states_[machine] == slot.state) {
      end = slot.end;
    } else {
      end = place(instance_, op, instance_.optionOn(op, machine).value(), ready, states_[machine]).end;
      ++work_;
    }
    states_[machine] = stateAfter(instance_, op, machine, end);
  }
  Score score{goal_.floor(instance_)};
  for (JobId id = 0; id < instance_.jobCount(); ++id) {
    const Job& job = instance_.job(id);
    const Precedent& old = precedents_[job.last];
    score.value = goal_.combine(score.value, goal_.cost(job, jobEnds_[id]));
    (old.isNew() ? score.newEnds : score.drift) += static_cast<double>(std::max<Time>(0, jobEnds_[id] - old.end));
  }
  return score;
}

std::size_t PlanMover::firstFrom(MachineId machine, Time time) const {
  const std::vector<OpId>& sequence = sequences_[machine];
  const auto isEarlier = [&](OpId op) { return slots_[op].start < time; };
  return std::partition_point(sequence.begin(), sequence.end(), isEarlier) - sequence.begin();
}

/// As if all other jobs kept their times.
Time PlanMover::estimateEnd(OpId op, Place at, Time ready) {
  const MachineId machine = at.option.machine;
  MachineState state = firstState(instance_, machine);
  for (std::size_t index = firstFrom(machine, at.key); index > 0; --index) {
    const OpId before = sequences_[machine][index - 1];
    if (instance_.op(before).job == instance_.op(op).job && !instance_.hasBegun(before)) continue;
    state = stateAfter(instance_, before, machine, slots_[before].end);
    break;
  }
  ++work_;
  return place(instance_, op, at.option, ready, state).end;
}

PlanMover::Place PlanMover::placeToFollow(OpId op, Time ready, Following following) {
  const Option own = instance_.optionOn(op, solution_.machines[op]).value();
  if (following == Following::kStays) return {own, std::max(ready, slots_[op].start)};
  const auto placeOn = [&](Option option) {
    const std::size_t next = firstFrom(option.machine, ready);
    const OpId running = next > 0 ? sequences_[option.machine][next - 1] : kNone;
    const bool jumps = following == Following::kAhead && running != kNone && slots_[running].end > ready &&
                       !instance_.hasBegun(running);
    return Place{option, jumps ? slots_[running].start : ready};
  };
  Place best = placeOn(own);
  // An operation of the old plan changes its machine only by a move of its own.
  for (int index = 0; precedents_[op].isNew() && index < instance_.optionCount(op); ++index) {
    const Place other = placeOn(instance_.option(op, index));
    if (estimateEnd(op, other, ready) < estimateEnd(op, best, ready)) best = other;
  }
  return best;
}

void PlanMover::tryAt(OpId op, Place at, Following following, Trial& best) {
  const OpId last = instance_.job(instance_.op(op).job).last;
  trial_.machines = solution_.machines;
  trial_.order.clear();
  OpId next = op;
  Time ready = slots_[op].ready;
  const auto insertUpTo = [&](Time time) {
    while (next <= last && at.key <= time) {
      trial_.machines[next] = at.option.machine;
      trial_.order.push_back(next);
      if (next++ == last) return;
      ready = instance_.earliestStart(next, estimateEnd(next - 1, at, ready));
      at = placeToFollow(next, ready, following);
    }
  };
  bool isFree = instance_.isFirst(op);
  for (const OpId other : solution_.order) {
    if (other >= op && other <= last) continue;
    if (isFree && !instance_.hasBegun(other)) insertUpTo(slots_[other].start);
    trial_.order.push_back(other);
    isFree |= other == op - 1;
  }
  insertUpTo(kNever);
  if (const Score score = scoreOf(trial_); score < best.score) best = {trial_, score};
}

void PlanMover::tryOn(OpId op, Option option, Trial& best) {
  const bool isNew = precedents_[op].isNew();
  const std::size_t reach = isNew ? 8 : 2;
  const std::vector<OpId>& sequence = sequences_[option.machine];
  const Time ready = std::max(slots_[op].ready, instance_.now().value_or(0));
  const std::size_t soonest = firstFrom(option.machine, ready);
  const std::size_t present = firstFrom(option.machine, slots_[op].start);
  for (std::size_t index = soonest - std::min<std::size_t>(soonest, 1);
       index <= std::min(sequence.size(), present + reach + 1); ++index) {
    if (index > soonest + reach && index + reach < present) continue;
    const OpId before = index > 0 ? sequence[index - 1] : kNone;
    const OpId after = index < sequence.size() ? sequence[index] : kNone;
    if (before == op || (after != kNone && instance_.hasBegun(after))) continue;
    const Time key = std::max(ready, before == kNone ? 0 : slots_[before].start + 1);
    const Place at{option, after == kNone ? key : std::min(key, slots_[after].start)};
    if (after != op) tryAt(op, at, Following::kStays, best);
    if (instance_.isLast(op) || (index > present && !isNew)) continue;
    tryAt(op, at, Following::kNext, best);
    if (isNew) tryAt(op, at, Following::kAhead, best);
  }
}

}  // namespace duetime
