#include "algorithms/run.hpp"

#include <algorithm>

namespace duetime {

Run::Run(const Algorithm& algorithm, const Task& task, Limits limits)
    : limits_(limits), search_(algorithm.start(task)) {
  if (!limits_.seconds && !limits_.iterations) limits_.seconds = algorithm.defaultSeconds;
  if (!algorithm.isAnytime()) limits_.iterations.reset();
}

double Run::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
}

double Run::spent() const {
  const auto share = [](double used, double limit) { return used >= limit ? 1.0 : used / limit; };
  const double ofTime = limits_.seconds ? share(seconds_, *limits_.seconds) : 0;
  if (!limits_.iterations) return ofTime;
  return std::max(ofTime, share(static_cast<double>(iterations_), static_cast<double>(*limits_.iterations)));
}

double Run::fractionDone() const {
  return status_ == Status::kRunning ? std::max(spent(), search_->fractionDone()) : 1;
}

Run::Status Run::advance(double sliceSeconds, std::int64_t pauseAt) {
  if (status_ != Status::kRunning) return status_;
  seconds_ = elapsed();
  const double sliceEnd = seconds_ + sliceSeconds;
  pauseAt = std::min(pauseAt, limits_.iterations.value_or(kNoPause));
  while (!search_->isDone() && spent() < 1 && iterations_ < pauseAt) {
    iterations_ += search_->step({pauseAt - iterations_, spent()});
    seconds_ = elapsed();
    if (seconds_ >= sliceEnd) break;
  }
  if (search_->isDone()) {
    status_ = Status::kFinished;
  } else if (spent() >= 1) {
    search_->cutShort();
    seconds_ = elapsed();
    status_ = Status::kLimit;
  }
  return status_;
}

std::string_view nameOf(Run::Status status) {
  if (status == Run::Status::kRunning) return "running";
  return status == Run::Status::kFinished ? "finished" : "limit";
}

Outcome solve(const Algorithm& algorithm, const Task& task, Limits limits,
              const std::function<bool(const Run&)>& keepGoing) {
  constexpr double kSliceSeconds = 0.05;
  Run run(algorithm, task, limits);
  while (run.advance(kSliceSeconds) == Run::Status::kRunning) {
    if (keepGoing && !keepGoing(run)) break;
  }
  return run.outcome();
}

}  // namespace duetime
