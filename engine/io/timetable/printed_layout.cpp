#include "io/timetable/printed_layout.hpp"

#include <algorithm>

#include "io/text/calendar.hpp"
#include "io/text/words.hpp"
#include "io/timetable/printed_reader.hpp"

namespace duetime {
namespace {

constexpr int kRowsToSample = 12;

template <typename Test>
int countBelow(const Grid& grid, int header, int column, Test test) {
  int count = 0;
  for (int row = header + 1; row < std::min(grid.size(), header + 1 + kRowsToSample); ++row) {
    count += test(grid[row][column]) ? 1 : 0;
  }
  return count;
}

}  // namespace

Marker markerIn(std::string_view cell) {
  std::string word = folded(cell.substr(0, 20));
  std::erase_if(word, [](char byte) { return byte == '.' || byte == '(' || byte == ')' || byte == ':'; });
  if (isOneOf(word, "a|arr|arrive|arrives|arrival|an|ank|ankunft")) return Marker::kArrival;
  return isOneOf(word, "d|dep|depart|departs|departure|ab|abf|abfahrt|dép") ? Marker::kDeparture : Marker::kUnmarked;
}

Marker takeMarker(std::string_view& name) {
  const std::size_t gap = name.rfind(' ');
  const std::string_view word = name.substr(gap + 1);
  // "Junction A" is a name.
  const Marker marker = word == "A" || word == "D" ? Marker::kUnmarked : markerIn(word);
  if (marker == Marker::kUnmarked || (gap == std::string_view::npos && word.size() < 3)) return Marker::kUnmarked;
  name = trimmed(name.substr(0, name.size() - word.size()));
  if (name.ends_with(',')) name.remove_suffix(1);
  return marker;
}

PrintedLayout::PrintedLayout(const Grid& grid, int header, const ReadOptions& options) {
  const Columns columns(grid[header], TableKind::kTimetable, options);
  km = columns[Role::kKm];
  tracks = columns[Role::kTracks];
  doubleTrack = columns[Role::kDoubleTrack];
  headway = columns[Role::kHeadway];
  isHeaded = columns.has(Role::kStation);
  const auto isFilled = [](std::string_view cell) { return !cell.empty(); };
  if (isHeaded) station = columns[Role::kStation];
  while (!isHeaded && station < grid[header].size() &&
         (station == km || countBelow(grid, header, station, isFilled) == 0)) {
    ++station;
  }
  const auto isMarker = [](std::string_view cell) { return markerIn(cell) != Marker::kUnmarked; };
  for (int column = 0; column < grid[header].size(); ++column) {
    if (column == station || column == km || column == tracks || column == doubleTrack || column == headway) continue;
    if (columns.roleOf(column) == Role::kUnused) continue;
    if (marker == kNone &&
        2 * countBelow(grid, header, column, isMarker) > countBelow(grid, header, column, isFilled)) {
      marker = column;
    } else {
      trains.push_back(column);
    }
  }
}

bool isPrintedHeader(const Grid& grid, int row) {
  const Columns columns(grid[row], TableKind::kTimetable);
  // A train may be called "A" or "D", but not "Arrival".
  const auto headsTimes = [&](Role role) { return grid[row][columns[role]].size() > 1; };
  if (headsTimes(Role::kArrival) || headsTimes(Role::kDeparture)) return false;
  const PrintedLayout layout(grid, row);
  const std::string_view corner = grid[row][layout.station];
  // Where the rows are trains, they may have only numbers.
  const bool mayBeTrains = !columns.isLoose(Role::kTrain) && columns.has(Role::kTrain);
  const auto isName = [&](std::string_view cell) { return !cell.empty() && (mayBeTrains || !parseFixed(cell, 0)); };
  if (!layout.isHeaded) {
    const bool isOpenCorner = corner.empty() || isHeadingOf(Role::kTrain, corner);
    if (!isOpenCorner || countBelow(grid, row, layout.station, isName) < 2) return false;
  }
  // Without a heading or markers, 605 is more likely a duration than a time.
  const bool takesNumbers = layout.isHeaded || layout.marker != kNone || layout.km != kNone;
  const auto isTime = [&](std::string_view cell) {
    return (takesNumbers || cell.find(':') != std::string_view::npos) && (parseClock(cell) || parseDate(cell));
  };
  return std::any_of(layout.trains.begin(), layout.trains.end(), [&](int column) {
    if (grid[row][column].empty()) return false;
    int times = 0;
    for (int below = row + 1; below < grid.size() && times < 2; ++below) times += isTime(grid[below][column]) ? 1 : 0;
    return times == 2;
  });
}

}  // namespace duetime
