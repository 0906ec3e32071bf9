#include "io/table/route_columns.hpp"

#include <algorithm>
#include <map>

#include "io/table/extra_columns.hpp"
#include "io/table/machine_cells.hpp"
#include "io/text/routes.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr std::string_view kTimeWords =
    "time|times|processing|proc|duration|on|at|in|for|of|zeit|dauer|auf|tiempo|en|temps|sur|tempo|p|t|j|pt";
constexpr std::string_view kRouteWords =
    "route|routes|routing|sequence|order|path|machines|operations|ops|steps|tasks|process|flow|ablauf|reihenfolge|"
    "maschinenfolge|arbeitsplan|ruta|secuencia|gamme|roteiro|ciclo";

/// "Machine 2", "2nd machine" and "Machine.1" all become "machine".
std::string withoutNumbers(std::string_view heading) {
  std::string stem;
  for (const std::string& word : wordsOfHeading(heading.substr(0, heading.find('(', 1)))) {
    if (!isDigit(word[0]) && !isOneOf(word, "st|nd|rd|th|first|second|third|fourth|fifth"))
      stem += (stem.empty() ? "" : " ") + word;
  }
  return stem;
}

bool isStepsCell(std::string_view cell) {
  return !isAmount(cell) && cell.find_first_of("0123456789[(") != 0 && !stepsIn(cell).empty() &&
         cell.find('=') == std::string_view::npos;
}

class RouteFinder {
 public:
  explicit RouteFinder(Table& table) : table_(table), columns_(table.columns), header_(table.grid[table.header]) {
    for (int row = table.header; row < std::min(table.grid.size(), table.header + 200); ++row)
      width_ = std::max(width_, table.grid[row].size());
  }

  bool find() {
    if (table_.firstRow >= table_.grid.size() || !columns_.unmatched(Role::kMachine).empty()) return isPlain();
    if (!table_.hasHeadings()) return columns_.hasTimes() && (isPlain() || columns_.isChosen(Role::kMachine));
    const bool wasPlain = isPlain();
    if (!wasPlain) findJobColumn();
    const bool isSettled = columns_.has(Role::kMachineTime) || columns_.all(Role::kMachine).size() > 1;
    if (isSettled || columns_.has(Role::kRoute)) return true;
    return findPairs() || findSteps() || findLists() || wasPlain || findMachineColumns() || findOnlyMachine();
  }

 private:
  bool isPlain() const { return columns_.has(Role::kJob) && columns_.has(Role::kMachine) && columns_.hasTimes(); }
  bool hasOwnTimes() const {
    return columns_.hasTimes() && !isTotalLabel(header_[columns_[Role::kDuration]]) &&
           columns_.rival(Role::kDuration) == kNone && !table_.mostCells(columns_[Role::kDuration], isStepsCell);
  }

  /// The columns that may still become part of the routes.
  template <typename Test>
  std::vector<int> openColumns(Test test) const {
    // Beside A, B and C, a D is a machine too.
    const auto hasHeading = [&](std::string_view name) {
      for (int column = 0; column < std::min(header_.size(), 5); ++column) {
        if (header_[column] == name) return true;
      }
      return false;
    };
    const bool hasLetters = hasHeading("A") && hasHeading("B");
    std::vector<int> found;
    for (int column = 0; column < width_; ++column) {
      const auto role = columns_.roleOf(column);
      const bool isLetter = hasLetters && header_[column].size() == 1 && role != Role::kJob;
      const bool isOpen = !role || (!columns_.isChosen(*role) && (isLetter || role == Role::kMachine ||
                                                                  role == Role::kDuration || role == Role::kStep));
      if (isOpen && test(column)) found.push_back(column);
    }
    return found;
  }

  /// "Op 1" comes before "Op 2" wherever it stands. Machines are visited as they stand.
  void give(Role role, std::vector<int> columns) {
    const auto numberOf = [&](int column) {
      for (const std::string& word : wordsOfHeading(header_[column])) {
        if (const auto number = roughNumber(word)) return *number;
      }
      return Milli{-1};
    };
    std::map<Milli, int> numbered;
    for (const int column : columns) numbered.emplace(numberOf(column), column);
    if (role != Role::kMachineTime && numbered.size() == columns.size() && !numbered.contains(-1))
      std::transform(numbered.begin(), numbered.end(), columns.begin(), [](auto entry) { return entry.second; });
    columns_.assign(role, columns.front(), splitHeading(header_[columns.front()]).unit);
    for (const int column : columns) columns_.add(role, column);
  }

  /// Under a heading that is not known, the jobs still tend to come first.
  void findJobColumn() {
    if (columns_.has(Role::kJob) || columns_.isChosen(Role::kJob)) return;
    int first = 0;
    while (first < width_ && table_.cellsOf(first).empty()) ++first;
    const std::string_view heading = header_[first];
    const auto role = columns_.roleOf(first);
    const bool isNamed = hasWord(heading, "job|jobs|task|activity|id|name|no|nr|index") || heading.size() < 2;
    const bool isFree = !role || (isNamed && (role == Role::kStep || hasWord(heading, "job|jobs")) &&
                                  role != Role::kDuration && !columns_.isChosen(*role));
    const bool holdsNames = !table_.mostCells(first, isAmount) && !table_.mostCells(first, holdsSteps);
    if (isFree && (isNamed || holdsNames) && !isNumberedMachine(heading) && !hasWord(heading, "1") &&
        !table_.repeatsCells(first))
      columns_.guess(Role::kJob, first);
  }

  bool hasRowForEachJob() const { return !table_.repeatsCells(columns_[Role::kJob]); }
  static bool holdsSteps(std::string_view cell) {
    return cell.find_first_of("([") != std::string_view::npos && !stepsIn(cell).empty();
  }

  /// The largest set of open columns whose headings differ only in their numbers.
  template <typename Test>
  std::vector<int> seriesOf(Test test) const {
    std::map<std::string, std::vector<int>> series;
    for (const int column : openColumns([](int) { return true; }))
      series[withoutNumbers(header_[column])].push_back(column);
    std::vector<int> best;
    for (const auto& [stem, columns] : series) {
      if (columns.size() > std::max<std::size_t>(best.size(), 1) && test(stem)) best = columns;
    }
    return best;
  }

  std::vector<int> seriesOfTimes() const {
    return seriesOf([](const std::string& stem) { return stem == "t" || isHeadingOf(Role::kDuration, stem); });
  }

  bool findPairs() {
    if (columns_.isChosen(Role::kMachine) || columns_.isChosen(Role::kDuration)) return false;
    const std::vector<int> times = seriesOfTimes();
    if (times.empty()) return false;
    auto machines = seriesOf([](const std::string& stem) { return stem == "m" || isHeadingOf(Role::kMachine, stem); });
    if (machines.empty())
      machines = seriesOf([](const std::string& stem) { return stem == "process" || isHeadingOf(Role::kStep, stem); });
    if (machines.size() != times.size()) return false;
    const auto setups = seriesOf([](const std::string& stem) { return isHeadingOf(Role::kSetup, stem); });
    give(Role::kMachine, machines);
    give(Role::kDuration, times);
    if (setups.size() == times.size()) give(Role::kSetup, setups);
    return true;
  }

  bool findSteps() {
    if (columns_.isChosen(Role::kRoute)) return false;
    const auto routes = openColumns([&](int column) {
      const auto isRoute = [](std::string_view cell) { return holdsSteps(cell) && stepsIn(cell).size() > 1; };
      if (hasOwnTimes()) return columns_.roleOf(column) == Role::kMachine && table_.mostCells(column, isRoute);
      // "Lathe 2" under another heading is a name.
      const bool isExpected = hasWord(header_[column], kRouteWords) ||
                              hasWord(header_[column], "op|o|operation|step|task|time|duration") ||
                              withoutNumbers(header_[column]).empty();
      return table_.mostCells(column, [&](std::string_view cell) {
        return !isAmount(cell) && (holdsSteps(cell) || stepsInCell(cell).size() > (isExpected ? 0U : 1U));
      });
    });
    if (routes.empty()) return false;
    give(Role::kRoute, routes);
    columns_.drop(Role::kDuration);
    columns_.drop(Role::kMachine);
    return true;
  }

  bool findLists() {
    if (columns_.isChosen(Role::kRoute) || !hasRowForEachJob()) return false;
    const auto lists = openColumns([&](int column) {
      const auto cells = table_.cellsOf(column);
      const auto isList = [](std::string_view cell) { return itemsIn(cell).size() > 1; };
      const auto isChoice = [](std::string_view cell) { return partsBetween(cell, {"|", " or "}).size() > 1; };
      const bool isNamed = hasWord(header_[column], kRouteWords) && columns_.roleOf(column) != Role::kDuration;
      return std::any_of(cells.begin(), cells.end(), isList) && std::none_of(cells.begin(), cells.end(), isChoice) &&
             (isNamed ||
              (columns_.roleOf(column) == Role::kMachine && std::any_of(cells.begin(), cells.end(), hasArrow)));
    });
    if (lists.empty()) return false;
    if (hasOwnTimes()) {
      const auto fits = [&](int row) {
        const auto count = itemsIn(table_.grid[row][lists.front()]).size();
        return count > 1 && count == itemsIn(table_.grid[row][columns_[Role::kDuration]]).size();
      };
      bool hasTimeLists = false;
      for (int row = table_.firstRow; row < table_.grid.size() && !hasTimeLists; ++row) hasTimeLists = fits(row);
      if (!hasTimeLists) return false;
    } else {
      std::vector<int> times = seriesOfTimes();
      const bool isInRouteOrder = !times.empty();
      if (!isInRouteOrder) times = timeColumns();
      std::erase(times, lists.front());
      if (times.empty()) return false;
      columns_.drop(Role::kDuration);
      give(isInRouteOrder ? Role::kDuration : Role::kMachineTime, times);
    }
    columns_.drop(Role::kMachine);
    columns_.assign(Role::kRoute, lists.front());
    return true;
  }

  std::vector<int> timeColumns() const {
    return openColumns([&](int column) {
      const std::string_view heading = header_[column];
      const bool isStep = columns_.roleOf(column) == Role::kStep && heading.size() > 1;
      const auto isTime = [](std::string_view cell) { return isAmount(cell) || isOneOf(cell, "x|X|∞|inf"); };
      return !heading.empty() && !isStep && columns_.roleOf(column) != Role::kMachine && !isTotalLabel(heading) &&
             !isIrrelevantHeading(heading) && !isResultHeading(heading) && table_.mostCells(column, isTime);
    });
  }

  bool findMachineColumns() {
    // "Machine I" is one of them, and not the column that names them.
    if (!columns_.isChosen(Role::kMachine) && isNumberedMachine(header_[columns_[Role::kMachine]]))
      columns_.drop(Role::kMachine);
    if (columns_.has(Role::kMachine) || columns_.isChosen(Role::kMachineTime)) return false;
    std::vector<int> times = timeColumns();
    const auto isNumbered = [&](int column) { return isNumberedMachine(header_[column]); };
    const auto isFamiliar = [&](int column) { return isFamiliarMachine(header_[column]); };
    if (std::count_if(times.begin(), times.end(), isNumbered) > 1) {
      std::erase_if(times, [&](int column) { return !isFamiliar(column); });
    } else if (hasOwnTimes()) {
      return false;
    }
    const bool areKnown = std::all_of(times.begin(), times.end(), isFamiliar);
    const bool hasJobs = isHeadingOf(Role::kJob, header_[columns_[Role::kJob]]) ||
                         (columns_.has(Role::kJob) && std::any_of(times.begin(), times.end(), isFamiliar));
    // In prose, spaces part words and not columns.
    const bool mayGuess = hasJobs && table_.grid.delimiter() != ' ' && hasRowForEachJob();
    if (times.empty() || (times.size() == 1 && !isNumbered(times.front())) || !(areKnown || mayGuess)) return false;
    if (!columns_.has(Role::kJob) && !std::all_of(times.begin(), times.end(), isNumbered)) return false;
    columns_.drop(Role::kDuration);
    give(Role::kMachineTime, times);
    return true;
  }

  bool findOnlyMachine() {
    const Role time = columns_.has(Role::kDuration) ? Role::kDuration : Role::kPieceTime;
    if (columns_.has(Role::kMachine) || !table_.mostCells(columns_[time], isAmount)) return false;
    if (columns_.isChosen(Role::kMachine)) return true;
    if (!columns_.has(Role::kJob)) return columns_.count() == width_ && columns_.count() > 1;
    const bool hasBlankJobs = table_.cellsOf(columns_[Role::kJob]).size() + 1 < table_.cellsOf(columns_[time]).size();
    if (hasRowForEachJob() && !hasBlankJobs) return true;
    // Where nothing else says where a step is done, its name does.
    const auto places = openColumns([&](int column) {
      return hasWord(header_[column], "operation|process|department|dept|stage|line|cell|area|arbeitsgang|proceso") &&
             !table_.mostCells(column, isAmount) && table_.repeatsCells(column);
    });
    if (places.size() == 1) columns_.guess(Role::kMachine, places.front());
    return places.size() == 1;
  }

  Table& table_;
  Columns& columns_;
  Grid::Row header_;
  int width_ = 0;
};

}  // namespace

bool findRouteColumns(Table& table) { return RouteFinder(table).find(); }

bool isNumberedMachine(std::string_view heading) {
  std::vector<std::string> words = wordsOfHeading(heading);
  const auto isMark = [](const std::string& word) {
    return isDigit(word[0]) || word.size() == 1 || isOneOf(word, "ii|iii|iv|vi");
  };
  for (std::size_t at = 0; at + 1 < words.size(); ++at) {
    const bool isPlace = isHeadingOf(Role::kMachine, words[at]) ||
                         isOneOf(words[at], "machine|centre|center|stage|op|operation|process|line|stufe|etapa");
    if (isPlace && isMark(words[at + 1]) && !isOneOf(words[at + 1], "j|h|s")) return true;
    if (isOneOf(words[at], "m|time") && isDigit(words[at + 1][0])) return true;
  }
  // "p1j", and "p1" for a time but not "P1" for a product.
  return words.size() > 1 && heading.starts_with('p') && words[0] == "p" && isDigit(words[1][0]);
}

bool isFamiliarMachine(std::string_view heading) {
  const auto words = wordsOfHeading(machineInHeading(heading));
  const auto isTrade = [](const std::string& word) {
    return (word.size() > 5 && word.ends_with("ing") && !isOneOf(word, "remaining|waiting|rating|ranking")) ||
           isOneOf(word,
                   "saw|drill|lathe|mill|press|oven|paint|grind|grinder|weld|cut|cnc|assembly|assemble|polish|pack|"
                   "wash|dry|sand|test|inspection|finish|print|bind|turn|laser|fabrication|prep|sägen|bohren|drehen|"
                   "fräsen|schleifen|montage|corte|torno|pintura");
  };
  return isNumberedMachine(heading) || std::any_of(words.begin(), words.end(), isTrade) ||
         (!heading.empty() && heading.size() <= 2) || (words.size() == 2 && words[0] == "m");
}

std::string machineInHeading(std::string_view heading) {
  std::string name;
  for (const std::string_view word : partsBetween(heading, {" ", "_", "(", ")", "[", "]", ",", ":"})) {
    const std::string key = folded(word);
    // "Machine H" keeps its letter.
    if ((word.size() > 1 || key == splitHeading(heading).unit) && (isOneOf(key, kTimeWords) || timeUnitNamed(key)))
      continue;
    name.append(name.empty() ? "" : " ").append(word);
  }
  std::vector<std::string> words = wordsOfHeading(name);
  std::erase_if(words, [](const std::string& word) { return isOneOf(word, kTimeWords); });
  if (words.size() == 1 && isDigit(words[0][0])) return "M" + words[0];
  return name.empty() ? std::string(heading) : name;
}

bool isIrrelevantHeading(std::string_view heading) {
  return hasWord(heading,
                 "customer|client|kunde|cliente|name|description|desc|note|notes|comment|comments|remark|remarks|"
                 "bemerkung|status|state|cost|costs|price|profit|revenue|value|amount|rate|preis|id|code|ref|reference|"
                 "number|no|nr|rev|revision|drawing|colour|color|material|operator|owner|created|modified|updated|"
                 "entered|ordered|actual|real|kg|mm|lb|lbs|width|height|size|plant|site|company|year|index|unnamed|"
                 "type|category|tool|scrap|yield|slack|lateness|flow");
}

}  // namespace duetime
