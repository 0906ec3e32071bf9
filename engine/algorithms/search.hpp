#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/observer.hpp"
#include "model/instance.hpp"
#include "model/objective.hpp"
#include "model/timed_solution.hpp"

namespace duetime {

/// What a search has found so far.
struct Outcome {
  /// Empty until there is a complete schedule.
  Schedule schedule{};
  Cost value = 0;
  Cost lowerBound = 0;
  /// Rises whenever `schedule` changes.
  int revision = 0;
  std::vector<std::string> notices{};
  /// SRT only: the jobs in the order that it examined them.
  std::vector<JobId> examined{};
  /// Left empty for a classic instance, where the schedule tells it; see `timedSolutionOf`.
  Solution solution{};

  bool hasSchedule() const { return !schedule.empty(); }
  bool isOptimal() const { return hasSchedule() && value == lowerBound; }
};

/// For an outcome that has a schedule.
TimedSolution timedSolutionOf(const Instance& instance, const Outcome& outcome);

/// What an algorithm is asked. The instance must outlive the search.
struct Task {
  const Instance& instance;
  Objective objective;
  std::uint64_t seed = 1;
  /// Searches that run side by side differ in `worker`, which lets them share out the work.
  int worker = 0;
  int workerCount = 1;
  /// Anytime algorithms ignore it.
  Observer* observer = nullptr;
  /// Solves as if no station had a number of tracks. Only anytime algorithms ever count them.
  bool ignoresTracks = false;
};

/// What one step may spend.
struct Allowance {
  /// At least 1.
  std::int64_t iterations;
  /// The share of the whole run's time or iterations that is used up, from 0 to 1.
  double spent;
};

/// An algorithm at work. It runs in short steps and never reads a clock, so its caller can pause, resume or drop it,
/// and the same allowances always give the same schedule.
class Search {
 public:
  explicit Search(const Task& task);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  virtual ~Search() = default;

  /// Does about a millisecond of work, and returns the number of iterations that it used.
  virtual std::int64_t step(Allowance allowance) = 0;
  virtual bool isDone() const = 0;
  /// Ends the search at a limit. Afterwards it has a schedule.
  virtual void cutShort() = 0;
  /// The share of its work that is done, where an algorithm knows it.
  virtual double fractionDone() const { return 0; }
  /// Hands over a semi-active schedule found elsewhere. Only anytime algorithms make use of it.
  virtual void offer(const Schedule& /*schedule*/) {}
  virtual void offerSolution(const Solution& solution) { offer(scheduleOf(instance(), solution)); }

  const Outcome& outcome() const { return outcome_; }

 protected:
  const Task& task() const { return task_; }
  const Instance& instance() const { return task_.instance; }
  const Goal& goal() const { return goalOf(task_.objective); }
  Observer* observer() const { return task_.observer; }

  /// Keeps the schedule if it is the first, or better than the best.
  bool report(const Schedule& schedule);
  bool reportSolution(const Solution& solution);
  void raiseLowerBound(Cost bound) { outcome_.lowerBound = std::max(outcome_.lowerBound, bound); }
  void addNotice(std::string notice) { outcome_.notices.push_back(std::move(notice)); }
  void addExamined(JobId job) { outcome_.examined.push_back(job); }

 private:
  Task task_;
  Outcome outcome_;
};

/// The one signature of all algorithms.
using StartSearch = std::unique_ptr<Search> (*)(const Task&);

}  // namespace duetime
