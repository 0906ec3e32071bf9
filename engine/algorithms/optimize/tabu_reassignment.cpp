// The tabu search's moves to other machines.

#include <utility>

#include "algorithms/optimize/tabu_search.hpp"

namespace duetime {
namespace {

/// For how many iterations an operation may not return to a machine.
constexpr int kShortestStay = 4;
constexpr int kLongestStay = 20;

}  // namespace

/// Every place on another machine that surely makes no circuit, and is not dominated by its neighbour.
void TabuSearch::considerMachines(int index) {
  const OpId op = path_[index];
  const OpId nil = current_.nil();
  const auto& node = current_[op];
  const Time ready = current_.readyTime(op);
  const Time rest = node.jobLag - durations_[op] + tails_[node.jobAfter];
  // The path that closes behind it is a path of the new schedule too.
  const Time bridged =
      node.machineAfter == nil ? 0 : current_.machineFree(node.machineBefore) + tails_[node.machineAfter];
  for (int choice = 0; choice < instance_.optionCount(op); ++choice) {
    const Option option = instance_.option(op, choice);
    work_ += 5;
    if (option.machine == machines_[op] || std::max(bridged, ready + option.duration + rest) > chosenEstimate_)
      continue;
    const std::vector<OpId>& sequence = sequences_[option.machine];
    const Time lag = option.duration + instance_.machine(option.machine).headway;
    auto next = std::partition_point(sequence.begin(), sequence.end(),
                                     [&](OpId other) { return current_.machineFree(other) <= ready; });
    work_ += 25;
    for (;; ++next) {
      const OpId before = next == sequence.begin() ? nil : next[-1];
      const OpId after = next == sequence.end() ? nil : *next;
      const Time head = std::max(ready, current_.machineFree(before));
      work_ += 12;
      if (head + option.duration + rest > chosenEstimate_ || !isSafe(node.jobAfter, before)) break;
      const Time tail = after == nil ? 0 : lag + tails_[after];
      if (isSafe(after, node.jobBefore)) {
        const Time value = std::max(bridged, head + std::max(option.duration + rest, tail));
        insertions_.push_back({option, before, after});
        weigh({index, ~static_cast<int>(insertions_.size() - 1)}, value,
              [&] { return tabuUntil(op, nil + 1 + option.machine) > iteration_; });
      }
      if (tail <= option.duration + rest) break;
    }
  }
}

void TabuSearch::reassign(OpId op, Insertion insertion) {
  tabuUntil(op, current_.nil() + 1 + machines_[op]) = iteration_ + random_.between(kShortestStay, kLongestStay);
  std::erase(sequences_[machines_[op]], op);
  std::vector<OpId>& sequence = sequences_[machines_[op] = insertion.option.machine];
  sequence.insert(std::find(sequence.begin(), sequence.end(), insertion.after), op);
  const Time extra = insertion.option.duration - std::exchange(durations_[op], insertion.option.duration);
  const auto [first, last] =
      current_.moveBetween(op, insertion.before, insertion.after, extra,
                           insertion.option.duration + instance_.machine(insertion.option.machine).headway);
  current_.updateStartsFrom(first);
  updateTailsUpTo(last);
}

}  // namespace duetime
