#pragma once

#include "io/table/sheet.hpp"
#include "model/timed_solution.hpp"

namespace duetime {

/// One row for each operation, or for each of its options. With a schedule, each row also has its start and end, and a
/// job's last row its tardiness. Either way it reads back as the instance, apart from what its warnings name.
Sheet writeOperationsTable(const Instance& instance, const Schedule& schedule);
/// With the machines that were chosen, and their setups.
Sheet writeScheduleTable(const TimedSolution& plan);

/// That table, and then the sheets that the shop needs beside it. The first holds the warnings.
std::vector<Sheet> writeShopWorkbook(const Instance& instance);
std::vector<Sheet> writeScheduleWorkbook(const TimedSolution& plan);

/// What each machine does, in order: all in one table, or a sheet for each machine that has work.
Sheet writeWorkList(const TimedSolution& plan);
std::vector<Sheet> writeWorkLists(const TimedSolution& plan);

}  // namespace duetime
