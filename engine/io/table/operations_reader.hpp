#pragma once

#include "io/table/table.hpp"
#include "io/table/written_shop.hpp"

namespace duetime {

/// The one way from any layout to a table with a row for each operation and plain values. It tells `reading` what it
/// assumed, what it doubts, and how the table looked.
void reduceToOperations(Table& table, const ReadOptions& options, Reading& reading);

/// Adds the rows of a table that has one for each operation.
void addOperationRows(const Table& table, const ReadOptions& options, WrittenShop& shop);

/// `shop` may bring a format, notices and machines.
Reading readOperationsTable(Table table, const ReadOptions& options, WrittenShop shop = {});

}  // namespace duetime
