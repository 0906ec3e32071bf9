#include "algorithms/optimize/annealer.hpp"

#include <bit>
#include <cassert>
#include <cmath>
#include <utility>

#include "model/objective.hpp"

namespace duetime {
namespace {

/// A shift is aimed, and takes one job past another at a critical arc, or it is blind. These are chances.
constexpr double kBlindShifts = 0.35;
constexpr double kWholeJobIfBlind = 0.7;
constexpr double kWholeJobIfAimed = 0.25;
/// In ordinary durations. Short distances are far likelier.
constexpr double kFarthestPass = 12;
constexpr double kFarthestShift = 50;

}  // namespace

Annealer::Annealer(const Instance& instance, const Schedule& start, Settings settings, std::uint64_t seed)
    : instance_(instance),
      settings_(settings),
      scales_(instance),
      random_(seed),
      current_(instance, start),
      filler_(instance),
      value_(evaluate(instance, Objective::kTardiness, start)),
      bestValue_(kNever),
      pending_(instance.opCount() / 64 + 1) {
  findCriticalArcs();
  keepIfBest();
}

Work Annealer::advance(Work work, Work left) {
  const Work begin = work_;
  allowedWork_ = work_ + left;
  const Work size = instance_.opCount();
  for (int move = 0; work_ - begin < work && !isDone(); ++move) {
    if (move % 64 == 0) {
      const double progress = static_cast<double>(work_) / static_cast<double>(allowedWork_);
      temperature_ = scales_.cost() * settings_.hot * std::pow(settings_.cold / settings_.hot, progress);
    }
    if (static_cast<double>(shiftWork_) < settings_.shiftShare * static_cast<double>(work_)) {
      const Work before = work_;
      tryShift();
      shiftWork_ += work_ - before;
    } else {
      trySwap();
    }
    // Passes over all operations wait until the moves have cost several times as much.
    if (work_ - bestKeptAt_ > 4 * size) keepIfBest();
    if (changedSinceArcs_ && work_ - arcsFoundAt_ > 30 * size) findCriticalArcs();
  }
  keepIfBest();
  return work_ - begin;
}

Schedule Annealer::takeBest() { return std::exchange(unreportedBest_, {}); }

void Annealer::keepIfBest() {
  if (value_ >= bestValue_) return;
  assert(value_ == evaluate(instance_, Objective::kTardiness, current_.schedule()));
  bestValue_ = value_;
  unreportedBest_ = current_.schedule();
  bestKeptAt_ = work_ += instance_.opCount() / 2;
}

void Annealer::findCriticalArcs() {
  current_.sortOrder();
  weightBehind_.assign(instance_.opCount() + 1, 0);
  for (const Job& job : instance_.jobs()) {
    if (current_.jobFree(job.last) > job.due) weightBehind_[job.last] = static_cast<double>(job.weight);
  }
  criticalOps_.clear();
  criticalSums_.clear();
  double sum = 0;
  const auto order = current_.order();
  for (auto at = order.rbegin(); at != order.rend(); ++at) {
    const double weight = weightBehind_[*at];
    if (weight == 0) continue;
    const auto& node = current_[*at];
    const bool waits = current_.start(*at) > current_.readyTime(*at);
    if (!waits && current_.start(*at) == node.earliest) continue;
    weightBehind_[waits ? node.machineBefore : node.jobBefore] += weight;
    if (!waits || current_[node.machineBefore].job == node.job) continue;
    criticalOps_.push_back(*at);
    criticalSums_.push_back(sum += weight);
  }
  changedSinceArcs_ = false;
  arcsFoundAt_ = work_ += 10 * instance_.opCount();
}

OpId& Annealer::pickCritical() {
  const double draw = random_.unit() * criticalSums_.back();
  return criticalOps_[std::upper_bound(criticalSums_.begin(), criticalSums_.end() - 1, draw) - criticalSums_.begin()];
}

Cost Annealer::drawAllowedRise() {
  return static_cast<Cost>(std::min(-temperature_ * std::log(1 - random_.unit()), static_cast<double>(kNever)));
}

inline void Annealer::enqueue(OpId op) {
  const int position = current_[op].position;
  pending_[position / 64] |= std::uint64_t{op != current_.nil()} << (position % 64U);
  lastPending_ = std::max(lastPending_, op != current_.nil() ? position : 0);
}

inline void Annealer::moveTo(OpId op, Time start) {
  oldStarts_.emplace_back(op, current_.start(op));
  const auto& node = current_[op];
  if (node.jobAfter == current_.nil()) {
    const Job& job = instance_.job(node.job);
    rise_ += job.cost(start + node.jobLag) - job.cost(current_.jobFree(op));
  }
  current_.setStart(op, start);
  enqueue(node.jobAfter);
  enqueue(node.machineAfter);
}

void Annealer::propagateFrom(int position) {
  const auto order = current_.order();
  for (int word = position / 64; word <= lastPending_ / 64; ++word) {
    while (pending_[word] != 0) {
      const OpId op = order[word * 64 + std::countr_zero(pending_[word])];
      pending_[word] &= pending_[word] - 1;
      const Time start = current_.head(op);
      if (start != current_.start(op)) moveTo(op, start);
    }
  }
}

void Annealer::trySwap() {
  work_ += 60;
  OpId& critical = pickCritical();
  const OpId late = critical;
  const OpId early = current_[late].machineBefore;
  if (early == current_.nil() || current_.start(late) != current_.machineFree(early)) return;
  if (current_[early].job == current_[late].job ||
      current_.mayReach(current_[early].jobAfter, current_[late].jobBefore))
    return;

  const int position = current_[early].position;
  work_ += 10 * (current_[late].position - position);
  current_.moveAfter(early, late);
  oldStarts_.clear();
  rise_ = 0;
  lastPending_ = 0;
  for (const OpId op : {early, late, current_[early].machineAfter}) enqueue(op);
  propagateFrom(position);
  work_ += 9 * std::ssize(oldStarts_);
  if (rise_ <= 0 || rise_ <= drawAllowedRise()) {
    value_ += rise_;
    changedSinceArcs_ = true;
    critical = early;
    return;
  }
  current_.moveAfter(late, early);
  for (const auto& [op, start] : oldStarts_) current_.setStart(op, start);
}

/// Lists all operations by start time, as if those from `first` to its job's end started `distance` later. Returns the
/// number that come before any change.
int Annealer::listWithShift(OpId first, Time distance) {
  const OpId last = instance_.job(current_[first].job).last;
  const OpId before = current_[first].jobBefore;
  const auto order = current_.order();
  const int least = before == current_.nil() ? 0 : current_[before].position + 1;
  int kept = current_[first].position;
  while (kept > least && current_.start(order[kept - 1]) >= current_.start(first) + distance) --kept;

  shiftedOrder_.assign(order.begin(), order.end());
  auto out = shiftedOrder_.begin() + kept;
  OpId next = first;
  for (const OpId op : order.subspan(kept)) {
    if (op >= first && op <= last) continue;
    for (; next <= last && current_.start(next) + distance <= current_.start(op); ++next) *out++ = next;
    *out++ = op;
  }
  for (; next <= last; ++next) *out++ = next;
  return kept;
}

void Annealer::tryShift() {
  const OpId late = pickCritical();
  const OpId early = current_[late].machineBefore;
  const double draw = random_.unit();
  const bool later = random_.chance(0.5);
  OpId first = later ? early : late;
  double distance = 1 + scales_.duration * draw * draw * draw * kFarthestPass;
  if (early == current_.nil() || random_.chance(kBlindShifts)) {
    first = random_.below(instance_.opCount());
    distance = 1 + scales_.duration * draw * random_.unit() * kFarthestShift;
    if (random_.chance(kWholeJobIfBlind)) first = instance_.job(current_[first].job).first;
  } else {
    distance += static_cast<double>(current_.start(late) - current_.start(early));
    if (random_.chance(kWholeJobIfAimed)) first = instance_.job(current_[first].job).first;
  }

  const int kept = listWithShift(first, static_cast<Time>(later ? distance : -distance));
  const Schedule& shifted = filler_.fill(shiftedOrder_, kept);
  work_ += 100 + 2 * kept + 7 * (instance_.opCount() - kept);
  const Cost rise = evaluate(instance_, Objective::kTardiness, shifted) - value_;
  if (rise == 0 || (rise > 0 && rise > drawAllowedRise())) return;
  current_.adopt(shifted, shiftedOrder_);
  value_ = 0;
  for (const Job& job : instance_.jobs()) value_ += job.cost(current_.jobFree(job.last));
  changedSinceArcs_ = true;
  work_ += 10 * instance_.opCount();
}

}  // namespace duetime
