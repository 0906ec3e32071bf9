#include "io/table/operations_reader.hpp"

#include "io/table/column_checks.hpp"
#include "io/table/job_rows.hpp"
#include "io/table/operation_rows.hpp"
#include "io/table/route_columns.hpp"
#include "io/table/tidy_cells.hpp"

namespace duetime {

void reduceToOperations(Table& table, const ReadOptions& options, Reading& reading) {
  if (table.hasRowForEachOperation()) findRouteColumns(table);
  table.original = table.askForColumns("");
  tidyRows(table, reading);
  checkRoles(table, reading);
  doubtLeftovers(table, reading);
  tidyValues(table, options, reading);
  if (!table.hasRowForEachOperation()) table.refuseRivals(std::array{Role::kDue, Role::kRelease, Role::kWeight});
  reading.tables.push_back(table.askForColumns(""));
  unfoldJobRows(table, reading);
}

void addOperationRows(const Table& table, const ReadOptions& options, WrittenShop& shop) {
  OperationRows rows(table, options, shop);
  rows.expect({});
  rows.addJobs();
  for (int route = 0; route < rows.names().size(); ++route)
    rows.addRoute(route, shop.jobNames.find(rows.names().name(route)));
  rows.addNotices();
}

Reading readOperationsTable(Table table, const ReadOptions& options, WrittenShop shop) {
  reduceToOperations(table, options, shop.reading);
  if (shop.reading.format.empty()) shop.reading.format = table.layout.empty() ? "Table of operations" : table.layout;
  return table.withPreview([&] {
    addOperationRows(table, options, shop);
    return shop.finish(options, table.usualDecimalMark());
  });
}

}  // namespace duetime
