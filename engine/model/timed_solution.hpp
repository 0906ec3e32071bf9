#pragma once

#include <memory>
#include <optional>
#include <span>

#include "model/schedule.hpp"
#include "model/tracks.hpp"

namespace duetime {

/// A solution with all that follows from it: what charts, explanations and exports work from. The instance must
/// outlive it.
class TimedSolution {
 public:
  TimedSolution(const Instance& instance, Solution solution);
  /// Keeps start times that may hold idle time. They must be feasible for the solution.
  TimedSolution(const Instance& instance, Solution solution, Schedule starts);

  /// The instance as it was stated.
  const Instance& instance() const { return *instance_; }
  /// The instance in which each operation has just the machine that it took, and its duration there. A train's
  /// duration includes the time for which it is held.
  const Instance& settled() const { return settled_ ? *settled_ : *instance_; }
  const Solution& solution() const { return solution_; }
  const Schedule& starts() const { return starts_; }

  Time end(OpId op) const { return endOf(settled(), starts_, op); }
  Time completion(JobId job) const { return completionOf(settled(), starts_, job); }
  Schedule ends() const { return unheldEnds(settled(), starts_); }
  /// Where the plan does not fit a line's station tracks.
  std::optional<Jam> jam() const;
  /// The operation before this one on its machine, or kNone.
  OpId before(OpId op) const { return before_[op]; }
  /// By the rule, its setup starts as soon as it may, even if the machine is closed then. Empty if it has none.
  std::optional<Time> setupStart(OpId op) const;
  /// From the first to the last moment of work on its setup.
  std::optional<Stretch> setupWork(OpId op) const;
  /// By machine, the shares of its working time that go to operations and to setups, from the first release date or now
  /// to the makespan.
  std::vector<std::pair<double, double>> utilisation() const;

 private:
  Placement placement(OpId op) const;

  const Instance* instance_;
  std::shared_ptr<const Instance> settled_;
  Solution solution_;
  Schedule starts_;
  std::vector<OpId> before_;
};

/// Finds the solution behind start times from outside, and throws an InputError that begins with `refusal` unless they
/// are feasible. `machines` may be empty where there is no choice. `order`, which may be empty too, settles how
/// operations of duration 0 at one instant follow each other, where setups make that matter. `ends` are needed only
/// where a train is held.
TimedSolution acceptSchedule(const Instance& instance, Schedule starts, std::vector<MachineId> machines,
                             std::vector<OpId> order, const std::string& refusal, Schedule ends = {});

}  // namespace duetime
