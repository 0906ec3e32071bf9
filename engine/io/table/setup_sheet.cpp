// The sheet of setups, as a list or as a matrix.

#include <algorithm>
#include <set>

#include "io/table/shop_sheets.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

bool isNamedForSetups(const SideSheet& sheet) {
  return isNamedLike(sheet.name(), {"setup", "set-up", "set up", "changeover", "change-over", "rüst"});
}

int setupTimeColumn(const SideSheet& sheet) {
  using Field = SideSheet::Field;
  return sheet.find(sheet.has(Field::kSetup) ? Field::kSetup : sheet.has(Field::kTime) ? Field::kTime : Field::kHours);
}

bool isSetupList(const SideSheet& sheet) {
  using Field = SideSheet::Field;
  const bool hasPairs = sheet.has(Field::kFrom) && sheet.has(Field::kTo);
  return setupTimeColumn(sheet) != kNone &&
         (hasPairs || (isNamedForSetups(sheet) && (sheet.has(Field::kFamily) || sheet.has(Field::kTo))));
}

/// Whether a heading comes again at the start of a later row, as in a matrix. "Setup" may also hold instructions.
bool repeatsHeadings(const Grid& grid) {
  constexpr int kRowsToSearch = 50;
  std::set<std::string> headings;
  for (int row = 0; row < std::min(grid.size(), kRowsToSearch); ++row) {
    for (int column = 0; column < grid[row].size(); ++column) {
      const std::string cell = folded(grid[row][column]);
      if (column < 2 && headings.contains(cell)) return true;
      if (column > 0 && !cell.empty() && grid[row].size() > 2) headings.insert(cell);
    }
  }
  return false;
}

bool isAnyFamily(std::string_view cell) { return isOneOf(folded(cell), "|*|(any)|any"); }

void addSetupList(SideSheet& sheet, WrittenShop& shop) {
  using Field = SideSheet::Field;
  const int owners = sheet.takeOwner();
  const int from = sheet.take(Field::kFrom);
  const int to = sheet.take(sheet.has(Field::kTo) ? Field::kTo : Field::kFamily);
  const int time = sheet.take(setupTimeColumn(sheet));
  const int source = sheet.sourceOf(time, shop);
  std::set<std::string_view> families;
  std::vector<std::pair<MachineId, WrittenShop::Changeover>> general;
  std::string_view machines;
  for (const Grid::Row& row : sheet.rows()) {
    if (!row[owners].empty()) machines = row[owners];
    if (row[from].empty() && row[to].empty() && row[time].empty()) continue;
    const WrittenShop::Changeover pair{row[from], row[to], {row[time], row.line(), source}};
    families.insert({pair.from, pair.to});
    for (const MachineId owner : ownersIn(machines, row.line(), shop)) {
      if (isAnyFamily(pair.from) && isAnyFamily(pair.to)) {
        shop.traitsOf(owner, row.line()).setup = pair.time;
      } else if (isAnyFamily(pair.from) || isAnyFamily(pair.to)) {
        general.emplace_back(owner, pair);
      } else {
        shop.addChangeover(owner, pair);
      }
    }
  }
  for (const auto& job : shop.jobTexts) families.insert(job.family);
  for (const auto& detail : shop.details) families.insert(detail.family);
  std::erase_if(families, isAnyFamily);
  // They come last, since of two times for one pair the first counts.
  for (const auto& [owner, pair] : general) {
    const bool isFromAny = isAnyFamily(pair.from);
    const std::string named = folded(isFromAny ? pair.to : pair.from);
    for (const std::string_view other : families) {
      if (folded(other) != named)
        shop.addChangeover(owner, {isFromAny ? other : pair.from, isFromAny ? pair.to : other, pair.time});
    }
  }
  sheet.noteColumnsLeft(shop.reading);
}

/// Reads one matrix or several below each other. The corner, a title, a column or the sheet's name says whose it is.
class SetupMatrices {
 public:
  SetupMatrices(const SideSheet& sheet, WrittenShop& shop) : sheet_(sheet), shop_(shop) { takeHints(sheet.name()); }

  void read() {
    const Grid& grid = sheet_.grid();
    refuseTooMany(grid);
    for (int row = 0; row < grid.size(); ++row) {
      const Grid::Row cells = grid[row];
      if (isTitle(cells)) {
        takeHints(cells[cells.size() - 1]);
      } else if (header_ == kNone || !holdsTimes(cells)) {
        startMatrix(row);
      } else {
        addRow(cells);
      }
    }
    if (count_ == 0) throw InputError("setups need the headings From, To and Time, or a matrix of families");
    shop_.reading.notices.push_back("In " + quote(sheet_.name()) +
                                    ", a setup goes from the row's family to the column's" +
                                    (isForAll_ ? ", on every machine, since it names none." : "."));
  }

 private:
  /// Before any is read. The first two columns may hold names.
  static void refuseTooMany(const Grid& grid) {
    std::int64_t count = 0;
    for (int row = 1; row < grid.size(); ++row) {
      const Grid::Row cells = grid[row];
      for (int column = 2; column < cells.size(); ++column)
        count += cells[column] > "0" && isDigit(cells[column][0]) ? 1 : 0;
      limits::checkShopCounts(0, count, 0, cells.line());
    }
  }

  static bool isTitle(const Grid::Row& cells) {
    for (int column = 0; column + 1 < cells.size(); ++column) {
      if (!cells[column].empty()) return false;
    }
    return true;
  }

  static bool isNoSetup(std::string_view cell) { return isBlankValue(cell) || isOneOf(cell, "x|X"); }

  /// Families may be numbers too, so a row that repeats the header is one.
  bool holdsTimes(const Grid::Row& cells) const {
    const Grid::Row header = sheet_.grid()[header_];
    bool repeats = true;
    bool hasNumber = false;
    bool hasWord = false;
    for (int column = labels_ + 1; column < cells.size(); ++column) {
      repeats = repeats && cells[column] == header[column];
      if (!isNoSetup(cells[column])) (cells[column].find_first_of("0123456789.,-") == 0 ? hasNumber : hasWord) = true;
    }
    return (hasNumber || !hasWord) && !(repeats && (cells[labels_] == header[labels_] || machineIn(cells[labels_])));
  }

  /// The longest run of words that is a machine's name.
  std::optional<MachineId> machineIn(std::string_view text) const {
    constexpr std::size_t kLongestHint = 100;
    constexpr std::string_view kGaps = " _-:.,()/";
    text = text.substr(0, kLongestHint);
    for (std::size_t length = text.size(); length > 0; --length) {
      for (std::size_t at = 0; at + length <= text.size(); ++at) {
        const auto isGap = [&](std::size_t place) {
          return place >= text.size() || kGaps.find(text[place]) != kGaps.npos;
        };
        const MachineId found =
            isGap(at - 1) && isGap(at + length) ? shop_.machineNames.find(text.substr(at, length)) : kNone;
        if (found != kNone) return found;
      }
    }
    return std::nullopt;
  }

  void takeHints(std::string_view text) {
    if (const auto machine = machineIn(text)) owners_ = {*machine};
    if (const auto unit = timeUnitNamed(splitHeading(text).unit)) unit_ = unit;
  }

  void startMatrix(int row) {
    const Grid::Row cells = sheet_.grid()[row];
    header_ = row;
    labels_ = 0;
    const Grid::Row below = sheet_.grid()[std::min(row + 1, sheet_.grid().size() - 1)];
    while (labels_ < below.size() && below[labels_].empty()) ++labels_;
    hasMachineColumn_ = isHeadingOf(Role::kMachine, cells[labels_]) && shop_.machineNames.find(below[labels_]) != kNone;
    if (hasMachineColumn_) ++labels_;
    takeHints(cells[labels_]);
    source_ = shop_.addSource({sheet_.name(), unit_});
  }

  void addRow(const Grid::Row& cells) {
    const Grid::Row header = sheet_.grid()[header_];
    if (hasMachineColumn_ && !cells[labels_ - 1].empty()) owners_ = ownersIn(cells[labels_ - 1], cells.line(), shop_);
    isForAll_ = isForAll_ || owners_ == std::vector{kNone};
    for (int column = labels_ + 1; column < cells.size(); ++column) {
      if (isNoSetup(cells[column])) continue;
      if (header[column].empty() || cells[labels_].empty())
        throw InputError(cells.line(),
                         "the setup " + quote(cells[column]) + " needs a family above it and to its left");
      ++count_;
      if (cells[column] == "0" && cells[labels_] == header[column]) continue;
      for (const MachineId owner : owners_)
        shop_.addChangeover(owner, {cells[labels_], header[column], {cells[column], cells.line(), source_}});
    }
  }

  const SideSheet& sheet_;
  WrittenShop& shop_;
  std::vector<MachineId> owners_{kNone};
  std::optional<Milli> unit_;
  int header_ = kNone;
  /// The column of the rows' families.
  int labels_ = 0;
  int source_ = kNone;
  int count_ = 0;
  bool hasMachineColumn_ = false;
  bool isForAll_ = false;
};

}  // namespace

bool isSetupSheet(const SideSheet& sheet) {
  using Field = SideSheet::Field;
  if (isSetupList(sheet)) {
    const std::vector<Grid::Row> rows = sheet.rows();
    // A closure or a shift may state its length too.
    return isNamedForSetups(sheet) || sheet.has(Field::kSetup) ||
           (!rows.empty() && rows.front()[sheet.find(Field::kFrom)].find_first_of("0123456789") != 0 &&
            sheet.has(Field::kTime));
  }
  // One time for each machine is a sheet of machines.
  const bool isByMachine = sheet.has(Field::kSetup) && (sheet.has(Field::kMachine) || sheet.has(Field::kGroup));
  return !isByMachine && isNamedForSetups(sheet) && repeatsHeadings(sheet.grid());
}

void addSetups(SideSheet& sheet, WrittenShop& shop) {
  if (isSetupList(sheet)) return addSetupList(sheet, shop);
  SetupMatrices(sheet, shop).read();
}

}  // namespace duetime
