#include "io/table/table.hpp"

#include <algorithm>

#include "io/table/layouts.hpp"
#include "io/table/route_columns.hpp"
#include "io/table/written_shop.hpp"
#include "io/text/calendar.hpp"
#include "io/text/number_style.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"
#include "io/timetable/printed_reader.hpp"

namespace duetime {
namespace {

constexpr int kRowsToSearch = 60;
constexpr std::size_t kBytesToSearch = 1'000'000;

struct HeaderGuess {
  char delimiter;
  int row;
  TableForm form;
  int score;
};

void addOnce(Reading& reading, std::string_view notice, int line) {
  const auto isSame = [&](const std::string& other) { return other.starts_with(notice); };
  if (std::any_of(reading.notices.begin(), reading.notices.end(), isSame)) return;
  reading.notices.push_back(std::string(notice) + std::to_string(line) + ".");
}

TableKind kindOf(TableForm form) {
  return form == TableForm::kOperations ? TableKind::kOperations : TableKind::kTimetable;
}

std::optional<TableForm> formOf(const Grid& grid, int row, const ReadOptions& options) {
  const Columns shop(grid[row], TableKind::kOperations, options);
  const Columns line(grid[row], TableKind::kTimetable, options);
  const bool isShop = shop.has(Role::kJob) && shop.has(Role::kMachine) && shop.hasTimes();
  const bool hasTimes = line.has(Role::kArrival) || line.has(Role::kDeparture);
  if (line.has(Role::kTrain) && line.has(Role::kStation) && hasTimes) {
    // "Job, station, time" is a shop.
    const bool hasOwnDeparture = line.has(Role::kDeparture) && line[Role::kDeparture] != shop[Role::kDuration];
    if (!isShop || hasOwnDeparture || folded(grid[row][line[Role::kTrain]]) == "train") {
      return TableForm::kListedTimetable;
    }
  }
  if (isShop) return TableForm::kOperations;
  if (grid.delimiter() != ' ' && isPrintedHeader(grid, row)) return TableForm::kPrintedTimetable;
  return std::nullopt;
}

std::optional<HeaderGuess> guessHeader(std::string_view text, std::string_view delimiters, const ReadOptions& options) {
  std::optional<HeaderGuess> best;
  for (const char delimiter : delimiters) {
    // Spaces are the last resort, since names hold them too.
    if (delimiter == ' ' && best) break;
    const Grid head = headOf(text, delimiter);
    for (int row = 0; row < head.size(); ++row) {
      if (head[row].size() < 2) continue;
      const auto form = formOf(head, row, options);
      if (!form) continue;
      const int score = Columns(head[row], kindOf(*form), options).count();
      // Prose has the words of a header too.
      const int below = row + 1 < head.size() ? head[row + 1].size() : 0;
      if (delimiter == ' ' && (2 * score <= head[row].size() || below < 3 || below > head[row].size())) continue;
      if (!best || score > best->score) best = {delimiter, row, *form, score};
      break;
    }
  }
  return best;
}

}  // namespace

void noteRemarkRow(Reading& reading, int line) {
  addOnce(reading, "Rows that hold only a remark were not used, such as line ", line);
}

InputError tooManyCells(const Grid::Row& row, const Grid::Row& header) {
  return {row.line(), "this row has " + counted(row.size(), "cell") + " and the header " +
                          std::to_string(header.width()) + "; put quotes round a cell that holds the separator"};
}

std::string takeDelimiters(std::string_view& text) {
  std::string_view rest = text;
  consume(rest, "\"");
  if (!(consume(rest, "sep=") || consume(rest, "SEP=")) || rest.size() < 2 || rest[0] == '\n') return "\t;,| ";
  text = rest.substr(std::min(rest.size(), rest.find('\n')));
  return {rest.front()};
}

Grid headOf(std::string_view text, char delimiter) {
  return {text.substr(0, kBytesToSearch), delimiter, kRowsToSearch};
}

Table tableAt(Grid grid, TableForm form, int header, const ReadOptions& options) {
  Columns columns(grid[header], kindOf(form), options);
  const Role time = columns.has(Role::kDuration) ? Role::kDuration : Role::kPieceTime;
  const std::string_view probe = grid[header][columns[form == TableForm::kOperations ? time : Role::kDeparture]];
  const bool isData = !options.columns.empty() && form != TableForm::kPrintedTimetable &&
                      options.hasJobsInColumns != true && (parseFixed(plainNumber(probe, '.'), 0) || parseClock(probe));
  return {std::move(grid), form, header, header + (isData ? 0 : 1), std::move(columns)};
}

std::optional<Table> findTable(std::string_view text, const ReadOptions& options) {
  const std::string delimiters = takeDelimiters(text);
  const auto guess = guessHeader(text, delimiters, options);
  if (!guess || (guess->form == TableForm::kOperations && options.hasJobsInColumns == true)) return std::nullopt;
  Table table = tableAt(Grid(text, guess->delimiter), guess->form, guess->row, options);
  if (table.form == TableForm::kPrintedTimetable) turnTrainRows(table, options);
  if (table.form != TableForm::kOperations) return table;
  // A printout may have a column without a heading, or headings of several words.
  if (guess->delimiter == ' ') {
    if (auto aligned = findOtherLayout(text, options)) return aligned;
  }
  joinHeaderRows(table, options);
  if (!table.hasRowForEachOperation() && !findRouteColumns(table)) throw table.askForMissingColumns();
  return table;
}

void askAboutUnknownTable(std::string_view text, const ReadOptions& options) {
  const auto isNumber = [](std::string_view cell) { return parseFixed(plainNumber(cell, '.'), 0).has_value(); };
  for (const char delimiter : takeDelimiters(text)) {
    Grid head = headOf(text, delimiter);
    int row = 0;
    while (row < head.size() && (head[row].size() < 2 || head[row][0].starts_with('#'))) ++row;
    if (delimiter == ' ' || row + 1 >= head.size() || head[row].size() < 2) continue;
    const int width = head[row].width();
    bool hasWords = false;
    for (int column = 0; column < head[row].size(); ++column) {
      hasWords = hasWords || (column > 0 && !head[row][column].empty() && !isNumber(head[row][column]));
    }
    bool hasNumbers = false;
    for (int column = 0; column < width; ++column)
      hasNumbers = hasNumbers || isNumber(head[row + 1][column]) || parseClock(head[row + 1][column]);
    const Columns shop(head[row], TableKind::kOperations, options);
    const Columns line(head[row], TableKind::kTimetable, options);
    // Two cells are a table only if their headings say so. Otherwise they are a title above a benchmark.
    const bool isWide = head[row].size() > 2 && head[row + 1].size() > 2;
    if (!hasWords || head[row + 1].width() != width ||
        !(isWide ? hasNumbers || shop.count() > 1 : shop.count() > 1 && head[head.size() - 1].size() == 2))
      continue;
    // One heading such as "Std" is too little, unless the user has assigned it.
    const bool isTimetable = line.count() > std::max(options.columns.empty() ? 1 : 0, shop.count());
    const Table table{std::move(head), isTimetable ? TableForm::kListedTimetable : TableForm::kOperations, row, row + 1,
                      isTimetable ? line : shop};
    throw table.askForMissingColumns();
  }
}

Ambiguity Table::askForMissingColumns() const {
  std::string missing;
  std::vector<std::string> remedies;
  int free = 0;
  for (const Role role : form == TableForm::kOperations ? std::array{Role::kJob, Role::kMachine, Role::kDuration}
                                                        : std::array{Role::kTrain, Role::kStation, Role::kDeparture}) {
    if (columns.has(role) || (role == Role::kDuration && columns.hasTimes())) continue;
    if (!columns.unmatched(role).empty())
      return askForColumns("there is no column " + quote(columns.unmatched(role)) + " to be the " +
                           std::string(nameOf(role)));
    missing += (missing.empty() ? "the " : " or the ") + std::string(nameOf(role));
    const auto fits = [&](int column) { return role != Role::kDuration || mostCells(column, isAmount); };
    while (free < grid[header].size() && (columns.roleOf(free) || !fits(free))) ++free;
    if (free < grid[header].size()) remedies.push_back(askAbout(free++, role, "").remedies.front());
  }
  Ambiguity question = askForColumns("no heading of this table says which column holds " + missing);
  for (const std::string& remedy : remedies) {
    if (question.remedies.empty()) question.remedies.emplace_back();
    question.remedies.front() += (question.remedies.front().empty() ? "" : "\n") + remedy;
  }
  return question;
}

Ambiguity Table::askAbout(int column, Role role, const std::string& cause) const {
  Ambiguity question = askForColumns(cause, 0);
  const Grid::Row headings = grid[header];
  bool isClear = !headings[column].empty() && !roughNumber(headings[column]);
  for (int other = 0; other < headings.size(); ++other)
    isClear = isClear && (other == column || headings[other] != headings[column]);
  for (int other = 0; other < headings.size(); ++other) isClear = isClear && !roughNumber(headings[other]);
  const std::string name =
      (sheet.empty() ? "" : sheet + "::") + (isClear ? std::string(headings[column]) : std::to_string(column + 1));
  question.remedies = {std::string(nameOf(role)) + "=" + name, "unused=" + name};
  return question;
}

std::vector<std::string_view> Table::cellsOf(int column) const {
  constexpr int kRowsToSample = 200;
  std::vector<std::string_view> cells;
  for (int row = firstRow; column != kNone && row < std::min(grid.size(), firstRow + kRowsToSample); ++row) {
    const std::string_view cell = grid[row][column];
    const bool isHeading = hasHeadings() && cell == grid[header][column] && grid[row][0] == grid[header][0];
    if (!isBlankValue(cell) && !isHeading) cells.push_back(cell);
  }
  return cells;
}

bool Table::repeatsCells(int column) const {
  auto cells = cellsOf(column);
  std::sort(cells.begin(), cells.end());
  return std::adjacent_find(cells.begin(), cells.end()) != cells.end();
}

bool Table::isAside(int row, std::span<const Role> essentials, Reading& reading) const {
  const auto isEmpty = [&](Role role) { return grid[row][columns[role]].empty(); };
  const auto repeatsHeader = [&](Role role) { return grid[row][columns[role]] == grid[header][columns[role]]; };
  if (hasHeadings() && std::all_of(essentials.begin(), essentials.end(), repeatsHeader)) return true;
  // Units may stand in a row of their own below the headings.
  const auto isUnit = [&](Role role) {
    std::string cell = folded(grid[row][columns[role]].substr(0, 20));
    std::erase_if(cell, [](char byte) { return std::string_view("()[]-").find(byte) != std::string_view::npos; });
    return cell.empty() || timeUnitNamed(cell);
  };
  const bool holdsUnits =
      row == header + 1 && grid[row][0].empty() && std::all_of(essentials.begin(), essentials.end(), isUnit);
  if (!holdsUnits && !std::all_of(essentials.begin(), essentials.end(), isEmpty)) return false;
  noteRemarkRow(reading, grid[row].line());
  return true;
}

void Table::sortBySteps(std::vector<int>& rows, char decimalMark, Reading& reading) const {
  const std::vector<bool> isShared = sortBySharedSteps(rows, decimalMark, reading);
  const auto at = std::find(isShared.begin(), isShared.end(), true) - isShared.begin();
  if (at < std::ssize(isShared)) throw repeatedStep(rows[at], rows[at - 1]);
}

InputError Table::repeatedStep(int row, int earlierRow) const {
  return {grid[row].line(), "step " + quote(grid[row][columns[Role::kStep]]) + " is also on line " +
                                std::to_string(grid[earlierRow].line()) + ", for the same job"};
}

std::vector<bool> Table::sortBySharedSteps(std::vector<int>& rows, char decimalMark, Reading& reading) const {
  const auto cell = [&](int row) { return grid[row][columns[Role::kStep]]; };
  if (std::all_of(rows.begin(), rows.end(), [&](int row) { return cell(row).empty(); })) return {};
  // A column "Operation" may hold names such as "Drilling".
  const auto isName = [&](int row) { return cell(row).find_first_of("0123456789") == std::string_view::npos; };
  if (columns.isLoose(Role::kStep) && std::any_of(rows.begin(), rows.end(), isName)) {
    addOnce(reading, "Rows were taken in their order where a step has no number, such as line ",
            grid[rows.front()].line());
    return {};
  }
  std::vector<std::pair<Wide, int>> steps;
  for (const int row : rows) {
    // "Op 10" is step 10, and "J2-3" step 3.
    const std::string_view digits = cell(row).substr(cell(row).find_last_not_of("0123456789.,") + 1);
    const auto step = parseFixed(plainNumber(digits, decimalMark), kTimePlaces);
    if (!step) throw InputError(grid[row].line(), "the step must be a number, not " + quote(cell(row)));
    steps.emplace_back(step->scaled, row);
  }
  std::sort(steps.begin(), steps.end());
  std::vector<bool> isShared(steps.size());
  for (std::size_t at = 0; at < steps.size(); ++at) {
    rows[at] = steps[at].second;
    isShared[at] = at > 0 && steps[at].first == steps[at - 1].first;
  }
  return isShared;
}

void Table::notePriority(Reading& reading) const {
  const std::string_view heading = grid[header][columns[Role::kWeight]];
  if (folded(heading).find("prio") == std::string::npos) return;
  reading.notices.push_back("The column " + quote(heading) + " is the weight: larger means more urgent.");
}

void Table::refuseRivals(std::span<const Role> roles) const {
  for (const Role role : roles) {
    if (columns.rival(role) == kNone) continue;
    Ambiguity question =
        askForColumns("both " + quote(grid[header][columns[role]]) + " and " +
                      quote(grid[header][columns.rival(role)]) + " could be the " + std::string(nameOf(role)));
    for (const int column : {columns[role], columns.rival(role)})
      question.remedies.push_back(askAbout(column, role, "").remedies.front());
    throw question;
  }
}

Ambiguity Table::askForColumns(const std::string& cause, std::optional<int> line) const {
  constexpr int kPreviewRows = 7;
  constexpr int kPreviewColumns = 250;
  Ambiguity question(line.value_or(grid[header].line()), cause, "columns", {});
  for (const Role role : rolesOf(kindOf(form))) {
    if (role != Role::kUnused && role != Role::kTrainTimes)
      question.choices.push_back({std::string(nameOf(role)), std::string(nameOf(role))});
  }
  question.sheet = original ? original->sheet : sheet;
  question.isTurned = original ? original->isTurned : isTurned;
  if (original) question.preview = original->preview;
  const int end = original ? header : std::min(grid.size(), header + kPreviewRows);
  int width = original ? static_cast<int>(original->roles.size()) : 0;
  for (int row = header; row < end; ++row) width = std::max(width, std::min(grid[row].size(), kPreviewColumns));
  for (int row = header; row < end; ++row) {
    auto& cells = question.preview.emplace_back();
    for (int column = 0; column < width; ++column) cells.emplace_back(grid[row][column]);
  }
  for (int column = 0; column < width; ++column) {
    const Role role = columns.roleOf(column).value_or(Role::kUnused);
    question.roles.emplace_back(role == Role::kUnused ? "" : nameOf(role));
  }
  if (original && isUnfolded) question.roles = original->roles;
  return question;
}

char Table::decimalMark(std::span<const int> numberColumns, const ReadOptions& options) const {
  DecimalMarkFinder finder;
  for (int row = firstRow; row < grid.size(); ++row) {
    for (const int column : numberColumns) finder.observe(grid[row][column], grid[row].line());
  }
  return finder.decide(options, usualDecimalMark());
}

void Table::noteRoles(Reading& reading, std::span<const int> kept, const Columns* settled) const {
  if (!hasHeadings()) return;
  const Columns& roles = settled != nullptr ? *settled : columns;
  notePriority(reading);
  std::string guesses;
  for (const Role role : rolesOf(kindOf(form))) {
    if (!roles.isLoose(role) || role == Role::kWeight || role == Role::kPieceTime) continue;
    guesses += (guesses.empty() ? "" : ", ") + quote(grid[header][roles[role]]) + " as " + std::string(nameOf(role));
  }
  if (!guesses.empty()) reading.notices.push_back("Columns were read so: " + guesses + ".");
  std::vector<std::string_view> notes;
  std::vector<std::string_view> unused;
  for (int column = 0; column < grid[header].size(); ++column) {
    if (roles.roleOf(column).value_or(Role::kUnused) != Role::kUnused || grid[header][column].empty()) continue;
    (std::find(kept.begin(), kept.end(), column) == kept.end() ? unused : notes).push_back(grid[header][column]);
  }
  noteHeadings("Columns that only come back in exports", notes, reading);
  noteHeadings("Columns that were not used", unused, reading);
}

void noteHeadings(std::string_view lead, std::span<const std::string_view> headings, Reading& reading) {
  constexpr std::size_t kMostNamed = 6;
  if (headings.empty()) return;
  std::string notice(lead);
  for (std::size_t at = 0; at < std::min(headings.size(), kMostNamed); ++at)
    notice += (at == 0 ? ": " : ", ") + quote(headings[at]);
  reading.notices.push_back(notice + (headings.size() > kMostNamed ? " and more." : "."));
}

}  // namespace duetime
