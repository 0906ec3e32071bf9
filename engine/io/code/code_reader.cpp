#include "io/code/code_reader.hpp"

#include <algorithm>
#include <set>

#include "io/benchmark/word_rows.hpp"
#include "io/code/literals.hpp"
#include "io/code/variables.hpp"
#include "io/table/layouts.hpp"
#include "io/table/operations_reader.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

/// Empty unless each cell of the column is a whole number.
std::set<std::int64_t> wholeNumbersIn(const Table& table, int column) {
  std::set<std::int64_t> numbers;
  for (int row = table.firstRow; row < table.grid.size(); ++row) {
    const auto number = wholeNumber(table.grid[row][column]);
    if (!number) return {};
    numbers.insert(*number);
  }
  return numbers;
}

bool hasNoGaps(const std::set<std::int64_t>& numbers) {
  return !numbers.empty() && *numbers.begin() <= 1 && *numbers.rbegin() - *numbers.begin() + 1 == std::ssize(numbers);
}

/// Machines are numbered without gaps, and durations seldom are.
void checkPairOrder(Table& table, Reading& reading) {
  Columns& columns = table.columns;
  const int machines = columns[Role::kMachine];
  const int durations = columns[Role::kDuration];
  const auto others = wholeNumbersIn(table, durations);
  if (columns.isChosen(Role::kMachine) || hasNoGaps(wholeNumbersIn(table, machines)) || !hasNoGaps(others) ||
      std::ssize(others) + 1 >= table.grid.size())
    return;
  columns.assign(Role::kMachine, durations);
  columns.assign(Role::kDuration, machines);
  Ambiguity doubt = table.askForColumns(
      "the pairs were read the other way round than is usual, since only then the machines' numbers have no gaps", 0);
  doubt.remedies = {"machine=duration\nduration=machine", "machine=machine"};
  reading.addDoubt(std::move(doubt));
}

/// Names machines that are only numbered as benchmark files do, and returns how they count, in words.
std::string nameMachines(Table& table, const ShopVariables& variables, WrittenShop& shop) {
  const int column = table.columns[Role::kMachine];
  const auto numbers = table.hasRowForEachOperation() ? wholeNumbersIn(table, column) : std::set<std::int64_t>{};
  if (numbers.empty()) return "";
  const std::int64_t highest = *numbers.rbegin();
  const auto& names = variables.machineNames;
  const auto declared = names.empty() ? variables.machineCount : std::ssize(names);
  const std::int64_t first =
      numbers.contains(0) || (declared && highest != declared && !variables.records.hasTimesAlone()) ? 0 : 1;
  if (declared && highest - first >= declared) {
    throw InputError("there is no machine " + std::to_string(highest) + " among the " + std::to_string(*declared) +
                     (first == 0 ? ", counted from 0," : "") + " that the data declare");
  }
  // Numbers such as 4100 are names.
  constexpr std::int64_t kMostUnused = 100;
  if (!declared && highest > std::ssize(numbers) + kMostUnused) return "";
  limits::checkCounts(0, declared.value_or(highest + 1 - first), 0, variables.line);
  const auto nameAt = [&](std::int64_t at) {
    return names.empty() ? defaultMachineName(static_cast<MachineId>(at)) : std::string(names[at]);
  };
  for (std::int64_t at = 0; at < declared.value_or(highest + 1 - first); ++at) shop.addMachine(nameAt(at), 0);
  table.original = table.askForColumns("");
  table.grid = table.grid.edited([&](int row, std::vector<std::string>& cells) {
    if (row >= table.firstRow) cells[column] = nameAt(*wholeNumber(cells[column]) - first);
  });
  return first == 1 ? ", machines counted from 1" : ", machines counted from 0 (0 is " + nameAt(0) + ")";
}

std::optional<Reading> readVariables(const Tree::Value& root, std::string_view source, const std::string& format,
                                     const ReadOptions& options) {
  const auto variables = findShopIn(root, source);
  const Grid grid = variables ? variables->records.grid() : Grid();
  if (grid.size() < 2) return std::nullopt;
  const Records& records = variables->records;
  Table table = layOutOrAsk(grid, options);
  WrittenShop shop;
  Reading& reading = shop.reading;
  if (records.hasGuessedPairs() && !variables->machineCount && table.hasRowForEachOperation())
    checkPairOrder(table, reading);
  reading.format = format + nameMachines(table, *variables, shop);
  if (records.hasChoices()) reading.notices.emplace_back("Choices were read as (duration, machine).");
  if (records.hasTimesAlone())
    reading.notices.emplace_back("Each row of times was read as a job that visits the machines in that order.");
  std::vector<std::string_view> unused = variables->unused;
  unused.insert(unused.end(), records.skipped().begin(), records.skipped().end());
  noteHeadings("Not used", unused, reading);
  return readOperationsTable(std::move(table), options, std::move(shop));
}

}  // namespace

bool looksLikeCode(std::string_view text) {
  std::string_view rest = trimmed(text);
  std::string_view first;
  while (!rest.empty() && (first.empty() || first.starts_with('#'))) first = trimmed(takeLine(rest));
  if (first.starts_with('[')) {
    // "[Week 12]" is a title.
    first = trimmed(first.substr(1));
    if (first.empty() || first.find_first_of("[(#{]0123456789") == 0) return true;
  }
  for (std::size_t at = text.find('='); at != std::string_view::npos; at = text.find('=', at + 1)) {
    const std::string_view value = trimmed(text.substr(at + 1, 200));
    const std::size_t lineStart = text.substr(0, at).substr(at < 200 ? 0 : at - 200).rfind('\n');
    const bool isRemark = trimmed(text.substr((at < 200 ? 0 : at - 200) + lineStart + 1, 200)).starts_with('#');
    if (!isRemark && isOneOf(value.substr(0, value.starts_with('[') || value.starts_with('{') ? 1 : value.find('(')),
                             "[|{|array2d|np.array|numpy.array|array|pd.DataFrame|DataFrame|dict"))
      return true;
  }
  return false;
}

bool isBracedCode(std::string_view text) {
  text = trimmed(text);
  const std::string_view first = trimmed(takeLine(text));
  const std::string_view inside = trimmed(first.size() > 1 ? first.substr(1) : text);
  return inside.find_first_of("'(0123456789") == 0 ||
         (first.ends_with('}') && first.find("duetime/") == std::string_view::npos && trimmed(text).starts_with('{'));
}

Reading readCode(std::string_view text, const ReadOptions& options) {
  const std::string_view start = trimmed(text);
  const bool isJson =
      start.starts_with('[') && trimmed(start.substr(1)).starts_with('{') && start.find('"') < start.find('\'');
  const bool isMiniZinc = text.find("];") != std::string_view::npos || text.find("]);") != std::string_view::npos;
  Tree tree;
  if (isJson) {
    parseJson(text, tree);
  } else {
    collectLiterals(text, tree);
  }
  const std::string format = isJson || start.starts_with("{\"") ? "JSON records"
                             : isMiniZinc                       ? "MiniZinc data"
                                                                : "Python data";
  if (auto reading = readVariables(tree.root(), text, format, options)) return std::move(*reading);
  throw InputError(
      "no jobs were found here; give a list of (machine, duration) pairs for each job, or two arrays "
      "named \"machine\" and \"duration\"");
}

std::optional<Reading> readJsonRecords(const Tree::Value& root, const ReadOptions& options) {
  auto reading = readVariables(root, "", "JSON records", options);
  if (const auto name = root.find("name"); reading && name && !isNested(*name)) reading->draft.name = name->text();
  return reading;
}

}  // namespace duetime
