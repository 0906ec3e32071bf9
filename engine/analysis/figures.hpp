#pragma once

#include "model/timing.hpp"

namespace duetime {

/// What people ask of a schedule besides the objectives. No weight counts.
struct Figures {
  int lateJobs = 0;
  Time largestTardiness = 0;
  /// From a job's release to its completion, in the instance's unit.
  double meanFlowTime = 0;
};

inline Figures figuresOf(const Instance& instance, const Schedule& schedule) {
  Figures figures;
  for (const Job& job : instance.jobs()) {
    const Time completion = endOf(instance, schedule, job.last);
    figures.lateJobs += completion > job.due ? 1 : 0;
    figures.largestTardiness = std::max(figures.largestTardiness, job.tardiness(completion));
    figures.meanFlowTime += toDouble(completion - job.release, instance.places().time);
  }
  figures.meanFlowTime /= instance.jobCount();
  return figures;
}

}  // namespace duetime
