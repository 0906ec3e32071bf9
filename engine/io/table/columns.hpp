#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "io/read_options.hpp"
#include "io/table/grid.hpp"
#include "io/table/headings.hpp"
#include "io/text/calendar.hpp"
#include "model/draft.hpp"

namespace duetime {

/// Which column has which role, by the headings of one row and by the user's word. Where a row holds a whole route,
/// several columns share a role.
class Columns {
 public:
  Columns(const Grid::Row& header, TableKind kind, const ReadOptions& options = {});

  /// The first column's index, or kNone, for which a row gives an empty cell.
  int operator[](Role role) const { return has(role) ? slot(role).columns.front() : kNone; }
  const std::vector<int>& all(Role role) const { return slot(role).columns; }
  bool has(Role role) const { return !slot(role).columns.empty(); }
  std::optional<Role> roleOf(int column) const;
  /// How many roles have a column.
  int count() const;
  /// The unit that the heading gives, as in "Duration (min)", in lower case.
  std::string_view unit(Role role) const { return slot(role).unit; }
  /// Whether the heading is only a synonym, such as "Order" for the job.
  bool isLoose(Role role) const { return slot(role).rank >= kLooseRank; }
  /// Another column whose heading fits the role just as well, or kNone.
  int rival(Role role) const { return slot(role).rival; }
  /// Whether the user gave the role its column, or said that it has none.
  bool isChosen(Role role) const { return slot(role).rank < 0; }
  /// A heading that the user gave the role and that no column has.
  std::string_view unmatched(Role role) const { return slot(role).unmatched; }
  /// Whether a table of operations says how long they take, in all or for each piece.
  bool hasTimes() const { return has(Role::kDuration) || has(Role::kPieceTime); }
  /// For a column whose cells show that its heading misled.
  void drop(Role role);
  /// For a column whose role the cells have shown. It loses any other role.
  void assign(Role role, int column, std::string unit = {});
  /// The same for a guess, which a notice names.
  void guess(Role role, int column, std::string unit = {});
  void setUnit(Role role, std::string unit) { slot(role).unit = std::move(unit); }
  /// One more column for the role.
  void add(Role role, int column);
  /// Takes the duration for a time per piece, if its heading suggests so beside a quantity. A product's routing cannot
  /// know the size of an order, so there any heading does.
  void expectQuantity(const Grid::Row& header, bool isRoutingOfProduct);

 private:
  struct Slot {
    std::vector<int> columns{};
    int rival = kNone;
    /// Lower for a heading that says it more clearly.
    int rank = 0;
    std::string unit{};
    std::string unmatched{};
  };

  const Slot& slot(Role role) const { return slots_.at(static_cast<std::size_t>(role)); }
  Slot& slot(Role role) { return slots_.at(static_cast<std::size_t>(role)); }
  void assignChosen(const Grid::Row& header, TableKind kind, const ReadOptions& options);

  std::array<Slot, kRoleCount> slots_{};
  std::vector<std::optional<Role>> roles_;
};

/// Keeps those of the user's columns that are for this sheet. "Orders::Ship by" is for the sheet Orders, and a column
/// that names no sheet is for the operations, or for a sheet with that heading in `header`.
ReadOptions optionsOfSheet(ReadOptions options, std::string_view sheet, const Grid::Row* header = nullptr);

}  // namespace duetime
