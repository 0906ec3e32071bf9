#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "io/read_options.hpp"
#include "io/table/grid.hpp"
#include "io/text/calendar.hpp"
#include "model/draft.hpp"

namespace duetime {

/// What a column holds. A table of operations and a timetable each use some of these.
enum class Role {
  kJob,
  kMachine,
  kDuration,
  kStep,
  kRelease,
  kDue,
  kWeight,
  kDwell,
  kEarliestStart,
  kHeadway,
  kTrain,
  kStation,
  kArrival,
  kDeparture,
  kKm,
  kMinStop,
  kTracks,
  kDoubleTrack,
  kDate,
  kSetup,
  kPieceTime,
  kQuantity,
  kFamily,
  kOwnFamily,
  kBegun,
};
inline constexpr int kRoleCount = static_cast<int>(Role::kBegun) + 1;

enum class TableKind { kOperations, kTimetable };

/// As in headers that Duetime writes, and in the option that assigns columns.
std::string_view nameOf(Role role);

std::vector<Role> rolesOf(TableKind kind);

struct Heading {
  /// In lower case, without spaces and punctuation.
  std::string key;
  std::string unit;
};

/// "Due_Date [h]" becomes "duedate" and "h", and "Run (min/pc)" becomes "timeperpiece" and "min".
Heading splitHeading(std::string_view cell);

/// Whether a cell is one of the headings of this role.
bool isHeadingOf(Role role, std::string_view cell);

/// Whether a cell marks a row of sums.
bool isTotalLabel(std::string_view cell);

/// Which column has which role, by the headings of one row and by the user's word.
class Columns {
 public:
  Columns(const Grid::Row& header, TableKind kind, const ReadOptions& options = {});

  /// The column's index, or kNone, for which a row gives an empty cell.
  int operator[](Role role) const { return slot(role).column; }
  bool has(Role role) const { return slot(role).column != kNone; }
  std::optional<Role> roleOf(int column) const;
  /// How many columns have a role.
  int count() const;
  /// The unit that the heading gives, as in "Duration (min)", in lower case.
  std::string_view unit(Role role) const { return slot(role).unit; }
  /// Whether the heading is only a synonym, such as "Order" for the job.
  bool isLoose(Role role) const;
  /// Another column whose heading fits the role just as well, or kNone.
  int rival(Role role) const { return slot(role).rival; }
  /// Whether the user gave the role its column.
  bool isChosen(Role role) const { return slot(role).rank < 0; }
  /// Whether a table of operations says how long they take, in all or for each piece.
  bool hasTimes() const { return has(Role::kDuration) || has(Role::kPieceTime); }
  /// For a column whose cells show that its heading misled.
  void drop(Role role) { slot(role) = {}; }
  /// For a column whose role the cells have shown.
  void assign(Role role, int column) { slot(role) = {column}; }
  /// Takes the duration for a time per piece, if its heading suggests so beside a quantity. A product's routing cannot
  /// know the size of an order, so there any heading does.
  void expectQuantity(const Grid::Row& header, bool isRoutingOfProduct);

 private:
  struct Slot {
    int column = kNone;
    int rival = kNone;
    /// Lower for a heading that says it more clearly.
    int rank = 0;
    std::string unit{};
  };

  const Slot& slot(Role role) const { return slots_.at(static_cast<std::size_t>(role)); }
  Slot& slot(Role role) { return slots_.at(static_cast<std::size_t>(role)); }
  void assignChosen(const Grid::Row& header, TableKind kind, const ReadOptions& options);

  std::array<Slot, kRoleCount> slots_{};
};

}  // namespace duetime
