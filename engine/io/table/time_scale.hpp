#pragma once

#include <array>
#include <optional>
#include <set>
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
  explicit TimeScale(const Units& units) : units_(units), hasUnitOfDurations_(unitOf(Role::kDuration)) {}

  /// Before all else, if the input states its time 0 and its unit.
  void setClock(const Clock& clock) { stated_ = clock; }
  /// In place of the unit of the durations.
  void countIn(Milli unit) { finerUnit_ = unit; }
  /// `unit` is that of the value's own column, if it is not the role's.
  void observe(Role role, std::string_view text, int line, std::optional<Milli> unit = {});
  /// An end of a closure, which never is time 0.
  void observeClosure(std::string_view text, int line);
  /// Working hours need the unit, and if they name weekdays the date too.
  void observeHours(std::string_view text, int line, bool namesDays);
  /// Throws an Ambiguity if the decimal mark, the order of dates, the unit or time 0 is needed and not known.
  void settle(const ReadOptions& options, char usualDecimalMark, Reading& reading);
  /// In thousandths of the unit, or for a weight in millionths.
  std::int64_t read(Role role, std::string_view text, int line, std::optional<Milli> unit = {});
  /// A length of time, times a quantity. It is rounded only after that.
  Milli readTimes(std::string_view text, int line, std::optional<Milli> unit, Milli quantity);
  Milli readQuantity(std::string_view text, int line) const;
  /// These hold once it is settled.
  std::optional<Milli> unit() const { return unit_; }
  std::optional<Clock> clock() const;
  DateOrder dateOrder() const { return order_; }
  /// Whether a conversion to the unit was not exact.
  bool hasRounded() const { return hasRounded_; }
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
  /// Whether a heading gave it, and not a cell.
  bool hasUnitOfDurations_;
  bool hasSpans_ = false;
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
  /// What a number counts that has no unit of its own or of its column.
  std::optional<Milli> plainUnit_;
  std::optional<Milli> finerUnit_;
  std::optional<Clock> stated_;
  /// The first hours or closure that name a day.
  std::optional<Example> firstDayNamed_;
  std::optional<Example> firstDueDay_;
  /// Units that columns have beside those of the roles.
  std::set<Milli> otherUnits_;
  bool hasStart_ = false;
  bool isDueAtEnd_ = false;
  bool hasRounded_ = false;
  Milli start_ = 0;
};

}  // namespace duetime
