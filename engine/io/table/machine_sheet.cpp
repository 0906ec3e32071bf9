// The sheets of machines and of shifts.

#include <algorithm>

#include "io/table/machine_cells.hpp"
#include "io/table/shop_sheets.hpp"
#include "io/text/hours.hpp"
#include "io/text/number_style.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

std::optional<bool> yesOrNo(std::string_view cell, int line, std::string_view heading) {
  if (isBlankValue(cell)) return std::nullopt;
  if (isOneOf(folded(cell), "yes|y|true|1|x|ja|wahr|oui|sí|✓")) return true;
  if (isOneOf(folded(cell), "no|n|false|0|nein|falsch|non")) return false;
  throw InputError(line, quote(heading) + " must be yes or no, not " + quote(cell));
}

void appendClause(std::string& hours, std::string_view clause) {
  if (!clause.empty()) hours.append(hours.empty() ? "" : "; ").append(clause);
}

/// Joins the cells that say when a machine works into one text such as "Mon-Fri 08:00-16:00 break 12:00-12:30".
class HoursColumns {
 public:
  using Field = SideSheet::Field;

  HoursColumns(SideSheet& sheet, std::vector<int> texts)
      : header_(sheet.header()), texts_(std::move(texts)), breaks_(sheet.takeAll(Field::kBreak)) {
    days_ = sheet.take(sheet.has(Field::kDays) ? Field::kDays : Field::kDate);
    if (sheet.has(Field::kFrom) && sheet.has(Field::kTo)) {
      from_ = sheet.take(Field::kFrom);
      to_ = sheet.take(Field::kTo);
    }
    for (int column = 0; column < header_.size(); ++column) {
      if (weekdayNamed(folded(header_[column]))) weekdays_.push_back(sheet.take(column));
    }
  }

  std::string of(const Grid::Row& row, NamedShifts& shifts, Reading& reading) {
    std::string breaks;
    for (const int column : breaks_) {
      if (says(row, column, reading)) breaks.append(" break ").append(row[column]);
    }
    const std::string days = says(row, days_, reading) ? std::string(row[days_]) + " " : "";
    std::string times = row[from_].empty() ? "" : std::string(row[from_]) + "-" + std::string(row[to_]);
    std::string hours;
    for (const int column : texts_) {
      if (const std::string named = namedIn(row[column], shifts); !named.empty()) {
        appendClause(hours, named);
      } else if (row[from_].empty() && says(row, column, reading)) {
        times.append(times.empty() ? "" : days.empty() ? "; " : ", ").append(row[column]);
      }
    }
    bool hasTicks = false;
    for (const int column : weekdays_) {
      const std::string cell = folded(row[column]);
      const bool isTick = isOneOf(cell, "x|yes|y|1|true|ja|✓");
      hasTicks = hasTicks || isTick;
      if (isOneOf(cell, "0|no|n|false|closed|off") || !(isTick || says(row, column, reading))) continue;
      appendClause(hours, std::string(header_[column]) + " " + (isTick ? times : cell));
    }
    if (!hasTicks) appendClause(hours, trimmed(days + times));
    if (hours.empty()) return hours;
    // After a semicolon, a break counts for all that stands before it.
    if (!breaks.empty()) hours += (hours.find(';') == std::string::npos ? "" : ";") + breaks;
    readHours(hours, row.line());
    return hours;
  }

 private:
  /// A number, such as 8 hours or a break of 30, does not say when.
  bool says(const Grid::Row& row, int column, Reading& reading) {
    if (isBlankValue(row[column])) return false;
    if (!parseFixed(plainNumber(row[column], '.'), 0)) return true;
    if (!std::exchange(hasNotedNumber_, true)) {
      reading.notices.push_back("Not used: " + quote(row[column]) + " under " + quote(header_[column]) +
                                ", which does not say when. Write hours like \"Mon-Fri 08:00-16:00\".");
    }
    return false;
  }

  /// The hours of "Early + Late", or nothing.
  static std::string namedIn(std::string_view cell, NamedShifts& shifts) {
    std::string hours;
    for (const std::string_view name : partsBetween(cell, {",", ";", "+", "&", " and "})) {
      const auto found = shifts.hours.find(folded(name));
      if (found == shifts.hours.end()) return "";
      appendClause(hours, found->second);
    }
    shifts.isReferredTo = shifts.isReferredTo || !hours.empty();
    return hours;
  }

  Grid::Row header_;
  std::vector<int> texts_;
  std::vector<int> breaks_;
  std::vector<int> weekdays_;
  int days_ = kNone;
  int from_ = kNone;
  int to_ = kNone;
  bool hasNotedNumber_ = false;
};

bool namesMachines(const SideSheet& sheet) {
  return sheet.has(SideSheet::Field::kMachine) || sheet.has(SideSheet::Field::kGroup);
}

bool isNamedForHours(const SideSheet& sheet) {
  return isNamedLike(sheet.name(), {"shift", "hours", "calendar", "availab", "schicht", "arbeitszeit"});
}

}  // namespace

bool isShiftSheet(const SideSheet& sheet) {
  using Field = SideSheet::Field;
  return isNamedForHours(sheet) && !namesMachines(sheet) &&
         (sheet.has(Field::kHours) || (sheet.has(Field::kFrom) && sheet.has(Field::kTo)));
}

void addShifts(SideSheet& sheet, NamedShifts& shifts, WrittenShop& shop) {
  std::vector<int> texts = sheet.takeAll(SideSheet::Field::kHours);
  // "Shift" beside "Hours", or beside a start and an end, is its name.
  const bool hasNames = texts.size() > 1 || (!texts.empty() && sheet.has(SideSheet::Field::kFrom));
  const int names = hasNames && texts.front() == 0 && !isDigit(sheet.header()[0].back()) ? 0 : kNone;
  std::erase(texts, names);
  HoursColumns columns(sheet, texts);
  NamedShifts none;
  for (const Grid::Row& row : sheet.rows()) {
    const std::string hours = columns.of(row, none, shop.reading);
    appendClause(shifts.all, hours);
    if (!row[names].empty()) appendClause(shifts.hours[folded(row[names])], hours);
  }
}

bool isMachineSheet(const SideSheet& sheet) {
  using Field = SideSheet::Field;
  if (!namesMachines(sheet) || Columns(sheet.header(), TableKind::kOperations).has(Role::kJob)) return false;
  return isNamedForHours(sheet) ||
         isNamedLike(sheet.name(), {"mach", "masch", "resou", "centre", "center", "equip", "arbeitspl", "setup"}) ||
         (sheet.has(Field::kMachine) && sheet.has(Field::kGroup)) || sheet.has(Field::kPauses) ||
         (sheet.has(Field::kHours) && sheet.header().size() <= 4);
}

void addMachines(SideSheet& sheet, NamedShifts& shifts, WrittenShop& shop) {
  using Field = SideSheet::Field;
  const std::vector<Grid::Row> rows = sheet.rows();
  int counts = sheet.take(Field::kCount);
  int names = sheet.take(Field::kMachine);
  const int groups = sheet.take(Field::kGroup);
  // Beside a work centre, "Machines" may be their number.
  if (groups != kNone && counts == kNone && splitHeading(sheet.header()[names]).key == "machines" &&
      std::all_of(rows.begin(), rows.end(), [&](const auto& row) { return parseFixed(row[names], 0).has_value(); }))
    std::swap(counts, names);
  HoursColumns hoursColumns(sheet, sheet.takeAll(Field::kHours));
  const int pauses = sheet.take(Field::kPauses);
  const int attached = sheet.take(Field::kAttached);
  const int family = sheet.take(sheet.has(Field::kFirstFamily) ? Field::kFirstFamily : Field::kFamily);
  const int setup = sheet.take(Field::kSetup);
  const int headway = sheet.take(Field::kHeadway);
  const int setupSource = sheet.sourceOf(setup, shop);
  const int headwaySource = sheet.sourceOf(headway, shop);

  shop.keepsMachineOrder = true;
  std::map<MachineId, std::string> hours;
  std::optional<MachineId> owner;
  for (const Grid::Row& row : rows) {
    const int line = row.line();
    const std::string_view name = row[names].empty() ? row[groups] : row[names];
    if (isTotalLabel(name) && row[groups].empty()) continue;
    // A row without a name is one more shift of the machine above.
    if (!name.empty()) owner = isOneOf(folded(name), "*|all machines") ? kNone : shop.addMachine(name, line);
    if (!owner) throw InputError(line, "this row names no machine");
    WrittenShop::Traits& traits = shop.traitsOf(*owner, line);
    if (*owner != kNone && !row[names].empty() && !isBlankValue(row[groups])) {
      const MachineId group = shop.addMachine(row[groups], line);
      if (traits.group != kNone && traits.group != group)
        throw InputError(line, "machine " + quote(name) + " is already in another work centre");
      traits.group = group;
    }
    if (*owner != kNone && !isBlankValue(row[counts])) {
      if (traits.group == *owner) traits.group = kNone;
      shop.addMachinesTo(*owner, {row[counts], line});
    }
    if (const auto says = yesOrNo(row[pauses], line, sheet.header()[pauses])) traits.pauses = says;
    if (const auto says = yesOrNo(row[attached], line, sheet.header()[attached])) traits.attached = says;
    if (!row[family].empty()) traits.family = row[family];
    if (!isBlankValue(row[setup])) traits.setup = {row[setup], line, setupSource};
    if (*owner != kNone) shop.addFact(Role::kHeadway, *owner, {row[headway], line, headwaySource});
    appendClause(hours[*owner], hoursColumns.of(row, shifts, shop.reading));
  }
  const int source = shop.addSource({sheet.name()});
  for (auto& [machine, text] : hours) {
    WrittenShop::Traits& traits = shop.traitsOf(machine, 0);
    if (!text.empty()) traits.hours = {shop.keep(std::move(text)), traits.line, source};
  }
}

}  // namespace duetime
