#include "algorithms/run.hpp"

#include <algorithm>

namespace duetime {

Pacer::Pacer(const Algorithm& algorithm, Limits limits) : limits_(limits) {
  if (!limits_.seconds && !limits_.iterations) limits_.seconds = algorithm.defaultSeconds;
  if (!algorithm.isAnytime()) limits_.iterations.reset();
}

double Pacer::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
}

double Pacer::spent() const {
  const auto share = [](double used, double limit) { return used >= limit ? 1.0 : used / limit; };
  const double ofTime = limits_.seconds ? share(seconds_, *limits_.seconds) : 0;
  if (!limits_.iterations) return ofTime;
  return std::max(ofTime, share(static_cast<double>(iterations_), static_cast<double>(*limits_.iterations)));
}

Run::Run(const Algorithm& algorithm, const Task& task, Limits limits)
    : pacer_(algorithm, limits), search_(algorithm.start(task)) {}

double Run::fractionDone() const { return std::max(pacer_.fractionDone(), search_->fractionDone()); }

Run::Status Run::advance(double sliceSeconds, std::int64_t pauseAt) {
  return pacer_.advance(*search_, sliceSeconds, pauseAt);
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
