#include "io/table/operations_reader.hpp"

#include "io/table/operation_rows.hpp"

namespace duetime {

void addOperationRows(const Table& table, const ReadOptions& options, WrittenShop& shop) {
  OperationRows rows(table, options, shop);
  rows.expect({});
  rows.addJobs();
  for (int route = 0; route < rows.names().size(); ++route)
    rows.addRoute(route, shop.jobNames.find(rows.names().name(route)));
  rows.addNotices();
}

Reading readOperationsTable(const Table& table, const ReadOptions& options) {
  WrittenShop shop{.reading = {.format = "Table of operations"}};
  addOperationRows(table, options, shop);
  return shop.finish(options, table.usualDecimalMark());
}

}  // namespace duetime
