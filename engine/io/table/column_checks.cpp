#include "io/table/column_checks.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "io/table/extra_columns.hpp"
#include "io/table/route_columns.hpp"
#include "io/table/tidy_cells.hpp"
#include "io/table/written_shop.hpp"
#include "io/text/routes.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr int kRowsToCheck = 2000;
constexpr int kColumnsToCheck = 60;

using RowGroups = std::vector<std::vector<int>>;

bool isDateCell(std::string_view cell) {
  const bool isCompact = cell.size() == 8 && cell.starts_with("20") && roughNumber(cell);
  return isCompact || (!roughNumber(cell) && parseDate(cell));
}

std::string headingOf(const Table& table, int column) { return quote(table.grid[table.header][column]); }

/// The first rows by their cell in a column, where an empty cell is that above.
RowGroups rowsBy(const Table& table, int column) {
  std::map<std::string, std::size_t> places;
  RowGroups groups;
  std::string key;
  const int end = std::min(table.grid.size(), table.firstRow + kRowsToCheck);
  for (int row = table.firstRow; row < end; ++row) {
    const Grid::Row cells = table.grid[row];
    if (!cells[column].empty()) key = folded(cells[column]);
    const int machines = table.columns[Role::kMachine];
    if (machines != kNone && (cells[machines].empty() || cells[machines] == table.grid[table.header][machines]))
      continue;
    const auto [place, isNew] = places.try_emplace(key, groups.size());
    if (isNew) groups.emplace_back();
    groups[place->second].push_back(row);
  }
  return groups;
}

/// Whether no group has two values in the column.
bool isConstantIn(const Table& table, const RowGroups& groups, int column) {
  return std::all_of(groups.begin(), groups.end(), [&](const std::vector<int>& rows) {
    std::set<std::string> values{""};
    for (const int row : rows) values.insert(folded(table.grid[row][column]));
    return values.size() <= 2;
  });
}

/// How many rows have the step and machine of an earlier row of their group. Merged orders have many.
int repeatsIn(const Table& table, const RowGroups& groups, bool byStepAlone = false) {
  int repeats = 0;
  for (const auto& rows : groups) {
    std::set<std::pair<std::string_view, std::string_view>> seen;
    for (const int row : rows) {
      const Grid::Row cells = table.grid[row];
      const std::string_view machine = byStepAlone ? "" : cells[table.columns[Role::kMachine]];
      repeats += seen.emplace(cells[table.columns[Role::kStep]], machine).second ? 0 : 1;
    }
  }
  return repeats;
}

std::vector<int> leftoverColumns(const Table& table) {
  std::vector<int> columns;
  const Grid::Row header = table.grid[table.header];
  for (int column = 0; table.hasHeadings() && column < std::min(header.size(), kColumnsToCheck); ++column) {
    if (!table.columns.roleOf(column) && !header[column].starts_with(kNoteMark) && !table.cellsOf(column).empty())
      columns.push_back(column);
  }
  return columns;
}

/// "Ready" may hold yes and no, and "Delivery" a carrier.
void dropUnfitRoles(Table& table) {
  for (const Role role : {Role::kRelease, Role::kDue, Role::kWeight}) {
    const auto cells = table.cellsOf(table.columns[role]);
    const auto fits = [&](std::string_view cell) {
      return std::any_of(cell.begin(), cell.end(), isDigit) || cell.starts_with('#') ||
             (role == Role::kWeight && priorityNamed(cell) > 0);
    };
    if (table.columns.isLoose(role) && !cells.empty() && std::none_of(cells.begin(), cells.end(), fits))
      table.columns.drop(role);
  }
}

/// With a due date and no end beside it, a start date is when the job may start, and not a plan.
void findRelease(Table& table) {
  Columns& columns = table.columns;
  const int start = columns[Role::kStart];
  if (start == kNone || columns.isChosen(Role::kStart) || columns.isChosen(Role::kRelease) ||
      columns.has(Role::kRelease) || columns.has(Role::kEnd) || !columns.has(Role::kDue))
    return;
  if (table.mostCells(start, isDateCell) && table.mostCells(columns[Role::kDue], isDateCell) &&
      isConstantIn(table, rowsBy(table, columns[Role::kJob]), start))
    columns.guess(Role::kRelease, start);
}

/// An order of several parts is a job for each, if their steps start afresh.
void splitOrders(Table& table, int parts, Reading& reading) {
  const int jobs = table.columns[Role::kJob];
  const std::string heading = headingOf(table, parts);
  if (repeatsIn(table, rowsBy(table, jobs), true) == 0) return;
  if (!table.columns.has(Role::kStep)) {
    return reading.addDoubt(table.askAbout(
        parts, Role::kJob, "one job has several values under " + heading + ", and its rows were read as one route"));
  }
  std::string order;
  std::string part;
  table.grid = table.grid.edited([&](int row, std::vector<std::string>& cells) {
    if (row < table.firstRow || std::ssize(cells) <= std::max(jobs, parts)) return;
    if (!cells[jobs].empty()) order = cells[jobs];
    if (!cells[parts].empty()) part = cells[parts];
    cells[jobs] = order + " " + part;
  });
  reading.notices.push_back("Each " + heading + " of an order is a job of its own.");
}

void checkJobs(Table& table, Reading& reading) {
  Columns& columns = table.columns;
  if (columns.isChosen(Role::kJob)) return;
  const Grid::Row header = table.grid[table.header];
  const RowGroups jobs = rowsBy(table, columns[Role::kJob]);
  const int repeats = repeatsIn(table, jobs);
  const bool areProducts = isProductHeading(header[columns[Role::kJob]]);
  for (const int column : leftoverColumns(table)) {
    const bool isCandidate = isHeadingOf(Role::kJob, header[column]);
    if (!isCandidate && !(areProducts && repeats > 0)) continue;
    if (isConstantIn(table, jobs, column)) continue;
    const RowGroups others = rowsBy(table, column);
    const bool hasRoutes = std::any_of(others.begin(), others.end(), [](auto& rows) { return rows.size() > 1; });
    if (isProductHeading(header[column]) && !areProducts) {
      if (hasRoutes) return splitOrders(table, column, reading);
    } else if (hasRoutes && repeats > 0 && repeatsIn(table, others) == 0) {
      if (isCandidate && columns.isLoose(Role::kJob)) return columns.guess(Role::kJob, column);
      if (!isConstantIn(table, others, columns[Role::kJob])) continue;
      Ambiguity question = table.askAbout(column, Role::kJob,
                                          headingOf(table, columns[Role::kJob]) +
                                              " repeats its routes, so the job could be " + headingOf(table, column));
      question.remedies.back() = "job=" + std::string(header[columns[Role::kJob]]);
      throw question;
    }
  }
}

/// Whether the column numbers each job's rows as 1, 2, 3 or as 10, 20, 30, and in another order than they stand.
bool contradictsRows(const Table& table, const RowGroups& jobs, int column, bool isNamed) {
  bool isUnsorted = false;
  for (const auto& rows : jobs) {
    std::vector<Milli> steps;
    steps.reserve(rows.size());
    for (const int row : rows) steps.push_back(roughNumber(table.grid[row][column]).value_or(-1));
    isUnsorted = isUnsorted || !std::is_sorted(steps.begin(), steps.end());
    std::sort(steps.begin(), steps.end());
    const Milli stride =
        steps.back() >= 10 * kTimeUnit && steps.back() % (10 * kTimeUnit) == 0 && steps.front() != kTimeUnit
            ? 10 * kTimeUnit
            : kTimeUnit;
    for (std::size_t at = 0; at < steps.size(); ++at) {
      const Milli expected = static_cast<Milli>(at + (steps.front() == 0 ? 0 : 1)) * stride;
      if (isNamed ? steps[at] < 0 || (at > 0 && steps[at] == steps[at - 1]) : steps[at] != expected) return false;
    }
  }
  return isUnsorted || (isNamed && table.columns.has(Role::kStep));
}

void checkSteps(Table& table) {
  Columns& columns = table.columns;
  const auto hasNumber = [](std::string_view cell) { return isDigit(cell.back()); };
  if (columns.isChosen(Role::kStep) || table.mostCells(columns[Role::kStep], hasNumber)) return;
  const RowGroups jobs = rowsBy(table, columns[Role::kJob]);
  for (const int column : leftoverColumns(table)) {
    const std::string_view heading = table.grid[table.header][column];
    const bool isNamed = isHeadingOf(Role::kStep, heading) || hasWord(heading, "seq|sequence|step|folge");
    if (isHeadingOf(Role::kMachine, heading) || (!isNamed && jobs.size() < 2) ||
        !contradictsRows(table, jobs, column, isNamed))
      continue;
    if (isNamed) return columns.guess(Role::kStep, column);
    throw table.askAbout(column, Role::kStep,
                         "the column " + quote(heading) + " seems to number the steps, in another order than the rows");
  }
}

/// Whether it has one number for each job, which is mostly no less than the job's work.
bool looksLikeDueTimes(const Table& table, const RowGroups& jobs, int column) {
  if (!table.columns.has(Role::kDuration) || !table.mostCells(column, roughNumber) ||
      !isConstantIn(table, jobs, column))
    return false;
  Wide allWork = 0;
  Milli latest = 0;
  std::size_t fitting = 0;
  for (const auto& rows : jobs) {
    Wide work = 0;
    for (const int row : rows) work += roughNumber(table.grid[row][table.columns[Role::kDuration]]).value_or(0);
    const Milli due = roughNumber(table.grid[rows.front()][column]).value_or(0);
    fitting += due >= work ? 1 : 0;
    latest = std::max(latest, due);
    allWork += work;
  }
  return 2 * fitting > jobs.size() && latest <= 5 * allWork;
}

/// The role that a column could have, and what it holds in words.
std::optional<std::pair<Role, std::string>> suspicionOf(const Table& table, const RowGroups& jobs, int column) {
  const Columns& columns = table.columns;
  const std::string_view heading = table.grid[table.header][column];
  const auto lacks = [&](Role role) { return !columns.has(role) && !columns.isChosen(role); };
  if (isHeadingOf(Role::kWeight, heading) && lacks(Role::kWeight))
    return {{Role::kWeight, "words that are no known priorities"}};
  if (isIrrelevantHeading(heading) || isResultHeading(heading) || isTotalLabel(heading)) return std::nullopt;
  if (table.mostCells(column, isDateCell)) {
    if (lacks(Role::kDue) && !hasWord(heading, "order|start")) return {{Role::kDue, "dates"}};
    if (lacks(Role::kRelease)) return {{Role::kRelease, "dates"}};
    return std::nullopt;
  }
  const bool isTimed =
      timeUnitNamed(splitHeading(heading).unit) || hasWord(heading, "time|times|duration|zeit|dauer|tiempo|temps");
  if (isTimed && table.mostCells(column, isAmount) && !columns.isChosen(Role::kDuration)) {
    const bool isWait = hasWord(heading, "wait|waiting|queue|move|transport|transfer|travel|lag|cooling");
    return {{isWait ? Role::kDwell : hasWord(heading, "setup|prep") ? Role::kSetup : Role::kDuration, "times"}};
  }
  if (lacks(Role::kDue) && meaningsOf(heading).empty() && looksLikeDueTimes(table, jobs, column))
    return {{Role::kDue, "a number for each job"}};
  return std::nullopt;
}

/// Where no column is the machine, one that is left over may be.
void checkOnlyMachine(const Table& table, Reading& reading) {
  const Columns& columns = table.columns;
  const Grid::Row header = table.grid[table.header];
  if (columns.has(Role::kMachine) || columns.has(Role::kRoute)) return;
  for (const int column : columns.all(Role::kMachineTime)) {
    if (columns.isChosen(Role::kMachineTime) || isFamiliarMachine(header[column])) continue;
    Ambiguity doubt = table.askAbout(
        column, Role::kDue, "the column " + quote(header[column]) + " was read as the times on a machine of that name");
    std::string all;
    for (const int one : columns.all(Role::kMachineTime))
      all += (all.empty() ? "" : "\n") + table.askAbout(one, Role::kMachineTime, "").remedies.front();
    doubt.remedies.insert(doubt.remedies.begin(), all);
    return reading.addDoubt(std::move(doubt));
  }
  if (columns.has(Role::kMachineTime) || columns.isChosen(Role::kMachine)) return;
  for (const int column : leftoverColumns(table)) {
    if (isIrrelevantHeading(header[column]) || isHeadingOf(Role::kJob, header[column]) ||
        table.mostCells(column, isAmount) || table.mostCells(column, isDateCell))
      continue;
    Ambiguity question = table.askAbout(
        column, Role::kMachine, "no heading names the machines, and " + quote(header[column]) + " could hold them");
    if (table.repeatsCells(column)) throw question;
    return reading.addDoubt(std::move(question));
  }
}

/// With one row for each job, lists of machines and of times may be routes as well as choices.
void doubtChoices(const Table& table, Reading& reading) {
  const int machines = table.columns[Role::kMachine];
  const auto isList = [](std::string_view cell) {
    return cell.find_first_of(",;") != std::string_view::npos && !roughNumber(cell);
  };
  if (table.columns.isChosen(Role::kMachine) || table.columns.has(Role::kStep) ||
      table.repeatsCells(table.columns[Role::kJob]) || !table.mostCells(machines, isList) ||
      !table.mostCells(table.columns[Role::kDuration], isList))
    return;
  Ambiguity question = table.askAbout(
      machines, Role::kRoute,
      "the lists under " + headingOf(table, machines) + " were read as choices of machines, but could be routes");
  question.remedies.pop_back();
  reading.addDoubt(std::move(question));
}

}  // namespace

void checkRoles(Table& table, Reading& reading) {
  if (!table.hasHeadings()) return;
  dropUnfitRoles(table);
  for (const int column : leftoverColumns(table)) {
    if (!table.columns.isChosen(Role::kUnit) && holdsUnits(table, column)) table.columns.add(Role::kUnit, column);
  }
  if (table.hasRowForEachOperation()) {
    checkJobs(table, reading);
    checkSteps(table);
    doubtChoices(table, reading);
  } else if (table.columns.hasTimes() || table.columns.has(Role::kMachineTime)) {
    checkOnlyMachine(table, reading);
  }
  findRelease(table);
}

void doubtLeftovers(const Table& table, Reading& reading) {
  constexpr std::size_t kMostDoubts = 4;
  const std::vector<int> columns = leftoverColumns(table);
  const RowGroups jobs = columns.empty() ? RowGroups{} : rowsBy(table, table.columns[Role::kJob]);
  for (const int column : columns) {
    const auto suspicion = reading.doubts.size() < kMostDoubts ? suspicionOf(table, jobs, column) : std::nullopt;
    if (!suspicion) continue;
    const std::string name =
        table.grid[table.header][column].empty() ? std::to_string(column + 1) : headingOf(table, column);
    reading.addDoubt(table.askAbout(column, suspicion->first,
                                    "the column " + name + " holds " + suspicion->second + ", and was not used"));
  }
  for (const Role role : rolesOf(TableKind::kOperations)) {
    if (table.columns.unmatched(role).empty() || !table.sheet.empty()) continue;
    reading.notices.push_back("There is no column " + quote(table.columns.unmatched(role)) + " to be the " +
                              std::string(nameOf(role)) + ".");
  }
}

}  // namespace duetime
