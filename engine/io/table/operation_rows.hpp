#pragma once

#include <unordered_map>
#include <vector>

#include "io/table/table.hpp"
#include "io/table/written_shop.hpp"

namespace duetime {

/// A table with a row for each operation, as routes. A route is that of one job, or that of a product, which any number
/// of orders take. The table and the shop must outlive it.
class OperationRows {
 public:
  /// What another sheet says about the size of the jobs.
  struct Sizes {
    /// The heading of their quantities, if it has any.
    std::string_view heading{};
    bool areOfOrders = false;
  };

  /// Adds the machines to the shop. `sheet` names the table in refusals, if it is one of several.
  OperationRows(const Table& table, const ReadOptions& options, WrittenShop& shop, std::string_view sheet = {});

  const NameIndex& names() const { return names_; }
  std::int64_t operationCount(int route) const;
  /// Before any route is added.
  void expect(Sizes sizes);
  /// Adds a job of the same name for each route, but not yet its operations.
  void addJobs();
  void addRoute(int route, JobId job, WrittenShop::Value quantity = {});
  /// Says how the columns were read, and how durations were made.
  void addNotices() const;

 private:
  struct Route {
    int line;
    /// In the order of their steps.
    std::vector<int> rows{};
    /// By row, whether it is an alternative to the one before. Empty unless the steps are numbered.
    std::vector<bool> isShared{};
    /// Those that hold the job's dates and weight, as they stand.
    std::vector<int> factRows{};
  };

  std::string_view cell(int row, Role role) const { return table_.grid[row][columns_[role]]; }
  WrittenShop::Value value(int row, Role role) const;
  void dropMisleadingColumns();
  void groupRows();
  void findMachines();
  void sortSteps(Route& route, char decimalMark);
  /// Whether no route has more than one value in it, on all its rows or on the first.
  bool isOfJobs(int column) const;
  void addRow(int row, JobId job, WrittenShop::Detail detail, bool isAlternative);
  void addNotes(const Route& route, JobId job);
  std::string formula() const;

  const Table& table_;
  WrittenShop& shop_;
  Columns columns_;
  NameIndex names_;
  std::vector<Route> routes_;
  std::unordered_map<std::string_view, std::vector<MachineId>> machinesOfCell_;
  std::string_view sheet_;
  std::array<int, kRoleCount> sources_{};
  std::string_view quantityHeading_;
  std::vector<int> extraColumns_;
  std::vector<bool> isExtraOfJobs_;
  int firstSetupOnly_ = 0;
  bool hasSharedSteps_ = false;
  bool hasPieceTimes_ = false;
  bool hasUsedPieceTime_ = false;
};

/// Takes the units of the dates in these columns, and what "due (end of day)" says.
void takeDateHeadings(const Columns& columns, WrittenShop& shop);

}  // namespace duetime
