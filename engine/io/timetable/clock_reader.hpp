#pragma once

#include <optional>
#include <string_view>

#include "io/reading.hpp"
#include "io/text/calendar.hpp"

namespace duetime {

/// Whether a cell gives no time: it is blank, or has a mark such as "|".
bool isPassMark(std::string_view cell);

/// Reads the times of one timetable. It first sees them all, since what "6.5" or 03/04 means depends on the others.
class ClockReader {
 public:
  struct Moment {
    /// From the first day's midnight.
    Milli time;
    /// Whether the text tells its day, by a date or by hours from 24 on.
    bool hasDay;
  };

  /// Plain numbers then count this unit, and are no clock times.
  void countIn(Milli unit) { unit_ = unit; }
  void observe(std::string_view cell, int line);
  /// After the last `observe`. Throws an Ambiguity if the order of day and month matters and is not known.
  void settle(const ReadOptions& options, Reading& reading);

  /// Empty if the cell is no time. A date alone is its midnight.
  std::optional<Moment> read(std::string_view cell) const;

 private:
  std::optional<Milli> readNumber(std::string_view cell) const;

  std::optional<Milli> unit_;
  /// A cell of each style that was seen: 6.05, 0605, and a spreadsheet's fraction of a day.
  std::string dotted_;
  std::string compact_;
  std::string fractional_;
  Milli leastNumberOfDays_ = std::numeric_limits<Milli>::max();
  DateOrderFinder dates_;
  DateOrder order_ = DateOrder::kDayFirst;
  std::optional<Milli> zone_;
};

}  // namespace duetime
