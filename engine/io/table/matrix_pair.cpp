#include "io/table/matrix_pair.hpp"

#include "io/table/side_sheet.hpp"
#include "io/text/calendar.hpp"
#include "io/text/number_style.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

bool isAmount(std::string_view cell) {
  return parseFixed(plainNumber(cell, '.'), 0) || (cell.find(':') != std::string_view::npos && parseClock(cell));
}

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
  const bool hasHeadings =
      first[times.left].empty() || isHeadingOf(Role::kJob, first[times.left]) || !isAmount(first[first.size() - 1]);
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

class MatrixPair {
 public:
  MatrixPair(const Part& machines, const Part& times) : machines_(machines), times_(times) {
    findMargins(times_, machines_);
    if (times_.headings == kNone) return;
    const Grid::Row headings = times_.grid[times_.headings];
    for (int column = times_.firstColumn(); column < headings.size(); ++column) {
      std::string heading = folded(headings[column]);
      if (heading.starts_with("machine ")) heading = "m" + heading.substr(8);
      timeColumns_.add(heading, headings.line());
    }
  }

  void addTo(WrittenShop& shop) {
    shop.sheets.at(static_cast<std::size_t>(Role::kDuration)) = times_.name;
    const bool byMachine =
        times_.rowCount() > 0 && timeColumn(machines_.grid[machines_.top][machines_.firstColumn()]) != kNone;
    shop.reading.format = byMachine ? "Workbook of machines and times, times listed by machine"
                                    : "Workbook of machines and times, both in route order";
    for (int row = 0; row < times_.rowCount(); ++row) {
      const int line = times_.grid[times_.top + row].line();
      if (shop.addJob(times_.hasLabels ? times_.label(row) : defaultJobName(row), line) == row) continue;
      throw InputError(line, "job " + quote(times_.label(row)) + " has two rows").within("sheet " + quote(times_.name));
    }
    for (int row = 0; row < machines_.rowCount(); ++row) {
      try {
        addRoute(shop, row, byMachine);
      } catch (const InputError& error) {
        throw error.within("sheet " + quote(machines_.name));
      }
    }
  }

 private:
  int timeColumn(std::string_view machine) const {
    const int found = timeColumns_.find(isAmount(machine) ? "m" + std::string(machine) : machine);
    return found == kNone ? kNone : times_.firstColumn() + found;
  }

  void addRoute(WrittenShop& shop, int row, bool byMachine) const {
    const Grid::Row route = machines_.grid[machines_.top + row];
    const JobId job = machines_.hasLabels ? shop.jobNames.find(machines_.label(row)) : row;
    if (job == kNone || !shop.routes[job].empty()) {
      throw InputError(route.line(), "job " + quote(machines_.label(row)) + " must have one row here and one of times");
    }
    const Grid::Row times = times_.grid[times_.top + job];
    const int length = route.size() - machines_.firstColumn();
    if (!byMachine && length != times.size() - times_.firstColumn()) {
      throw InputError(route.line(), "this job has " + counted(length, "machine") + " and " +
                                         counted(times.size() - times_.firstColumn(), "time"));
    }
    for (int step = 0; step < length; ++step) {
      const std::string_view cell = route[machines_.firstColumn() + step];
      const int column = byMachine ? timeColumn(cell) : times_.firstColumn() + step;
      if (cell.empty()) throw InputError(route.line(), "operation " + std::to_string(step + 1) + " has no machine");
      if (column == kNone) throw InputError(route.line(), "machine " + quote(cell) + " has no column of times");
      const MachineId machine = shop.addMachine(isAmount(cell) ? "M" + std::string(cell) : cell, route.line());
      shop.addOperation(job, {machine, {shop.keep(std::string(times[column])), times.line()}});
    }
  }

  JobMatrix machines_;
  JobMatrix times_;
  NameIndex timeColumns_;
};

}  // namespace

void addMatrixPair(const Part& machines, const Part& times, WrittenShop& shop) {
  MatrixPair(machines, times).addTo(shop);
}

}  // namespace duetime
