#include "algorithms/dispatch/scores.hpp"

#include <array>
#include <cmath>
#include <tuple>

namespace duetime {
namespace {

ScoreMeaning meaningOf(Rule rule) {
  constexpr std::array<ScoreMeaning, 10> kMeanings{{{"arrival", false, true},
                                                    {"duration"},
                                                    {"duration", true},
                                                    {"duration per weight"},
                                                    {"due date", false, true},
                                                    {"slack"},
                                                    {"critical ratio"},
                                                    {"modified due date", false, true},
                                                    {"priority index", true},
                                                    {"priority index", true}}};
  return kMeanings.at(static_cast<std::size_t>(rule));
}

/// Undoes what rules.cpp does to make every priority linear in time, in ticks, and least first.
double textbookFigure(Rule rule, double priority, double now, Places places) {
  const auto ticks = static_cast<double>(powerOfTen(places.time));
  const auto weightSteps = static_cast<double>(powerOfTen(places.weight));
  switch (rule) {
    case Rule::kLpt:
      return -priority / ticks;
    case Rule::kWspt:
      return priority * weightSteps / ticks;
    case Rule::kSlack:
      return (priority - now) / ticks;
    case Rule::kCr:
      return priority;
    case Rule::kMod:
      return (priority + now) / ticks;
    case Rule::kAtc:
    case Rule::kAtcs:
      return std::exp(-priority) * ticks / weightSteps;
    default:
      return priority / ticks;
  }
}

}  // namespace

void reportChoice(Observer& observer, Rule rule, const Instance& instance, const Dispatcher& dispatcher) {
  const Schedule& starts = dispatcher.starts();
  const OpId chosen = dispatcher.lastStarted();
  const auto now = static_cast<double>(starts[chosen]);
  const auto wasWaiting = [&](OpId op) {
    if (starts[op] != kNever || instance.op(op).job == instance.op(chosen).job) return op == chosen;
    return readyTime(instance, starts, op) <= starts[chosen];
  };
  const Prioritize prioritize = prioritiesOf(rule, instance);
  std::vector<std::tuple<bool, double, OpId>> ranked;
  for (const OpId op : instance.machine(instance.op(chosen).machine).operations) {
    if (wasWaiting(op)) ranked.emplace_back(op != chosen, prioritize(op, readyTime(instance, starts, op)).at(now), op);
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<Candidate> queue;
  for (const auto& [lost, priority, op] : ranked) {
    queue.push_back({op, std::nullopt});
    if (priority < kLastOfAll.base) queue.back().score = textbookFigure(rule, priority, now, instance.places());
  }
  observer.dispatched(starts[chosen], std::move(queue), meaningOf(rule));
}

}  // namespace duetime
