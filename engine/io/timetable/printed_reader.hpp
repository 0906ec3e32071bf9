#pragma once

#include "io/table/table.hpp"

namespace duetime {

/// Whether this row names trains, with stations and their times below it.
bool isPrintedHeader(const Grid& grid, int row);

/// A timetable with a column for each train, read down or up, and one or two rows for each station. Several such
/// tables may follow each other.
Reading readPrintedTimetable(const Table& table, const ReadOptions& options);

}  // namespace duetime
