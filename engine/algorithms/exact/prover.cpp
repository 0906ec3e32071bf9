#include "algorithms/exact/prover.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/optimize/job_exchange.hpp"

namespace duetime {

Prover::Prover(const Instance& instance, Objective objective)
    : instance_(instance),
      goal_(goalOf(objective)),
      floor_(goal_.floor(instance)),
      state_(instance, objective),
      dollOptimum_(instance.jobCount() + 1, floor_),
      freeAt_(instance.jobCount() + instance.machineCount()) {
  state_.reset(goal_.isSum() ? instance.jobCount() - 1 : 0);
}

bool Prover::canHandle(const Instance& instance) {
  return instance.jobCount() + instance.machineCount() <= BoundTable::kMostResources;
}

Cost Prover::valueOfDoll(const Schedule& schedule) const {
  Cost value = floor_;
  for (int rank = state_.firstRank(); rank < state_.jobCount(); ++rank) {
    const Job& job = *state_.progress(rank).job;
    value = goal_.combine(value, goal_.cost(job, endOf(instance_, schedule, job.last)));
  }
  return value;
}

Schedule Prover::advance(std::int64_t work, const Schedule& incumbent) {
  const std::int64_t limit = work_ + table_.work() + work;
  for (int doll = kNone; work_ + table_.work() < limit;) {
    if (std::exchange(doll, state_.firstRank()) != state_.firstRank()) {
      dollBest_ = std::min(dollBest_, valueOfDoll(incumbent));
      threshold_ = std::min(threshold_, dollBest_);
      work_ += state_.jobCount();
    }
    if (frames_.empty()) {
      if (dollBound_ >= dollBest_ && doll == 0) break;
      startPass();
      continue;
    }
    Frame& frame = frames_.back();
    state_.undoTo(frame.mark);
    if (branches_.size() > frame.firstBranch && frame.bound < threshold_) {
      take(branches_.back());
      branches_.pop_back();
      descend();
      continue;
    }
    const Cost bound =
        branches_.size() > frame.firstBranch ? frame.bound : std::max(frame.bound, frame.leastOfBranches);
    table_.store(state_.key(), std::span(holds_).subspan(frame.firstHold), restOf(bound));
    branches_.resize(frame.firstBranch);
    holds_.resize(frame.firstHold);
    frames_.pop_back();
    leave(bound);
  }
  const auto order = std::exchange(found_, std::nullopt);
  if (!order) return {};
  return givesUp_ ? scheduleAheadOfOthers(instance_, *order, startOrder(instance_, incumbent))
                  : scheduleInOrder(instance_, *order);
}

/// Passes look further and further above the bound, so that a poor incumbent costs little and the bound rises early.
void Prover::startPass() {
  const int doll = state_.firstRank();
  if (dollBound_ >= dollBest_) {
    dollOptimum_[doll] = dollBest_;
    state_.reset(doll - 1);
    stride_ = 1 + dollBest_ / (8 * (state_.jobCount() - doll));
    dollBest_ = kNever;
    return;
  }
  state_.reset(doll);
  threshold_ = std::min(dollBest_, dollBound_ + stride_);
  stride_ = std::min(stride_ + stride_ / 2 + 1, dollBest_ - floor_);
  descend();
}

void Prover::finishPass(Cost bound) {
  dollBound_ = std::max(dollBound_, bound);
  Cost whole = dollBound_;
  for (int rank = 0; rank < state_.firstRank(); ++rank) {
    const Job& job = *state_.progress(rank).job;
    whole += goal_.cost(job, state_.step(job.first).earliestCompletion);
  }
  lowerBound_ = std::max(lowerBound_, whole);
}

void Prover::leave(Cost bound) {
  if (frames_.empty()) return finishPass(bound);
  frames_.back().leastOfBranches = std::min(frames_.back().leastOfBranches, bound);
}

inline void Prover::take(Branch branch) {
  if (branch.until == 0) return state_.place(branch.rank);
  return branch.until == kNever ? state_.giveUp(branch.rank) : state_.postpone(branch.rank, branch.until);
}

/// Whether nothing is left to gain for an open job.
bool Prover::isLost(int rank) const {
  const auto& job = state_.progress(rank);
  const auto& step = state_.step(job.next);
  return !goal_.counts(*job.job) ||
         std::max(state_.head(rank) + step.tail, step.earliestCompletion) > goal_.target(*job.job);
}

/// Places operations up to the next collision, and either opens a frame there or leaves with a bound.
void Prover::descend() {
  const std::size_t firstBranch = branches_.size();
  const std::size_t firstHold = holds_.size();
  while (findBranches() && branches_.size() == firstBranch + 1) {
    take(branches_.back());
    branches_.pop_back();
  }
  if (branches_.size() == firstBranch) {
    if (state_.paid() < dollBest_ && state_.firstRank() == 0) found_ = state_.placedOrder();
    dollBest_ = std::min(dollBest_, state_.paid());
    threshold_ = std::min(threshold_, dollBest_);
    return leave(state_.paid());
  }
  const Cost bound = goal_.combine(state_.paid(), boundOfRest());
  if (bound < threshold_) return frames_.push_back({state_.mark(), firstBranch, firstHold, bound, kNever});
  branches_.resize(firstBranch);
  holds_.resize(firstHold);
  leave(bound);
}

/// Finds the operation that can end first, and adds a branch for each that could start on its machine before it frees
/// it. The likeliest comes last. False if nothing is left.
bool Prover::findBranches() {
  int first = kNone;
  std::pair<Time, Time> earliest{kNever, kNever};
  int end = state_.firstRank();
  for (; end < state_.jobCount(); ++end) {
    const auto& job = state_.progress(end);
    if (!job.isOpen()) continue;
    const Time head = state_.head(end);
    const std::pair span{head + state_.step(job.next).duration, head};
    if (span < earliest) {
      earliest = span;
      first = end;
    }
    if (state_.step(job.job->first).earliest > earliest.second + state_.step(state_.progress(first).next).machineLag)
      break;
  }
  work_ += 2 + end - state_.firstRank();
  if (first == kNone) return false;

  earliestEnd_ = earliest.first;
  if (givesUp_ && !state_.progress(first).hasStarted()) {
    branches_.push_back({first, kNever});
    if (isLost(first)) return true;
  }
  const auto& step = state_.step(state_.progress(first).next);
  const Time blockedUntil = earliest.second + step.machineLag;
  if (blockedUntil > earliestEnd_) addPostponement(first, blockedUntil);
  for (int rank = state_.firstRank(); rank < end; ++rank) {
    const auto& job = state_.progress(rank);
    if (rank == first || !job.isOpen() || state_.step(job.next).machine != step.machine) continue;
    if (state_.head(rank) < blockedUntil && !(givesUp_ && isLost(rank))) branches_.push_back({rank});
  }
  branches_.push_back({first});
  return true;
}

/// During a headway, an operation that is not yet next in its job may arrive, and could go first instead.
void Prover::addPostponement(int rank, Time blockedUntil) {
  const MachineId machine = state_.step(state_.progress(rank).next).machine;
  Time until = kNever;
  for (int other = state_.firstRank(); other < state_.jobCount(); ++other) {
    const auto& job = state_.progress(other);
    if (other == rank || !job.isOpen()) continue;
    Time start = state_.head(other);
    for (OpId op = job.next + 1; op <= job.job->last && start < blockedUntil; ++op) {
      start = std::max(start + state_.step(op - 1).jobLag, state_.step(op).earliest);
      if (start < blockedUntil && state_.step(op).machine == machine)
        until = std::min(until, start + state_.step(op).machineLag);
    }
  }
  work_ += state_.jobCount() - state_.firstRank();
  if (until != kNever) branches_.push_back({rank, until});
}

/// A bound on what the open jobs cost. Also lists the node's holds.
Cost Prover::boundOfRest() {
  Cost bound = floor_;
  Cost paidByLaterRanks = 0;
  // Going down the ranks, `bound` covers the jobs seen so far: one by one, or together as a doll.
  for (int rank = state_.jobCount() - 1; rank >= state_.firstRank(); --rank) {
    const auto& job = state_.progress(rank);
    if (!job.isOpen()) {
      paidByLaterRanks += goal_.isSum() ? goal_.cost(*job.job, job.ready) : 0;
      continue;
    }
    if (givesUp_ && job.hasStarted() && isLost(rank)) return kNever;
    const auto& step = state_.step(job.next);
    const Time head = freeAt_[rank] = state_.head(rank);
    if (head > step.earliest) holds_.push_back({rank, head});
    bound = goal_.combine(bound, goal_.cost(*job.job, std::max(head + step.tail, step.earliestCompletion)));
    bound = std::max(bound, dollOptimum_[rank] - paidByLaterRanks);
  }
  for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
    const int resource = state_.jobCount() + machine;
    freeAt_[resource] = std::max(state_.machineFree(machine), earliestEnd_);
    if (freeAt_[resource] > earliestEnd_) holds_.push_back({resource, freeAt_[resource]});
  }
  work_ += state_.jobCount() - state_.firstRank() + instance_.machineCount();
  if (goal_.combine(state_.paid(), bound) >= threshold_) return bound;
  return std::max(bound, floor_ + table_.find(state_.key(), freeAt_, restOf(threshold_)));
}

}  // namespace duetime
