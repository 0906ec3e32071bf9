#pragma once

#include <span>
#include <vector>

#include "algorithms/optimize/stage.hpp"
#include "algorithms/shop/quick_timing.hpp"

namespace duetime {

/// A solution in the form that annealing changes: a list of the operations that have not begun, roughly in order of
/// time, each with its machine and its times. A trial moves a few of them, and times again only those that it reaches.
class OperationList {
 public:
  /// An operation goes before the one that is at `slot` now, and onto `machine`: its own, another, or kNone for the one
  /// on which it ends first.
  struct Shift {
    OpId op;
    int slot;
    MachineId machine;
  };

  OperationList(const Instance& instance, const Solution& solution);

  int size() const { return static_cast<int>(order_.size()); }
  OpId at(int position) const { return order_[position]; }
  int positionOf(OpId op) const { return positions_[op]; }
  Time start(OpId op) const { return entries_[op].start; }
  Time end(OpId op) const { return entries_[op].end; }
  MachineId machine(OpId op) const { return entries_[op].machine; }
  /// On its machine, among those that have not begun; or kNone.
  OpId before(OpId op) const { return entries_[op].before; }
  /// The operation before it in its job, unless that has begun; or kNone.
  OpId jobBefore(OpId op) const { return steps_[op].follows ? op - 1 : kNone; }
  Time ready(OpId op) const {
    const Step& step = steps_[op];
    return std::max(step.release, step.follows ? entries_[op - 1].end + step.dwell : 0);
  }
  /// The first position whose operation starts at or after this time, roughly.
  int slotAt(Time time) const;
  /// Where it would go and end if it were ready then and went next on a machine: its own, or with `chooses` the
  /// soonest.
  std::pair<Shift, Time> foresee(OpId op, Time ready, bool chooses);
  Solution solution() const;
  Work work() const { return work_; }

  /// The shifts must keep each route in order. With `allChoose`, each operation that the trial reaches takes the
  /// machine on which it ends first. Calls `onCompletion(job, old, new)` for each that changes, and gives up if that
  /// returns false. `keep` or `undo` must follow.
  template <typename OnCompletion>
  bool tryShifts(std::span<Shift> shifts, bool allChoose, OnCompletion onCompletion);
  void keep();
  void undo();

 private:
  struct Step {
    /// For the first of a job that has not begun, when it is ready.
    Time release;
    Time dwell;
    FamilyId family;
    JobId job;
    std::int32_t firstOption;
    std::int32_t optionCount;
    bool follows;
    bool isLast;
  };
  struct Entry {
    Time start;
    Time end;
    Time duration;
    MachineId machine;
    OpId before;
    std::int32_t run;
    /// The last trial that changed its end.
    std::uint32_t changedIn;
  };
  /// A machine as far as the trial has come.
  struct Front {
    OpId last;
    std::uint32_t knownIn;
    /// The last trial in which its next operation had to be looked at.
    std::uint32_t stirredIn;
  };

  void rearrange(std::span<Shift> shifts);
  OpId lastOn(MachineId machine);
  void lookBackFor(MachineId machine);
  QuickTiming::Result place(OpId op, Option option, Time ready, OpId before) const;
  void retime(OpId op, MachineId machine);
  void stir(MachineId machine, bool isStirred);

  const Instance& instance_;
  QuickTiming timing_;
  std::vector<Step> steps_;
  std::vector<Option> options_;
  std::vector<QuickTiming::State> firstStates_;
  std::vector<Entry> entries_;
  std::vector<OpId> order_;
  std::vector<int> positions_;

  std::uint32_t trial_ = 1;
  /// The positions that the trial rearranged, what stood there, and how far back it has looked for machines' fronts.
  int first_ = 0;
  std::vector<OpId> oldOrder_;
  int lookedBackTo_ = 0;
  /// A trial ends when it has passed this position and no machine is stirred.
  int reach_ = 0;
  int stirredCount_ = 0;
  /// By operation, the machine that its shift names, or kStays.
  static constexpr MachineId kStays = -2;
  std::vector<MachineId> wishes_;
  std::vector<Front> fronts_;
  std::vector<std::pair<OpId, Entry>> oldEntries_;
  std::size_t oldCount_ = 0;
  Work work_ = 0;
};

inline OpId OperationList::lastOn(MachineId machine) {
  if (fronts_[machine].knownIn != trial_) lookBackFor(machine);
  return fronts_[machine].last;
}

inline QuickTiming::Result OperationList::place(OpId op, Option option, Time ready, OpId before) const {
  const QuickTiming::State state = before == kNone ? firstStates_[option.machine]
                                                   : timing_.stateAfter(option.machine, steps_[before].family,
                                                                        entries_[before].end, entries_[before].run);
  return timing_.place(op, steps_[op].family, option, ready, state);
}

inline void OperationList::retime(OpId op, MachineId machine) {
  constexpr Work kWorkPerPlacement = 16;
  const Step& step = steps_[op];
  Entry& entry = entries_[op];
  const Time ready = this->ready(op);
  Option taken{entry.machine, entry.duration};
  const std::span options(&options_[step.firstOption], step.optionCount);
  if (machine != kNone && machine != entry.machine) {
    taken = *std::find_if(options.begin(), options.end(), [&](Option option) { return option.machine == machine; });
  }
  QuickTiming::Result best = place(op, taken, ready, lastOn(taken.machine));
  work_ += kWorkPerPlacement;
  if (machine == kNone) {
    for (const Option option : options) {
      if (option.machine == entry.machine) continue;
      const QuickTiming::Result other = place(op, option, ready, lastOn(option.machine));
      work_ += kWorkPerPlacement;
      // Time that the operation takes from a machine is lost to all that come after it.
      if (other.end + other.setup + option.duration >= best.end + best.setup + taken.duration) continue;
      best = other;
      taken = option;
    }
  }
  oldEntries_[oldCount_++] = {op, entry};
  const bool isSame = best.end == entry.end && taken.machine == entry.machine;
  entry = {best.start, best.end,           taken.duration, taken.machine, fronts_[taken.machine].last,
           best.run,   isSame ? 0 : trial_};
}

inline void OperationList::stir(MachineId machine, bool isStirred) {
  std::uint32_t& stirredIn = fronts_[machine].stirredIn;
  stirredCount_ += static_cast<int>(isStirred) - static_cast<int>(stirredIn == trial_);
  stirredIn = isStirred ? trial_ : 0;
}

template <typename OnCompletion>
bool OperationList::tryShifts(std::span<Shift> shifts, bool allChoose, OnCompletion onCompletion) {
  constexpr Work kWorkPerLook = 4;
  rearrange(shifts);
  bool goesOn = true;
  int position = first_;
  const int rearrangedEnd = reach_;
  // Further on, new choices would only stir up what is good.
  constexpr int kChoosingPerMachine = 20;
  const int choosingEnd = rearrangedEnd + kChoosingPerMachine * instance_.machineCount();
  for (; position < size() && goesOn && (position < reach_ || stirredCount_ > 0); ++position) {
    const OpId op = order_[position];
    const Entry& entry = entries_[op];
    const OpId last = lastOn(entry.machine);
    if (wishes_[op] != kStays || last != entry.before || (last != kNone && entries_[last].changedIn == trial_) ||
        (steps_[op].follows && entries_[op - 1].changedIn == trial_)) {
      const Time oldEnd = entry.end;
      const MachineId oldMachine = entry.machine;
      retime(op, wishes_[op] != kStays ? wishes_[op] : allChoose && position < choosingEnd ? kNone : entry.machine);
      if (steps_[op].isLast && entry.end != oldEnd) goesOn = onCompletion(steps_[op].job, oldEnd, entry.end);
      if (entry.machine != oldMachine) stir(oldMachine, true);
      if (entry.changedIn == trial_ && !steps_[op].isLast) reach_ = std::max(reach_, positions_[op + 1] + 1);
    }
    if (entry.changedIn == trial_ || position >= rearrangedEnd) stir(entry.machine, entry.changedIn == trial_);
    fronts_[entry.machine].last = op;
  }
  reach_ = position;
  work_ += kWorkPerLook * (position - lookedBackTo_);
  for (const Shift& shift : shifts) wishes_[shift.op] = kStays;
  return goesOn;
}

}  // namespace duetime
