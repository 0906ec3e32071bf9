#include "algorithms/shop/quick_timing.hpp"

namespace duetime {

QuickTiming::QuickTiming(const Instance& instance, Time horizon) : instance_(instance) {
  // Where an operation would pass many runs, the rule's binary searches are quicker than a walk.
  constexpr std::int64_t kMostRunsPerOp = 20;
  constexpr std::int64_t kMostRunsInAll = 400'000;
  const std::int64_t mostRuns =
      std::min(kMostRunsInAll, kMostRunsPerOp * instance.opCount()) / instance.machineCount() + kMostRunsPerOp;
  for (const Machine& machine : instance.machines()) {
    const Calendar& calendar = machine.calendar;
    const auto first = static_cast<std::int32_t>(runs_.size());
    lanes_.push_back({machine.setups.longest() > 0 ? &machine.setups : nullptr, machine.headway,
                      calendar.isAlwaysOpen() ? kNone : first, machine.traits.attached, machine.pauses});
    if (calendar.isAlwaysOpen()) continue;
    Time time = instance.now().value_or(0);
    for (std::int64_t count = 0; calendar.longestRun() > 0 && time < horizon && count < mostRuns; ++count) {
      const Stretch run = calendar.runFrom(time);
      if (std::ssize(runs_) == first || run.from > time) runs_.push_back(run);
      time = runs_.back().to = run.to;
    }
    // The last run may go on past the list, so only the rule can tell what fits into it.
    if (std::ssize(runs_) > first && time != kNever) {
      time = runs_.back().from;
      runs_.pop_back();
    }
    runs_.push_back({time, kFar});
  }
}

QuickTiming::Result QuickTiming::byRule(OpId op, Option option, Time ready, State state, const Stretch* run) const {
  const Placement placement = duetime::place(instance_, op, option, ready, {state.free, state.family});
  return {placement.start, placement.end, placement.setup, static_cast<std::int32_t>(run - runs_.data())};
}

}  // namespace duetime
