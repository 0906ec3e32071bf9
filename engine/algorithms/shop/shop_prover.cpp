#include "algorithms/shop/shop_prover.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "generate/random.hpp"

namespace duetime {
namespace {

constexpr Work kWorkPerPlace = 45;
constexpr Work kWorkPerNode = 500;
/// A time and a count of operations share one word.
constexpr OpId kMostProvedOps = 1000;

}  // namespace

bool ShopProver::canHandle(const Instance& instance) {
  constexpr int kMostResources = 500;
  return instance.opCount() - std::ssize(instance.begun()) < kMostProvedOps &&
         instance.jobCount() + instance.machineCount() <= kMostResources;
}

ShopProver::ShopProver(const Instance& instance, Objective objective)
    : instance_(instance),
      goal_(goalOf(objective)),
      isFreeOfSetups_(instance.opCount(), 1),
      tails_(instance.opCount()),
      heads_(instance.opCount()),
      completions_(instance.jobCount()) {
  for (OpId op = instance.opCount() - 1; op >= 0; --op) {
    tails_[op] = instance.isLast(op) ? 0 : instance.op(op + 1).dwell + instance.op(op + 1).duration + tails_[op + 1];
    for (int index = 0; index < instance.optionCount(op); ++index) {
      const Machine& machine = instance.machine(instance.option(op, index).machine);
      if (machine.setups.longest() > 0) isFreeOfSetups_[op] = 0;
      hasAttachedSetups_ |= machine.setups.longest() > 0 && machine.traits.attached;
    }
  }
  findTwins();
  findPools();
  Node root{{}, {}, {}, goal_.floor(instance), 0, 0};
  for (const Job& job : instance.jobs()) {
    root.next.push_back(job.first);
    root.jobEnds.push_back(job.release);
  }
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine)
    root.machines.push_back(firstState(instance, machine));
  for (const OpId op : instance.begun()) {
    const Placement placement = place(instance, op, instance.option(op, 0), 0, {});
    root = after(root, {op, instance.op(op).machine, 0, placement.end});
  }
  root.startedThen = 0;
  levels_.push_back({root, branchesOf(root), {}});
}

void ShopProver::findTwins() {
  std::vector<std::vector<std::pair<OpId, Time>>> offers(instance_.machineCount());
  for (OpId op = 0; op < instance_.opCount(); ++op) {
    for (int index = 0; index < instance_.optionCount(op) && !instance_.hasBegun(op); ++index) {
      offers[instance_.option(op, index).machine].emplace_back(op, instance_.option(op, index).duration);
    }
  }
  const auto areAlike = [&](MachineId a, MachineId b) {
    const Machine& one = instance_.machine(a);
    const Machine& other = instance_.machine(b);
    return offers[a] == offers[b] && one.headway == other.headway && one.traits == other.traits;
  };
  for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
    twins_.push_back(0);
    while (twins_.back() < machine && !areAlike(twins_.back(), machine)) ++twins_.back();
  }
}

void ShopProver::findPools() {
  std::map<std::vector<MachineId>, std::vector<OpId>> ofSets;
  for (OpId op = 0; op < instance_.opCount(); ++op) {
    if (instance_.hasBegun(op) || !goal_.counts(instance_.job(instance_.op(op).job))) continue;
    std::vector<MachineId> set(instance_.optionCount(op));
    for (int index = 0; index < std::ssize(set); ++index) set[index] = instance_.option(op, index).machine;
    std::sort(set.begin(), set.end());
    ofSets[set].push_back(op);
  }
  for (const auto& [set, own] : ofSets) {
    Pool pool{set, {}};
    for (const auto& [other, ops] : ofSets) {
      if (std::includes(set.begin(), set.end(), other.begin(), other.end()))
        pool.ops.insert(pool.ops.end(), ops.begin(), ops.end());
    }
    std::sort(pool.ops.begin(), pool.ops.end());
    if (pool.ops.size() > set.size()) pools_.push_back(std::move(pool));
  }
}

ShopProver::Node ShopProver::after(const Node& node, Branch branch) const {
  Node next = node;
  const JobId job = instance_.op(branch.op).job;
  ++next.next[job];
  next.jobEnds[job] = branch.end;
  next.machines[branch.machine] = stateAfter(instance_, branch.op, branch.machine, branch.end);
  if (instance_.isLast(branch.op)) next.paid = goal_.combine(node.paid, goal_.cost(instance_.job(job), branch.end));
  next.startedThen = branch.start == node.time ? node.startedThen + 1 : 1;
  next.time = branch.start;
  return next;
}

std::vector<ShopProver::Branch> ShopProver::branchesOf(const Node& node) {
  std::vector<Branch> branches;
  // No branch starts this late or later.
  Time cut = kNever;
  for (JobId job = 0; job < instance_.jobCount(); ++job) {
    const OpId op = node.next[job];
    if (op > instance_.job(job).last) continue;
    const Time ready = instance_.earliestStart(op, node.jobEnds[job]);
    const auto firstOfOp = std::ssize(branches);
    for (int index = 0; index < instance_.optionCount(op); ++index) {
      const Option option = instance_.option(op, index);
      const auto isTwin = [&](const Branch& other) {
        return twins_[other.machine] == twins_[option.machine] &&
               node.machines[other.machine] == node.machines[option.machine];
      };
      if (std::any_of(branches.begin() + firstOfOp, branches.end(), isTwin)) continue;
      const Placement placement = place(instance_, op, option, ready, node.machines[option.machine]);
      work_ += kWorkPerPlace;
      if (placement.start >= node.time) branches.push_back({op, option.machine, placement.start, placement.end});
      const Time free = placement.end + instance_.machine(option.machine).headway;
      if (isFreeOfSetups_[op]) cut = std::min(cut, std::max(free, placement.start + 1));
    }
  }
  std::erase_if(branches, [&](const Branch& branch) { return branch.start >= cut; });
  std::sort(branches.begin(), branches.end(), [](const Branch& a, const Branch& b) {
    return std::tie(a.start, a.end, a.op, a.machine) > std::tie(b.start, b.end, b.op, b.machine);
  });
  return branches;
}

std::optional<Solution> ShopProver::advance(Work work, Cost best) {
  std::optional<Solution> found;
  for (const Work limit = work_ + work; work_ < limit && !isDone();) {
    Level& level = levels_.back();
    if (level.branches.empty()) {
      levels_.pop_back();
      continue;
    }
    level.taken = level.branches.back();
    level.branches.pop_back();
    Node node = after(level.node, level.taken);
    work_ += kWorkPerNode;
    if (boundOf(node, best) >= best) continue;
    if (std::ssize(levels_) + std::ssize(instance_.begun()) == instance_.opCount()) {
      best = node.paid;
      found = solutionInOrder(instance_, instance_.begun());
      for (const Level& step : levels_) {
        found->order.push_back(step.taken.op);
        found->machines[step.taken.op] = step.taken.machine;
      }
    } else if (!isDominated(node)) {
      std::vector<Branch> branches = branchesOf(node);
      levels_.push_back({std::move(node), std::move(branches), {}});
    }
  }
  return found;
}

/// Each job alone and with no setups, and then each pool by itself.
Cost ShopProver::boundOf(const Node& node, Cost enough) {
  Cost alone = node.paid;
  for (JobId id = 0; id < instance_.jobCount() && alone < enough; ++id) {
    const Job& job = instance_.job(id);
    if (node.next[id] > job.last) continue;
    Time end = node.jobEnds[id];
    for (OpId op = node.next[id]; op <= job.last; ++op) {
      const Time ready = std::max(node.time, instance_.earliestStart(op, std::exchange(end, kNever)));
      heads_[op] = kNever;
      for (int index = 0; index < instance_.optionCount(op); ++index) {
        const auto [machine, duration] = instance_.option(op, index);
        const Time start =
            firstStartOn(instance_.machine(machine), std::max(ready, node.machines[machine].free), duration);
        heads_[op] = std::min(heads_[op], start);
        end = std::min(end, endOn(instance_.machine(machine), start, duration));
        work_ += instance_.hasCalendars() ? kWorkPerPlace : kWorkPerPlace / 5;
      }
    }
    alone = goal_.combine(alone, goal_.cost(job, completions_[id] = end));
  }
  Cost bound = alone;
  for (auto pool = pools_.begin(); pool != pools_.end() && bound < enough; ++pool)
    bound = std::max(bound, boundOf(node, *pool, alone));
  return bound;
}

/// The pool's k-th end comes no sooner than it can have done the k shortest operations. Those ends are matched with the
/// times by which operations must end to cost no more than alone.
Cost ShopProver::boundOf(const Node& node, const Pool& pool, Cost alone) {
  std::vector<Time> lengths;
  std::vector<std::pair<Time, Time>> pieces;
  Time head = kNever;
  Cost leastWeight = kNever;
  JobId counted = kNone;
  for (const OpId op : pool.ops) {
    const JobId id = instance_.op(op).job;
    const Job& job = instance_.job(id);
    if (op < node.next[id] || (goal_.isSum() && std::exchange(counted, id) == id)) continue;
    if (goal_.form == Goal::Form::kDelayedWeight && completions_[id] > goal_.target(job)) continue;
    head = std::min(head, heads_[op]);
    leastWeight = std::min(leastWeight, job.weight);
    pieces.emplace_back(
        (goal_.isSum() ? std::max(goal_.target(job), completions_[id]) : goal_.target(job)) - tails_[op],
        instance_.op(op).duration);
  }
  work_ += 100 + 25 * std::ssize(pieces);
  if (pieces.size() <= pool.machines.size()) return alone;
  std::sort(pieces.begin(), pieces.end());
  lengths.reserve(pieces.size());
  for (const auto& [due, length] : pieces) lengths.push_back(length);
  if (goal_.form == Goal::Form::kTotalDelay) std::sort(lengths.begin(), lengths.end());

  std::vector<Time> frees;
  for (const MachineId machine : pool.machines) frees.push_back(std::max(head, node.machines[machine].free));
  std::sort(frees.begin(), frees.end());
  const auto doneBy = [&](Time work) {
    const Machine& only = instance_.machine(pool.machines.front());
    if (frees.size() == 1) return only.calendar.afterWork(frees.front(), work);
    Time sum = work + frees.front();
    Time count = 1;
    for (; count < std::ssize(frees) && sum > count * frees[count]; ++count) sum += frees[count];
    return (sum + count - 1) / count;
  };
  Cost added = 0;
  Time latest = -kNever;
  Time work = 0;
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const Time delay = doneBy(work += lengths[index]) - pieces[index].first;
    latest = std::max(latest, delay);
    added += goal_.form == Goal::Form::kTotalDelay ? leastWeight * std::max<Time>(0, delay) : 0;
  }
  switch (goal_.form) {
    case Goal::Form::kTotalDelay:
      return alone + added;
    case Goal::Form::kDelayedWeight:
      return alone + (latest > 0 ? leastWeight : 0);
    case Goal::Form::kLargestDelay:
      break;
  }
  return latest;
}

/// Remembers the node if it is not. A time before the node's own does not matter, unless a setup could use it.
bool ShopProver::isDominated(const Node& node) {
  constexpr std::size_t kMostWords = 4'000'000;
  constexpr std::size_t kMostRowsPerKey = 300;
  std::uint64_t key = 0;
  const auto mix = [&](std::int32_t part) { key = Random(key + static_cast<std::uint64_t>(part)).next(); };
  std::vector<Time> row{node.paid, node.time * kMostProvedOps + node.startedThen};
  for (JobId job = 0; job < instance_.jobCount(); ++job) {
    mix(node.next[job]);
    if (node.next[job] > instance_.job(job).last) continue;
    const Time ready = instance_.earliestStart(node.next[job], node.jobEnds[job]);
    row.push_back(hasAttachedSetups_ ? ready : std::max(ready, node.time));
  }
  std::vector<std::tuple<MachineId, FamilyId, Time>> machines;
  for (MachineId id = 0; id < instance_.machineCount(); ++id) {
    const auto [free, family] = node.machines[id];
    const bool hasSetups = instance_.machine(id).setups.longest() > 0;
    machines.emplace_back(twins_[id], hasSetups ? family : kNone, hasSetups ? free : std::max(free, node.time));
  }
  std::sort(machines.begin(), machines.end());
  for (const auto& [twin, family, free] : machines) {
    mix(family);
    row.push_back(free);
  }
  if (seenWords_ > kMostWords) {
    seen_.clear();
    seenWords_ = 0;
  }
  std::vector<Time>& rows = seen_[key];
  work_ += kWorkPerNode + std::ssize(rows) / 3;
  for (std::size_t at = 0; at + row.size() <= rows.size(); at += row.size()) {
    if (std::equal(row.begin(), row.end(), &rows[at], std::greater_equal<>())) return true;
  }
  if (rows.size() == kMostRowsPerKey * row.size()) rows.erase(rows.begin(), rows.begin() + std::ssize(rows) / 2);
  rows.insert(rows.end(), row.begin(), row.end());
  seenWords_ += row.size() + 4;
  return false;
}

}  // namespace duetime
