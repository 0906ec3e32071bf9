#include "io/table/time_scale.hpp"

#include <algorithm>

#include "io/text/moments.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

bool isPointInTime(Role role) {
  return role == Role::kRelease || role == Role::kDue || role == Role::kEarliestStart || role == Role::kBegun;
}

std::optional<WrittenDate> dateIn(Role role, std::string_view text) {
  if (!isPointInTime(role) || text.find_first_not_of("0123456789") == std::string_view::npos) return std::nullopt;
  return parseDate(text);
}

/// Takes the unit off "90 min".
std::optional<Milli> takeUnit(std::string_view& text) {
  if (text.empty() || isDigit(text.back())) return std::nullopt;
  const std::size_t end = text.find_last_of("0123456789") + 1;
  const auto unit = end == 0 ? std::nullopt : timeUnitNamed(folded(text.substr(end)));
  if (unit) text = text.substr(0, end);
  return unit;
}

/// "1h30" or "PT2H", but not "90 min", which is a number with a unit.
std::optional<Milli> spanIn(Role role, std::string_view text) {
  const auto span = role == Role::kWeight ? std::nullopt : parseSpan(text);
  return span && takeUnit(text) && roughNumber(trimmed(text)) ? std::nullopt : span;
}

std::optional<Milli> clockIn(Role role, std::string_view text) {
  const bool hasColon = role != Role::kWeight && text.find(':') != std::string_view::npos;
  const auto clock = hasColon ? parseClock(text) : std::nullopt;
  return clock ? clock : spanIn(role, text);
}

std::optional<Milli> momentOf(const WrittenDate& date, DateOrder order) {
  if (!date.day(order)) return std::nullopt;
  return *date.day(order) * kDayLength + date.clock.value_or(0) - date.zone;
}

std::string unitName(Milli unit) {
  return unit == kTimeUnit ? "seconds" : unit == kMinuteLength ? "minutes" : unit == kHourLength ? "hours" : "days";
}

}  // namespace

void TimeScale::observe(Role role, std::string_view text, int line, std::optional<Milli> unit) {
  const auto date = dateIn(role, text);
  if (unit) otherUnits_.insert(*unit);
  std::string_view number = text;
  const auto ownUnit = date || role == Role::kWeight ? std::nullopt : takeUnit(number);
  // Beside "45m", a "2h" is no reason to count in hours.
  if (role == Role::kDuration && !hasUnitOfDurations_ && unitOf(role) > kMinuteLength && spanIn(role, text))
    units_.at(static_cast<std::size_t>(role)) = kMinuteLength;
  hasSpans_ = hasSpans_ || (role == Role::kDuration && spanIn(role, text));
  if (!date && !clockIn(role, text)) {
    marks_.observe(number, line);
    if (role == Role::kDuration && !unitOf(role) && !hasBareNumbers_ && !stated_ && !unit)
      units_.at(static_cast<std::size_t>(role)) = hasSpans_ ? std::nullopt : ownUnit;
    hasBareNumbers_ = hasBareNumbers_ || (role != Role::kWeight && !unitOf(role) && !ownUnit && !unit && text != "0");
    if (!ownUnit) return;
  }
  if (!firstTimed_) firstTimed_ = {std::string(text), line};
  if (!date) return;
  dates_.observe(*date, text, line);
  if (!firstDate_) firstDate_ = {std::string(text), line};
  if (role == Role::kDue && !firstDueDay_ && isWholeDay(text)) firstDueDay_ = {std::string(text), line};
  if (!zone_) zone_ = date->zone;
  for (const DateOrder order : {DateOrder::kDayFirst, DateOrder::kMonthFirst}) {
    auto& first = firstRelease_.at(static_cast<std::size_t>(order));
    const auto moment = momentOf(*date, order);
    if (role != Role::kDue && moment) first = std::min(first.value_or(*moment), *moment);
  }
}

void TimeScale::observeClosure(std::string_view text, int line) {
  const auto date = parseDate(text);
  if (!firstTimed_ && (date || text.find(':') != std::string_view::npos)) firstTimed_ = {std::string(text), line};
  if (!date) return;
  dates_.observe(*date, text, line);
  if (!firstDayNamed_) firstDayNamed_ = {std::string(text), line};
}

void TimeScale::observeHours(std::string_view text, int line, bool namesDays) {
  if (!firstTimed_) firstTimed_ = {std::string(text), line};
  if (namesDays && !firstDayNamed_) firstDayNamed_ = {std::string(text), line};
}

void TimeScale::settle(const ReadOptions& options, char usualDecimalMark, Reading& reading) {
  decimalMark_ = marks_.decide(options, usualDecimalMark);
  const auto order = options.dateOrder ? options.dateOrder : dates_.order();
  if (!order) throw dates_.ambiguity();
  order_ = *order;
  isDueAtEnd_ = options.isDueAtEnd;
  zone_ = zone_.value_or(0);
  if (stated_) {
    unit_ = plainUnit_ = stated_->unitSeconds * kTimeUnit;
    start_ = stated_->start * kTimeUnit - *zone_;
    hasStart_ = true;
  } else {
    settleUnit(options, reading);
    if (firstDate_ || firstDayNamed_) settleStart(options, reading);
  }
  const auto dueDay = firstDueDay_ ? parseDate(firstDueDay_->text)->day(order_) : std::nullopt;
  if (!dueDay) return;
  reading.dueDay = formatDate(*dueDay);
  reading.notices.push_back(std::string("A due date without a time is the ") + (isDueAtEnd_ ? "end" : "start") +
                            " of that day.");
}

std::optional<Clock> TimeScale::clock() const {
  if (!hasStart_) return std::nullopt;
  return Clock{(start_ + *zone_) / kTimeUnit, static_cast<int>(*unit_ / kTimeUnit)};
}

void TimeScale::settleUnit(const ReadOptions& options, Reading& reading) {
  unit_ = unitOf(Role::kDuration) ? unitOf(Role::kDuration) : options.unit;
  for (const Role role : {Role::kDue, Role::kRelease}) {
    if (!unit_ && !firstTimed_) unit_ = unitOf(role);
    if (!unit_ && !hasBareNumbers_) unit_ = unitOf(role);
  }
  if (!unit_ && !hasBareNumbers_ && !otherUnits_.empty()) unit_ = *otherUnits_.begin();
  if (!unit_ && !otherUnits_.empty() && !firstTimed_) {
    firstTimed_ = {"a column in " + unitName(*otherUnits_.begin()), 0};
  }
  if (!unit_ && firstTimed_) {
    if (hasBareNumbers_) {
      throw Ambiguity(firstTimed_->line,
                      "to use " + (firstTimed_->line > 0 ? quote(firstTimed_->text) : firstTimed_->text) +
                          ", the unit of the plain numbers must be known",
                      "unit", {{"minute", "Minutes"}, {"hour", "Hours"}, {"day", "Days"}, {"second", "Seconds"}});
    }
    unit_ = kMinuteLength;
  }
  plainUnit_ = unit_;
  if (finerUnit_) unit_ = finerUnit_;
  const auto differs = [&](const std::optional<Milli>& unit) { return unit && unit != unit_; };
  if (!unit_) units_ = {};
  const bool isMixed = std::any_of(units_.begin(), units_.end(), differs) ||
                       std::any_of(otherUnits_.begin(), otherUnits_.end(), differs);
  if (unit_ && !firstDate_ && !firstDayNamed_ && (firstTimed_ || isMixed)) {
    reading.notices.push_back("All times were converted to " + unitName(*unit_) + ".");
  }
}

void TimeScale::settleStart(const ReadOptions& options, Reading& reading) {
  auto start = firstRelease_.at(static_cast<std::size_t>(order_));
  if (options.start) {
    const auto date = parseDate(*options.start);
    start = date ? momentOf(*date, order_) : std::nullopt;
    if (!start) throw InputError("the start must be a date such as 2026-03-04 08:00, not " + quote(*options.start));
    if (date->zone == 0) *start -= *zone_;
  }
  if (!start && !firstDate_) {
    const int day = dates_.firstDay(order_);
    const std::string first = day == std::numeric_limits<int>::max() ? "2026-01-05" : formatDate(day);
    throw Ambiguity(firstDayNamed_->line,
                    "to use " + quote(firstDayNamed_->text) + ", the date on which work starts must be known", "start",
                    {{first, first}});
  }
  if (!start) {
    const std::string first = formatDate(dates_.firstDay(order_));
    throw Ambiguity(
        firstDate_->line,
        "the due date " + quote(firstDate_->text) + " is a calendar date, and no release date says when work starts",
        "start", {{first, "On the first due date, " + first}});
  }
  start_ = *start;
  hasStart_ = true;
  reading.notices.push_back("Times count " + unitName(*unit_) + " from " + formatMoment(0, timeBaseOf(*clock())) + ".");
}

Milli TimeScale::inUnit(Wide milliseconds, std::string_view what, int line) {
  const Wide millionths = std::clamp<Wide>(milliseconds * kWeightUnit / *unit_, -powerOfTen(18), powerOfTen(18));
  if (millionths == powerOfTen(18) || millionths == -powerOfTen(18)) {
    throw InputError(line, std::string(what) + " is past the limit of 12 digits for times that are converted");
  }
  hasRounded_ = hasRounded_ || milliseconds * kTimeUnit % *unit_ != 0;
  return numbers_.time(formatFixed(static_cast<std::int64_t>(millionths), kWeightPlaces), what, line);
}

std::int64_t TimeScale::read(Role role, std::string_view text, int line, std::optional<Milli> columnUnit) {
  const std::string what =
      "the " + std::string(nameOf(role)) + (role == Role::kDue || role == Role::kRelease ? " date" : "");
  if (text.empty()) throw InputError(line, what + " is missing");
  if (role == Role::kWeight) return numbers_.weight(plainNumber(text, decimalMark_), what, line);
  if (const auto date = dateIn(role, text)) {
    const auto moment = momentOf(*date, order_);
    if (!moment)
      throw InputError(line, "the date " + quote(text) + " has its day and month in another order than the others");
    const Milli dayEnd = isDueAtEnd_ && isWholeDay(text) ? kDayLength : 0;
    // What was released before the start is simply there.
    return inUnit(role == Role::kDue ? *moment + dayEnd - start_ : std::max<Milli>(0, *moment - start_), what, line);
  }
  if (const auto clock = clockIn(role, text)) {
    if (!hasStart_ || !isPointInTime(role)) return inUnit(*clock, what, line);
    if (stated_ || !firstDate_) return inUnit(*clock - wrapped(start_ + *zone_, kDayLength), what, line);
    throw InputError(line,
                     what + " " + quote(text) + " needs a date, as line " + std::to_string(firstDate_->line) + " has");
  }
  const auto ownUnit = takeUnit(text);
  const Milli number = numbers_.time(plainNumber(text, decimalMark_), what, line);
  const auto unit = ownUnit ? ownUnit : columnUnit ? columnUnit : unitOf(role) ? unitOf(role) : plainUnit_;
  return unit && unit != unit_ ? inUnit(Wide{number} * (*unit / kTimeUnit), what, line) : number;
}

Milli TimeScale::readQuantity(std::string_view text, int line) const {
  // "40 pcs".
  const std::size_t gap = text.rfind(' ');
  const bool hasUnit =
      gap != std::string_view::npos && isOneOf(folded(text.substr(gap)), "pc|pcs|pcs.|pieces|ea|units|st|stk|stück");
  const auto pieces = parseFixed(plainNumber(hasUnit ? text.substr(0, gap) : text, decimalMark_), kTimePlaces);
  if (pieces && pieces->scaled >= 0 && pieces->scaled < powerOfTen(12)) return static_cast<Milli>(pieces->scaled);
  throw InputError(line, "the quantity must be a number from 0 to 999,999,999, not " + quote(text));
}

Milli TimeScale::readTimes(std::string_view text, int line, std::optional<Milli> columnUnit, Milli quantity) {
  constexpr int kPiecePlaces = 9;
  auto unit = columnUnit ? columnUnit : unitOf(Role::kDuration) ? unitOf(Role::kDuration) : plainUnit_;
  Wide each = 0;
  if (const auto clock = clockIn(Role::kDuration, text)) {
    each = Wide{*clock} * powerOfTen(kPiecePlaces - kTimePlaces);
    unit = kTimeUnit;
  } else {
    const std::string_view written = text;
    if (const auto ownUnit = takeUnit(text)) unit = ownUnit;
    const auto number = parseFixed(plainNumber(text, decimalMark_), kPiecePlaces);
    if (!number || number->scaled < 0 || number->scaled >= powerOfTen(18))
      throw InputError(line, "the time per piece must be a number from 0 to 999,999,999, not " + quote(written));
    each = number->scaled;
  }
  const Wide seconds = unit ? *unit / kTimeUnit : 1;
  const Wide divisor = Wide{powerOfTen(kPiecePlaces)} * (unit ? *unit_ / kTimeUnit : 1);
  const Wide total = (each * quantity * seconds + divisor / 2) / divisor;
  hasRounded_ = hasRounded_ || each * quantity * seconds % divisor != 0;
  if (total >= powerOfTen(18)) throw InputError(line, "the duration is past the limit of 15 digits");
  return static_cast<Milli>(total);
}

}  // namespace duetime
