#pragma once

#include "io/table/table.hpp"
#include "io/table/written_shop.hpp"

namespace duetime {

/// Adds the rows of a table that has one for each operation.
void addOperationRows(const Table& table, const ReadOptions& options, WrittenShop& shop);

Reading readOperationsTable(const Table& table, const ReadOptions& options);

}  // namespace duetime
