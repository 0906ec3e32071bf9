#include "io/table/side_sheet.hpp"

#include <algorithm>

#include "io/table/machine_cells.hpp"
#include "io/table/table.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

/// In the order of `Field`.
constexpr std::array<std::string_view, 17> kFieldHeadings{
    "machine|machines|maschine|resource|equipment|workstation|station|ressource|máquina",
    "workcentre|workcenter|group|machinegroup|resourcegroup|wc|arbeitsplatz|gruppe|maschinengruppe",
    "count|number|numberofmachines|noofmachines|machinecount|quantity|qty|units|copies|anzahl",
    "hours|workinghours|workhours|openinghours|workingtime|shift|shifts|shiftpattern|calendar|availability|available|"
    "arbeitszeit|arbeitszeiten|schicht|schichten",
    "days|weekdays|weekday|workingdays|workdays|tage",
    "break|breaks|lunch|lunchbreak|pausen",
    "maypause|canpause|pauses|pausable|interruptible|unterbrechbar",
    "setup|setuptime|changeover|changeovertime|rüstzeit",
    "setupfor|firstfamily|initialfamily|currentfamily|startfamily",
    "family|familie",
    "attached|setupwaitsforjob",
    "headway",
    "from|fromfamily|fromproduct|fromcolour|fromcolor|previous|start|startdate|starttime|begin|closedfrom|von",
    "to|tofamily|toproduct|tocolour|tocolor|next|end|enddate|endtime|until|closedto|closeduntil|bis|nach",
    "time|duration|minutes|min|zeit|dauer",
    "date|day|holiday|datum|tag",
    "reason|note|notes|comment|remark|description|grund|bemerkung"};

std::optional<SideSheet::Field> fieldHeaded(std::string_view cell) {
  std::string key = splitHeading(cell).key;
  // "Shift 2", but not the machine "Machine 2".
  if (key.starts_with("shift") || key.starts_with("break")) key.erase(key.find_last_not_of("0123456789") + 1);
  for (const std::string_view ending : {"", "name", "id", "no", "code"}) {
    if (!key.ends_with(ending)) continue;
    const std::string_view stem = std::string_view(key).substr(0, key.size() - ending.size());
    const auto found = std::find_if(kFieldHeadings.begin(), kFieldHeadings.end(),
                                    [&](std::string_view headings) { return isOneOf(stem, headings); });
    if (found != kFieldHeadings.end()) return static_cast<SideSheet::Field>(found - kFieldHeadings.begin());
  }
  return std::nullopt;
}

}  // namespace

bool isNamedLike(std::string_view name, std::initializer_list<std::string_view> parts) {
  const std::string key = folded(name.substr(name.find_last_of("/\\") + 1));
  return std::any_of(parts.begin(), parts.end(), [&](auto part) { return key.find(part) != std::string::npos; });
}

char sheetDelimiter(std::string_view text) {
  const std::string_view start = text.substr(0, 2000);
  const auto isRarer = [&](char a, char b) {
    return std::count(start.begin(), start.end(), a) < std::count(start.begin(), start.end(), b);
  };
  return start.find('\t') != std::string_view::npos ? '\t' : std::max({'\t', ';', ','}, isRarer);
}

SideSheet::SideSheet(const Part& part) : name_(part.name), grid_(part.text, sheetDelimiter(part.text)) {
  constexpr int kRowsToSearch = 20;
  constexpr int kColumnsToSearch = 60;
  int most = -1;
  for (int row = 0; row < std::min(grid_.size(), kRowsToSearch); ++row) {
    std::vector<std::optional<Field>> fields;
    for (int column = 0; column < std::min(grid_[row].size(), kColumnsToSearch); ++column)
      fields.push_back(fieldHeaded(grid_[row][column]));
    const auto known = std::count_if(fields.begin(), fields.end(), [](auto field) { return field.has_value(); });
    // A title such as "Machines" gives way to the header below it.
    const int score = 2 * static_cast<int>(known) + (fields.size() > 1 ? 1 : 0);
    if (score < most || (score == most && (known == 0 || row > header_ + 1 || fields.size() > 1))) continue;
    most = score;
    header_ = row;
    fields_ = std::move(fields);
  }
  isTaken_.resize(fields_.size());
  for (int column = 0; column < std::ssize(fields_) && !has(Field::kMachine); ++column) {
    if (splitHeading(header()[column]).key == "name" && isNamedLike(name_, {"mach", "masch", "resou"}))
      fields_[column] = Field::kMachine;
  }
}

std::vector<Grid::Row> SideSheet::rows() const {
  std::vector<Grid::Row> rows;
  for (int row = header_ + 1; row < grid_.size(); ++row) {
    if (grid_[row][0] != header()[0] || grid_[row][1] != header()[1]) rows.push_back(grid_[row]);
  }
  return rows;
}

int SideSheet::find(Field field) const {
  const auto found = std::find(fields_.begin(), fields_.end(), field);
  return found == fields_.end() ? kNone : static_cast<int>(found - fields_.begin());
}

int SideSheet::take(int column) {
  if (column != kNone && column < std::ssize(isTaken_)) isTaken_[column] = true;
  return column;
}

std::vector<int> SideSheet::takeAll(Field field) {
  std::vector<int> columns;
  for (int column = 0; column < std::ssize(fields_); ++column) {
    if (fields_[column] == field) columns.push_back(take(column));
  }
  return columns;
}

int SideSheet::sourceOf(int column, WrittenShop& shop) const {
  const auto [key, unit] = splitHeading(header()[column]);
  return shop.addSource({name_, timeUnitNamed(unit.empty() ? key : unit)});
}

void SideSheet::noteColumnsLeft(Reading& reading) const {
  std::vector<std::string_view> left;
  for (int column = 0; column < std::ssize(fields_); ++column) {
    if (!isTaken_[column] && fields_[column] != Field::kRemark && !header()[column].empty())
      left.push_back(header()[column]);
  }
  noteHeadings("Columns of " + quote(name_) + " that were not used", left, reading);
}

std::vector<MachineId> ownersIn(std::string_view cell, int line, const WrittenShop& shop) {
  if (const MachineId machine = shop.machineNames.find(cell); machine != kNone) return {machine};
  if (isOneOf(folded(cell), "|*|all|all machines|any|shop|whole shop|alle")) return {kNone};
  std::vector<MachineId> owners;
  for (const std::string_view name : partsBetween(cell, {"|", ",", ";", " and "})) {
    owners.push_back(shop.machineNames.find(name));
    if (owners.back() == kNone) throw InputError(line, "there is no machine or work centre " + quote(name));
  }
  return owners;
}

}  // namespace duetime
