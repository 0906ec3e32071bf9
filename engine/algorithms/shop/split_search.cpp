#include "algorithms/shop/split_search.hpp"

#include <array>
#include <bit>
#include <utility>

namespace duetime {
namespace {

/// Of more jobs than this on two machines, the earliest stay where they are.
constexpr std::size_t kMostSplit = 12;
constexpr int kFruitlessKicks = 150;

}  // namespace

bool SplitSearch::suits(const Instance& instance, Objective objective) {
  constexpr int kMostJobsEach = 7;
  constexpr int kMostMachines = 16;
  const int machines = instance.machineCount();
  return machines > 2 && machines <= kMostMachines && instance.jobCount() <= kMostJobsEach * machines &&
         goalOf(objective).isSum() && !instance.hasSetups() && isOneBusyStage(instance);
}

SplitSearch::SplitSearch(const Instance& instance, Objective objective, const Solution& start, std::uint64_t seed)
    : instance_(instance), goal_(goalOf(objective)), random_(seed), sequences_(sequencesOf(instance, start)) {
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) wake(machine, kNone);
}

Cost SplitSearch::costOf(MachineId machine, std::span<const JobId> jobs) const {
  Cost cost = 0;
  Time time = 0;
  for (const JobId job : jobs) {
    time += instance_.optionOn(job, machine)->duration;
    cost += goal_.cost(instance_.job(job), time);
    time += instance_.machine(machine).headway;
  }
  return cost;
}

/// The jobs follow those that the machine has.
void SplitSearch::tabulate(Subsets& subsets, MachineId machine, std::span<const JobId> jobs) {
  const Time headway = instance_.machine(machine).headway;
  const std::uint32_t count = 1U << jobs.size();
  subsets.frees.assign(count, 0);
  subsets.costs.assign(count, kNever);
  subsets.lasts.resize(count);
  for (const JobId job : sequences_[machine]) subsets.frees[0] += instance_.optionOn(job, machine)->duration + headway;
  subsets.costs[0] = costOf(machine, sequences_[machine]);
  std::array<Time, kMostSplit> lags{};
  std::uint32_t barred = 0;
  for (std::size_t index = 0; index < jobs.size(); ++index) {
    const auto option = instance_.optionOn(jobs[index], machine);
    lags[index] = option ? option->duration + headway : 0;
    barred |= option ? 0 : 1U << index;
  }
  for (std::uint32_t set = 1; set < count; ++set) {
    if ((set & barred) != 0) continue;
    const Time end = (subsets.frees[set] = subsets.frees[set & (set - 1)] + lags[std::countr_zero(set)]) - headway;
    Cost least = std::numeric_limits<Cost>::max();
    int last = 0;
    for (std::uint32_t rest = set; rest != 0; rest &= rest - 1) {
      const int index = std::countr_zero(rest);
      const Cost cost =
          subsets.costs[set ^ (1U << static_cast<unsigned>(index))] + goal_.cost(instance_.job(jobs[index]), end);
      last = cost < least ? index : last;
      least = std::min(least, cost);
    }
    subsets.costs[set] = least;
    subsets.lasts[set] = static_cast<std::uint8_t>(last);
  }
  work_ += 200 + static_cast<Work>(count * (3 + jobs.size()));
}

/// Whether it gained. Of equal splits it takes a random one, so that the search drifts.
bool SplitSearch::split(MachineId one, MachineId other) {
  const Cost before = costOf(one, sequences_[one]) + costOf(other, sequences_[other]);
  std::vector<JobId> jobs;
  while (jobs.size() < kMostSplit && !(sequences_[one].empty() && sequences_[other].empty())) {
    auto& sequence =
        sequences_[sequences_[other].empty() || (jobs.size() % 2 == 0 && !sequences_[one].empty()) ? one : other];
    jobs.push_back(sequence.back());
    sequence.pop_back();
  }
  tabulate(ofOne_, one, jobs);
  tabulate(ofOther_, other, jobs);
  const std::uint32_t all = (1U << jobs.size()) - 1;
  const auto first = static_cast<std::uint32_t>(random_.next()) & all;
  const auto costWith = [&](std::uint32_t set) { return ofOne_.costs[set] + ofOther_.costs[all ^ set]; };
  std::uint32_t best = first;
  for (std::uint32_t set = 1; set <= all; ++set) best = costWith(first ^ set) < costWith(best) ? first ^ set : best;
  const auto append = [&](std::vector<JobId>& sequence, const Subsets& subsets, std::uint32_t set) {
    const auto kept = std::ssize(sequence);
    for (; set != 0; set ^= 1U << subsets.lasts[set])
      sequence.insert(sequence.begin() + kept, jobs[subsets.lasts[set]]);
  };
  append(sequences_[one], ofOne_, best);
  append(sequences_[other], ofOther_, all ^ best);
  return costWith(best) < before;
}

void SplitSearch::wake(MachineId machine, MachineId except) {
  for (MachineId other = 0; other < instance_.machineCount(); ++other) {
    const std::pair pair{std::min(machine, other), std::max(machine, other)};
    if (other != machine && other != except && std::find(pairs_.begin(), pairs_.end(), pair) == pairs_.end())
      pairs_.push_back(pair);
  }
}

/// At a local optimum.
void SplitSearch::settle() {
  Cost value = 0;
  for (MachineId machine = 0; machine < instance_.machineCount(); ++machine)
    value += costOf(machine, sequences_[machine]);
  fruitlessKicks_ = value < bestValue_ ? 0 : fruitlessKicks_ + 1;
  isBestTaken_ &= value >= bestValue_;
  if (value <= bestValue_) best_ = sequences_;
  bestValue_ = std::min(bestValue_, value);
  sequences_ = best_;
  work_ += 500;
}

/// A few jobs go to random machines, too many for one split to undo.
void SplitSearch::kick() {
  for (int count = random_.between(2, 4); count > 0; --count) {
    const JobId job = random_.below(instance_.jobCount());
    const MachineId target = instance_.option(job, random_.below(instance_.optionCount(job))).machine;
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
      if (std::erase(sequences_[machine], job) > 0) wake(machine, kNone);
    }
    sequences_[target].push_back(job);
    wake(target, kNone);
  }
}

Work SplitSearch::advance(Work work, Work left) {
  const Work begin = work_;
  while (work_ - begin < work && fruitlessKicks_ < kFruitlessKicks) {
    if (pairs_.empty()) {
      settle();
      kick();
    }
    std::swap(pairs_[random_.below(static_cast<int>(pairs_.size()))], pairs_.back());
    const auto [one, other] = pairs_.back();
    pairs_.pop_back();
    if (split(one, other)) wake(one, other), wake(other, one);
  }
  isDone_ = left <= work || fruitlessKicks_ >= kFruitlessKicks;
  return work_ - begin;
}

std::optional<Solution> SplitSearch::takeBest() {
  if (std::exchange(isBestTaken_, true)) return std::nullopt;
  Solution solution{std::vector<MachineId>(instance_.opCount())};
  for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
    for (const JobId job : best_[machine]) {
      solution.machines[job] = machine;
      solution.order.push_back(job);
    }
  }
  return solution;
}

}  // namespace duetime
