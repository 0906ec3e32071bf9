#include "io/table/order_sheet.hpp"

#include <algorithm>

#include "io/table/column_checks.hpp"
#include "io/table/extra_columns.hpp"
#include "io/table/sheet.hpp"
#include "io/table/side_sheet.hpp"
#include "io/table/tidy_cells.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

constexpr std::array kOrderFacts{Role::kRelease, Role::kDue, Role::kWeight, Role::kQuantity, Role::kFamily};
/// Among orders, these headings mean something else, or are only worth keeping.
constexpr std::array kIdleAmongOrders{
    Role::kQuantity,      Role::kStep,    Role::kDuration, Role::kPieceTime, Role::kSetup, Role::kDwell,
    Role::kEarliestStart, Role::kHeadway, Role::kBegun,    Role::kOwnFamily, Role::kEnd};

}  // namespace

std::optional<OrderSheet> OrderSheet::find(const Part& sheet, const ReadOptions& options) {
  constexpr int kRowsToSearch = 20;
  Grid grid(sheet.text, sheetDelimiter(sheet.text));
  for (int row = 0; row < std::min(grid.size() - 1, kRowsToSearch); ++row) {
    const Grid::Row header = grid[row];
    // A title may say "Due dates" too.
    if (header.size() == 1 && grid[row + 1].size() > 1) continue;
    Columns columns(header, TableKind::kOperations, optionsOfSheet(options, sheet.name, &header));
    const bool hasFacts =
        std::any_of(kOrderFacts.begin(), kOrderFacts.end(), [&](Role role) { return columns.has(role); }) ||
        (columns.has(Role::kJob) && grid[row].size() > 1 && isNamedLike(sheet.name, {"order", "auftr"}));
    if (!hasFacts || columns.has(Role::kMachine)) continue;
    for (const Role role : kIdleAmongOrders) {
      if (role != Role::kQuantity) columns.drop(role);
    }
    return OrderSheet({std::move(grid), TableForm::kOperations, row, row + 1, columns}, sheet.name);
  }
  return std::nullopt;
}

void OrderSheet::tidy(const ReadOptions& options, Reading& reading) {
  table_.sheet = name_;
  table_.original = table_.askForColumns("");
  tidyRows(table_, reading);
  checkRoles(table_, reading);
  table_.columns.drop(Role::kStart);
  doubtLeftovers(table_, reading);
  tidyValues(table_, options, reading);
  Ambiguity& view = reading.tables.emplace_back(table_.askForColumns(""));
  std::erase_if(view.choices, [](const Ambiguity::Choice& choice) {
    return choice.value != nameOf(Role::kJob) && std::none_of(kOrderFacts.begin(), kOrderFacts.end(),
                                                              [&](Role role) { return choice.value == nameOf(role); });
  });
}

bool OrderSheet::isReport() const {
  const Grid::Row header = table_.grid[table_.header];
  return isOneOf(header[0], "job|train") && isOneOf(header[4], "completion|arrival");
}

int OrderSheet::nameColumn() const {
  return has(Role::kJob) ? table_.columns[Role::kJob] : table_.columns.roleOf(0) ? kNone : 0;
}

bool OrderSheet::namesAnyOf(const NameIndex& jobs) const {
  for (int row = table_.firstRow; row < table_.grid.size(); ++row) {
    if (jobs.find(table_.grid[row][nameColumn()]) != kNone) return true;
  }
  return false;
}

int OrderSheet::productColumn(const NameIndex& routes, bool areOfProducts) const {
  constexpr int kRowsToSample = 200;
  const int end = std::min(table_.grid.size(), table_.firstRow + kRowsToSample);
  const auto hits = [&](int column) {
    int count = 0;
    for (int row = table_.firstRow; row < end; ++row) count += routes.find(table_.grid[row][column]) == kNone ? 0 : 1;
    return count;
  };
  int best = nameColumn();
  int most = hits(best);
  for (const int column : extraColumnsOf(table_, std::array{Role::kUnused})) {
    if (const int count = hits(column); count > most) std::tie(best, most) = std::pair(column, count);
  }
  return most > 0 && (best != nameColumn() || (areOfProducts && has(Role::kQuantity))) ? best : kNone;
}

std::vector<int> OrderSheet::dataRows(int keyColumn, Reading& reading) const {
  std::vector<int> rows;
  for (int row = table_.firstRow; row < table_.grid.size(); ++row) {
    const Grid::Row cells = table_.grid[row];
    const bool hasKey = !cells[keyColumn].empty() && cells[keyColumn] != table_.grid[table_.header][keyColumn];
    const bool isTotal = isTotalLabel(cells[0]) || isTotalLabel(cells[nameColumn()]);
    if (!isTotal && ((hasKey && cells.size() > 1) || !table_.isAside(row, kOrderFacts, reading))) rows.push_back(row);
  }
  return rows;
}

WrittenShop::Value OrderSheet::addRow(int row, JobId job, int source, std::span<const int> extras,
                                      WrittenShop& shop) const {
  const Grid::Row cells = table_.grid[row];
  const auto value = [&](Role role) { return WrittenShop::Value{cells[table_.columns[role]], cells.line(), source}; };
  for (const Role role : {Role::kRelease, Role::kDue, Role::kWeight}) shop.addFact(role, job, value(role));
  if (!value(Role::kFamily).text.empty()) shop.jobTexts[job].family = value(Role::kFamily).text;
  for (const int column : extras) shop.addNote(job, noteHeadingOf(table_, column), cells[column]);
  return has(Role::kQuantity) ? value(Role::kQuantity) : WrittenShop::Value{};
}

void OrderSheet::addOrders(int productColumn, OperationRows& routings, WrittenShop& shop) const {
  table_.refuseRivals(kOrderFacts);
  takeDateHeadings(table_.columns, shop);
  const std::vector<int> rows = dataRows(productColumn, shop.reading);
  std::int64_t operations = 0;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const int route = routings.names().find(table_.grid[rows[at]][productColumn]);
    operations += route == kNone ? 0 : routings.operationCount(route);
    limits::checkCounts(static_cast<std::int64_t>(at) + 1, 0, operations, table_.grid[rows[at]].line());
  }
  // Under a heading that is not known, the order's number still tends to come first.
  const int names = nameColumn() == productColumn && !table_.columns.roleOf(0) ? 0 : nameColumn();
  std::vector<int> extras = extraColumnsOf(table_, std::array{Role::kQuantity, Role::kJob, Role::kUnused});
  std::erase(extras, names);

  std::vector<std::string> jobNames;
  std::unordered_map<std::string, int> uses;
  std::string_view order;
  for (const int row : rows) {
    if (!table_.grid[row][names].empty()) order = table_.grid[row][names];
    jobNames.emplace_back(order.empty() ? table_.grid[row][productColumn] : order);
    ++uses[folded(jobNames.back())];
  }
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const std::string_view product = table_.grid[rows[at]][productColumn];
    if (uses[folded(jobNames[at])] > 1 && jobNames[at] != product) jobNames[at].append(" ").append(product);
  }
  if (uses.size() < rows.size()) shop.reading.notices.emplace_back("Each row of an order is a job of its own.");
  std::vector<std::string> renamings;
  jobNames = distinctNames(std::move(jobNames), renamings);

  const int source = shop.addSource({name_});
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const Grid::Row cells = table_.grid[rows[at]];
    const int route = routings.names().find(cells[productColumn]);
    if (route == kNone) {
      throw InputError(cells.line(), cells[productColumn].empty()
                                         ? "order " + quote(jobNames[at]) + " names no product"
                                         : "the product " + quote(cells[productColumn]) + " has no routing");
    }
    const JobId job = shop.addJob(jobNames[at], cells.line());
    routings.addRoute(route, job, addRow(rows[at], job, source, extras, shop));
  }
  shop.reading.notices.push_back("Each order takes the routing of its " +
                                 quote(table_.grid[table_.header][productColumn]) + ".");
  Columns settled = table_.columns;
  settled.assign(Role::kJob, names);
  if (names != productColumn) settled.assign(Role::kStep, productColumn);
  table_.noteRoles(shop.reading, extras, &settled);
}

void OrderSheet::addToJobs(WrittenShop& shop, std::vector<WrittenShop::Value>& quantities) const {
  takeDateHeadings(table_.columns, shop);
  const int names = nameColumn();
  std::vector<int> extras = extraColumnsOf(table_, std::array{Role::kQuantity, Role::kUnused});
  std::erase(extras, names);
  const int source = shop.addSource({name_});
  std::vector<bool> isSeen(shop.jobNames.size());
  quantities.resize(shop.jobNames.size());
  for (const int row : dataRows(kNone, shop.reading)) {
    const Grid::Row cells = table_.grid[row];
    JobId job = cells[names].empty() ? row - table_.firstRow : shop.jobNames.find(cells[names]);
    if (job == kNone) job = shop.jobNames.find("J" + std::string(cells[names]));
    if (job == kNone || job >= shop.jobNames.size()) throw InputError(cells.line(), "this job has no operations");
    const auto quantity = addRow(row, job, source, isSeen[job] ? std::span<const int>{} : extras, shop);
    if (isSeen[job] && quantity.line != 0 && quantity.text != quantities[job].text) {
      throw InputError(cells.line(), "job " + quote(shop.jobNames.name(job)) + " has another quantity on line " +
                                         std::to_string(quantities[job].line));
    }
    if (quantity.line != 0) quantities[job] = quantity;
    isSeen[job] = true;
  }
  Columns settled = table_.columns;
  settled.assign(Role::kJob, names);
  table_.noteRoles(shop.reading, extras, &settled);
}

}  // namespace duetime
