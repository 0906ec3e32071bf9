#pragma once

#include <algorithm>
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

/// Drives any search against its limits, in slices. The clock runs from construction, also between slices.
class Pacer {
 public:
  enum class Status { kRunning, kFinished, kLimit };
  static constexpr std::int64_t kNoPause = std::numeric_limits<std::int64_t>::max();

  Pacer(const Algorithm& algorithm, Limits limits);

  /// The search has `step`, `isDone` and `cutShort`, as a Search does.
  template <typename Stepper>
  Status advance(Stepper& search, double sliceSeconds, std::int64_t pauseAt) {
    if (status_ != Status::kRunning) return status_;
    seconds_ = elapsed();
    const double sliceEnd = seconds_ + sliceSeconds;
    pauseAt = std::min(pauseAt, limits_.iterations.value_or(kNoPause));
    while (!search.isDone() && spent() < 1 && iterations_ < pauseAt) {
      iterations_ += search.step({pauseAt - iterations_, spent()});
      seconds_ = elapsed();
      if (seconds_ >= sliceEnd) break;
    }
    if (search.isDone()) {
      status_ = Status::kFinished;
    } else if (spent() >= 1) {
      search.cutShort();
      seconds_ = elapsed();
      status_ = Status::kLimit;
    }
    return status_;
  }

  Status status() const { return status_; }
  std::int64_t iterations() const { return iterations_; }
  double seconds() const { return seconds_; }
  double fractionDone() const { return status_ == Status::kRunning ? spent() : 1; }

 private:
  double elapsed() const;
  double spent() const;

  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  Limits limits_;
  Status status_ = Status::kRunning;
  std::int64_t iterations_ = 0;
  double seconds_ = 0;
};

/// An algorithm at work on an instance, within its limits.
class Run {
 public:
  using Status = Pacer::Status;
  static constexpr std::int64_t kNoPause = Pacer::kNoPause;

  Run(const Algorithm& algorithm, const Task& task, Limits limits);

  /// Works for about `sliceSeconds`, or until the count of iterations reaches `pauseAt`.
  Status advance(double sliceSeconds, std::int64_t pauseAt = kNoPause);
  void offer(const Schedule& schedule) { search_->offer(schedule); }
  void offerSolution(const Solution& solution) { search_->offerSolution(solution); }

  Status status() const { return pacer_.status(); }
  const Outcome& outcome() const { return search_->outcome(); }
  std::int64_t iterations() const { return pacer_.iterations(); }
  /// Solving time, as of the end of the last slice.
  double seconds() const { return pacer_.seconds(); }
  /// From 0 to 1.
  double fractionDone() const;

 private:
  Pacer pacer_;
  std::unique_ptr<Search> search_;
};

std::string_view nameOf(Run::Status status);

/// Runs an algorithm to its end. `keepGoing` sees the progress about every 50 ms, and cancels by returning false; a
/// cancelled outcome may have no schedule.
Outcome solve(const Algorithm& algorithm, const Task& task, Limits limits = {},
              const std::function<bool(const Run&)>& keepGoing = {});

}  // namespace duetime
