#include "io/timetable/listed_reader.hpp"

#include <algorithm>

#include "io/text/number_style.hpp"
#include "io/timetable/timetable.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

class ListedReader {
 public:
  ListedReader(const Table& table, const ReadOptions& options)
      : table_(table),
        columns_(table.columns),
        options_(options),
        decimalMark_(table.decimalMark(std::array{columns_[Role::kKm], columns_[Role::kMinStop],
                                                  columns_[Role::kWeight], columns_[Role::kHeadway]},
                                       options)) {}

  Reading read() {
    table_.refuseRivals(std::array{Role::kTrain, Role::kStation, Role::kArrival, Role::kDeparture});
    timetable_.reading.format = "Timetable";
    const auto unit = timeUnitNamed(columns_.unit(columns_.has(Role::kDeparture) ? Role::kDeparture : Role::kArrival));
    if (unit && *unit <= kMinuteLength) timetable_.clock.countIn(*unit);
    const std::vector<std::vector<int>> rowsOfTrains = groupRows();
    for (JobId train = 0; train < std::ssize(rowsOfTrains); ++train) readTrain(train, rowsOfTrains[train]);
    timetable_.clock.settle(options_, timetable_.reading);
    trainNames_.addNoticeTo(timetable_.reading, "train");
    table_.noteRoles(timetable_.reading);
    timetable_.reading.tables.push_back(table_.askForColumns(""));
    return compileTimetable(std::move(timetable_));
  }

 private:
  std::string_view cell(int row, Role role) const { return table_.grid[row][columns_[role]]; }
  std::string number(int row, Role role) const { return plainNumber(cell(row, role), decimalMark_); }

  std::vector<std::vector<int>> groupRows() {
    std::vector<std::vector<int>> rowsOfTrains;
    JobId train = kNone;
    for (int row = table_.firstRow; row < table_.grid.size(); ++row) {
      const int line = table_.grid[row].line();
      if (table_.isAside(row, std::array{Role::kStation, Role::kArrival, Role::kDeparture}, timetable_.reading))
        continue;
      if (!cell(row, Role::kTrain).empty()) train = trainNames_.add(cell(row, Role::kTrain), line);
      if (train == kNone) throw InputError(line, "this row names no train");
      if (cell(row, Role::kStation).empty()) {
        throw InputError(line, "this row of train " + quote(trainNames_.name(train)) + " names no station");
      }
      limits::checkCounts(trainNames_.size(), 0, 0, line);
      rowsOfTrains.resize(trainNames_.size());
      rowsOfTrains[train].push_back(row);
    }
    for (auto& rows : rowsOfTrains) table_.sortBySteps(rows, decimalMark_, timetable_.reading);
    return rowsOfTrains;
  }

  void readTrain(JobId id, const std::vector<int>& rows) {
    Timetable::Train train{.name = trainNames_.name(id), .line = table_.grid[rows.front()].line()};
    train.date = cell(rows.front(), Role::kDate);
    timetable_.clock.observe(train.date, train.line);
    int weightLine = 0;
    int previousRow = kNone;
    for (const int row : rows) {
      const Timetable::Stop stop = readStop(row);
      if (!cell(row, Role::kWeight).empty()) {
        const Micro weight = timetable_.numbers.weight(number(row, Role::kWeight), "the weight", stop.line);
        if (weight != train.weight.value_or(weight)) {
          throw InputError(stop.line,
                           "train " + quote(train.name) + " has another weight on line " + std::to_string(weightLine));
        }
        train.weight = weight;
        weightLine = stop.line;
      }
      if (previousRow != kNone) {
        Timetable::Stop& previous = train.stops.back();
        if (previous.station == stop.station) {
          joinRows(train, previous, stop);
          previousRow = row;
          continue;
        }
        timetable_.addStretch(previous.station, stop.station, cell(previousRow, Role::kDoubleTrack),
                              number(previousRow, Role::kHeadway), previous.line);
      }
      train.stops.push_back(stop);
      previousRow = row;
    }
    timetable_.trains.push_back(std::move(train));
  }

  /// The arrival and the departure may each have a row.
  void joinRows(const Timetable::Train& train, Timetable::Stop& first, const Timetable::Stop& second) const {
    const bool hasBoth = columns_.has(Role::kArrival) && columns_.has(Role::kDeparture);
    const bool fits = hasBoth ? isPassMark(first.departure) && isPassMark(second.arrival)
                              : isPassMark(first.arrival) || isPassMark(first.departure);
    if (!fits) {
      throw InputError(second.line,
                       timetable_.describe(train, second) + " is also on line " + std::to_string(first.line));
    }
    if (isPassMark(first.arrival)) first.arrival = first.departure;
    first.departure = isPassMark(second.departure) ? second.arrival : second.departure;
    if (second.minStop) first.minStop = second.minStop;
  }

  Timetable::Stop readStop(int row) {
    const int line = table_.grid[row].line();
    const bool isKm = columns_.unit(Role::kKm).empty() || columns_.unit(Role::kKm) == "km";
    Timetable::Stop stop{timetable_.addStation(cell(row, Role::kStation), isKm ? number(row, Role::kKm) : "",
                                               number(row, Role::kTracks), line),
                         line, cell(row, Role::kArrival), cell(row, Role::kDeparture)};
    timetable_.clock.observe(stop.arrival, line);
    timetable_.clock.observe(stop.departure, line);
    if (!isPassMark(cell(row, Role::kMinStop))) {
      stop.minStop = timetable_.readSpan(number(row, Role::kMinStop), "the least stop", line,
                                         timeUnitNamed(columns_.unit(Role::kMinStop)).value_or(kMinuteLength));
    }
    return stop;
  }

  const Table& table_;
  const Columns& columns_;
  const ReadOptions& options_;
  char decimalMark_;
  NameIndex trainNames_;
  Timetable timetable_;
};

}  // namespace

Reading readListedTimetable(const Table& table, const ReadOptions& options) {
  return table.withPreview([&] { return ListedReader(table, options).read(); });
}

}  // namespace duetime
