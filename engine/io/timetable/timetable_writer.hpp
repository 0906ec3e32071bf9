#pragma once

#include "io/table/sheet.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// One row for each train and station. With a schedule it holds the solved times and each arrival's delay; with an
/// empty one, the wished-for times.
Sheet writeListedTimetable(const Instance& instance, const Schedule& schedule);

/// The same with a column for each train. A train that turns back has a column for each direction.
Sheet writePrintedTimetable(const Instance& instance, const Schedule& schedule);

}  // namespace duetime
