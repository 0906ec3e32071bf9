#pragma once

#include "io/benchmark/numbered_shop.hpp"
#include "io/benchmark/word_rows.hpp"

namespace duetime {

/// Reads a block of rows of numbers in whichever format its shape fits: standard text with or without its header,
/// Taillard's two matrices, OR-Tools' tardiness format, a flexible job shop, a flow shop, or parallel machines.
Reading readNumberRows(Rows rows, bool endsAbruptly, char decimalMark);

/// One job for each row of both matrices. With `byMachine`, a time's column is its machine, and not its place in the
/// route.
void addMatrixJobs(NumberedShop& shop, Rows times, Rows machines, bool byMachine);

}  // namespace duetime
