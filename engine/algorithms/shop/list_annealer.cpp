#include "algorithms/shop/list_annealer.hpp"

#include <cmath>
#include <utility>

namespace duetime {
namespace {

/// The shares of the kinds of move. The rest insert one operation elsewhere.
constexpr double kSwaps = 0.25;
constexpr double kBatches = 0.05;
constexpr double kJobShifts = 0.12;
constexpr double kJobSwaps = 0.04;
/// How often all operations that a move reaches choose their machines again. That mends much, but stirs up much too.
constexpr double kAllChoose = 0.2;
constexpr double kAllChooseAfterJob = 0.7;
/// In ordinary stays on a machine: the longest shift of a job, and the rise at which timing a move is given up.
constexpr double kFarthestShift = 15;
constexpr double kHopeless = 3;
/// The guide's slope for finishing any job sooner, in ordinary weights. It is gone below this heat, so that the last
/// moves follow the objective alone.
constexpr double kTidiness = 0.05;
constexpr double kColdestTidying = 0.1;
/// With more operations than this the slope is flatter, or the many jobs that are on time would drown the late ones.
constexpr double kLargestTidied = 1000;

}  // namespace

ListAnnealer::ListAnnealer(const Instance& instance, Objective objective, const Solution& start, Heat heat,
                           std::uint64_t seed)
    : instance_(instance),
      goal_(goalOf(objective)),
      scales_(instance, goal_),
      heat_(heat),
      random_(seed),
      list_(instance, start) {
  keepIfBest();
}

Work ListAnnealer::advance(Work work, Work left) {
  const Work begin = list_.work() + work_;
  const double progress = static_cast<double>(begin) / static_cast<double>(begin + left + 1);
  const double heat = heat_.hot * std::pow(heat_.cold / heat_.hot, progress);
  const double temperature = scales_.weight * scales_.stay * heat;
  const double dilution = std::max(1.0, list_.size() / kLargestTidied);
  tidiness_ = kTidiness * scales_.weight * std::max(0.0, 1 - kColdestTidying / heat) / dilution;
  while (list_.size() > 0 && list_.work() + work_ - begin < std::min(work, left)) tryMove(temperature);
  isDone_ = left <= work || list_.size() == 0;
  if (isDone_) keepIfBest();
  return list_.work() + work_ - begin;
}

std::optional<Solution> ListAnnealer::takeBest() {
  // Whoever takes it times all of it.
  constexpr Work kWorkBetweenReports = 2000;
  if (!unreportedBest_ || (!isDone_ && list_.work() - reportedAt_ < kWorkBetweenReports * list_.size()))
    return std::nullopt;
  reportedAt_ = list_.work();
  return std::exchange(unreportedBest_, std::nullopt);
}

/// What annealing minimises for each job, in weight times ticks. Unlike a count or a maximum, it has a slope to follow.
double ListAnnealer::guide(JobId id, Time completion) const {
  constexpr double kStaysPerLateJob = 2;
  const Job& job = instance_.job(id);
  const double tidiness = tidiness_ * static_cast<double>(completion);
  if (!goal_.counts(job)) return tidiness;
  const auto delay = static_cast<double>(completion - goal_.target(job));
  switch (goal_.form) {
    case Goal::Form::kTotalDelay:
      return tidiness + static_cast<double>(job.weight) * std::max(0.0, delay);
    case Goal::Form::kDelayedWeight:
      return tidiness + (delay > 0 ? static_cast<double>(job.weight) * kStaysPerLateJob * scales_.stay *
                                         (1 + delay / (delay + 2 * scales_.stay))
                                   : 0);
    case Goal::Form::kLargestDelay:
      break;
  }
  const double excess = std::max(0.0, delay - static_cast<double>(bestValue_) + scales_.stay);
  return tidiness + excess * (0.5 + 0.5 * excess / scales_.stay);
}

void ListAnnealer::keepIfBest() {
  mayBeBest_ = false;
  judgedAt_ = list_.work();
  Cost value = goal_.isSum() ? 0 : -kNever;
  for (const Job& job : instance_.jobs()) value = goal_.combine(value, goal_.cost(job, list_.end(job.last)));
  work_ += 2 * instance_.jobCount();
  if (value >= bestValue_) return;
  bestValue_ = value;
  unreportedBest_ = list_.solution();
  work_ += 100 + 4 * instance_.opCount();
}

void ListAnnealer::tryMove(double temperature) {
  work_ += 60;
  shifts_.clear();
  double draw = random_.unit();
  bool movesJobs = false;
  if ((draw -= kSwaps) < 0) {
    proposeSwap();
  } else if ((draw -= kBatches) < 0) {
    proposeBatch();
  } else if ((draw -= kJobShifts) < 0) {
    proposeJobShift();
    movesJobs = true;
  } else if (draw < kJobSwaps) {
    proposeJobSwap();
    movesJobs = true;
  } else {
    proposeInsertion();
  }
  if (shifts_.empty()) return;
  const double allowed = -temperature * std::log(1 - random_.unit());
  const double hopeless = allowed + kHopeless * scales_.weight * scales_.stay;
  double rise = 0;
  bool anyGains = false;
  const auto onCompletion = [&](JobId job, Time before, Time after) {
    rise += guide(job, after) - guide(job, before);
    anyGains |= after < before;
    return rise <= hopeless;
  };
  const bool allChoose = instance_.hasChoices() && random_.chance(movesJobs ? kAllChooseAfterJob : kAllChoose);
  if (!list_.tryShifts(shifts_, allChoose, onCompletion) || rise > allowed) return list_.undo();
  list_.keep();
  // In a large shop, a look at every job takes as long as many moves.
  constexpr Work kWorkBetweenLooks = 30;
  mayBeBest_ |= anyGains;
  if (mayBeBest_ && list_.work() - judgedAt_ > kWorkBetweenLooks * list_.size() - 10'000) keepIfBest();
}

/// Those that wait, or make another wait, on a longest path to a job whose completion costs something.
void ListAnnealer::findCritical() {
  criticalAt_ = list_.work();
  work_ += 10 * static_cast<Work>(list_.size());
  critical_.clear();
  enum class Role : char { kIdle, kPrecedes, kBlocks };
  std::vector<Role> roles(instance_.opCount());
  for (int position = list_.size() - 1; position >= 0; --position) {
    const OpId op = list_.at(position);
    const JobId job = instance_.op(op).job;
    const bool costs = instance_.isLast(op) &&
                       guide(job, list_.end(op)) - guide(job, list_.end(op) - 1) > tidiness_ + 0.01 * scales_.weight;
    if (!costs && roles[op] == Role::kIdle) continue;
    const OpId before = list_.before(op);
    const Time gap = before == kNone ? kNever : list_.ready(op) - list_.end(before);
    const bool waits = list_.start(op) > list_.ready(op) && static_cast<double>(gap) < scales_.duration / 2;
    if (roles[op] == Role::kBlocks || list_.start(op) > list_.ready(op)) critical_.push_back(op);
    if (waits) roles[before] = Role::kBlocks;
    if (list_.jobBefore(op) != kNone && (!waits || gap >= 0)) roles[op - 1] = std::max(roles[op - 1], Role::kPrecedes);
  }
}

OpId ListAnnealer::pickOperation() {
  // So seldom that it takes a thirtieth of the time.
  constexpr Work kWorkBetweenLooks = 300;
  if (list_.work() - criticalAt_ > kWorkBetweenLooks * list_.size()) findCritical();
  // The others only make room, so where few are critical, those get nearly all the moves.
  const double others = std::clamp(static_cast<double>(critical_.size()) / list_.size(), 0.05, 0.4);
  return critical_.empty() || random_.chance(others) ? list_.at(random_.below(list_.size())) : random_.pick(critical_);
}

MachineId ListAnnealer::pickMachine(OpId op) {
  const int count = instance_.optionCount(op);
  if (count == 1 || !random_.chance(0.5)) return list_.machine(op);
  const MachineId machine = instance_.option(op, random_.below(count - 1)).machine;
  return machine == list_.machine(op) ? instance_.option(op, count - 1).machine : machine;
}

/// Another operation on that machine, mostly one of the nearest in time; or kNone.
OpId ListAnnealer::pickNeighbour(OpId op, MachineId machine) {
  const int direction = random_.chance(0.5) ? 1 : -1;
  OpId found = kNone;
  for (int position = list_.positionOf(op) + direction; position >= 0 && position < list_.size();
       position += direction) {
    ++work_;
    if (list_.machine(list_.at(position)) != machine) continue;
    found = list_.at(position);
    if (!random_.chance(0.5)) break;
  }
  return found;
}

/// Takes along those of its job that it would pass.
void ListAnnealer::shiftWithJob(OpId op, int slot, MachineId machine) {
  shifts_.push_back({op, slot, machine});
  for (OpId earlier = list_.jobBefore(op); earlier != kNone && list_.positionOf(earlier) >= slot;
       earlier = list_.jobBefore(earlier)) {
    shifts_.push_back({earlier, slot, list_.machine(earlier)});
  }
  for (OpId later = op; !instance_.isLast(later) && list_.positionOf(later + 1) < slot; ++later) {
    shifts_.push_back({later + 1, slot, list_.machine(later + 1)});
  }
}

void ListAnnealer::proposeInsertion() {
  const OpId op = pickOperation();
  const MachineId machine = pickMachine(op);
  const bool changes = machine != list_.machine(op);
  const OpId passed = changes && random_.chance(0.4) ? kNone : pickNeighbour(op, machine);
  if (passed == kNone && !changes) return;
  const int position = list_.positionOf(passed == kNone ? op : passed);
  shiftWithJob(op, position > list_.positionOf(op) ? position + 1 : position, machine);
}

/// An operation with those just before it on its machine, `count` in all. False if it could shift none.
bool ListAnnealer::shiftBatch(OpId last, int count, int slot, MachineId machine) {
  OpId op = last;
  for (; count > 0 && op != kNone && instance_.optionOn(op, machine); op = list_.before(op), --count) {
    const auto isOfJob = [&](const OperationList::Shift& shift) {
      return instance_.op(shift.op).job == instance_.op(op).job;
    };
    if (std::any_of(shifts_.begin(), shifts_.end(), isOfJob)) break;
    shiftWithJob(op, slot, machine);
  }
  return op != last;
}

void ListAnnealer::proposeSwap() {
  const OpId op = pickOperation();
  const OpId other = pickNeighbour(op, pickMachine(op));
  if (other == kNone) return;
  for (const auto& [moved, target] : {std::pair(op, other), std::pair(other, op)}) {
    int count = 1;
    while (list_.machine(op) != list_.machine(other) && random_.chance(0.25)) ++count;
    if (!shiftBatch(moved, count, list_.positionOf(target), list_.machine(target))) return shifts_.clear();
  }
}

/// Mostly all of one family that stand together.
void ListAnnealer::proposeBatch() {
  const OpId last = pickOperation();
  const MachineId machine = pickMachine(last);
  const OpId passed = pickNeighbour(last, machine);
  if (passed == kNone) return;
  const FamilyId family = instance_.familyOf(last);
  int count = 1;
  for (OpId op = list_.before(last); op != kNone && op != passed; op = list_.before(op), ++count) {
    if ((instance_.familyOf(op) != family || family == kNone) && random_.chance(0.6)) break;
  }
  shiftBatch(last, count, list_.positionOf(passed) + (list_.positionOf(passed) > list_.positionOf(last) ? 1 : 0),
             machine);
}

void ListAnnealer::proposeJobShift() {
  OpId op = pickOperation();
  const double draw = random_.unit();
  const auto distance = static_cast<Time>((random_.chance(0.5) ? 1 : -1) * kFarthestShift * scales_.stay * draw * draw);
  const bool chooses = random_.chance(0.8);
  const bool isWhole = random_.chance(0.6);
  // Earlier, it takes the beginning of its job along, and later the rest.
  OpId first = op;
  while ((isWhole || distance < 0) && list_.jobBefore(first) != kNone) --first;
  const OpId last = isWhole || distance >= 0 ? instance_.job(instance_.op(op).job).last : op;
  Time earliest = list_.ready(first);
  int least = list_.jobBefore(first) == kNone ? 0 : list_.positionOf(first - 1) + 1;
  const int most = instance_.isLast(last) ? list_.size() : list_.positionOf(last + 1);
  Time end = 0;
  for (op = first; op <= last; ++op) {
    earliest = std::max(earliest, list_.start(op) + distance);
    // Some steps go as soon as they can, and others keep their distance.
    if (op > first && random_.chance(0.4)) earliest = end;
    const auto [shift, foreseenEnd] = list_.foresee(op, earliest, chooses);
    least = std::clamp(shift.slot, least, most);
    shifts_.push_back({op, least, shift.machine});
    earliest = end = foreseenEnd;
  }
}

/// Two jobs that meet on a machine trade places in time.
void ListAnnealer::proposeJobSwap() {
  const OpId op = pickOperation();
  const OpId other = pickNeighbour(op, pickMachine(op));
  if (other == kNone || instance_.op(other).job == instance_.op(op).job) return;
  for (const auto& [moved, target] : {std::pair(op, other), std::pair(other, op)}) {
    OpId first = moved;
    while (list_.jobBefore(first) != kNone) --first;
    Time earliest = list_.ready(first);
    for (OpId step = first; step <= instance_.job(instance_.op(moved).job).last; ++step) {
      earliest = std::max(earliest, list_.start(step) + list_.start(target) - list_.start(moved));
      const auto [shift, end] = list_.foresee(step, earliest, true);
      shifts_.push_back(shift);
      earliest = end;
    }
  }
}

}  // namespace duetime
