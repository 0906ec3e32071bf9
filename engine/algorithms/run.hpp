#pragma once

#include <chrono>
#include <functional>
#include <limits>
#include <memory>
#include <optional>

#include "algorithms/registry.hpp"
#include "algorithms/search.hpp"

namespace duetime {

/// With neither limit, the algorithm's default time limit applies.
struct Limits {
  std::optional<double> seconds{};
  /// Stops anytime algorithms only. The others then run to their end.
  std::optional<std::int64_t> iterations{};
};

/// Drives a search against its limits, in slices. The clock runs from construction, also between slices.
class Run {
 public:
  enum class Status { kRunning, kFinished, kLimit };
  static constexpr std::int64_t kNoPause = std::numeric_limits<std::int64_t>::max();

  Run(const Algorithm& algorithm, const Task& task, Limits limits);

  /// Works for about `sliceSeconds`, or until the count of iterations reaches `pauseAt`.
  Status advance(double sliceSeconds, std::int64_t pauseAt = kNoPause);
  void offer(const Schedule& schedule) { search_->offer(schedule); }
  void offerSolution(const Solution& solution) { search_->offerSolution(solution); }

  Status status() const { return status_; }
  const Outcome& outcome() const { return search_->outcome(); }
  std::int64_t iterations() const { return iterations_; }
  /// Solving time, as of the end of the last slice.
  double seconds() const { return seconds_; }
  /// From 0 to 1.
  double fractionDone() const;

 private:
  double elapsed() const;
  double spent() const;

  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  Limits limits_;
  std::unique_ptr<Search> search_;
  Status status_ = Status::kRunning;
  std::int64_t iterations_ = 0;
  double seconds_ = 0;
};

std::string_view nameOf(Run::Status status);

/// Runs an algorithm to its end. `keepGoing` sees the progress about every 50 ms, and cancels by returning false; a
/// cancelled outcome may have no schedule.
Outcome solve(const Algorithm& algorithm, const Task& task, Limits limits = {},
              const std::function<bool(const Run&)>& keepGoing = {});

}  // namespace duetime
