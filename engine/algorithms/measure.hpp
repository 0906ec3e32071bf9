#pragma once

#include "algorithms/run.hpp"

namespace duetime {

struct Measurement {
  /// Of the first run.
  Cost value = 0;
  Run::Status status = Run::Status::kFinished;
  /// The mean over all repeats.
  double seconds = 0;
  int repeats = 0;
};

/// Repeats a run until `leastSeconds` have passed, since a browser's clock may tick only once a millisecond.
Measurement measure(const Algorithm& algorithm, const Task& task, Limits limits, double leastSeconds);

}  // namespace duetime
