#include "io/table/tidy_cells.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "io/table/written_shop.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

using Texts = std::vector<std::string>;

/// What the workbook's reader puts in place of such a formula.
constexpr std::string_view kLostFormula = "#FORMULA WITHOUT VALUE";

template <typename Edit>
void editCells(Table& table, const std::vector<int>& columns, Edit edit) {
  table.grid = table.grid.edited([&](int row, Texts& cells) {
    for (const int column : columns) {
      if (row >= table.firstRow && column < std::ssize(cells) && !isBlankValue(cells[column])) edit(cells[column], row);
    }
  });
}

template <typename Test>
bool allValues(const Table& table, const std::vector<int>& columns, Test test) {
  bool hasValue = false;
  for (int row = table.firstRow; row < table.grid.size(); ++row) {
    for (const int column : columns) {
      const std::string_view cell = table.grid[row][column];
      if (isBlankValue(cell) || cell == table.grid[table.header][column]) continue;
      if (!test(cell)) return false;
      hasValue = true;
    }
  }
  return hasValue;
}

std::vector<int> columnsWith(const Table& table, std::initializer_list<Role> roles) {
  std::vector<int> columns;
  for (const Role role : roles)
    columns.insert(columns.end(), table.columns.all(role).begin(), table.columns.all(role).end());
  return columns;
}

bool isDitto(std::string_view cell) {
  return !cell.empty() && cell.size() <= 5 && !isDigit(cell.back()) &&
         isOneOf(cell, "\"|\"\"|'|''|〃|”|“|„|-\"-|-do-|do.|dto.|ditto|Ditto|dito|idem|same");
}

void refuseErrorCell(const Table& table, const Grid::Row& row, int column) {
  const auto role = table.columns.roleOf(column);
  if (!role || role == Role::kUnused || role == Role::kStart || role == Role::kEnd) return;
  const std::string place = "the cell under " + quote(table.grid[table.header][column]);
  if (row[column] == kLostFormula) {
    throw InputError(row.line(), place +
                                     " is a formula whose value was never stored; open the workbook in a "
                                     "spreadsheet and save it again");
  }
  // A due date that was not found is none.
  const bool mayLack = role == Role::kDue || role == Role::kRelease || role == Role::kWeight;
  if (isOneOf(row[column], "#REF!|#DIV/0!|#VALUE!|#NAME?|#NUM!|#NULL!|#SPILL!|#BEZUG!|#WERT!") ||
      (!mayLack && isOneOf(row[column], "#N/A|#NV")))
    throw InputError(row.line(), place + " holds the spreadsheet's error " + std::string(row[column]));
}

/// "A Total" or "Total for A", as a spreadsheet's subtotals have it.
bool hasTotalWord(std::string_view cell) {
  return isTotalLabel(cell.substr(cell.rfind(' ') + 1)) || isTotalLabel(cell.substr(0, cell.find(' ')));
}

/// Rows that sum up those above them. A label says so, or the sum itself.
std::set<int> totalRows(const Table& table) {
  const Columns& columns = table.columns;
  const bool hasMachines = table.hasRowForEachOperation();
  const int times = columnsWith(table, {Role::kDuration, Role::kPieceTime, Role::kMachineTime, Role::kJob}).at(0);
  std::unordered_map<std::string_view, bool> labels;
  const auto saysTotal = [&](std::string_view cell) {
    if (cell.empty() || isDigit(cell.back())) return false;
    const auto [known, isNew] = labels.try_emplace(cell);
    if (isNew) known->second = isTotalLabel(cell);
    return known->second;
  };
  std::set<int> totals;
  Milli sum = 0;
  Milli sinceTotal = 0;
  int counted = 0;
  for (int row = table.firstRow; row < table.grid.size(); ++row) {
    const Grid::Row cells = table.grid[row];
    const std::string_view job = cells[columns[Role::kJob]];
    const std::string_view machine = hasMachines ? cells[columns[Role::kMachine]] : "";
    const Milli time = std::clamp<Milli>(roughNumber(cells[times]).value_or(0), 0, powerOfTen(12));
    const bool isSum = time > 0 && (time == sum || time == sinceTotal);
    const bool isUnnamedSum = job.empty() && isSum && counted > 1 && columns.has(Role::kJob);
    const bool isLabelled =
        saysTotal(job) || saysTotal(cells[0]) || ((hasMachines || isSum) && machine.empty() && hasTotalWord(job));
    const bool isAmongMachines =
        saysTotal(machine) ? job.empty() || isSum || isLabelled : isUnnamedSum && hasTotalWord(machine);
    const bool isTotal =
        isBlankValue(machine) ? isLabelled || isUnnamedSum : isAmongMachines || (isLabelled && isSum && counted > 1);
    if (isTotal) totals.insert(row);
    sum += isTotal ? 0 : time;
    sinceTotal = isTotal ? 0 : sinceTotal + time;
    counted += isTotal ? 0 : 1;
  }
  return totals;
}

void addUnits(Table& table) {
  const auto lengths = columnsWith(table, {Role::kDuration, Role::kPieceTime, Role::kSetup, Role::kMachineTime});
  const std::vector<int> units = table.columns.all(Role::kUnit);
  std::string finest;
  for (const int column : lengths) {
    // Each time may have its own unit beside it.
    const bool hasOwn = table.columns.roleOf(column + 1) == Role::kUnit;
    if (!hasOwn && (units.size() != 1 || timeUnitNamed(splitHeading(table.grid[table.header][column]).unit))) continue;
    editCells(table, {column}, [&](std::string& cell, int row) {
      const std::string unit = folded(table.grid[row][hasOwn ? column + 1 : units.front()]);
      if (roughNumber(cell) && !unit.empty()) cell += " " + (unit == "m" ? "min" : unit);
      if (timeUnitNamed(unit).value_or(kDayLength) < timeUnitNamed(finest).value_or(kDayLength)) finest = unit;
    });
  }
  // In the finest unit, nothing has to be rounded.
  const Role time = table.columns.has(Role::kDuration) ? Role::kDuration : Role::kPieceTime;
  if (!finest.empty() && !timeUnitNamed(table.columns.unit(time))) table.columns.setUnit(time, finest);
}

void spellOutSeconds(Table& table, Reading& reading) {
  for (const int column : columnsWith(table, {Role::kDuration, Role::kPieceTime, Role::kSetup, Role::kMachineTime})) {
    const std::string heading(table.grid[table.header][column]);
    const std::string unit = splitHeading(heading).unit;
    const auto hasTwoParts = [](std::string_view cell) { return std::count(cell.begin(), cell.end(), ':') == 1; };
    const bool isStated = isOneOf(unit, "mm:ss|m:ss|min:sec|min:s");
    if (!isStated && !(timeUnitNamed(unit) == kMinuteLength && allValues(table, {column}, hasTwoParts))) continue;
    editCells(table, {column}, [&](std::string& cell, int) {
      if (hasTwoParts(cell)) cell.replace(cell.find(':'), 1, "min ").append("s");
    });
    if (!isStated) reading.notices.push_back("Under " + quote(heading) + ", 12:30 is 12 minutes and 30 seconds.");
  }
}

void spellOutPriorities(Table& table, Reading& reading) {
  const std::vector<int> columns = table.columns.all(Role::kWeight);
  if (!allValues(table, columns, priorityNamed)) return;
  std::set<std::pair<int, std::string>> used;
  editCells(table, columns, [&](std::string& cell, int) {
    const int weight = priorityNamed(cell);
    if (weight > 0) used.emplace(weight, folded(std::exchange(cell, std::to_string(weight))));
  });
  std::string list;
  for (const auto& [weight, word] : used) list += (list.empty() ? "" : ", ") + word + " " + std::to_string(weight);
  reading.notices.push_back("Priorities became weights: " + list + ".");
}

/// "20261105" and "20261105 0830".
std::string compactDate(std::string_view cell) {
  std::string digits(cell);
  std::erase_if(digits, [](char byte) { return byte == ' ' || byte == 'T' || byte == ':'; });
  if (!digits.starts_with("20") || !(digits.size() == 8 || digits.size() == 12 || digits.size() == 14) ||
      !std::all_of(digits.begin(), digits.end(), isDigit))
    return "";
  std::string date = digits.substr(0, 4) + "-" + digits.substr(4, 2) + "-" + digits.substr(6, 2);
  for (std::size_t at = 8; at < digits.size(); at += 2) date += (at == 8 ? " " : ":") + digits.substr(at, 2);
  return parseDate(date) ? date : "";
}

/// A date that has lost its format is the number of days since 1900.
std::string serialDate(std::string_view cell) {
  constexpr int kSerialOf1970 = 25'569;
  const Milli number = roughNumber(cell).value_or(0);
  if (number < 40'000 * kTimeUnit || number > 60'000 * kTimeUnit) return "";
  // Three decimals of a day are too few for its minutes.
  const auto exact = parseFixed(cell, 6);
  const auto millionths = static_cast<Milli>(exact ? exact->scaled : Wide{number} * 1000);
  const Milli minutes = (millionths * 1440 + 500'000) / 1'000'000;
  const std::string day = formatDate(static_cast<int>(minutes / 1440) - kSerialOf1970);
  return minutes % 1440 == 0 ? day : day + " " + formatClock(minutes % 1440 * kMinuteLength);
}

void spellOutDates(Table& table, const ReadOptions& options, Reading& reading) {
  for (const int column : columnsWith(table, {Role::kRelease, Role::kDue, Role::kEarliestStart})) {
    const auto isUnset = [](std::string_view cell) { return cell == "0" || cell == "00000000"; };
    const auto holdsOnly = [&](auto dateOf) {
      return !allValues(table, {column}, isUnset) && allValues(table, {column}, [&](std::string_view cell) {
        return isUnset(cell) || !dateOf(cell).empty() || (!roughNumber(cell) && parseDate(cell));
      });
    };
    const auto rewrite = [&](auto dateOf) {
      editCells(table, {column}, [&](std::string& cell, int) {
        if (isUnset(cell) || !dateOf(cell).empty()) cell = dateOf(cell);
      });
    };
    const auto isNumber = [](std::string_view cell) {
      return cell.find_first_not_of("0123456789.,T: ") == std::string_view::npos && !parseDate(cell);
    };
    const auto cells = table.cellsOf(column);
    if (std::none_of(cells.begin(), cells.end(), isNumber)) continue;
    if (holdsOnly(compactDate)) rewrite(compactDate);
    if (options.hasSerialDates == false || !holdsOnly(serialDate)) continue;
    const std::string heading(table.grid[table.header][column]);
    const auto sample = table.cellsOf(column);
    const auto first = std::find_if(sample.begin(), sample.end(), [](auto cell) { return !serialDate(cell).empty(); });
    // Seconds of a day run through these numbers too, but beside long durations.
    const auto isShort = [](std::string_view cell) { return roughNumber(cell).value_or(0) < 2000 * kTimeUnit; };
    const auto lengths = columnsWith(table, {Role::kDuration, Role::kMachineTime});
    if (first == sample.end() || (!options.hasSerialDates && !lengths.empty() && !allValues(table, lengths, isShort)))
      continue;
    const std::string example = quote(*first) + " under " + quote(heading);
    const std::string date = serialDate(*first);
    if (options.hasSerialDates || hasWord(heading, "date|datum|fecha|liefertermin|lieferdatum") ||
        !std::all_of(sample.begin(), sample.end(), isNumber)) {
      reading.notices.emplace_back(example).append(" is a spreadsheet's number for ").append(date).append(".");
      rewrite(serialDate);
    } else {
      reading.addDoubt({0,
                        example + " was read as a plain time, but looks like one of a spreadsheet's numbers for dates",
                        "serials",
                        {{"dates", "It is the date " + date}, {"times", "It is a plain time"}}});
    }
  }
}

}  // namespace

void tidyRows(Table& table, Reading& reading) {
  bool hasDittos = false;
  const std::set<int> totals =
      table.columns.has(Role::kJob) || table.columns.hasTimes() ? totalRows(table) : std::set<int>{};
  for (int row = table.firstRow; row < table.grid.size(); ++row) {
    const Grid::Row cells = table.grid[row];
    for (int column = 0; column < cells.size(); ++column) {
      if (cells[column].starts_with('#') && !totals.contains(row)) refuseErrorCell(table, cells, column);
      hasDittos = hasDittos || (isDitto(cells[column]) && table.columns.roleOf(column));
    }
  }
  if (!hasDittos && totals.empty()) return;
  if (!totals.empty()) {
    reading.notices.push_back("Rows of totals were not used, such as line " +
                              std::to_string(table.grid[*totals.begin()].line()) + ".");
  }
  Texts above;
  table.grid = table.grid.edited([&](int row, Texts& cells) {
    if (totals.contains(row)) cells.clear();
    if (row < table.firstRow) return;
    above.resize(std::max(above.size(), cells.size()));
    for (std::size_t column = 0; column < cells.size(); ++column) {
      if (isDitto(cells[column]) && !above[column].empty()) cells[column] = above[column];
      if (!cells[column].empty()) above[column] = cells[column];
    }
  });
}

void tidyValues(Table& table, const ReadOptions& options, Reading& reading) {
  addUnits(table);
  spellOutSeconds(table, reading);
  spellOutPriorities(table, reading);
  spellOutDates(table, options, reading);
}

int priorityNamed(std::string_view cell) {
  constexpr std::array<std::string_view, 4> kLevels{
      "l|low|lowest|very low|not urgent|niedrig|gering|baja|bajo|basse|faible|bassa|baixa|低",
      "m|medium|med|normal|standard|regular|moderate|mittel|media|medio|moyenne|normale|média|中",
      "h|high|important|hoch|alta|alto|haute|élevée|高",
      "urgent|critical|rush|hot|highest|very high|top|expedite|dringend|eilig|sehr hoch|urgente|critique|紧急"};
  // "1 - High".
  const std::string key = folded(cell.substr(std::min(cell.size(), cell.find_first_not_of("0123456789-.: ")), 20));
  const auto level = std::find_if(kLevels.begin(), kLevels.end(), [&](auto words) { return isOneOf(key, words); });
  return level == kLevels.end() ? 0 : static_cast<int>(level - kLevels.begin()) + 1;
}

bool holdsUnits(const Table& table, int column) {
  const bool isNamed = hasWord(table.grid[table.header][column], "unit|units|uom|un|einheit|unidad|unité");
  return allValues(table, {column}, [&](std::string_view cell) {
    const std::string key = folded(cell.substr(0, 12));
    return (isNamed || key.size() > 1 || key == "h") && (timeUnitNamed(key) || key == "m");
  });
}

}  // namespace duetime
