#include "io/table/operation_rows.hpp"

#include <algorithm>
#include <unordered_set>

#include "io/table/extra_columns.hpp"
#include "io/table/machine_cells.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

constexpr std::array kOperationRoles{Role::kJob,     Role::kMachine,       Role::kDuration, Role::kStep,
                                     Role::kRelease, Role::kDue,           Role::kWeight,   Role::kDwell,
                                     Role::kHeadway, Role::kEarliestStart, Role::kSetup,    Role::kPieceTime};

/// A row whose cells have slipped, as an unquoted decimal comma makes them, must not be read as if they had not.
void checkWidth(const Table& table, const Grid::Row& row) {
  const int width = table.grid[table.header].width();
  if (table.hasHeadings() && row.size() > width && (table.grid.delimiter() == ' ' || isDigit(row[row.size() - 1][0]))) {
    throw tooManyCells(row, table.grid[table.header]);
  }
}

}  // namespace

void takeDateHeadings(const Columns& columns, WrittenShop& shop) {
  for (const Role role : {Role::kRelease, Role::kDue}) {
    if (columns.has(role)) shop.setUnit(role, columns.unit(role));
  }
  if (columns.unit(Role::kDue) == "end of day") shop.isDueAtEnd = true;
}

OperationRows::OperationRows(const Table& table, const ReadOptions& options, WrittenShop& shop, std::string_view sheet)
    : table_(table), shop_(shop), columns_(table.columns), sheet_(sheet) {
  table.refuseRivals(kOperationRoles);
  dropMisleadingColumns();
  groupRows();
  findMachines();
  for (Route& route : routes_) sortSteps(route, options.decimalMark.value_or(table.usualDecimalMark()));
}

WrittenShop::Value OperationRows::value(int row, Role role) const {
  return {cell(row, role), table_.grid[row].line(), sources_.at(static_cast<std::size_t>(role))};
}

/// A column "Setup" may name a fixture.
void OperationRows::dropMisleadingColumns() {
  if (shop_.now.line == 0) columns_.drop(Role::kBegun);
  for (const Role role : {Role::kStart, Role::kEnd}) columns_.drop(role);
  if (!columns_.has(Role::kSetup) || columns_.isChosen(Role::kSetup)) return;
  for (int row = table_.firstRow; row < table_.grid.size(); ++row) {
    if (cell(row, Role::kSetup).find_first_of("0123456789.,") == 0) return;
  }
  columns_.drop(Role::kSetup);
}

void OperationRows::groupRows() {
  constexpr std::array kEssentials{Role::kMachine, Role::kDuration, Role::kPieceTime,
                                   Role::kRelease, Role::kDue,      Role::kWeight};
  int route = kNone;
  const auto turnTo = [&](std::string_view name, int line) {
    route = names_.add(name, line);
    limits::checkCounts(route + 1, 0, 0, line);
    if (route == std::ssize(routes_)) routes_.push_back({line});
  };
  std::int64_t count = 0;
  for (int row = table_.firstRow; row < table_.grid.size(); ++row) {
    const std::string_view name = cell(row, Role::kJob);
    const int line = table_.grid[row].line();
    const bool hasMachine = !cell(row, Role::kMachine).empty();
    if (table_.isAside(row, kEssentials, shop_.reading)) {
      // A job's name may stand on a row of its own, above its operations.
      const bool headsRows = row + 1 < table_.grid.size() && cell(row + 1, Role::kJob).empty() &&
                             !cell(row + 1, Role::kMachine).empty() && !hasMachine;
      if (headsRows && !name.empty()) turnTo(name, line);
      continue;
    }
    checkWidth(table_, table_.grid[row]);
    if (!name.empty()) turnTo(name, line);
    if (route == kNone) throw InputError(line, "this row names no job");
    routes_[route].factRows.push_back(row);
    if (hasMachine) {
      // Without steps, each row is an operation.
      ++count;
      limits::checkCounts(0, 0, columns_.has(Role::kStep) ? 0 : count, line);
      limits::checkShopCounts(count, 0, 0, line);
      routes_[route].rows.push_back(row);
    } else if (!cell(row, Role::kDuration).empty() || !cell(row, Role::kPieceTime).empty()) {
      throw InputError(line, "this operation of job " + quote(names_.name(route)) + " has no machine");
    }
  }
}

void OperationRows::findMachines() {
  std::vector<int> rows;
  for (const Route& route : routes_) rows.insert(rows.end(), route.rows.begin(), route.rows.end());
  std::sort(rows.begin(), rows.end());
  std::erase_if(rows, [&](int row) { return !machinesOfCell_.try_emplace(cell(row, Role::kMachine)).second; });
  const MachineId listed = shop_.machineNames.size();
  MachineCells cells;
  for (MachineId machine = 0; machine < listed; ++machine) cells.observe(shop_.machineNames.name(machine));
  for (const int row : rows) cells.observe(cell(row, Role::kMachine));
  std::string choice;
  std::string doubt;
  for (const int row : rows) {
    const std::string_view text = cell(row, Role::kMachine);
    const MachineId known = shop_.machineNames.find(text);
    const bool isListed = known != kNone && known < listed;
    auto& machines = machinesOfCell_[text];
    for (const std::string& name : isListed ? std::vector{std::string(text)} : cells.split(text))
      machines.push_back(shop_.addMachine(name, table_.grid[row].line()));
    const bool hasComma = !isListed && !text.starts_with('"') && text.find_first_of(",;") != std::string_view::npos;
    if (machines.size() > 1 && choice.empty()) choice = quote(text);
    if (machines.size() == 1 && hasComma && doubt.empty()) doubt = quote(text);
  }
  if (!choice.empty()) shop_.reading.notices.push_back("A cell such as " + choice + " is a choice of machines.");
  if (!doubt.empty())
    shop_.reading.notices.push_back(doubt + " was read as one machine. For a choice, write \"A | B\".");
}

void OperationRows::sortSteps(Route& route, char decimalMark) {
  route.isShared = table_.sortBySharedSteps(route.rows, decimalMark, shop_.reading);
  std::unordered_map<std::string_view, int> rowOfCell;
  for (std::size_t at = 1; at < route.isShared.size(); ++at) {
    if (!route.isShared[at]) continue;
    if (!route.isShared[at - 1]) rowOfCell = {{cell(route.rows[at - 1], Role::kMachine), route.rows[at - 1]}};
    const auto [earlier, isNew] = rowOfCell.try_emplace(cell(route.rows[at], Role::kMachine), route.rows[at]);
    if (!isNew) throw table_.repeatedStep(route.rows[at], earlier->second);
    hasSharedSteps_ = true;
  }
}

bool OperationRows::isOfJobs(int column) const {
  return std::all_of(routes_.begin(), routes_.end(), [&](const Route& route) {
    if (route.rows.empty()) return true;
    const auto restIs = [&](std::string_view text) {
      return std::all_of(route.rows.begin() + 1, route.rows.end(),
                         [&](int row) { return table_.grid[row][column] == text; });
    };
    return restIs("") || restIs(table_.grid[route.rows.front()][column]);
  });
}

void OperationRows::expect(Sizes sizes) {
  const Grid::Row header = table_.grid[table_.header];
  if (!sizes.heading.empty()) columns_.expectQuantity(header, sizes.areOfOrders);
  quantityHeading_ = sizes.heading.empty() ? header[columns_[Role::kQuantity]] : sizes.heading;
  if (columns_.has(Role::kPieceTime) && sizes.heading.empty()) table_.refuseRivals(std::array{Role::kQuantity});
  const Role time = columns_.has(Role::kDuration) ? Role::kDuration : Role::kPieceTime;
  for (int row = table_.firstRow; row < table_.grid.size() && !hasPieceTimes_; ++row)
    hasPieceTimes_ = !cell(row, Role::kPieceTime).empty();
  sources_.fill(shop_.addSource({sheet_}));
  for (const Role role : {Role::kSetup, Role::kPieceTime}) {
    if (columns_.has(role) && role != time)
      sources_.at(static_cast<std::size_t>(role)) = shop_.addSource({sheet_, timeUnitNamed(columns_.unit(role))});
  }
  for (const Role role : {Role::kDwell, Role::kHeadway, Role::kEarliestStart}) shop_.setUnit(role, columns_.unit(role));
  shop_.setUnit(Role::kDuration, columns_.unit(time));
  takeDateHeadings(columns_, shop_);
  // Among routings, "Product" is no guess at the job.
  if (sizes.areOfOrders) columns_.assign(Role::kJob, columns_[Role::kJob]);

  std::vector<Role> idle{Role::kQuantity, Role::kUnused};
  for (const Role role : {Role::kSetup, Role::kBegun, Role::kStart, Role::kEnd}) {
    if (!columns_.has(role)) idle.push_back(role);
  }
  const auto hasNames = [](const Route& route) { return route.isShared.empty() && !route.rows.empty(); };
  if (std::any_of(routes_.begin(), routes_.end(), hasNames)) idle.push_back(Role::kStep);
  extraColumns_ = extraColumnsOf(table_, idle);
  for (const int column : extraColumns_) isExtraOfJobs_.push_back(isOfJobs(column));
}

std::int64_t OperationRows::operationCount(int route) const {
  const std::vector<bool>& isShared = routes_[route].isShared;
  return std::ssize(routes_[route].rows) - std::count(isShared.begin(), isShared.end(), true);
}

void OperationRows::addJobs() {
  for (int route = 0; route < names_.size(); ++route) shop_.addJob(names_.name(route), routes_[route].line);
}

void OperationRows::addRow(int row, JobId job, WrittenShop::Detail detail, bool isAlternative) {
  // Beside a time per piece, a duration is the total that was worked out from it.
  const bool hasTotal = columns_.has(Role::kDuration) && !isBlankValue(cell(row, Role::kDuration));
  const bool isPerPiece = columns_.has(Role::kPieceTime) && !hasTotal;
  hasUsedPieceTime_ = hasUsedPieceTime_ || isPerPiece;
  // A setup alone may be all that a step takes, but must not hide a formula whose value was never stored.
  const bool isTimed = isPerPiece ? hasPieceTimes_ : !cell(row, Role::kDuration).empty();
  if (isTimed && (isPerPiece || !columns_.has(Role::kPieceTime))) detail.setup = value(row, Role::kSetup);
  if (isPerPiece && firstSetupOnly_ == 0 && isBlankValue(cell(row, Role::kPieceTime)))
    firstSetupOnly_ = table_.grid[row].line();
  if (!isPerPiece) detail.quantity = {};
  if (isPerPiece && !quantityHeading_.empty() && isBlankValue(detail.quantity.text)) {
    throw InputError("job " + quote(shop_.jobNames.name(job)) + " has a time per piece, but nothing under " +
                     quote(quantityHeading_));
  }
  detail.begun = value(row, Role::kBegun);
  WrittenShop::Operation op{kNone,
                            value(row, isPerPiece ? Role::kPieceTime : Role::kDuration),
                            value(row, Role::kDwell),
                            value(row, Role::kEarliestStart),
                            shop_.addDetail(detail),
                            isAlternative};
  const auto& machines = machinesOfCell_.at(cell(row, Role::kMachine));
  // "Lathe | Mill" may take "4 | 5".
  const auto times = machines.size() > 1 ? partsBetween(op.duration.text, {"|", ";", " or ", ", ", " / "})
                                         : std::vector<std::string_view>{};
  for (std::size_t at = 0; at < machines.size(); ++at) {
    op.machine = machines[at];
    if (times.size() == machines.size()) op.duration.text = times[at];
    shop_.addOperation(job, op);
    shop_.addFact(Role::kHeadway, op.machine, value(row, Role::kHeadway));
    op.isAlternative = true;
  }
}

void OperationRows::addRoute(int index, JobId job, WrittenShop::Value quantity) {
  const Route& route = routes_[index];
  const bool hasOwnQuantities = quantity.line == 0;
  std::string_view family;
  bool hasOneFamily = true;
  for (const int row : route.factRows) {
    for (const Role role : {Role::kRelease, Role::kDue, Role::kWeight}) shop_.addFact(role, job, value(row, role));
    if (isBlankValue(quantity.text) && columns_.has(Role::kQuantity)) quantity = value(row, Role::kQuantity);
    const std::string_view own = cell(row, Role::kFamily);
    if (family.empty()) family = own;
    hasOneFamily = hasOneFamily && (own.empty() || own == family);
  }
  std::string_view& jobFamily = shop_.jobTexts[job].family;
  const bool isFamilyOfJob = hasOneFamily && (jobFamily.empty() || jobFamily == family);
  if (isFamilyOfJob) jobFamily = family;
  for (std::size_t at = 0; at < route.rows.size(); ++at) {
    const int row = route.rows[at];
    WrittenShop::Detail detail{.quantity = quantity, .family = cell(row, Role::kOwnFamily)};
    if (hasOwnQuantities && !isBlankValue(cell(row, Role::kQuantity))) detail.quantity = value(row, Role::kQuantity);
    if (detail.family.empty() && !isFamilyOfJob) detail.family = cell(row, Role::kFamily);
    addRow(row, job, detail, !route.isShared.empty() && route.isShared[at]);
  }
  addNotes(route, job);
}

void OperationRows::addNotes(const Route& route, JobId job) {
  std::vector<int> rows;
  bool isCounted = true;
  for (std::size_t at = 0; at < route.rows.size(); ++at) {
    if (!route.isShared.empty() && route.isShared[at]) continue;
    rows.push_back(route.rows[at]);
    isCounted = isCounted && (route.isShared.empty() || cell(rows.back(), Role::kStep) == std::to_string(rows.size()));
  }
  // The sheet of orders has had its say.
  std::unordered_set<std::string> taken;
  for (const Note& note : shop_.jobTexts[job].notes) taken.insert(note.heading);
  for (int step = 0; step < std::ssize(rows); ++step) {
    if (!isCounted) shop_.addNote(job, "step", cell(rows[step], Role::kStep), step);
    for (std::size_t at = 0; at < extraColumns_.size(); ++at) {
      const int column = extraColumns_[at];
      const std::string_view heading = noteHeadingOf(table_, column);
      const bool isStep = column == columns_[Role::kStep] && !route.isShared.empty();
      if (isStep || (isExtraOfJobs_[at] && (step > 0 || taken.contains(std::string(heading))))) continue;
      shop_.addNote(job, heading, table_.grid[rows[step]][column], isExtraOfJobs_[at] ? kNone : step);
    }
  }
  std::vector<Note>& notes = shop_.jobTexts[job].notes;
  std::stable_partition(notes.begin(), notes.end(), [](const Note& note) { return note.step == kNone; });
}

std::string OperationRows::formula() const {
  const auto heading = [&](Role role) {
    return table_.hasHeadings() ? quote(table_.grid[table_.header][columns_[role]]) : std::string(nameOf(role));
  };
  const std::string setup = columns_.has(Role::kSetup) ? heading(Role::kSetup) + " + " : "";
  if (hasUsedPieceTime_) {
    return (columns_.has(Role::kDuration) ? "Where it is not given, the duration = " : "Duration = ") + setup +
           heading(Role::kPieceTime) +
           (quantityHeading_.empty() ? ", for one piece, since no column has a quantity."
                                     : " × " + quote(quantityHeading_) + ".");
  }
  if (columns_.has(Role::kPieceTime)) return "Duration = " + heading(Role::kDuration) + ", with nothing added.";
  if (setup.empty() && quantityHeading_.empty()) return "";
  return "Duration = " + setup + heading(Role::kDuration) +
         (quantityHeading_.empty() ? "." : ", not multiplied by " + quote(quantityHeading_) + ".");
}

void OperationRows::addNotices() const {
  Reading& reading = shop_.reading;
  names_.addNoticeTo(reading, "job");
  if (hasSharedSteps_) reading.notices.emplace_back("Rows of one job with the same step are a choice of machines.");
  if (std::string notice = formula(); !notice.empty()) reading.notices.push_back(std::move(notice));
  if (firstSetupOnly_ != 0) {
    reading.notices.push_back("A step without a time per piece takes only its setup, as on line " +
                              std::to_string(firstSetupOnly_) + ".");
  }
  table_.noteRoles(reading, extraColumns_, &columns_);
}

}  // namespace duetime
