// The sheets of closures and of settings.

#include <algorithm>

#include "io/table/shop_sheets.hpp"
#include "io/text/moments.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

/// A day from one column, with a clock time from another.
std::string_view onDay(std::string_view day, std::string_view time, WrittenShop& shop) {
  constexpr std::string_view kNoTime = " 00:00:00";
  if (day.empty() || time.empty() || parseDate(time)) return time.empty() ? day : time;
  if (day.ends_with(kNoTime)) day.remove_suffix(kNoTime.size());
  return shop.keep(std::string(day) + " " + std::string(time));
}

/// The first two cells of a row that are not empty.
std::pair<std::string, std::string_view> settingIn(const Grid::Row& row) {
  int column = 0;
  while (row[column].empty()) ++column;
  return {splitHeading(row[column]).key, row[column + 1]};
}

}  // namespace

bool isClosureSheet(const SideSheet& sheet) {
  using Field = SideSheet::Field;
  if (!sheet.has(Field::kFrom) && !sheet.has(Field::kDate)) return false;
  // "Closed orders" close nothing.
  if (Columns(sheet.header(), TableKind::kOperations).has(Role::kJob)) return false;
  if (isNamedLike(sheet.name(), {"clos", "holiday", "downtime", "breakdowns", "mainten", "outage", "unavail", "blocked",
                                 "stillst", "feiertag", "wartung"}))
    return true;
  // Under another name, such rows could as well be an old plan, or the times at which machines do work.
  const std::vector<Grid::Row> rows = sheet.rows();
  const int from = sheet.find(Field::kFrom);
  return sheet.has(Field::kMachine) && sheet.has(Field::kTo) && !rows.empty() && parseDate(rows.front()[from]) &&
         folded(sheet.header()[from]) == "from" && sheet.header().size() <= (sheet.has(Field::kRemark) ? 4 : 3) &&
         !isNamedLike(sheet.name(), {"avail", "shift", "hours", "open", "calendar"});
}

void addClosures(SideSheet& sheet, WrittenShop& shop) {
  using Field = SideSheet::Field;
  const int owners = sheet.takeOwner();
  std::vector<int> days = sheet.takeAll(Field::kDate);
  const std::vector<int> starts = sheet.takeAll(Field::kFrom);
  const std::vector<int> ends = sheet.takeAll(Field::kTo);
  const int source = shop.addSource({sheet.name()});
  for (const Grid::Row& row : sheet.rows()) {
    // "Holiday" may head its name, beside "Date".
    const auto dated = std::find_if(days.begin(), days.end(), [&](int column) { return parseDate(row[column]); });
    const auto moment = [&](const std::vector<int>& columns, std::string_view text) {
      for (const int column : columns) text = onDay(text, row[column], shop);
      return text;
    };
    const std::string_view from = moment(starts, days.empty() ? "" : row[dated == days.end() ? days.front() : *dated]);
    const std::string_view to = moment(ends, "");
    if (from.empty() && to.empty() && row[owners].empty()) continue;
    if (from.empty()) throw InputError(row.line(), "this closure has no start");
    const auto stretches = to.empty() ? splitStretches(from) : std::vector<WrittenStretch>{{from, to}};
    for (const MachineId owner : ownersIn(row[owners], row.line(), shop)) {
      for (const auto& one : stretches)
        shop.addClosure(owner, {{one.from, row.line(), source}, one.to, one.includesLastDay});
    }
  }
  sheet.noteColumnsLeft(shop.reading);
}

bool isSettingsSheet(const SideSheet& sheet) { return isNamedLike(sheet.name(), {"setting", "einstellung"}); }

void addSettings(const SideSheet& sheet, ReadOptions& options, WrittenShop& shop) {
  const int source = shop.addSource({sheet.name()});
  std::optional<WrittenShop::Value> start;
  for (int at = 0; at < sheet.grid().size(); ++at) {
    const auto [key, text] = settingIn(sheet.grid()[at]);
    const WrittenShop::Value value{text, sheet.grid()[at].line(), source};
    const auto require = [&, written = text](bool isRight, const std::string& what) {
      if (!isRight) throw InputError(value.line, what + ", not " + quote(written));
    };
    if (text.empty() || isOneOf(key, "setting|name|key|parameter")) continue;
    if (isOneOf(key, "start|startdate|planstart")) {
      require(parseDate(text).has_value(), "the start must be a date such as 2026-03-04 08:00");
      if (!options.start) start = value;
    } else if (isOneOf(key, "unit|timeunit")) {
      require(timeUnitNamed(folded(text)).has_value(), "the unit must be seconds, minutes, hours or days");
      if (!options.unit) options.unit = timeUnitNamed(folded(text));
    } else if (key == "dueat") {
      require(isOneOf(folded(text), "start|end|start of day|end of day"), "jobs are due at the start or the end");
      shop.isDueAtEnd = folded(text).starts_with("end");
    } else if (key == "now") {
      shop.now = value;
    } else if (isOneOf(key, "hours|workinghours")) {
      shop.traitsOf(kNone, value.line).hours = value;
    } else if (key == "families" && folded(text) == "as written") {
      shop.keepsFamilySpelling = true;
    } else if (shop.reading.notices.size() < 3) {
      shop.reading.notices.push_back("Line " + std::to_string(value.line) + " of " + quote(sheet.name()) +
                                     " is no setting that Duetime knows.");
    }
  }
  if (!start) return;
  options.start = start->text;
  const WrittenDate date = *parseDate(start->text);
  if (!options.unit || date.dayFirst != date.monthFirst) return;
  shop.clock = Clock{(*date.dayFirst * kDayLength + date.clock.value_or(0)) / kTimeUnit,
                     static_cast<int>(*options.unit / kTimeUnit)};
}

}  // namespace duetime
