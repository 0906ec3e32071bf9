#include "io/table/machine_sheets_writer.hpp"

#include <algorithm>
#include <map>

#include "io/text/clock_text.hpp"
#include "io/text/hours.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

Sheet setupSheetOf(const ShopCells& cells) {
  Sheet sheet{.rows = {{{"machine"}, {"from"}, {"to"}, {cells.withUnit("time")}}}, .name = "Setups"};
  for (const auto& machine : cells.draft().machines) {
    for (const auto& [from, to, time] : machine.traits.setups)
      sheet.rows.push_back({{machine.name}, {from}, {to}, ShopCells::length(time)});
  }
  return sheet;
}

Sheet closureSheetOf(const ShopCells& cells) {
  Sheet sheet{.rows = {{{"machine"}, {"from"}, {"to"}}}, .name = "Closures"};
  for (const auto& machine : cells.draft().machines) {
    for (const auto [from, to] : machine.traits.closed) {
      // Two dates without a time include the last day.
      const bool isWholeDays = cells.isMidnight(from) && cells.isMidnight(to);
      Sheet::Cell start = cells.moment(from);
      if (isWholeDays) start.text.erase(start.text.find(' '));
      sheet.rows.push_back({{machine.name}, start, isWholeDays ? cells.dayBefore(to) : cells.moment(to)});
    }
  }
  return sheet;
}

/// Whether a reader would join families that differ only in case, or look for them among the notes.
bool needsFamiliesAsWritten(const ShopCells& cells) {
  if (!cells.instance().hasSetups()) return false;
  std::map<std::string, std::string_view> spellings;
  bool differs = false;
  const auto see = [&](const std::string& family) {
    differs = differs || spellings.try_emplace(folded(family), family).first->second != family;
    return !family.empty();
  };
  bool namesFamilies = false;
  for (const auto& job : cells.draft().jobs) {
    namesFamilies = see(job.family) || namesFamilies;
    if (job.family.empty()) see(job.name);
    for (const auto& op : job.route) namesFamilies = see(op.family) || namesFamilies;
  }
  for (const auto& machine : cells.draft().machines) {
    see(machine.traits.family);
    for (const Setup& pair : machine.traits.setups) see(pair.from), see(pair.to);
  }
  return differs || (!namesFamilies && !cells.noteHeadings().empty());
}

Sheet settingsSheetOf(const ShopCells& cells) {
  const Draft& draft = cells.draft();
  Sheet sheet{.rows = {{{"setting"}, {"value"}}}, .name = "Settings"};
  if (draft.clock) {
    sheet.rows.push_back({{"start"}, cells.moment(0)});
    sheet.rows.push_back({{"unit"}, {std::string(unitOf(*draft.clock)) + "s"}});
    if (!cells.areDueAtDayEnd()) sheet.rows.push_back({{"due at"}, {"start of day"}});
  }
  if (draft.now) sheet.rows.push_back({{"now"}, cells.moment(*draft.now)});
  if (needsFamiliesAsWritten(cells)) sheet.rows.push_back({{"families"}, {"as written"}});
  return sheet;
}

}  // namespace

Sheet writeMachineSheet(const ShopCells& cells) {
  using Cell = Sheet::Cell;
  using Row = Draft::Machine;
  Sheet sheet{.name = "Machines"};
  SheetColumns columns(sheet, cells.draft().machines);
  columns.add("machine", [](const Row& row) { return Cell{row.name}; });
  columns.add("work centre", [](const Row& row) { return Cell{row.traits.group}; });
  columns.add("hours", [&](const Row& row) {
    return Cell{row.traits.hours ? formatHours(row.traits.hours, cells.base()) : ""};
  });
  columns.addIfUsed("may pause", [](const Row& row) { return Cell{row.traits.pauses ? "" : "no"}; });
  columns.addIfUsed(cells.withUnit("setup"),
                    [](const Row& row) { return ShopCells::lengthUnlessZero(row.traits.setup); });
  columns.addIfUsed("set up for", [](const Row& row) { return Cell{row.traits.family}; });
  columns.addIfUsed("setup waits for job", [](const Row& row) { return Cell{row.traits.attached ? "yes" : ""}; });
  columns.addIfUsed(cells.withUnit("headway"), [](const Row& row) { return ShopCells::lengthUnlessZero(row.headway); });
  return sheet;
}

void addShopSheets(const ShopCells& cells, std::vector<Sheet>& sheets) {
  for (const auto write : {setupSheetOf, closureSheetOf, settingsSheetOf}) {
    if (Sheet sheet = write(cells); sheet.rows.size() > 1) sheets.push_back(std::move(sheet));
  }
}

}  // namespace duetime
