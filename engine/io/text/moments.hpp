#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/calendar.hpp"
#include "model/draft.hpp"

/// The moments and stretches of an instance as people write them: numbers in its unit, or clock times and dates where
/// it has a clock. Values are thousandths of its unit. What cannot be read throws an InputError that names the line.
namespace duetime {

/// Where the times of an instance lie on the wall clock.
struct TimeBase {
  /// The length of its unit in milliseconds, if that is known.
  std::optional<Milli> unit{};
  /// Time 0 in milliseconds: from 1970 if it has dates, and otherwise from midnight.
  Milli start = 0;
  bool hasDates = false;
  /// A clock time without a date lies on the day of this moment.
  Milli now = 0;
  std::optional<DateOrder> order{};

  /// Both round to the nearest.
  Milli toUnits(Wide milliseconds) const;
  Wide toMilliseconds(Milli time) const { return Wide{time} * *unit / kTimeUnit; }
  /// The milliseconds of `time` on the wall clock, in whole minutes or seconds if those read back as `time`.
  Wide wallTime(Milli time) const;
};

TimeBase timeBaseOf(const Clock& clock);
/// By its clock, or by that of its line.
TimeBase timeBaseOf(const Draft& draft);

/// The remainder that is never negative.
constexpr Milli wrapped(Wide time, Milli period) { return static_cast<Milli>((time % period + period) % period); }

/// Whether it is a date that says no time of day. Spreadsheets and databases write such a one with "00:00:00".
bool isWholeDay(std::string_view text);

/// "36", "90 min", "14:30" or "2026-03-04 14:30". A whole day is its start, unless `isDayEnd`.
Milli parseMoment(std::string_view text, const TimeBase& base, int line = 0, bool isDayEnd = false);
/// "2026-03-04 14:30" where there are dates, and otherwise a number.
std::string formatMoment(Milli time, const TimeBase& base);

/// One without `to` is a whole day.
struct WrittenStretch {
  std::string_view from{};
  std::string_view to{};
  /// "24 Dec to 26 Dec" includes the last day, and "24 Dec..26 Dec" ends as it begins.
  bool includesLastDay = true;
};

/// Cuts up "32..36, 40..44" or "2026-03-05 08:00-12:00; 2026-12-24 to 2026-12-26".
std::vector<WrittenStretch> splitStretches(std::string_view text);
/// An end that is only a clock time is the next such time after the start.
Stretch parseStretch(const WrittenStretch& written, const TimeBase& base, int line = 0);
std::vector<Stretch> parseStretches(std::string_view text, const TimeBase& base, int line = 0);
std::string formatStretches(const std::vector<Stretch>& stretches, const TimeBase& base);

}  // namespace duetime
