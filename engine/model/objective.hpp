#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

enum class Objective { kTardiness, kMakespan, kMaxLateness, kLateJobs, kCompletionTime };

/// An objective gives each job a target, and charges for the time by which its completion passes that: its delay. No
/// charge falls as a job completes later. Values, bounds and the choice of a search all follow from this description.
struct Goal {
  /// Code that needs more than `cost` and `combine` switches over the forms, so a new one is a warning until handled.
  enum class Form {
    /// The sum of weight x delay, where a delay below 0 counts as 0.
    kTotalDelay,
    /// The largest delay, which may be below 0. Weights do not count.
    kLargestDelay,
    /// The sum of the weights of the jobs whose delay is above 0.
    kDelayedWeight,
  };

  Objective objective;
  std::string_view name;
  Form form;
  /// Otherwise every target is time 0.
  bool targetsAreDueDates;

  bool isSum() const { return form != Form::kLargestDelay; }
  /// kNever for a job that has none.
  Time target(const Job& job) const { return targetsAreDueDates ? job.due : 0; }
  /// Whether the job's completion can change the value.
  bool counts(const Job& job) const { return target(job) != kNever && (!isSum() || job.weight > 0); }

  Cost cost(const Job& job, Time completion) const {
    const Time delay = completion - target(job);
    switch (form) {
      case Form::kTotalDelay:
        return job.weight * std::max<Time>(0, delay);
      case Form::kDelayedWeight:
        return delay > 0 ? job.weight : 0;
      case Form::kLargestDelay:
        break;
    }
    return delay;
  }
  Cost combine(Cost some, Cost others) const { return isSum() ? some + others : std::max(some, others); }
  /// The value of no jobs at all, which no job's cost is below.
  Cost floor(const Instance& instance) const;
};

/// In the order of `Objective`.
inline constexpr std::array kGoals{
    Goal{Objective::kTardiness, "tardiness", Goal::Form::kTotalDelay, true},
    Goal{Objective::kMakespan, "makespan", Goal::Form::kLargestDelay, false},
    Goal{Objective::kMaxLateness, "max-lateness", Goal::Form::kLargestDelay, true},
    Goal{Objective::kLateJobs, "late-jobs", Goal::Form::kDelayedWeight, true},
    Goal{Objective::kCompletionTime, "completion-time", Goal::Form::kTotalDelay, false},
};

constexpr const Goal& goalOf(Objective objective) { return kGoals[static_cast<std::size_t>(objective)]; }

inline std::string_view nameOf(Objective objective) { return goalOf(objective).name; }
/// Throws an InputError for an unknown name.
Objective objectiveNamed(std::string_view name);

/// Tardiness if any job has a due date, and otherwise the makespan.
Objective defaultObjective(const Instance& instance);

/// Why the instance has no value under this objective, as a clause; empty if it has one.
std::optional<std::string> findObstacle(const Instance& instance, Objective objective);
/// Throws that as an InputError.
void requireValue(const Instance& instance, Objective objective);

/// The objective's value so far, with one more job's completion taken into account.
inline Cost accumulate(Objective objective, Cost soFar, const Job& job, Time completion) {
  return goalOf(objective).combine(soFar, goalOf(objective).cost(job, completion));
}

/// For an instance with no choice of machines left.
Cost evaluate(const Instance& instance, Objective objective, const Schedule& schedule);
/// The value of a solution, given its start times.
Cost evaluate(const Instance& instance, Objective objective, const Solution& solution, const Schedule& schedule);

/// A Cost is the objective's value times 10 to this power.
int costPlaces(const Instance& instance, Objective objective);

}  // namespace duetime
