#include "io/table/matrix_pair.hpp"

#include "io/table/side_sheet.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

/// A sheet with a row for each job, perhaps below headings and beside the jobs' names.
struct JobMatrix {
  explicit JobMatrix(const Part& part) : name(part.name), grid(part.text, sheetDelimiter(part.text)) {
    const auto filled = [&](int row) {
      int count = 0;
      for (int column = 0; column < grid[row].size(); ++column) count += grid[row][column].empty() ? 0 : 1;
      return count;
    };
    while (top + 1 < grid.size() && filled(top) == 1 && !isAmount(grid[top][grid[top].size() - 1])) ++top;
    if (top >= grid.size()) throw InputError("sheet " + quote(name) + " is empty");
    while (grid[grid.size() - 1][left].empty()) ++left;
  }

  int rowCount() const { return grid.size() - top; }
  std::string_view label(int row) const { return hasLabels ? grid[top + row][left] : ""; }
  int firstColumn() const { return left + (hasLabels ? 1 : 0); }
  int width() const {
    int most = 0;
    for (int row = top; row < grid.size(); ++row) most = std::max(most, grid[row].size() - firstColumn());
    return most;
  }

  std::string_view name;
  Grid grid;
  int top = 0;
  int left = 0;
  int headings = kNone;
  bool hasLabels = false;
};

/// The sheet of times shows where headings and names stand, since its own cells are numbers.
void findMargins(JobMatrix& times, JobMatrix& machines) {
  const Grid::Row first = times.grid[times.top];
  // Below a word in the corner, 1, 2, 3 number the columns.
  bool isNumbered =
      !isAmount(first[times.left]) && !isDigit(first[times.left].empty() ? '0' : first[times.left].back());
  for (int column = times.left + 1; column < first.size(); ++column) {
    const std::string number = std::to_string(column - times.left);
    isNumbered = isNumbered && first[column] == number &&
                 machines.grid[machines.top][machines.left + column - times.left] == number;
  }
  const bool hasHeadings = first[times.left].empty() || isHeadingOf(Role::kJob, first[times.left]) ||
                           !isAmount(first[first.size() - 1]) || (isNumbered && first[times.left].size() > 1);
  const bool hasLabels = !isAmount(times.grid[times.grid.size() - 1][times.left]) ||
                         (hasHeadings && (first[times.left].empty() || isHeadingOf(Role::kJob, first[times.left])));
  for (JobMatrix* matrix : {&times, &machines}) {
    matrix->hasLabels = hasLabels;
    if (hasHeadings) matrix->headings = matrix->top++;
  }
  if (times.rowCount() == machines.rowCount()) return;
  throw InputError("sheet " + quote(times.name) + " has " + counted(times.rowCount(), "job") + ", and sheet " +
                   quote(machines.name) + " has " + std::to_string(machines.rowCount()));
}

/// Whether the headings of the times name the machines, and not the steps.
bool areTimesByMachine(const JobMatrix& times, const JobMatrix& machines) {
  if (times.headings == kNone || machines.rowCount() == 0) return false;
  const std::string first = folded(machines.grid[machines.top][machines.firstColumn()]);
  const Grid::Row headings = times.grid[times.headings];
  for (int column = times.firstColumn(); column < headings.size(); ++column) {
    const std::string heading = folded(headings[column]);
    if (!isAmount(heading) && (heading == first || heading == "m" + first || heading == "machine " + first ||
                               (first.starts_with('m') && heading == "machine " + first.substr(1))))
      return true;
  }
  return false;
}

/// For each row of times, that of its job's machines.
std::vector<int> matchRows(const JobMatrix& times, const JobMatrix& machines) {
  std::vector<int> rows(times.rowCount(), kNone);
  NameIndex jobs;
  for (int row = 0; row < times.rowCount() && times.hasLabels; ++row) {
    const int line = times.grid[times.top + row].line();
    if (jobs.add(times.label(row), line) != row)
      throw InputError(line, "job " + quote(times.label(row)) + " has two rows").within("sheet " + quote(times.name));
  }
  for (int row = 0; row < machines.rowCount(); ++row) {
    const int job = machines.hasLabels ? jobs.find(machines.label(row)) : row;
    if (job == kNone || rows[job] != kNone) {
      throw InputError(machines.grid[machines.top + row].line(),
                       "job " + quote(machines.label(row)) + " must have one row here and one of times")
          .within("sheet " + quote(machines.name));
    }
    rows[job] = machines.top + row;
  }
  return rows;
}

}  // namespace

Table joinMatrices(const Part& machineSheet, const Part& timeSheet, const ReadOptions& options) {
  JobMatrix machines(machineSheet);
  JobMatrix times(timeSheet);
  findMargins(times, machines);
  const bool byMachine = areTimesByMachine(times, machines);
  const std::vector<int> rows = matchRows(times, machines);
  const int steps = machines.width();
  const int width = times.width();
  std::vector<std::string> headings{"Job"};
  for (int at = 1; at <= steps; ++at) headings.push_back("Step " + std::to_string(at));
  for (int at = 0; at < width; ++at) {
    const std::string_view own = times.headings == kNone ? "" : times.grid[times.headings][times.firstColumn() + at];
    headings.push_back(byMachine || !meaningsOf(own).empty() || isTotalLabel(own) ? std::string(own)
                                                                                  : "Time " + std::to_string(at + 1));
  }
  Grid grid;
  std::vector<std::string_view> cells(headings.begin(), headings.end());
  grid.addRow(cells, times.grid[0].line());
  for (int row = 0; row < times.rowCount(); ++row) {
    const std::string name = times.hasLabels ? std::string(times.label(row)) : defaultJobName(row);
    cells = {name};
    for (int at = 0; at < steps; ++at) cells.push_back(machines.grid[rows[row]][machines.firstColumn() + at]);
    for (int at = 0; at < width; ++at) cells.push_back(times.grid[times.top + row][times.firstColumn() + at]);
    grid.addRow(cells, times.grid[times.top + row].line());
  }
  Table table = tableAt(std::move(grid), TableForm::kOperations, 0, options);
  const Role timeRole = byMachine ? Role::kMachineTime : Role::kDuration;
  for (int column = 1; column <= steps + width; ++column) {
    const Role role = column <= steps ? Role::kMachine : timeRole;
    // Beyond the routes, the times may have a column of due dates or of totals.
    const bool isOther = (table.columns.roleOf(column) &&
                          (column > 2 * steps || table.columns.isChosen(*table.columns.roleOf(column)))) ||
                         isTotalLabel(headings[column]);
    if (!isOther && !table.columns.isChosen(role)) table.columns.add(role, column);
  }
  table.layout = byMachine ? "Workbook of machines and times, times listed by machine"
                           : "Workbook of machines and times, both in route order";
  return table;
}

}  // namespace duetime
