#include "io/table/columns.hpp"

#include <algorithm>

#include "io/text/words.hpp"

namespace duetime {
namespace {

/// Between a sheet's name and one of its columns.
constexpr std::string_view kSheetMark = "::";

int columnHeaded(const Grid::Row& header, const std::string& name) {
  const std::string key = folded(name);
  for (int column = 0; column < header.size(); ++column) {
    if (folded(header[column]) == key) return column;
  }
  return kNone;
}

int columnCalled(const Grid::Row& header, const std::string& name) {
  const auto number = name.find_first_not_of("0123456789") == std::string::npos ? parseFixed(name, 0) : std::nullopt;
  const bool isPlace = number && number->scaled >= 1 && number->scaled <= header.size();
  return isPlace ? static_cast<int>(number->scaled) - 1 : columnHeaded(header, name);
}

Role roleNamed(const std::string& name) {
  const std::string key = splitHeading(name).key;
  for (int index = 0; index < kRoleCount; ++index) {
    if (splitHeading(nameOf(static_cast<Role>(index))).key == key) return static_cast<Role>(index);
  }
  throw InputError("a column cannot hold " + quote(name));
}

}  // namespace

Columns::Columns(const Grid::Row& header, TableKind kind, const ReadOptions& options) {
  assignChosen(header, kind, options);
  constexpr int kMostColumnsToSearch = 250;
  std::vector<std::pair<int, Meaning>> meanings;
  for (int column = 0; column < std::min(header.size(), kMostColumnsToSearch); ++column) {
    for (const Meaning meaning : meaningsOf(header[column])) meanings.emplace_back(column, meaning);
  }
  for (const Role role : rolesOf(kind)) {
    if (isChosen(role)) continue;
    Slot& best = slot(role);
    int first = kNone;
    for (const auto& [column, meaning] : meanings) {
      if (meaning.role != role || roleOf(column)) continue;
      if (first == kNone || meaning.rank < best.rank) {
        first = column;
        best = {{}, kNone, meaning.rank, splitHeading(header[column]).unit};
      } else if (meaning.rank == best.rank && best.rival == kNone && column != first) {
        best.rival = column;
      }
    }
    add(role, first);
  }
  if (has(Role::kQuantity)) expectQuantity(header, false);
}

void Columns::expectQuantity(const Grid::Row& header, bool isRoutingOfProduct) {
  if (!has(Role::kDuration) || has(Role::kPieceTime) || isChosen(Role::kDuration)) return;
  const std::string key = splitHeading(header[(*this)[Role::kDuration]]).key;
  const bool isRunTime = has(Role::kSetup) && isOneOf(key, "run|runtime|time|machiningtime|zeit");
  if (!isRoutingOfProduct && !isRunTime && !key.starts_with("cycle")) return;
  std::swap(slot(Role::kDuration), slot(Role::kPieceTime));
  for (const int column : all(Role::kPieceTime)) roles_[column] = Role::kPieceTime;
}

void Columns::assignChosen(const Grid::Row& header, TableKind kind, const ReadOptions& options) {
  const std::vector<Role> roles = rolesOf(kind);
  for (const auto& [name, choice] : options.columns) {
    const Role role = roleNamed(name);
    if (std::find(roles.begin(), roles.end(), role) == roles.end()) continue;
    const int column = columnCalled(header, choice);
    if (!has(role)) slot(role).unit = splitHeading(header[column]).unit;
    if (column == kNone && !isOneOf(choice, "none|(no column)")) slot(role).unmatched = choice;
    slot(role).rank = -1;
    // One column may have two roles, such as the job and its family.
    if (column != kNone && roleOf(column) && roleOf(column) != role) {
      slot(role).columns.push_back(column);
    } else {
      add(role, column);
    }
  }
}

void Columns::drop(Role role) {
  for (const int column : all(role)) roles_[column].reset();
  slot(role) = {};
}

void Columns::assign(Role role, int column, std::string unit) {
  drop(role);
  add(role, column);
  slot(role).unit = std::move(unit);
}

void Columns::guess(Role role, int column, std::string unit) {
  assign(role, column, std::move(unit));
  slot(role).rank = kLooseRank;
}

void Columns::add(Role role, int column) {
  if (column == kNone || roleOf(column) == role) return;
  if (const auto other = roleOf(column)) {
    std::erase(slot(*other).columns, column);
    if (!has(*other)) slot(*other) = {};
  }
  if (column >= std::ssize(roles_)) roles_.resize(column + 1);
  roles_[column] = role;
  slot(role).columns.push_back(column);
}

std::optional<Role> Columns::roleOf(int column) const {
  return column >= 0 && column < std::ssize(roles_) ? roles_[column] : std::nullopt;
}

int Columns::count() const {
  const auto counts = [&](const Slot& one) { return !one.columns.empty() && &one != &slot(Role::kUnused); };
  return static_cast<int>(std::count_if(slots_.begin(), slots_.end(), counts));
}

ReadOptions optionsOfSheet(ReadOptions options, std::string_view sheet, const Grid::Row* header) {
  const std::string prefix = std::string(sheet).append(kSheetMark);
  std::erase_if(options.columns, [&](const auto& pair) {
    if (pair.second.starts_with(prefix)) return false;
    if (pair.second.find(kSheetMark) != std::string::npos) return true;
    const bool isOfOrders = roleNamed(pair.first) != Role::kJob && roleNamed(pair.first) != Role::kUnused;
    return header != nullptr && (!isOfOrders || columnHeaded(*header, pair.second) == kNone);
  });
  for (auto& [role, column] : options.columns) {
    if (column.starts_with(prefix)) column.erase(0, prefix.size());
  }
  return options;
}

}  // namespace duetime
