#include "io/table/workbook_reader.hpp"

#include <algorithm>
#include <deque>
#include <memory>

#include "io/table/layouts.hpp"
#include "io/table/matrix_pair.hpp"
#include "io/table/operations_reader.hpp"
#include "io/table/order_sheet.hpp"
#include "io/table/shop_sheets.hpp"
#include "io/table/split_tables.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

/// A sheet's table of routes.
struct Routes {
  Table table;
  const Part* sheet;
  /// The sheet of machines, if the routes are two matrices.
  const Part* other = nullptr;
};

std::optional<Table> operationsIn(const Part& sheet, const ReadOptions& options) {
  const ReadOptions own = optionsOfSheet(options, sheet.name);
  auto table = findTable(sheet.text, own);
  // The user's columns may be those of another sheet.
  if (!own.columns.empty() && !(table && table->hasHeadings())) table = findTable(sheet.text, {});
  if (table && table->form != TableForm::kOperations) table.reset();
  return table;
}

void noteUnusedSheet(std::string_view name, WrittenShop& shop) {
  shop.reading.notices.push_back("Sheet " + quote(name) + " was not used.");
}

std::optional<Routes> matricesAmong(std::span<const Part* const> sheets, const ReadOptions& options) {
  const Part* machines = nullptr;
  const Part* times = nullptr;
  for (const Part* sheet : sheets) {
    const auto facts = OrderSheet::find(*sheet, {});
    const bool isOfFacts = facts && facts->hasDatesOrWeights();
    if (times == nullptr && isNamedLike(sheet->name, {"time", "duration", "processing", "zeit", "dauer"}) &&
        !(isOfFacts && isNamedLike(sheet->name, {"due", "release", "ready", "arrival"}))) {
      times = sheet;
    } else if (machines == nullptr && !isOfFacts &&
               isNamedLike(sheet->name, {"mach", "masch", "rout", "sequence", "resource"})) {
      machines = sheet;
    }
  }
  if (machines == nullptr || times == nullptr) return std::nullopt;
  return Routes{joinMatrices(*machines, *times, optionsOfSheet(options, times->name)), times, machines};
}

/// Rows for operations count first, then two matrices, and then any other layout.
std::vector<Routes> routesAmong(std::span<const Part* const> sheets, const ReadOptions& options) {
  std::vector<Routes> found;
  for (const Part* sheet : sheets) {
    if (auto table = operationsIn(*sheet, options)) found.push_back({std::move(*table), sheet});
  }
  if (!found.empty()) return found;
  if (auto matrices = matricesAmong(sheets, options)) return {std::move(*matrices)};
  for (const Part* sheet : sheets) {
    if (findTable(sheet->text, {})) continue;
    if (auto table = findOtherLayout(sheet->text, optionsOfSheet(options, sheet->name)))
      found.push_back({std::move(*table), sheet});
  }
  return found;
}

/// One table of operations, and the sheets around it.
class ShopWorkbook {
 public:
  ShopWorkbook(Table table, std::string_view name, ReadOptions options)
      : table_(std::move(table)), name_(name), options_(std::move(options)) {}

  void sort(const Part& part) {
    SideSheet sheet(part);
    if (sheet.grid().size() == 0) return;
    for (const auto& [isKind, sheets] : {std::pair{&isSettingsSheet, &settings_},
                                         {&isClosureSheet, &closures_},
                                         {&isSetupSheet, &setups_},
                                         {&isShiftSheet, &shifts_},
                                         {&isMachineSheet, &machines_}}) {
      if (!isKind(sheet)) continue;
      sheets->push_back(std::move(sheet));
      return;
    }
    auto orders = OrderSheet::find(part, options_);
    if (orders && orders->isReport() && table_.columns.has(Role::kDue)) return;
    // A table with due dates of its own needs no others.
    if (orders && (!table_.columns.has(Role::kDue) || orders->has(Role::kQuantity) || orders->has(Role::kFamily))) {
      const bool isLikeliest = orders->has(Role::kDue) && (orders_.empty() || !orders_.front().has(Role::kDue));
      orders_.insert(isLikeliest ? orders_.begin() : orders_.end(), std::move(*orders));
    } else {
      unused_.push_back(part.name);
    }
  }

  bool hasShopSheets() const {
    return !(settings_.empty() && closures_.empty() && setups_.empty() && shifts_.empty() && machines_.empty());
  }
  bool isLinked() const { return hasShopSheets() || !orders_.empty(); }

  Reading read() {
    table_.sheet = name_;
    inSheet(name_, [&] { reduceToOperations(table_, options_, shop_.reading); });
    for (OrderSheet& sheet : orders_) inSheet(sheet.name(), [&] { sheet.tidy(options_, shop_.reading); });
    shop_.reading.format = hasShopSheets()         ? "Workbook of a shop"
                           : table_.layout.empty() ? "Table of operations with a sheet of jobs"
                                                   : table_.layout;
    return table_.withPreview([&] { return readSheets(); });
  }

 private:
  Reading readSheets() {
    each(settings_, [&](SideSheet& sheet) { addSettings(sheet, options_, shop_); });
    addMachinesAndShifts();
    const MachineId listed = shop_.machineNames.size();
    std::optional<OperationRows> rows;
    inSheet(name_, [&] { rows.emplace(table_, options_, shop_, name_); });
    if (listed > 0 && listed < shop_.machineNames.size()) {
      shop_.reading.notices.push_back(quote(shop_.machineNames.name(listed)) + " is not in sheet " +
                                      quote(machines_.front().name()) + ", and was added as a machine.");
    }
    addJobs(*rows);
    rows->addNotices();
    each(setups_, [&](SideSheet& sheet) { addSetups(sheet, shop_); });
    each(closures_, [&](SideSheet& sheet) { addClosures(sheet, shop_); });
    for (const std::string_view name : unused_) noteUnusedSheet(name, shop_);
    return shop_.finish(options_, table_.usualDecimalMark());
  }

  template <typename Add>
  static void each(std::deque<SideSheet>& sheets, Add add) {
    for (SideSheet& sheet : sheets) inSheet(sheet.name(), [&] { add(sheet); });
  }

  void addMachinesAndShifts() {
    NamedShifts shifts;
    each(shifts_, [&](SideSheet& sheet) { addShifts(sheet, shifts, shop_); });
    each(machines_, [&](SideSheet& sheet) { addMachines(sheet, shifts, shop_); });
    if (!shifts.all.empty() && !shifts.isReferredTo) {
      shop_.traitsOf(kNone, 0).hours = {shop_.keep(shifts.all), 0, shop_.addSource({shifts_.front().name()})};
      shop_.reading.notices.push_back("Machines without hours of their own work all shifts of " +
                                      quote(shifts_.front().name()) + ".");
    }
    for (const auto* sheets : {&shifts_, &machines_}) {
      for (const SideSheet& sheet : *sheets) sheet.noteColumnsLeft(shop_.reading);
    }
  }

  bool hasRoutesOfProducts() const {
    return !table_.columns.has(Role::kDue) && isNamedLike(table_.grid[table_.header][table_.columns[Role::kJob]],
                                                          {"product", "produkt", "part", "item", "arti", "sku"});
  }

  void addJobs(OperationRows& rows) {
    const int products = orders_.empty() ? kNone : orders_.front().productColumn(rows.names(), hasRoutesOfProducts());
    const bool areOrders = products != kNone;
    if (areOrders) {
      const OrderSheet& orders = orders_.front();
      if (!hasShopSheets()) shop_.reading.format = "Workbook of orders and routings";
      rows.expect({orders.quantityHeading(), true});
      inSheet(orders.name(), [&] { orders.addOrders(products, rows, shop_); });
    } else {
      rows.addJobs();
    }
    std::vector<WrittenShop::Value> quantities(shop_.jobNames.size());
    std::string_view quantityHeading;
    for (auto sheet = orders_.begin() + (areOrders ? 1 : 0); sheet != orders_.end(); ++sheet) {
      const bool isNeeded = !areOrders && sheet->hasDatesOrWeights() && !table_.columns.has(Role::kDue);
      if (!isNeeded && !sheet->namesAnyOf(shop_.jobNames)) {
        unused_.push_back(sheet->name());
        continue;
      }
      inSheet(sheet->name(), [&] { sheet->addToJobs(shop_, quantities); });
      if (sheet->has(Role::kQuantity)) quantityHeading = sheet->quantityHeading();
    }
    if (areOrders) return;
    rows.expect({quantityHeading});
    inSheet(name_, [&] {
      for (JobId job = 0; job < rows.names().size(); ++job) rows.addRoute(job, job, quantities[job]);
    });
  }

  Table table_;
  std::string_view name_;
  ReadOptions options_;
  WrittenShop shop_;
  std::deque<OrderSheet> orders_;
  std::deque<SideSheet> settings_, closures_, setups_, shifts_, machines_;
  std::vector<std::string_view> unused_;
};

}  // namespace

std::optional<Reading> readLinkedSheets(std::span<const Part> sheets, const ReadOptions& options) {
  std::deque<Part> pieces;
  std::vector<const Part*> tables;
  for (const Part& sheet : sheets) {
    if (trimmed(sheet.text).starts_with('{')) continue;
    std::vector<Part> own = splitTables(sheet);
    if (own.empty()) tables.push_back(&sheet);
    for (Part& piece : own) tables.push_back(&pieces.emplace_back(std::move(piece)));
  }
  if (tables.size() < 2) return std::nullopt;
  std::vector<Routes> found = routesAmong(tables, options);
  std::vector<std::string> names;
  for (const Routes& routes : found) {
    names.push_back(numberedName({.fileName = routes.sheet->name}, 0, 1));
    std::erase_if(tables, [&](const Part* sheet) { return sheet == routes.sheet || sheet == routes.other; });
  }
  const auto workbookOf = [&](std::size_t index) {
    auto workbook = std::make_unique<ShopWorkbook>(found[index].table, found[index].sheet->name, options);
    for (const Part* sheet : tables) inSheet(sheet->name, [&] { workbook->sort(*sheet); });
    return workbook;
  };
  if (found.empty()) return std::nullopt;
  auto workbook = workbookOf(0);
  if (!workbook->isLinked() && pieces.empty() && found.front().other == nullptr) return std::nullopt;
  if (found.size() == 1) return workbook->read();
  // Each table of routes is an instance, and they share the other sheets.
  const std::size_t chosen = chooseInstance(names, options);
  if (chosen > 0) workbook = workbookOf(chosen);
  Reading reading = workbook->read();
  reading.setChoice(std::move(names), chosen);
  return reading;
}

}  // namespace duetime
