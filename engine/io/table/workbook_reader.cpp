#include "io/table/workbook_reader.hpp"

#include <algorithm>
#include <deque>

#include "io/table/operations_reader.hpp"
#include "io/text/calendar.hpp"
#include "io/text/number_style.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr std::array kJobFacts{Role::kRelease, Role::kDue, Role::kWeight};

bool isAmount(std::string_view cell) {
  return parseFixed(plainNumber(cell, '.'), 0) || (cell.find(':') != std::string_view::npos && parseClock(cell));
}

bool isNamedLike(const Part& sheet, std::initializer_list<std::string_view> parts) {
  const std::string name = folded(sheet.name);
  return std::any_of(parts.begin(), parts.end(), [&](auto part) { return name.find(part) != std::string::npos; });
}

/// Workbooks arrive with tabs. Files in an archive have what they have most of.
char sheetDelimiter(std::string_view text) {
  const std::string_view start = text.substr(0, 2000);
  const auto isRarer = [&](char a, char b) {
    return std::count(start.begin(), start.end(), a) < std::count(start.begin(), start.end(), b);
  };
  return start.find('\t') != std::string_view::npos ? '\t' : std::max({'\t', ';', ','}, isRarer);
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
      shop.addOperation(job, {machine, {times[column], times.line()}});
    }
  }

  JobMatrix machines_;
  JobMatrix times_;
  NameIndex timeColumns_;
};

/// Due dates, releases and weights, with a row for each job.
struct FactSheet {
  Table table;
  std::string_view name;

  static std::optional<FactSheet> find(const Part& sheet) {
    constexpr int kRowsToSearch = 20;
    Grid grid(sheet.text, sheetDelimiter(sheet.text));
    for (int row = 0; row < std::min(grid.size() - 1, kRowsToSearch); ++row) {
      const Columns columns(grid[row], TableKind::kOperations);
      const bool hasFacts =
          std::any_of(kJobFacts.begin(), kJobFacts.end(), [&](Role role) { return columns.has(role); });
      // A title may say "Due dates" too.
      const bool isTitle = grid[row].size() < grid[row + 1].size() && columns.count() == 1 && grid[row].size() == 1;
      if (!hasFacts || isTitle || columns.has(Role::kMachine)) continue;
      return FactSheet{{std::move(grid), TableForm::kOperations, row, row + 1, columns}, sheet.name};
    }
    return std::nullopt;
  }

  void addTo(WrittenShop& shop) const {
    const int names = table.columns.has(Role::kJob) ? table.columns[Role::kJob] : table.columns.roleOf(0) ? kNone : 0;
    for (const Role role : kJobFacts) {
      if (!table.columns.has(role)) continue;
      shop.sheets.at(static_cast<std::size_t>(role)) = name;
      if (role != Role::kWeight) shop.setUnit(role, table.columns.unit(role));
    }
    for (int row = table.firstRow; row < table.grid.size(); ++row) {
      if (table.isAside(row, kJobFacts, shop.reading)) continue;
      const Grid::Row cells = table.grid[row];
      JobId job = cells[names].empty() ? row - table.firstRow : shop.jobNames.find(cells[names]);
      if (job == kNone) job = shop.jobNames.find("J" + std::string(cells[names]));
      if (job == kNone || job >= shop.jobNames.size()) {
        throw InputError(cells.line(), "this job has no operations").within("sheet " + quote(name));
      }
      for (const Role role : kJobFacts) shop.addFact(role, job, {cells[table.columns[role]], cells.line()});
    }
    table.notePriority(shop.reading);
  }
};

}  // namespace

std::optional<Reading> readLinkedSheets(std::span<const Part> sheets, const ReadOptions& options) {
  std::deque<Table> tables;
  std::deque<FactSheet> facts;
  const Part* machines = nullptr;
  const Part* times = nullptr;
  std::vector<std::string_view> unused;
  for (const Part& sheet : sheets) {
    if (auto table = findTable(sheet.text, {}); table && table->form == TableForm::kOperations) {
      tables.push_back(std::move(*table));
    } else if (auto found = FactSheet::find(sheet)) {
      facts.push_back(std::move(*found));
    } else if (times == nullptr && isNamedLike(sheet, {"time", "duration", "processing", "zeit", "dauer"})) {
      times = &sheet;
    } else if (machines == nullptr && isNamedLike(sheet, {"mach", "masch", "rout", "sequence", "resource"})) {
      machines = &sheet;
    } else {
      unused.push_back(sheet.name);
    }
  }
  WrittenShop shop;
  std::optional<MatrixPair> matrices;
  if (tables.empty() && machines != nullptr && times != nullptr) {
    matrices.emplace(*machines, *times).addTo(shop);
  } else if (tables.size() == 1 && !facts.empty() && !tables.front().columns.has(Role::kDue)) {
    shop.reading.format = "Table of operations with a sheet of jobs";
    addOperationRows(tables.front(), options, shop);
  } else {
    return std::nullopt;
  }
  for (const FactSheet& sheet : facts) sheet.addTo(shop);
  for (const std::string_view name : unused) shop.reading.notices.push_back("Sheet " + quote(name) + " was not used.");
  return shop.finish(options, '.');
}

}  // namespace duetime
