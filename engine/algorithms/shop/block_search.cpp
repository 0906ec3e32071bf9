#include "algorithms/shop/block_search.hpp"

#include <numeric>
#include <utility>

namespace duetime {
namespace {

constexpr int kNearest = 12;
/// Kicks without a new best, for each job, after which it ends.
constexpr int kPatiencePerJob = 40;
constexpr int kLongestKickedBlock = 10;
constexpr double kChanceOfAnotherKick = 0.3;

}  // namespace

bool BlockSearch::suits(const Instance& instance, Objective objective) {
  // The setups are held for every pair of jobs.
  constexpr JobId kMostJobs = 1000;
  constexpr JobId kFewestJobs = 4;
  return instance.machineCount() == 1 && instance.jobCount() >= kFewestJobs && instance.jobCount() <= kMostJobs &&
         goalOf(objective).form == Goal::Form::kTotalDelay && isOneBusyStage(instance);
}

BlockSearch::BlockSearch(const Instance& instance, Objective objective, const Solution& start, std::uint64_t seed)
    : instance_(instance),
      goal_(goalOf(objective)),
      count_(instance.jobCount()),
      random_(seed),
      slots_(count_ + 2, {count_, 0, 0, 0, 0}),
      positions_(count_ + 1, count_ + 1),
      isAwake_(count_ + 1) {
  const Machine& machine = instance.machine(0);
  for (JobId from = 0; from <= count_; ++from) {
    const FamilyId family = from < count_ ? instance.familyOf(from) : machine.firstFamily;
    for (JobId to = 0; to < count_; ++to)
      setups_.push_back((from < count_ ? machine.headway : 0) + machine.setups.between(family, instance.familyOf(to)));
    setups_.push_back(0);
  }
  if (instance.hasSetups()) listNearest();
  for (int position = 1; position <= count_; ++position) slots_[position].job = start.order[position - 1];
  retimeFrom(1);
  for (int position = 1; position <= count_; ++position) wake(position);
}

void BlockSearch::listNearest() {
  nearCount_ = std::min(kNearest, count_);
  std::vector<JobId> others(count_ + 1);
  std::iota(others.begin(), others.end(), 0);
  for (JobId from = 0; from <= count_; ++from) {
    random_.shuffle(others);
    const auto distance = [&](JobId to) { return to == from ? kNever : setups_[from * (count_ + 1) + to]; };
    std::stable_sort(others.begin(), others.end(), [&](JobId a, JobId b) { return distance(a) < distance(b); });
    nearest_.insert(nearest_.end(), others.begin(), others.begin() + nearCount_);
  }
}

void BlockSearch::retimeFrom(int position) {
  work_ += 5 * count_;
  for (; position <= count_; ++position) {
    Slot& slot = slots_[position];
    const Job& job = instance_.job(slot.job);
    slot.end = slots_[position - 1].end + setup(position - 1, position) + instance_.op(slot.job).duration;
    slot.delay = slot.end - goal_.target(job);
    slot.weight = job.weight;
    slot.lateWeightBefore =
        slots_[position - 1].lateWeightBefore + (slots_[position - 1].delay > 0 ? slots_[position - 1].weight : 0);
    positions_[slot.job] = position;
  }
  slots_.back().lateWeightBefore =
      slots_[count_].lateWeightBefore + (slots_[count_].delay > 0 ? slots_[count_].weight : 0);
  value_ = 0;
  for (const Slot& slot : slots_) value_ += slot.weight * std::max<Time>(0, slot.delay);
}

inline bool BlockSearch::gains(Move move) {
  const auto [a, b, c, d] = move;
  const auto begins = [&](int position) { return slots_[position - 1].end + setup(position - 1, position); };
  const auto late = [&](int from, int to) { return slots_[to].lateWeightBefore - slots_[from].lateWeightBefore; };
  const Time ofSecond = slots_[a - 1].end + setup(a - 1, c) - begins(c);
  const Time ofMiddle = b == c ? ofSecond : slots_[d - 1].end + ofSecond + setup(d - 1, b) - begins(b);
  const int last = b == c ? d - 1 : c - 1;
  const Time ofFirst = slots_[last].end + ofMiddle + setup(last, a) - begins(a);
  const Time ofRest = slots_[b - 1].end + ofFirst + setup(b - 1, d) - begins(d);
  Cost rise = ofSecond * late(c, d) + ofMiddle * late(b, c) + ofFirst * late(a, b) + ofRest * late(d, count_ + 1);
  work_ += 6;
  const auto staysBelow = [&](int from, int to, Time shift) {
    for (int position = to - 1; position >= from && rise < 0; --position) {
      const Slot& slot = slots_[position];
      rise += slot.weight * std::max<Time>(0, slot.delay > 0 ? -slot.delay - shift : slot.delay + shift);
      ++work_;
    }
    return rise < 0;
  };
  return rise < 0 && staysBelow(a, b, ofFirst) && staysBelow(c, d, ofSecond) && staysBelow(b, c, ofMiddle) &&
         staysBelow(d, count_ + 1, ofRest);
}

bool BlockSearch::improveAt(int position) {
  const auto tryMove = [&](Move move) {
    if (!gains(move)) return false;
    apply(move);
    return true;
  };
  // Three cuts, of which two join a job to one of its nearest. They make a sequence if they come round in order.
  const auto nearestAfter = [&](int cut) {
    return std::span(nearest_).subspan(slots_[cut - 1].job * nearCount_, nearCount_);
  };
  const int x = position;
  for (const JobId second : nearestAfter(x)) {
    const int y = positions_[second];
    for (const JobId third : nearestAfter(y)) {
      const int z = positions_[third];
      work_ += 3;
      if (x < y && y < z && tryMove({x, y, y, z})) return true;
      if (z < x && x < y && tryMove({z, x, x, y})) return true;
      if (y < z && z < x && tryMove({y, z, z, x})) return true;
    }
  }
  for (int other = x + 1; other <= count_; ++other) {
    if (tryMove({x, x + 1, other, other + 1}) || tryMove({x, x + 1, x + 1, other + 1})) return true;
  }
  for (int other = x - 1; other >= 1; --other) {
    if (tryMove({other, other + 1, x, x + 1}) || tryMove({other, x, x, x + 1})) return true;
  }
  return false;
}

void BlockSearch::wake(int position) {
  const JobId job = slots_[position].job;
  if (job < count_ && std::exchange(isAwake_[job], 1) == 0) awake_.push_back(job);
}

void BlockSearch::apply(Move move) {
  const auto [a, b, c, d] = move;
  for (const int cut : {a, b, c, d}) wake(cut - 1), wake(cut);
  std::rotate(slots_.begin() + a, slots_.begin() + c, slots_.begin() + d);
  std::rotate(slots_.begin() + a + d - c, slots_.begin() + b + d - c, slots_.begin() + d);
  work_ += 60 + 4 * (d - a);
  retimeFrom(a);
}

void BlockSearch::kick() {
  do {
    const auto length = [&](int most) {
      return 1 + random_.below(1 + random_.below(std::min(kLongestKickedBlock, most)));
    };
    const int first = length(count_ / 2);
    const int second = length(count_ / 2);
    const int between = random_.below(1 + random_.below(count_ - first - second + 1));
    const int a = random_.between(1, count_ + 1 - first - second - between);
    apply({a, a + first, a + first + between, a + first + between + second});
  } while (random_.chance(kChanceOfAnotherKick));
}

/// At a local optimum.
void BlockSearch::settle() {
  // A change shifts everything after it, so one that has got this far deserves a look at every job.
  if (value_ < homeValue_ && !std::exchange(hasWokenAll_, true)) {
    for (int position = 1; position <= count_; ++position) wake(position);
    return;
  }
  hasWokenAll_ = false;
  fruitlessKicks_ = value_ < bestValue_ ? 0 : fruitlessKicks_ + 1;
  if (value_ < bestValue_) {
    bestValue_ = value_;
    unreportedBest_.clear();
    for (int position = 1; position <= count_; ++position) unreportedBest_.push_back(slots_[position].job);
  }
  if (value_ <= homeValue_) {
    home_ = slots_;
    homeValue_ = value_;
  } else {
    slots_ = home_;
    retimeFrom(1);
  }
  kick();
}

Work BlockSearch::advance(Work work, Work left) {
  const Work begin = work_;
  while (work_ - begin < work && fruitlessKicks_ < kPatiencePerJob * count_) {
    if (awake_.empty()) {
      settle();
      continue;
    }
    std::swap(awake_[random_.below(static_cast<int>(awake_.size()))], awake_.back());
    const JobId job = awake_.back();
    awake_.pop_back();
    isAwake_[job] = 0;
    improveAt(positions_[job]);
  }
  isDone_ = left <= work || fruitlessKicks_ >= kPatiencePerJob * count_;
  return work_ - begin;
}

std::optional<Solution> BlockSearch::takeBest() {
  if (unreportedBest_.empty()) return std::nullopt;
  return solutionInOrder(instance_, std::exchange(unreportedBest_, {}));
}

}  // namespace duetime
