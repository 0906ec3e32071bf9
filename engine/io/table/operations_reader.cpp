#include "io/table/operations_reader.hpp"

#include <algorithm>

#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

constexpr std::array kOperationRoles{Role::kJob, Role::kMachine, Role::kDuration, Role::kStep,    Role::kRelease,
                                     Role::kDue, Role::kWeight,  Role::kDwell,    Role::kHeadway, Role::kEarliestStart};

/// A row whose cells have slipped, as an unquoted decimal comma makes them, must not be read as if they had not.
void checkWidth(const Table& table, const Grid::Row& row) {
  const int width = table.grid[table.header].width();
  if (table.hasHeadings() && row.size() > width && (table.grid.delimiter() == ' ' || isDigit(row[row.size() - 1][0]))) {
    throw InputError(row.line(), "this row has " + counted(row.size(), "cell") + " and the header " +
                                     std::to_string(width) + "; put quotes round a cell that holds the separator");
  }
}

bool isTotalRow(const Table& table, const Grid::Row& row) {
  return row[table.columns[Role::kMachine]].empty() && isTotalLabel(row[table.columns[Role::kJob]]);
}

}  // namespace

void addOperationRows(const Table& table, const ReadOptions& options, WrittenShop& shop) {
  table.refuseRivals(kOperationRoles);
  const auto value = [&](int row, Role role) {
    return WrittenShop::Value{table.grid[row][table.columns[role]], table.grid[row].line()};
  };
  for (const Role role : kOperationRoles) shop.setUnit(role, role == Role::kWeight ? "" : table.columns.unit(role));
  std::vector<std::vector<int>> rowsOfJobs;
  std::vector<MachineId> machines(table.grid.size(), kNone);
  JobId job = kNone;
  std::int64_t count = 0;
  for (int row = table.firstRow; row < table.grid.size(); ++row) {
    const std::string_view name = value(row, Role::kJob).text;
    const int line = table.grid[row].line();
    const std::array essentials{Role::kMachine, Role::kDuration, Role::kRelease, Role::kDue, Role::kWeight};
    if (table.isAside(row, essentials, shop.reading) || isTotalRow(table, table.grid[row])) {
      // A job's name may stand on a row of its own, above its operations.
      const bool headsRows = row + 1 < table.grid.size() && value(row + 1, Role::kJob).text.empty() &&
                             !value(row + 1, Role::kMachine).text.empty() && value(row, Role::kMachine).text.empty();
      if (headsRows && !name.empty()) job = shop.addJob(name, line);
      continue;
    }
    checkWidth(table, table.grid[row]);
    if (!name.empty()) job = shop.addJob(name, line);
    if (job == kNone) throw InputError(line, "this row names no job");
    for (const Role role : {Role::kRelease, Role::kDue, Role::kWeight}) shop.addFact(role, job, value(row, role));
    if (value(row, Role::kMachine).text.empty()) {
      if (value(row, Role::kDuration).text.empty()) continue;
      throw InputError(line, "this operation of job " + quote(shop.jobNames.name(job)) + " has no machine");
    }
    limits::checkCounts(0, 0, ++count, line);
    machines[row] = shop.addMachine(value(row, Role::kMachine).text, line);
    shop.addFact(Role::kHeadway, machines[row], value(row, Role::kHeadway));
    rowsOfJobs.resize(shop.jobNames.size());
    rowsOfJobs[job].push_back(row);
  }
  for (job = 0; job < std::ssize(rowsOfJobs); ++job) {
    table.sortBySteps(rowsOfJobs[job], options.decimalMark.value_or(table.usualDecimalMark()), shop.reading);
    for (const int row : rowsOfJobs[job]) {
      shop.addOperation(job, {machines[row], value(row, Role::kDuration), value(row, Role::kDwell),
                              value(row, Role::kEarliestStart)});
    }
  }
  table.noteRoles(shop.reading);
}

Reading readOperationsTable(const Table& table, const ReadOptions& options) {
  WrittenShop shop{.reading = {.format = "Table of operations"}};
  addOperationRows(table, options, shop);
  return shop.finish(options, table.usualDecimalMark());
}

}  // namespace duetime
