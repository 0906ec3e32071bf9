#pragma once

#include "io/table/table.hpp"

namespace duetime {

/// A timetable with one row for each train and station.
Reading readListedTimetable(const Table& table, const ReadOptions& options);

}  // namespace duetime
