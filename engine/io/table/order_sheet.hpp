#pragma once

#include <optional>

#include "io/read.hpp"
#include "io/table/operation_rows.hpp"

namespace duetime {

/// A sheet with a row for each job: its dates, weight, quantity and family, and perhaps the product whose route it
/// takes.
class OrderSheet {
 public:
  static std::optional<OrderSheet> find(const Part& sheet, const ReadOptions& options);

  /// Before it is added. It accounts for its cells and columns as a table of operations does.
  void tidy(const ReadOptions& options, Reading& reading);

  std::string_view name() const { return name_; }
  bool has(Role role) const { return table_.columns.has(role); }
  bool hasDatesOrWeights() const { return has(Role::kRelease) || has(Role::kDue) || has(Role::kWeight); }
  /// Whether it is the sheet of jobs that Duetime writes beside a schedule.
  bool isReport() const;
  std::string_view quantityHeading() const { return table_.grid[table_.header][table_.columns[Role::kQuantity]]; }
  /// Whether some row names one of these jobs.
  bool namesAnyOf(const NameIndex& jobs) const;
  /// The column that says which of these routes an order takes, or kNone if its rows are the routes' own jobs.
  int productColumn(const NameIndex& routes, bool areOfProducts) const;

  /// Adds a job for each row, with the route of its product.
  void addOrders(int productColumn, OperationRows& routings, WrittenShop& shop) const;
  /// Adds what it says to jobs that are there, and puts their quantities into `quantities`.
  void addToJobs(WrittenShop& shop, std::vector<WrittenShop::Value>& quantities) const;

 private:
  OrderSheet(Table table, std::string_view name) : table_(std::move(table)), name_(name) {}

  int nameColumn() const;
  std::vector<int> dataRows(int keyColumn, Reading& reading) const;
  /// Returns its quantity.
  WrittenShop::Value addRow(int row, JobId job, int source, std::span<const int> extras, WrittenShop& shop) const;

  Table table_;
  std::string_view name_;
};

}  // namespace duetime
