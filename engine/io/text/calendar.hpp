#pragma once

#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "io/read_options.hpp"
#include "model/draft.hpp"

/// Dates and clock times as people write them. Times are in thousandths of a second.
namespace duetime {

inline constexpr Milli kMinuteLength = 60 * kTimeUnit;
inline constexpr Milli kHourLength = 60 * kMinuteLength;
inline constexpr Milli kDayLength = 24 * kHourLength;

/// The seconds in "min", "hours" and the like, times 1000.
std::optional<Milli> timeUnitNamed(std::string_view word);

/// Reads 6:05, 06:05:30, 6.05, 6h05, 0605, 6:05 PM, 25:10 and 01:10+1, as the time since midnight.
std::optional<Milli> parseClock(std::string_view text);

/// "06:05", "06:05:30" or "25:10".
std::string formatClock(Milli time);

/// A date, with or without a clock time. Days count from 1970-01-01.
struct WrittenDate {
  /// For each DateOrder, the day if the text can be read that way. They differ only for a text such as 03/04/2026.
  std::optional<int> dayFirst{};
  std::optional<int> monthFirst{};
  std::optional<Milli> clock{};
  /// How far its clock is ahead of UTC, if it says.
  Milli zone = 0;

  std::optional<int> day(DateOrder order) const { return order == DateOrder::kDayFirst ? dayFirst : monthFirst; }
};

/// Reads 2026-03-04, 4.3.2026, 03/04/26, 4 Mar 2026, March 4, 2026 and the like, each with an optional time after it.
std::optional<WrittenDate> parseDate(std::string_view text);

/// "2026-03-04".
std::string formatDate(int day);

/// Works out from all dates of a file whether the day or the month comes first.
class DateOrderFinder {
 public:
  void observe(const WrittenDate& date, std::string_view text, int line);
  /// Empty if both orders fit every date, and some date then means two different days.
  std::optional<DateOrder> order() const;
  /// The question to ask when there is no `order`.
  Ambiguity ambiguity() const;
  int firstDay(DateOrder order) const { return (order == DateOrder::kDayFirst ? ifDayFirst_ : ifMonthFirst_).first; }
  /// From the earliest day to the latest.
  int spanInDays(DateOrder order) const;

 private:
  struct Range {
    int first = std::numeric_limits<int>::max();
    int last = std::numeric_limits<int>::min();
  };

  std::optional<DateOrder> proven_;
  std::optional<WrittenDate> doubtful_;
  std::string doubtfulText_;
  int doubtfulLine_ = 0;
  Range ifDayFirst_;
  Range ifMonthFirst_;
};

}  // namespace duetime
