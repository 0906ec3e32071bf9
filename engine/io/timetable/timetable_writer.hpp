#pragma once

#include "io/table/sheet.hpp"
#include "model/timed_solution.hpp"

namespace duetime {

/// One row for each train and station. With a schedule it holds the solved times, and each stop's delay and track;
/// with an empty one, the wished-for times.
Sheet writeListedTimetable(const Instance& instance, const Schedule& schedule);

/// The same with a column for each train. A train that turns back has a column for each direction.
Sheet writePrintedTimetable(const Instance& instance, const Schedule& schedule);

/// The same two for a plan in which trains may be held.
Sheet writeListedPlan(const TimedSolution& plan);
Sheet writePrintedPlan(const TimedSolution& plan);

}  // namespace duetime
