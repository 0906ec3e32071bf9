#include "io/timetable/printed_reader.hpp"

#include <algorithm>
#include <utility>

#include "io/text/number_style.hpp"
#include "io/text/words.hpp"
#include "io/timetable/printed_layout.hpp"
#include "io/timetable/timetable.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

/// A station's one or two rows.
struct StationRows {
  StationId station;
  int upper;
  int lower;
  Marker upperMarker;
};

/// One of the tables in a file.
struct Block {
  int header;
  PrintedLayout layout;
  std::vector<StationRows> stations{};
  int weightRow = kNone;
};

/// Splits "06:12/06:13", where one cell holds both times.
std::pair<std::string_view, std::string_view> timesIn(std::string_view cell) {
  for (const std::string_view separator : {"/", "–", "-", "\n"}) {
    const std::size_t at = cell.find(separator);
    if (at == std::string_view::npos) continue;
    const std::pair halves{trimmed(cell.substr(0, at)), trimmed(cell.substr(at + separator.size()))};
    if (parseClock(halves.first) && parseClock(halves.second)) return halves;
  }
  return {cell, cell};
}

class PrintedReader {
 public:
  PrintedReader(const Table& table, const ReadOptions& options)
      : grid_(table.grid),
        options_(options),
        decimalMark_(table.decimalMark(std::array{table.columns[Role::kKm], table.columns[Role::kHeadway]}, options)) {
    for (int header = table.header; header < grid_.size();) header = readBlock(header);
  }

  Reading read() {
    timetable_.reading.format = "Printed timetable";
    timetable_.clock.settle(options_, timetable_.reading);
    for (const Block& block : blocks_) {
      for (const int column : block.layout.trains) readTrain(block, column);
    }
    return compileTimetable(std::move(timetable_));
  }

 private:
  std::string number(int row, int column) const { return plainNumber(grid_[row][column], decimalMark_); }

  bool hasTime(const Block& block, int row) const {
    return std::any_of(block.layout.trains.begin(), block.layout.trains.end(), [&](int column) {
      const std::string_view cell = timesIn(grid_[row][column]).first;
      return !cell.empty() && (isDigit(cell[0]) || parseDate(cell));
    });
  }

  bool startsBlock(const Block& block, int row) const {
    const std::string_view corner = grid_[row][block.layout.station];
    const bool isHeading = isHeadingOf(Role::kStation, corner) || isHeadingOf(Role::kTrain, corner);
    // Of "Station" and "Station 2", only the first is a heading.
    if (isHeading)
      return !block.stations.empty() && folded(corner) == folded(grid_[block.header][block.layout.station]);
    return corner.empty() && !hasTime(block, row) && !block.layout.isHeaded && !block.stations.empty() &&
           grid_[row][block.layout.marker].empty() && isPrintedHeader(grid_, row);
  }

  /// Returns the row after it.
  int readBlock(int header) {
    constexpr std::size_t kMostBlocks = 1000;
    if (blocks_.size() == kMostBlocks) throw InputError(grid_[header].line(), "this is past the limit of 1,000 tables");
    Block& block = blocks_.emplace_back(Block{header, PrintedLayout(grid_, header, options_)});
    std::vector<int> untimed;
    int row = header + 1;
    for (; row < grid_.size() && !startsBlock(block, row); ++row) {
      const std::string_view label = grid_[row][block.layout.station];
      if (label.size() > 1 && isHeadingOf(Role::kWeight, label)) {
        block.weightRow = row;
      } else if (folded(label).starts_with("delay (") || folded(label) == "delay" ||
                 folded(grid_[row][block.layout.marker]) == "track" || (isTotalLabel(label) && !hasTime(block, row)) ||
                 (label.empty() && block.stations.empty() && !hasTime(block, row))) {
        continue;
      } else if (!hasTime(block, row) && grid_[row][block.layout.km].empty() &&
                 grid_[row][block.layout.marker].empty()) {
        untimed.push_back(row);
      } else {
        // Between stations, a row without times is a station that every train passes. Elsewhere it is a remark.
        if (block.stations.empty()) noteRemarks(untimed);
        for (const int passed : std::exchange(untimed, {})) addRow(block, passed);
        addRow(block, row);
      }
    }
    noteRemarks(untimed);
    addListing(block);
    return row;
  }

  void noteRemarks(std::vector<int>& rows) {
    if (!rows.empty() && !std::exchange(hasNotedRemark_, true)) {
      timetable_.reading.notices.push_back(
          "Rows without times above and below the stations were not used, such as line " +
          std::to_string(grid_[rows.front()].line()) + ".");
    }
    rows.clear();
  }

  void addRow(Block& block, int row) {
    const PrintedLayout& layout = block.layout;
    const int line = grid_[row].line();
    std::string_view name = grid_[row][layout.station];
    const Marker marker = layout.marker != kNone ? markerIn(grid_[row][layout.marker]) : takeMarker(name);
    if (name.empty() && block.stations.empty()) throw InputError(line, "this row names no station");
    const std::string known =
        name.empty() ? timetable_.stationNames.name(block.stations.back().station) : std::string(name);
    const StationId station = timetable_.addStation(known, number(row, layout.km), number(row, layout.tracks), line);
    if (block.stations.empty() || block.stations.back().station != station) {
      block.stations.push_back({station, row, row, marker});
    } else if (StationRows& rows = block.stations.back(); rows.upper == rows.lower) {
      rows.lower = row;
    } else {
      throw InputError(line, "station " + quote(known) + " has more than two rows");
    }
    for (int column = 0; column < grid_[row].size(); ++column) {
      const bool isTrain = std::binary_search(layout.trains.begin(), layout.trains.end(), column);
      const auto [first, second] = timesIn(grid_[row][column]);
      if (isTrain) timetable_.clock.observe(first, line);
      if (isTrain && second != first) timetable_.clock.observe(second, line);
      if (column >= grid_[block.header].size() && parseClock(first)) {
        throw InputError(line, "the time " + quote(first) + " is in a column that names no train");
      }
    }
  }

  void addListing(const Block& block) {
    if (block.stations.size() < 2)
      throw InputError(grid_[block.header].line(), "this table has fewer than two stations");
    auto& listing = timetable_.listings.emplace_back(Timetable::Train{"", grid_[block.header].line()});
    for (auto rows = block.stations.begin(); rows != block.stations.end(); ++rows) {
      listing.stops.push_back({rows->station, grid_[rows->upper].line()});
      if (rows + 1 == block.stations.end()) break;
      for (const int row : {rows->upper, rows->lower}) {
        timetable_.addStretch(rows->station, rows[1].station, grid_[row][block.layout.doubleTrack],
                              number(row, block.layout.headway), grid_[row].line());
      }
    }
  }

  /// How much later `to` is than `from`, going round the clock if need be. 0 unless both are times.
  Milli stepBetween(std::string_view from, std::string_view to) const {
    const auto first = timetable_.clock.read(from);
    const auto second = timetable_.clock.read(to);
    if (!first || !second) return 0;
    const Milli step = second->time - first->time;
    if (step < 0 && first->hasDay && second->hasDay) return kDayLength;
    return (step % kDayLength + kDayLength) % kDayLength;
  }

  /// A column runs the way in which fewer steps go back in time, and then the way that takes less time.
  bool runsUpwards(const std::vector<Timetable::Stop>& stops) const {
    Milli down = 0;
    Milli up = 0;
    std::string_view previous;
    for (const auto& stop : stops) {
      const std::string_view time = isPassMark(stop.departure) ? stop.arrival : stop.departure;
      if (isPassMark(time)) continue;
      down += stepBetween(previous, time);
      up += stepBetween(time, previous);
      previous = time;
    }
    return up < down;
  }

  void readTrain(const Block& block, int column) {
    Timetable::Train train{.name = std::string(grid_[block.header][column]), .line = grid_[block.header].line()};
    bool hasTime = false;
    for (const StationRows& rows : block.stations) {
      Timetable::Stop stop{rows.station, grid_[rows.upper].line(), timesIn(grid_[rows.upper][column]).first,
                           timesIn(grid_[rows.lower][column]).second};
      if (rows.upperMarker == Marker::kDeparture && rows.upper != rows.lower) std::swap(stop.arrival, stop.departure);
      hasTime = hasTime || timetable_.clock.read(stop.arrival) || timetable_.clock.read(stop.departure);
      train.stops.push_back(stop);
    }
    if (!hasTime) {
      if (!train.name.empty())
        timetable_.reading.notices.push_back("The column " + quote(train.name) + " has no times.");
      return;
    }
    if (train.name.empty()) {
      throw InputError(train.line, "column " + std::to_string(column + 1) + " has times, but names no train");
    }
    if (runsUpwards(train.stops)) turnUpwards(train.stops);
    if (block.weightRow != kNone && !isPassMark(grid_[block.weightRow][column])) {
      train.weight = timetable_.numbers.weight(
          number(block.weightRow, column), "the weight of train " + quote(train.name), grid_[block.weightRow].line());
    }
    const auto isTimed = [](const auto& stop) { return !isPassMark(stop.arrival) || !isPassMark(stop.departure); };
    train.stops.erase(std::find_if(train.stops.rbegin(), train.stops.rend(), isTimed).base(), train.stops.end());
    train.stops.erase(train.stops.begin(), std::find_if(train.stops.begin(), train.stops.end(), isTimed));
    limits::checkCounts(std::ssize(timetable_.trains) + 1, 0, runs_ += std::ssize(train.stops) - 1, train.line);
    timetable_.trains.push_back(std::move(train));
  }

  /// Some tables mark the rows truly for both directions. In others, a train that runs upwards arrives in the lower.
  void turnUpwards(std::vector<Timetable::Stop>& stops) const {
    std::reverse(stops.begin(), stops.end());
    const auto waits = [&](const Timetable::Stop& stop) {
      return stepBetween(stop.arrival, stop.departure) < stepBetween(stop.departure, stop.arrival);
    };
    if (std::any_of(stops.begin(), stops.end(), waits)) return;
    for (auto& stop : stops) std::swap(stop.arrival, stop.departure);
  }

  const Grid& grid_;
  const ReadOptions& options_;
  char decimalMark_;
  Timetable timetable_;
  std::vector<Block> blocks_;
  std::int64_t runs_ = 0;
  bool hasNotedRemark_ = false;
};

}  // namespace

Reading readPrintedTimetable(const Table& table, const ReadOptions& options) {
  Reading reading = table.withPreview([&] { return PrintedReader(table, options).read(); });
  if (table.isTurnInDoubt) {
    reading.addDoubt({0,
                      "the columns were read as trains, but could be the stations",
                      "jobsIn",
                      {{"columns", "Each column is a train"}, {"rows", "Each row is a train"}}});
  }
  const PrintedLayout layout(table.grid, table.header, options);
  Ambiguity& view = reading.tables.emplace_back(table.askForColumns(""));
  std::fill(view.roles.begin(), view.roles.end(), "");
  view.choices.clear();
  const auto show = [&](std::string_view role, std::span<const int> columns) {
    view.choices.push_back({std::string(role), std::string(role)});
    for (const int column : columns) {
      if (column != kNone && column < std::ssize(view.roles)) view.roles[column] = role;
    }
  };
  for (const auto& [role, column] : {std::pair(Role::kStation, layout.station),
                                     {Role::kKm, layout.km},
                                     {Role::kTracks, layout.tracks},
                                     {Role::kDoubleTrack, layout.doubleTrack},
                                     {Role::kHeadway, layout.headway}})
    show(nameOf(role), std::array{column});
  std::vector<int> timed = layout.trains;
  timed.push_back(layout.marker);
  show(nameOf(Role::kTrainTimes), timed);
  return reading;
}

}  // namespace duetime
