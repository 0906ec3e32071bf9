#pragma once

#include "algorithms/run.hpp"
#include "export.hpp"

namespace duetime::js {

/// A module holds at most one run, from its start until the next one or `dropRun`.
class ActiveRun {
 public:
  virtual ~ActiveRun() = default;
  virtual void offer(const val& offer) = 0;
  /// Works for a slice, and returns a `RunReport`.
  virtual val advance(double sliceSeconds, std::int64_t pauseAt) = 0;

 protected:
  /// Whether a report must carry the best so far: when that has changed, and at the end.
  bool isNews(int revision, Pacer::Status status) {
    return std::exchange(reportedRevision_, revision) != revision || status != Pacer::Status::kRunning;
  }

 private:
  int reportedRevision_ = 0;
};

inline std::unique_ptr<ActiveRun> activeRun;

Limits limitsOf(const val& request);
val advanceRun(const val& request);

/// All but `best`, for a Run or a Pacer.
template <typename Paced>
val reportOf(const Paced& run, const std::vector<std::string>& notices) {
  val report = val::object();
  report.set("status", std::string(nameOf(run.status())));
  report.set("seconds", run.seconds());
  report.set("fraction", run.fractionDone());
  report.set("iterations", static_cast<double>(run.iterations()));
  report.set("notices", stringArray(notices));
  return report;
}

}  // namespace duetime::js
