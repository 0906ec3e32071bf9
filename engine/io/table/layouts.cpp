#include "io/table/layouts.hpp"

#include <algorithm>

#include "io/table/route_columns.hpp"
#include "io/text/plain_table.hpp"
#include "io/text/routes.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

using Cells = std::vector<std::string_view>;

bool hasDigit(std::string_view cell) { return std::any_of(cell.begin(), cell.end(), isDigit); }

/// "(min)" becomes "min". Empty for a cell that is no unit.
std::string unitInCell(std::string_view cell) {
  std::string unit = folded(cell.substr(0, 20));
  std::erase_if(unit, [](char byte) { return std::string_view("()[].").find(byte) != std::string_view::npos; });
  if (unit.starts_with("in ")) unit.erase(0, 3);
  const bool isPerPiece = splitHeading("time (" + unit + ")").key == "timeperpiece";
  return timeUnitNamed(unit) || isPerPiece || isOneOf(unit, "mm:ss|hh:mm|h:mm|hh:mm:ss|kg|pcs|date") ? unit : "";
}

bool isLowerHeader(const Table& table) {
  if (table.header + 2 >= table.grid.size()) return false;
  const Grid::Row upper = table.grid[table.header];
  const Grid::Row lower = table.grid[table.header + 1];
  bool saysMore = false;
  for (int column = 0; column < lower.size(); ++column) {
    const std::string_view cell = lower[column];
    if (cell.empty() || cell == "-" || cell == upper[column]) continue;
    if (!unitInCell(cell).empty()) {
      saysMore = true;
      continue;
    }
    const bool isUnderWide = upper[column].empty() || (upper[column + 1].empty() && !lower[column + 1].empty());
    if (!isUnderWide || (table.columns.roleOf(column) == Role::kJob && !isHeadingOf(Role::kJob, cell))) return false;
    // Only a row without a job can hold the numbers of machines, and not times.
    if (isAmount(cell) && !lower[0].empty() && lower[0] != upper[0] && !isHeadingOf(Role::kJob, lower[0])) return false;
    saysMore = true;
  }
  return saysMore;
}

std::string joinedHeading(std::string_view upper, std::string_view lower) {
  if (const std::string unit = unitInCell(lower); !unit.empty() && !upper.empty())
    return std::string(upper) + " (" + unit + ")";
  const bool standsAlone = upper.empty() || (!hasDigit(upper) && lower.size() > 1 && !meaningsOf(lower).empty());
  if (!standsAlone) return std::string(upper).append(" ").append(lower);
  const std::string unit = splitHeading(upper).unit;
  return std::string(lower) + (timeUnitNamed(unit) && splitHeading(lower).unit.empty() ? " (" + unit + ")" : "");
}

bool isJobLabel(std::string_view cell) {
  const auto words = wordsOfHeading(cell);
  return words.size() == 2 && words[1].size() <= 4 && isOneOf(words[0], "j|job|order|auftrag|trabajo|task|part");
}

template <typename Test>
bool holdsForMost(const Cells& cells, Test test) {
  return 2 * std::count_if(cells.begin(), cells.end(), test) > std::ssize(cells);
}

/// The header's cells beside the corner, and those below it.
struct Margins {
  explicit Margins(const Table& table) {
    const Grid::Row header = table.grid[table.header];
    while (corner < header.size() && header[corner].empty() && table.cellsOf(corner).empty()) ++corner;
    for (int column = corner + 1; column < header.size(); ++column) {
      if (!header[column].empty() && !isTotalLabel(header[column])) across.push_back(header[column]);
    }
    down = table.cellsOf(corner);
  }

  int corner = 0;
  Cells across;
  Cells down;
};

bool seemsToHaveJobsInColumns(const Table& table) {
  const auto [corner, across, down] = Margins(table);
  // A job may be called "D", but not "Due".
  const auto namesFact = [](std::string_view cell) {
    const auto meanings = meaningsOf(cell);
    return (cell.size() > 1 || cell >= "a") && std::any_of(meanings.begin(), meanings.end(), [](Meaning one) {
             return one.role == Role::kDuration || one.role == Role::kDue;
           });
  };
  if (across.empty() || std::any_of(across.begin(), across.end(), namesFact)) return false;
  if (std::any_of(down.begin(), down.end(), namesFact)) return true;
  if (holdsForMost(across, isNumberedMachine) || holdsForMost(down, isJobLabel)) return false;
  const auto words = wordsOfHeading(table.grid[table.header][corner]);
  if (words.size() == 2 && isHeadingOf(Role::kMachine, words[0]) && isHeadingOf(Role::kJob, words[1])) return true;
  if (holdsForMost(across, isJobLabel) || holdsForMost(down, isNumberedMachine)) return true;
  return holdsForMost(across, [](auto cell) { return cell.size() <= 2; }) && holdsForMost(down, isFamiliarMachine) &&
         !holdsForMost(down, [](auto cell) { return cell.size() <= 2; });
}

void turn(Table& table, std::string_view corner, TableKind kind, const ReadOptions& options) {
  const int margin = Margins(table).corner;
  for (int row = table.header; row < table.grid.size(); ++row) table.columnLines.push_back(table.grid[row].line());
  const bool keepsCorner = isHeadingOf(Role::kDuration, table.grid[table.header][margin]) &&
                           kind != TableKind::kTimetable && !hasWord(table.grid[table.header][margin], "job|jobs");
  table.grid = table.grid.turned(table.header).edited([&](int row, std::vector<std::string>& cells) {
    if (row == 0 && !keepsCorner) cells.front() = corner;
  });
  table.header = 0;
  table.firstRow = 1;
  table.columns = Columns(table.grid[0], kind, options);
}

/// Whether in each row the clock times only rise or only fall, if need be past midnight.
bool runOneWay(const Grid& grid, int header) {
  for (int row = header + 1; row < grid.size(); ++row) {
    std::optional<Milli> last;
    bool rises = false;
    bool falls = false;
    for (int column = 1; column < grid[row].size(); ++column) {
      const auto time = parseClock(grid[row][column]);
      const Milli step = time && last ? ((*time - *last) % kDayLength + kDayLength) % kDayLength : 0;
      rises = rises || (step > 0 && step < kDayLength / 2);
      falls = falls || step >= kDayLength / 2;
      if (time) last = time;
    }
    if (rises && falls) return false;
  }
  return true;
}

/// Whether no row is wider than the header. Prose and rows of benchmarks are.
bool isRegular(const Grid& grid, int header) {
  const bool isStrict = grid.delimiter() == ' ';
  if (header + 1 >= grid.size() || grid[header + 1].size() < 2) return false;
  const int width = std::max(grid[header].width(), isStrict ? 0 : grid[header + 1].width());
  for (int row = header + 1; row < grid.size(); ++row) {
    if (grid[row].size() > width && (isStrict || grid[header][0].find(':') != std::string_view::npos)) return false;
  }
  return true;
}

/// Whether a row is headings and not a job, which must never be lost by being taken for them.
bool couldBeHeader(const Grid::Row& row) {
  int numbers = 0;
  int names = 0;
  bool saysSomething = false;
  for (int column = 0; column < row.size(); ++column) {
    const std::string_view cell = row[column];
    if (cell.empty() || cell == ":") continue;
    const bool isKnown = !meaningsOf(cell).empty() || isTotalLabel(cell);
    const bool isTyped = cell.substr(0, cell.find('(')).find_first_of(":=") != std::string_view::npos;
    if (!isKnown && (isTyped || (column == 0 && isJobLabel(cell)) ||
                     (cell.find_first_of("([") != std::string_view::npos && !stepsIn(cell).empty())))
      return false;
    saysSomething =
        saysSomething || isKnown || isNumberedMachine(cell) || (column == 0 && !hasDigit(cell)) || row[0].empty();
    if (column > 0 && !isKnown && !isIrrelevantHeading(cell)) ++(isAmount(cell) ? numbers : names);
  }
  return saysSomething && (numbers == 0 || names == 0);
}

/// A printout may have no heading above its first column, as when pandas numbers the rows.
Grid withHeadingsAligned(Grid grid, int header) {
  const int end = std::min(grid.size(), header + 20);
  for (int row = header + 1; row < end; ++row) {
    if (grid[row].size() != grid[header].width() + 1) return grid;
  }
  return grid.edited([&](int row, std::vector<std::string>& cells) {
    if (row == header) cells.emplace(cells.begin());
  });
}

std::optional<Table> findWith(std::string_view text, char delimiter, bool isPrintout, const ReadOptions& options) {
  constexpr int kHeadersToTry = 4;
  const auto aligned = [&](Grid grid, int row) {
    return isPrintout ? withHeadingsAligned(std::move(grid), row) : std::move(grid);
  };
  const Grid head = headOf(text, delimiter);
  for (int row = 0, tried = 0; row < head.size() && tried < kHeadersToTry; ++row) {
    if (head[row].size() < 2 || (head[row][0].starts_with('#') && head[row][0].size() > 1)) continue;
    // Below rows of numbers there is no header.
    if (isAmount(head[row][0])) break;
    ++tried;
    const Grid::Row next = head[std::min(row + 1, head.size() - 1)];
    // Above a whole header, a row only names groups of columns.
    const auto headsJobs = [](std::string_view cell) { return cell.size() > 1 && isHeadingOf(Role::kJob, cell); };
    if (headsJobs(next[0]) && !headsJobs(head[row][0]) && !isAmount(next[1]) && couldBeHeader(next)) continue;
    Grid sample = aligned(head, row);
    const bool isAssigned = !options.columns.empty() && delimiter != ' ';
    if ((isAssigned || couldBeHeader(head[row])) && isRegular(sample, row) && layOut(std::move(sample), row, options)) {
      if (auto table = layOut(aligned(Grid(text, delimiter), row), row, options)) return table;
    }
    // Only a title may be passed over, and that is narrower than the table.
    if (head[row].size() > 2 && (delimiter == ' ' ? head[row].size() == next.size() && isAmount(next[next.size() - 1])
                                                  : head[row].size() >= next.size()))
      break;
  }
  return std::nullopt;
}

}  // namespace

void joinHeaderRows(Table& table, const ReadOptions& options) {
  if (!table.hasHeadings() || !isLowerHeader(table)) return;
  const Grid::Row upper = table.grid[table.header];
  const Grid::Row lower = table.grid[table.header + 1];
  table.grid = table.grid.edited([&](int row, std::vector<std::string>& cells) {
    if (row == table.header + 1) cells.clear();
    if (row != table.header) return;
    cells.resize(std::max(upper.size(), lower.size()));
    std::string_view above;
    for (int column = 0; column < lower.size(); ++column) {
      if (!upper[column].empty()) above = upper[column];
      const bool isSilent = lower[column].empty() || lower[column] == "-" || lower[column] == upper[column];
      if (!isSilent) cells[column] = joinedHeading(above, lower[column]);
    }
  });
  table.columns = Columns(table.grid[table.header], TableKind::kOperations, options);
}

std::optional<Table> layOut(Grid grid, int header, const ReadOptions& options) {
  Table table = tableAt(std::move(grid), TableForm::kOperations, header, options);
  joinHeaderRows(table, options);
  table.isTurned = options.hasJobsInColumns ? *options.hasJobsInColumns : seemsToHaveJobsInColumns(table);
  if (*table.isTurned) turn(table, "Job", TableKind::kOperations, options);
  if (findRouteColumns(table)) return table;
  return std::nullopt;
}

Table layOutOrAsk(const Grid& grid, const ReadOptions& options) {
  Table table = tableAt(grid, TableForm::kOperations, 0, options);
  if (!findRouteColumns(table)) throw table.askForMissingColumns();
  return table;
}

std::optional<Table> findOtherLayout(std::string_view text, const ReadOptions& options) {
  for (const char delimiter : takeDelimiters(text)) {
    if (delimiter == ' ' && text.substr(0, 2000).find("  ") != std::string_view::npos) {
      if (auto table = findWith(withTabsForGaps(text), '\t', true, options)) return table;
    }
    if (auto table = findWith(text, delimiter, delimiter == ' ', options)) return table;
  }
  return std::nullopt;
}

void turnTrainRows(Table& table, const ReadOptions& options) {
  const Margins margins(table);
  const auto namesStation = [](auto cell) { return hasWord(cell, "station|stop|halt|km"); };
  const auto hasMarkers = [](const Cells& cells) {
    return std::any_of(cells.begin(), cells.end(), [](auto cell) { return hasWord(cell, "arr|dep|an|ab"); });
  };
  const bool mayBe = !table.columns.has(Role::kStation) && !table.columns.has(Role::kKm) && margins.across.size() > 1 &&
                     !hasMarkers(margins.down) && !hasMarkers(table.cellsOf(margins.corner + 1)) &&
                     !table.repeatsCells(margins.corner) && !holdsForMost(margins.down, namesStation) &&
                     !holdsForMost(margins.across, hasDigit);
  // Trains have numbers and stations names, and only a train's times run one way.
  const bool rowsRun = mayBe && runOneWay(table.grid, table.header);
  const bool columnsRun = !mayBe || runOneWay(table.grid.turned(table.header), 0);
  const bool rowsSuggest = rowsRun && margins.across.size() > 2;
  const bool seemsSo =
      mayBe && (hasMarkers(margins.across) ||
                (holdsForMost(margins.down, hasDigit) ? rowsRun || !columnsRun : rowsSuggest && !columnsRun));
  table.isTurnInDoubt =
      !options.hasJobsInColumns && rowsSuggest && !seemsSo && table.columns[Role::kTrain] == margins.corner;
  table.isTurned = options.hasJobsInColumns ? !*options.hasJobsInColumns : seemsSo;
  if (*table.isTurned) turn(table, "Station", TableKind::kTimetable, options);
}

}  // namespace duetime
