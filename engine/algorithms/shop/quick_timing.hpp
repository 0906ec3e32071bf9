#pragma once

#include <vector>

#include "model/timing.hpp"

namespace duetime {

/// The timing rule for hot loops, for work that has not begun. It lists each machine's runs of working time as far as
/// a horizon, and walks along them from where the last operation ended. Past that it asks the rule.
class QuickTiming {
 public:
  /// A machine between two operations. No working time after `free` lies before its run.
  struct State {
    Time free;
    FamilyId family;
    std::int32_t run;
  };
  struct Result {
    Time start;
    Time end;
    Time setup;
    std::int32_t run;
  };

  QuickTiming(const Instance& instance, Time horizon);

  State stateOf(MachineId machine, MachineState state) const {
    return {state.free, state.family, lanes_[machine].firstRun};
  }
  State stateAfter(MachineId machine, FamilyId family, Time end, std::int32_t run) const {
    return {end + lanes_[machine].headway, family, run};
  }

  Result place(OpId op, FamilyId family, Option option, Time ready, State state) const {
    const Lane& lane = lanes_[option.machine];
    const Time setup = lane.setups != nullptr ? lane.setups->between(state.family, family) : 0;
    const Time setupStart = lane.isAttached ? std::max(state.free, ready) : state.free;
    if (lane.firstRun == kNone) {
      const Time start = std::max(setupStart + setup, ready);
      return {start, start + option.duration, setup, kNone};
    }
    const Stretch* run = &runs_[state.run];
    Time start = std::max(ready, setup > 0 ? afterWork(run, setupStart, setup) : setupStart);
    Time end = start;
    if (option.duration > 0) {
      const Time needed = lane.pauses ? 1 : option.duration;
      while (run->to - std::max(start, run->from) < needed) ++run;
      start = std::max(start, run->from);
      end = afterWork(run, start, option.duration);
    }
    if (run->to == kFar) return byRule(op, option, ready, state, run);
    return {start, end, setup, static_cast<std::int32_t>(run - runs_.data())};
  }

 private:
  /// Ends the run that follows each machine's list.
  static constexpr Time kFar = 2 * kNever;

  struct Lane {
    const SetupTable* setups;
    Time headway;
    /// kNone for a machine that is always open.
    std::int32_t firstRun;
    bool isAttached;
    bool pauses;
  };

  static Time afterWork(const Stretch*& run, Time time, Time amount) {
    while (run->to <= time) ++run;
    for (time = std::max(time, run->from); time + amount > run->to; time = (++run)->from) amount -= run->to - time;
    return time + amount;
  }
  Result byRule(OpId op, Option option, Time ready, State state, const Stretch* run) const;

  const Instance& instance_;
  std::vector<Lane> lanes_;
  std::vector<Stretch> runs_;
};

}  // namespace duetime
