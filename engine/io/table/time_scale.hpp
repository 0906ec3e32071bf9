#pragma once

#include <array>
#include <optional>
#include <string>

#include "io/reading.hpp"
#include "io/table/columns.hpp"
#include "io/text/calendar.hpp"
#include "io/text/number_style.hpp"

namespace duetime {

/// Brings the numbers, clock times and dates of one shop to one unit, that of its durations, and one time 0, its first
/// release date. It first sees them all.
class TimeScale {
 public:
  using Units = std::array<std::optional<Milli>, kRoleCount>;

  /// The units that the headings give.
  explicit TimeScale(const Units& units) : units_(units) {}

  void observe(Role role, std::string_view text, int line);
  /// Throws an Ambiguity if the decimal mark, the order of dates, the unit or time 0 is needed and not known.
  void settle(const ReadOptions& options, char usualDecimalMark, Reading& reading);
  /// In thousandths of the unit, or for a weight in millionths.
  std::int64_t read(Role role, std::string_view text, int line);
  void addNoticeTo(Reading& reading) const { numbers_.addNoticeTo(reading); }

 private:
  struct Example {
    std::string text;
    int line;
  };

  std::optional<Milli> unitOf(Role role) const { return units_.at(static_cast<std::size_t>(role)); }
  void settleUnit(const ReadOptions& options, Reading& reading);
  void settleStart(const ReadOptions& options, Reading& reading);
  Milli inUnit(Wide milliseconds, std::string_view what, int line);

  Units units_;
  NumberReader numbers_;
  DecimalMarkFinder marks_;
  char decimalMark_ = '.';
  DateOrderFinder dates_;
  DateOrder order_ = DateOrder::kDayFirst;
  /// The first value that is a date, that is a date or clock time, and that is a number of no stated unit.
  std::optional<Example> firstDate_;
  std::optional<Example> firstTimed_;
  bool hasBareNumbers_ = false;
  /// For each order of dates.
  std::array<std::optional<Milli>, 2> firstRelease_{};
  std::optional<Milli> zone_;
  std::optional<Milli> unit_;
  Milli start_ = 0;
};

}  // namespace duetime
