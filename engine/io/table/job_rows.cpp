#include "io/table/job_rows.hpp"

#include <algorithm>
#include <utility>

#include "io/table/route_columns.hpp"
#include "io/table/written_shop.hpp"
#include "io/text/routes.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

/// "2", "M2" and "Machine 2" are one machine.
std::string machineKey(std::string_view name) {
  auto words = wordsOfHeading(name);
  if (words.size() == 2 && (words[0] == "m" || isHeadingOf(Role::kMachine, words[0]))) return words[1];
  return folded(name);
}

class JobRows {
 public:
  explicit JobRows(const Table& table) : table_(table), columns_(table.columns), header_(table.grid[table.header]) {
    for (int column = 0; column < header_.size(); ++column) {
      const auto role = columns_.roleOf(column);
      const bool isOfRoute = role == Role::kMachine || role == Role::kDuration || role == Role::kRoute ||
                             role == Role::kMachineTime || role == timeRole() || (role == Role::kSetup && hasSetups());
      if (!isOfRoute && role != Role::kJob) kept_.push_back(column);
    }
    for (const int column : columns_.all(Role::kMachineTime)) {
      machines_.push_back(machineInHeading(header_[column]));
      keys_.add(machineKey(machines_.back()), header_.line());
    }
    const auto& times = columns_.all(columns_.has(Role::kMachineTime) ? Role::kMachineTime : timeRole());
    for (const int column : times) units_.push_back(splitHeading(header_[column]).unit);
    hasOneUnit_ = std::count(units_.begin(), units_.end(), units_.empty() ? "" : units_.front()) == std::ssize(units_);
    areChoices_ = !columns_.has(Role::kRoute) && times.size() > 1 &&
                  (columns_.has(Role::kStep) || table.repeatsCells(columns_[Role::kJob]));
  }

  std::string layout() const {
    std::string shape = table_.isTurned == true ? "Table with a column for each job" : "Table with a row for each job";
    if (areChoices_) return "Table of operations with a choice of machines in each row";
    if (columns_.has(Role::kRoute) || columns_.has(Role::kMachine)) return shape;
    return shape +
           (columns_.has(Role::kMachineTime) ? ", which all visit the machines in one order" : ", on one machine");
  }

  Table unfold(Reading& reading) {
    std::vector<std::string_view> cells{columns_.has(Role::kJob) ? header_[columns_[Role::kJob]] : "job", "machine",
                                        columns_.all(timeRole()).size() == 1 ? header_[columns_[timeRole()]] : "time",
                                        hasSetups() ? "setup" : "", countsSteps() ? "step" : ""};
    for (const int column : kept_) cells.push_back(header_[column]);
    grid_.addRow(cells, header_.line());
    for (int row = table_.firstRow; row < table_.grid.size(); ++row) addRow(table_.grid[row], reading);
    Columns columns(grid_[0], TableKind::kOperations);
    for (const Role role : rolesOf(TableKind::kOperations)) columns.drop(role);
    columns.assign(Role::kJob, 0);
    columns.assign(Role::kMachine, 1);
    columns.assign(timeRole(), 2, hasOneUnit_ && !units_.empty() ? units_.front() : "");
    if (hasSetups()) columns.assign(Role::kSetup, 3, std::string(columns_.unit(Role::kSetup)));
    if (countsSteps()) columns.assign(Role::kStep, 4);
    for (int at = 0; at < std::ssize(kept_); ++at) {
      const auto role = columns_.roleOf(kept_[at]);
      if (!role) continue;
      if (role == Role::kUnused) {
        columns.add(*role, kOwnColumns + at);
      } else if (columns_.isLoose(*role)) {
        columns.guess(*role, kOwnColumns + at, std::string(columns_.unit(*role)));
      } else {
        columns.assign(*role, kOwnColumns + at, std::string(columns_.unit(*role)));
      }
    }
    return {std::move(grid_), TableForm::kOperations, 0, 1, std::move(columns)};
  }

 private:
  /// The job, the machine, the time, the setup and the step.
  static constexpr int kOwnColumns = 5;

  struct Step {
    std::string machine;
    std::string time;
    int line;
    std::string_view setup{};
  };

  Role timeRole() const {
    return columns_.has(Role::kPieceTime) && !columns_.has(Role::kDuration) ? Role::kPieceTime : Role::kDuration;
  }
  bool hasSetups() const { return columns_.all(Role::kSetup).size() > 1; }
  bool countsSteps() const { return areChoices_ && !columns_.has(Role::kStep); }
  int lineOf(const Grid::Row& row, int column) const {
    return column >= 0 && column < std::ssize(table_.columnLines) ? table_.columnLines[column] : row.line();
  }
  static std::string named(std::string_view machine) {
    return (roughNumber(machine) ? "M" : "") + std::string(machine);
  }

  /// The cell in the `at`th column of times.
  std::string timeIn(const Grid::Row& row, Role role, std::size_t at) const {
    const std::string cell(row[columns_.all(role)[at]]);
    return !hasOneUnit_ && timeUnitNamed(units_[at]) && roughNumber(cell) ? cell + " " + units_[at] : cell;
  }

  std::vector<Step> stepsInCells(const Grid::Row& row) const {
    std::vector<Step> steps;
    for (const int column : columns_.all(Role::kRoute)) {
      if (isBlankValue(row[column])) continue;
      const auto written = stepsInCell(row[column]);
      if (written.empty()) {
        throw InputError(
            lineOf(row, column),
            quote(row[column]) + " needs a machine and a duration for each step, such as \"Saw(4) Drill(3)\"");
      }
      for (const auto& [machine, time] : written)
        steps.push_back({named(machine), std::string(time), lineOf(row, column)});
    }
    return steps;
  }

  std::vector<Step> stepsOnEveryMachine(const Grid::Row& row) const {
    std::vector<Step> steps;
    for (std::size_t at = 0; at < machines_.size(); ++at) {
      const int column = columns_.all(Role::kMachineTime)[at];
      // Among choices, a machine that cannot do the work often has a 0.
      if (isBlankValue(row[column]) || isOneOf(row[column], "x|X|∞|inf") || (areChoices_ && row[column] == "0"))
        continue;
      steps.push_back({machines_[at], timeIn(row, Role::kMachineTime, at), lineOf(row, column)});
    }
    return steps;
  }

  /// With an empty name for each empty cell.
  std::vector<std::string_view> machinesIn(const Grid::Row& row) const {
    std::vector<std::string_view> machines;
    for (const int column : columns_.all(Role::kRoute)) {
      for (const std::string_view item : itemsIn(row[column])) machines.push_back(item);
    }
    for (const int column : columns_.all(Role::kMachine))
      machines.push_back(isBlankValue(row[column]) ? "" : row[column]);
    if (!columns_.has(Role::kRoute) && !columns_.has(Role::kMachine) && !row[columns_[timeRole()]].empty())
      machines.emplace_back("M1");
    return machines;
  }

  std::vector<Step> stepsTimedByMachine(const Grid::Row& row) const {
    std::vector<Step> steps;
    for (const std::string_view machine : machinesIn(row)) {
      if (machine.empty()) continue;
      const int at = keys_.find(machineKey(machine));
      if (at == kNone) throw InputError(row.line(), "machine " + quote(machine) + " has no column of times");
      steps.push_back({named(machine), timeIn(row, Role::kMachineTime, at), row.line()});
    }
    return steps;
  }

  std::vector<Step> stepsInPairs(const Grid::Row& row) const {
    const std::vector<std::string_view> machines = machinesIn(row);
    const std::vector<int>& timeColumns = columns_.all(timeRole());
    std::vector<std::string> times;
    if (timeColumns.size() == 1 && machines.size() > 1) {
      for (const std::string_view item : itemsIn(row[timeColumns.front()])) times.emplace_back(item);
    } else {
      for (std::size_t at = 0; at < timeColumns.size(); ++at) times.push_back(timeIn(row, timeRole(), at));
    }
    std::vector<Step> steps;
    for (std::size_t at = 0; at < std::max(machines.size(), times.size()); ++at) {
      const bool hasMachine = at < machines.size() && !machines[at].empty();
      const bool hasTime = at < times.size() && !isBlankValue(times[at]);
      if (!hasMachine && (!hasTime || times[at] == "0")) continue;
      const int line = lineOf(row, timeColumns[std::min(at, timeColumns.size() - 1)]);
      if (!hasMachine || !hasTime)
        throw InputError(line, "operation " + std::to_string(at + 1) + " has no " + (hasTime ? "machine" : "duration"));
      const auto& setups = columns_.all(Role::kSetup);
      steps.push_back({named(machines[at]), times[at], line, hasSetups() && at < setups.size() ? row[setups[at]] : ""});
    }
    return steps;
  }

  std::vector<Step> stepsOf(const Grid::Row& row) const {
    const bool namesMachines = columns_.has(Role::kRoute) || columns_.has(Role::kMachine);
    if (columns_.has(Role::kMachineTime)) return namesMachines ? stepsTimedByMachine(row) : stepsOnEveryMachine(row);
    return columns_.hasTimes() ? stepsInPairs(row) : stepsInCells(row);
  }

  void addRow(const Grid::Row& row, Reading& reading) {
    const int jobColumn = columns_[Role::kJob];
    if (table_.hasHeadings() && row[0] == header_[0] && row[1] == header_[1]) return;
    if (table_.hasHeadings() && row.size() > header_.width() && !columns_.roleOf(row.size() - 1))
      throw tooManyCells(row, header_);
    const std::vector<Step> steps = stepsOf(row);
    const std::string job = jobColumn == kNone ? defaultJobName(rowCount_) : std::string(row[jobColumn]);
    if (steps.empty()) {
      const auto isFact = [&](int column) { return columns_.roleOf(column) && !row[column].empty(); };
      if (std::any_of(kept_.begin(), kept_.end(), isFact) ||
          (row.width() >= header_.size() && job.size() < 12 && !job.empty()))
        throw InputError(row.line(), "job " + quote(job) + " has no operations");
      return noteRemarkRow(reading, row.line());
    }
    if (!areChoices_ && !columns_.has(Role::kRoute) && !columns_.has(Role::kMachine) &&
        steps.size() < machines_.size() && !std::exchange(hasSkipped_, true))
      reading.notices.push_back("A job skips a machine for which it has no time, as " + quote(job) + " does.");
    const std::string step = std::to_string(++rowCount_);
    limits::checkShopCounts(grid_.size() + std::ssize(steps), 0, 0, row.line());
    std::vector<std::string_view> cells(kOwnColumns);
    for (const int column : kept_) cells.push_back(row[column]);
    for (const Step& one : steps) {
      const std::array<std::string_view, kOwnColumns> own{job, one.machine, one.time, one.setup,
                                                          countsSteps() ? std::string_view(step) : ""};
      std::copy(own.begin(), own.end(), cells.begin());
      grid_.addRow(cells, one.line);
    }
  }

  const Table& table_;
  const Columns& columns_;
  Grid::Row header_;
  Grid grid_{table_.grid.delimiter() == ';' ? ';' : '\t'};
  /// The columns that each operation repeats.
  std::vector<int> kept_;
  /// For each column of times, its machine if the heading names one, and its unit.
  std::vector<std::string> machines_;
  NameIndex keys_;
  std::vector<std::string> units_;
  bool hasOneUnit_ = true;
  /// Whether a row is one operation, and its machines are a choice.
  bool areChoices_ = false;
  bool hasSkipped_ = false;
  int rowCount_ = 0;
};

}  // namespace

void unfoldJobRows(Table& table, Reading& reading) {
  if (table.hasRowForEachOperation()) return;
  JobRows rows(table);
  Table unfolded = rows.unfold(reading);
  unfolded.layout = table.layout.empty() ? rows.layout() : table.layout;
  unfolded.original = table.askForColumns("");
  unfolded.isUnfolded = true;
  table = std::move(unfolded);
}

}  // namespace duetime
