#pragma once

#include <string>
#include <string_view>
#include <vector>

/// What the heading of a column says, and the name of a key or a variable.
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
  /// Of an operation in a plan.
  kStart,
  kEnd,
  /// Steps such as "Saw(4) Drill(3)", or a list of machines whose times stand elsewhere.
  kRoute,
  /// Times on the machine that the heading names.
  kMachineTime,
  kUnit,
  /// In a printed timetable, those of the train that the heading names.
  kTrainTimes,
  /// The user has said that it means nothing.
  kUnused,
};
inline constexpr int kRoleCount = static_cast<int>(Role::kUnused) + 1;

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

/// "OprSeq_No 2" becomes "opr", "seq", "no" and "2".
std::vector<std::string> wordsOfHeading(std::string_view cell);

/// Whether one of its words is in the list, which is parted by "|".
bool hasWord(std::string_view cell, std::string_view list);

/// A role that a heading can have. The rank is lower where the heading says it more clearly: "Job" better than
/// "Job ID", that better than "Order", and all better than "Planned order".
struct Meaning {
  Role role;
  int rank;
};
/// From this rank on, a heading is only a synonym.
inline constexpr int kLooseRank = 11;

std::vector<Meaning> meaningsOf(std::string_view cell);

/// Whether a cell is one of the headings of this role.
bool isHeadingOf(Role role, std::string_view cell);

/// Whether it names what is made, of which there may be many orders.
bool isProductHeading(std::string_view cell);

/// Whether a cell marks a row or a column of sums: "Total", "Average", "Total hours".
bool isTotalLabel(std::string_view cell);

}  // namespace duetime
