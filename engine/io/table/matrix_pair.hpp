#pragma once

#include "io/read.hpp"
#include "io/table/table.hpp"

namespace duetime {

/// Joins a sheet of machines and a sheet of times, which each have a row for every job, into one such table.
Table joinMatrices(const Part& machines, const Part& times, const ReadOptions& options);

}  // namespace duetime
