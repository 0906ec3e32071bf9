#include "io/table/table.hpp"

#include <algorithm>

#include "io/text/number_style.hpp"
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

TableKind kindOf(TableForm form) {
  return form == TableForm::kOperations ? TableKind::kOperations : TableKind::kTimetable;
}

std::optional<TableForm> formOf(const Grid& grid, int row, const ReadOptions& options) {
  const Columns shop(grid[row], TableKind::kOperations, options);
  const Columns line(grid[row], TableKind::kTimetable, options);
  const bool isShop = shop.has(Role::kJob) && shop.has(Role::kMachine) && shop.has(Role::kDuration);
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
    const Grid head(text.substr(0, kBytesToSearch), delimiter, kRowsToSearch);
    for (int row = 0; row < head.size(); ++row) {
      if (head[row].size() < 2) continue;
      const auto form = formOf(head, row, options);
      if (!form) continue;
      const int score = Columns(head[row], kindOf(*form), options).count();
      if (!best || score > best->score) best = {delimiter, row, *form, score};
      break;
    }
  }
  return best;
}

/// Takes Excel's first line "sep=;" off, but not its line end, and returns the delimiters to try.
std::string takeDelimiters(std::string_view& text) {
  std::string_view rest = text;
  consume(rest, "\"");
  if (!(consume(rest, "sep=") || consume(rest, "SEP=")) || rest.size() < 2 || rest[0] == '\n') return "\t;,| ";
  text = rest.substr(std::min(rest.size(), rest.find('\n')));
  return {rest.front()};
}

}  // namespace

std::optional<Table> findTable(std::string_view text, const ReadOptions& options) {
  const std::string delimiters = takeDelimiters(text);
  const auto guess = guessHeader(text, delimiters, options);
  if (!guess) return std::nullopt;
  Grid grid(text, guess->delimiter);
  Columns columns(grid[guess->row], kindOf(guess->form), options);
  return Table{std::move(grid), guess->form, guess->row, std::move(columns)};
}

bool Table::isAside(int row, std::span<const Role> essentials, Reading& reading) const {
  const auto isEmpty = [&](Role role) { return grid[row][columns[role]].empty(); };
  const auto repeatsHeader = [&](Role role) { return grid[row][columns[role]] == grid[header][columns[role]]; };
  if (std::all_of(essentials.begin(), essentials.end(), repeatsHeader)) return true;
  if (!std::all_of(essentials.begin(), essentials.end(), isEmpty)) return false;
  constexpr std::string_view kNotice = "Rows that hold only a remark were not used, such as line ";
  const auto isThatNotice = [&](const std::string& notice) { return notice.starts_with(kNotice); };
  if (std::none_of(reading.notices.begin(), reading.notices.end(), isThatNotice)) {
    reading.notices.push_back(std::string(kNotice) + std::to_string(grid[row].line()) + ".");
  }
  return true;
}

void Table::sortBySteps(std::vector<int>& rows, char decimalMark) const {
  const auto cell = [&](int row) { return grid[row][columns[Role::kStep]]; };
  if (std::all_of(rows.begin(), rows.end(), [&](int row) { return cell(row).empty(); })) return;
  std::vector<std::pair<Wide, int>> steps;
  for (const int row : rows) {
    // "Op 10" is step 10.
    const std::string_view digits = cell(row).substr(std::min(cell(row).size(), cell(row).find_first_of("0123456789")));
    const auto step = parseFixed(plainNumber(digits, decimalMark), kTimePlaces);
    if (!step) throw InputError(grid[row].line(), "the step must be a number, not " + quote(cell(row)));
    steps.emplace_back(step->scaled, row);
  }
  std::sort(steps.begin(), steps.end());
  for (std::size_t at = 0; at < steps.size(); ++at) {
    rows[at] = steps[at].second;
    if (at == 0 || steps[at].first != steps[at - 1].first) continue;
    throw InputError(grid[rows[at]].line(), "step " + quote(cell(rows[at])) + " is also on line " +
                                                std::to_string(grid[rows[at - 1]].line()) + ", for the same job");
  }
}

void Table::notePriority(Reading& reading) const {
  const std::string_view heading = grid[header][columns[Role::kWeight]];
  if (folded(heading).find("prio") == std::string::npos) return;
  reading.notices.push_back("The column " + quote(heading) + " is the weight: larger means more urgent.");
}

void Table::refuseRivals(std::span<const Role> roles) const {
  for (const Role role : roles) {
    if (columns.rival(role) == kNone) continue;
    throw askForColumns("both " + quote(grid[header][columns[role]]) + " and " +
                        quote(grid[header][columns.rival(role)]) + " could be the " + std::string(nameOf(role)));
  }
}

Ambiguity Table::askForColumns(const std::string& cause) const {
  constexpr int kPreviewRows = 7;
  constexpr int kPreviewColumns = 40;
  Ambiguity question(grid[header].line(), cause, "columns", {});
  for (const Role role : rolesOf(kindOf(form))) {
    question.choices.push_back({std::string(nameOf(role)), std::string(nameOf(role))});
  }
  const int end = std::min(grid.size(), header + kPreviewRows);
  int width = 0;
  for (int row = header; row < end; ++row) width = std::max(width, std::min(grid[row].size(), kPreviewColumns));
  for (int row = header; row < end; ++row) {
    auto& cells = question.preview.emplace_back();
    for (int column = 0; column < width; ++column) cells.emplace_back(grid[row][column]);
  }
  for (int column = 0; column < width; ++column) {
    const auto role = columns.roleOf(column);
    question.roles.emplace_back(role ? nameOf(*role) : "");
  }
  return question;
}

char Table::decimalMark(std::span<const int> numberColumns, const ReadOptions& options) const {
  DecimalMarkFinder finder;
  for (int row = header + 1; row < grid.size(); ++row) {
    for (const int column : numberColumns) finder.observe(grid[row][column], grid[row].line());
  }
  // Semicolons come from countries that write a decimal comma.
  return finder.decide(options, grid.delimiter() == ';' ? ',' : '.');
}

void Table::noteIgnoredColumns(Reading& reading) const {
  constexpr int kMostNamed = 6;
  std::string names;
  int count = 0;
  for (int column = 0; column < grid[header].size(); ++column) {
    if (columns.roleOf(column) || grid[header][column].empty() || ++count > kMostNamed) continue;
    names += (count > 1 ? ", " : "") + quote(grid[header][column]);
  }
  if (count == 0) return;
  reading.notices.push_back("Columns that were not used: " + names + (count > kMostNamed ? " and more." : "."));
}

}  // namespace duetime
