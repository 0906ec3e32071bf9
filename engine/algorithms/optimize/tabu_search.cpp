#include "algorithms/optimize/tabu_search.hpp"

#include <utility>

namespace duetime {
namespace {

constexpr unsigned kTabuBits = 13;
constexpr int kShortestTenure = 3;
constexpr int kLongestTenure = 10;
/// Bounds the work in the very long blocks of large instances.
constexpr int kFarthestMove = 40;

}  // namespace

TabuSearch::TabuSearch(const Instance& instance, const Schedule& start, std::uint64_t seed, Objective objective)
    : TabuSearch(instance, solutionOf(instance, start), seed, objective) {}

TabuSearch::TabuSearch(const Instance& instance, const Solution& start, std::uint64_t seed, Objective objective)
    : instance_(instance),
      hasDeliveries_(goalOf(objective).targetsAreDueDates),
      random_(seed),
      current_(instance, start),
      tails_(instance.opCount() + 1),
      tabu_(1U << kTabuBits) {
  if (instance.hasChoices()) {
    machines_ = start.machines;
    sequences_ = sequencesOf(instance, start);
    for (OpId op = 0; op < instance.opCount(); ++op)
      durations_.push_back(instance.optionOn(op, machines_[op])->duration);
  }
  // So late that a job with no due date never decides.
  constexpr Time kLastDelivery = kNever / 2;
  for (const Job& job : instance.jobs()) {
    if (hasDeliveries_ && job.hasDue()) current_.addDelivery(job.last, kLastDelivery - job.due);
  }
  updateTailsUpTo(instance.opCount() - 1);
  findCriticalPath();
}

Work TabuSearch::advance(Work work, Work left) {
  const Work begin = work_;
  allowedWork_ = work_ + left;
  while (work_ - begin < work && !isDone()) iterate();
  return work_ - begin;
}

Schedule TabuSearch::takeBest() { return std::exchange(unreportedBest_, {}); }

void TabuSearch::updateTailsUpTo(int position) {
  const auto order = current_.order();
  for (; position >= 0; --position) {
    const auto& node = current_[order[position]];
    const Time viaMachine = node.machineAfter == current_.nil() ? 0 : node.machineLag + tails_[node.machineAfter];
    tails_[order[position]] = std::max(node.jobLag + tails_[node.jobAfter], viaMachine);
  }
}

void TabuSearch::findCriticalPath() {
  makespan_ = -1;
  OpId op = kNone;
  int ties = 0;
  for (const Job& job : instance_.jobs()) {
    const Time completion = current_.jobFree(job.last);
    if (completion > makespan_) ties = 0;
    if (completion >= makespan_ && random_.below(++ties) == 0) op = job.last;
    makespan_ = std::max(makespan_, completion);
  }
  if (makespan_ < bestMakespan_) {
    bestMakespan_ = makespan_;
    if (machines_.empty()) unreportedBest_ = current_.schedule();
    if (!machines_.empty()) unreportedSolution_ = {machines_, {current_.order().begin(), current_.order().end()}};
  }
  path_.assign(1, op);
  while (current_.start(op) > current_[op].earliest) {
    const bool byJob = current_.jobFree(current_[op].jobBefore) == current_.start(op);
    const bool byMachine = current_.machineFree(current_[op].machineBefore) == current_.start(op);
    op = byMachine && (!byJob || random_.chance(0.5)) ? current_[op].machineBefore : current_[op].jobBefore;
    path_.push_back(op);
  }
  std::reverse(path_.begin(), path_.end());
}

void TabuSearch::iterate() {
  ++iteration_;
  work_ += 200 + 3 * instance_.opCount();
  chosen_ = fallback_ = {};
  chosenEstimate_ = kNever;
  fallbacks_ = 0;
  const auto length = static_cast<int>(path_.size());
  for (int first = 0, last = 0; first < length; first = ++last) {
    while (last + 1 < length && current_[path_[last]].machineAfter == path_[last + 1]) ++last;
    if (last > first) considerBlock(first, last);
  }
  for (int index = 0; index < length && !machines_.empty(); ++index) considerMachines(index);
  const Move move = chosen_.from != kNone ? chosen_ : fallback_;
  if (move.from == kNone) {
    allowedWork_ = work_;
    return;
  }
  if (move.to < 0) {
    reassign(path_[move.from], insertions_[~move.to]);
  } else {
    reorder(move);
  }
  insertions_.clear();
  findCriticalPath();
}

void TabuSearch::considerBlock(int first, int last) {
  // Nothing is gained at the very start of the schedule, or at its very end unless jobs differ in their deliveries.
  const bool openStart = current_.start(path_[first]) > 0;
  const bool openEnd = hasDeliveries_ || last + 1 < std::ssize(path_);
  if (openEnd || !openStart) {
    for (int index = std::max(first, last - kFarthestMove); index < last; ++index) {
      consider({index, last});
      if (index + 1 < last) consider({last, index});
    }
  }
  if (!openStart) return;
  for (int index = first + 1; index <= std::min(openEnd ? last - 1 : last, first + kFarthestMove); ++index) {
    consider({index, first});
    if (index > first + 1) consider({first, index});
  }
}

Time TabuSearch::estimate(Move move) {
  const int first = std::min(move.from, move.to);
  const int last = std::max(move.from, move.to);
  const auto movedOp = [&](int index) {
    return path_[index == move.to ? move.from : index + (move.from < move.to ? 1 : -1)];
  };
  // The longest path through the moved operations leaves them along a route, or after the last of them.
  Time free = current_.machineFree(current_[path_[first]].machineBefore);
  Time longest = 0;
  for (int index = first; index <= last; ++index) {
    const OpId op = movedOp(index);
    const Time head = std::max(free, current_.readyTime(op));
    longest = std::max(longest, head + current_[op].jobLag + tails_[current_[op].jobAfter]);
    free = head + current_[op].machineLag;
  }
  work_ += 25 + 5 * (last - first);
  const OpId after = current_[path_[last]].machineAfter;
  return after == current_.nil() ? longest : std::max(longest, free + tails_[after]);
}

/// Visits each pair in the order that the move gives it.
template <typename Visit>
void TabuSearch::forEachReversedPair(Move move, Visit visit) {
  for (int index = move.from + 1; index <= move.to; ++index) visit(path_[index], path_[move.from]);
  for (int index = move.to; index < move.from; ++index) visit(path_[move.from], path_[index]);
}

std::int64_t& TabuSearch::tabuUntil(OpId first, OpId second) {
  const std::uint64_t pair = static_cast<std::uint64_t>(first) << 21U | static_cast<std::uint64_t>(second);
  return tabu_[(pair * 0x9E3779B97F4A7C15U) >> (64 - kTabuBits)];
}

void TabuSearch::consider(Move move) {
  const OpId from = move.from < move.to ? current_[path_[move.from]].jobAfter : path_[move.to];
  const OpId to = move.from < move.to ? path_[move.to] : current_[path_[move.from]].jobBefore;
  if (!isSafe(from, to)) return;
  weigh(move, estimate(move), [&] {
    bool isTabu = false;
    forEachReversedPair(move, [&](OpId first, OpId second) { isTabu |= tabuUntil(first, second) > iteration_; });
    return isTabu;
  });
}

void TabuSearch::reorder(Move move) {
  const int tenure = random_.between(kShortestTenure, kLongestTenure);
  forEachReversedPair(move, [&](OpId first, OpId second) { tabuUntil(second, first) = iteration_ + tenure; });
  const OpId early = path_[std::min(move.from, move.to)];
  const OpId late = path_[std::max(move.from, move.to)];
  const int firstChanged = current_[early].position;
  const int lastChanged = current_[late].position;
  if (move.from < move.to) {
    current_.moveAfter(early, late);
  } else {
    current_.moveBefore(late, early);
  }
  current_.updateStartsFrom(firstChanged);
  updateTailsUpTo(lastChanged);
  if (machines_.empty()) return;
  std::vector<OpId>& sequence = sequences_[machines_[early]];
  const auto first = std::find(sequence.begin(), sequence.end(), early);
  const auto end = first + std::abs(move.to - move.from) + 1;
  std::rotate(first, move.from < move.to ? first + 1 : end - 1, end);
}

}  // namespace duetime
