#pragma once

#include "io/read.hpp"
#include "io/table/written_shop.hpp"

namespace duetime {

/// Adds the jobs of a sheet of machines and a sheet of times, which each have a row for every job.
void addMatrixPair(const Part& machines, const Part& times, WrittenShop& shop);

}  // namespace duetime
