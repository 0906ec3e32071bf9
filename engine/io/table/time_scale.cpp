#include "io/table/time_scale.hpp"

#include <algorithm>

#include "io/text/words.hpp"

namespace duetime {
namespace {

bool isPointInTime(Role role) { return role == Role::kRelease || role == Role::kDue || role == Role::kEarliestStart; }

std::optional<WrittenDate> dateIn(Role role, std::string_view text) {
  if (!isPointInTime(role) || text.find_first_not_of("0123456789") == std::string_view::npos) return std::nullopt;
  return parseDate(text);
}

std::optional<Milli> clockIn(Role role, std::string_view text) {
  return role != Role::kWeight && text.find(':') != std::string_view::npos ? parseClock(text) : std::nullopt;
}

/// Takes the unit off "90 min".
std::optional<Milli> takeUnit(std::string_view& text) {
  if (text.empty() || isDigit(text.back())) return std::nullopt;
  const std::size_t end = text.find_last_of("0123456789") + 1;
  const auto unit = end == 0 ? std::nullopt : timeUnitNamed(folded(text.substr(end)));
  if (unit) text = text.substr(0, end);
  return unit;
}

std::optional<Milli> momentOf(const WrittenDate& date, DateOrder order) {
  if (!date.day(order)) return std::nullopt;
  return *date.day(order) * kDayLength + date.clock.value_or(0) - date.zone;
}

std::string unitName(Milli unit) {
  return unit == kTimeUnit ? "seconds" : unit == kMinuteLength ? "minutes" : unit == kHourLength ? "hours" : "days";
}

}  // namespace

void TimeScale::observe(Role role, std::string_view text, int line) {
  const auto date = dateIn(role, text);
  std::string_view number = text;
  const auto ownUnit = date || role == Role::kWeight ? std::nullopt : takeUnit(number);
  if (!date && !clockIn(role, text)) {
    marks_.observe(number, line);
    if (role == Role::kDuration && !unitOf(role) && !hasBareNumbers_)
      units_.at(static_cast<std::size_t>(role)) = ownUnit;
    hasBareNumbers_ = hasBareNumbers_ || (role != Role::kWeight && !unitOf(role) && !ownUnit && text != "0");
    if (!ownUnit) return;
  }
  if (!firstTimed_) firstTimed_ = {std::string(text), line};
  if (!date) return;
  dates_.observe(*date, text, line);
  if (!firstDate_) firstDate_ = {std::string(text), line};
  if (!zone_) zone_ = date->zone;
  for (const DateOrder order : {DateOrder::kDayFirst, DateOrder::kMonthFirst}) {
    auto& first = firstRelease_.at(static_cast<std::size_t>(order));
    const auto moment = momentOf(*date, order);
    if (role != Role::kDue && moment) first = std::min(first.value_or(*moment), *moment);
  }
}

void TimeScale::settle(const ReadOptions& options, char usualDecimalMark, Reading& reading) {
  decimalMark_ = marks_.decide(options, usualDecimalMark);
  const auto order = options.dateOrder ? options.dateOrder : dates_.order();
  if (!order) throw dates_.ambiguity();
  order_ = *order;
  settleUnit(options, reading);
  if (firstDate_) settleStart(options, reading);
}

void TimeScale::settleUnit(const ReadOptions& options, Reading& reading) {
  unit_ = unitOf(Role::kDuration) ? unitOf(Role::kDuration) : options.unit;
  for (const Role role : {Role::kDue, Role::kRelease}) {
    if (!unit_ && !firstTimed_) unit_ = unitOf(role);
    if (!unit_ && !hasBareNumbers_) unit_ = unitOf(role);
  }
  if (!unit_ && firstTimed_) {
    if (hasBareNumbers_) {
      throw Ambiguity(firstTimed_->line,
                      "to use " + quote(firstTimed_->text) + ", the unit of the plain numbers must be known", "unit",
                      {{"minute", "Minutes"}, {"hour", "Hours"}, {"day", "Days"}, {"second", "Seconds"}});
    }
    unit_ = kMinuteLength;
  }
  const auto differs = [&](const std::optional<Milli>& unit) { return unit && unit != unit_; };
  if (!unit_) units_ = {};
  if (unit_ && !firstDate_ && (firstTimed_ || std::any_of(units_.begin(), units_.end(), differs))) {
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
  if (!start) {
    const std::string first = formatDate(dates_.firstDay(order_));
    throw Ambiguity(
        firstDate_->line,
        "the due date " + quote(firstDate_->text) + " is a calendar date, and no release date says when work starts",
        "start", {{first, "On the first due date, " + first}});
  }
  start_ = *start;
  const Milli local = start_ + *zone_;
  const Milli clock = (local % kDayLength + kDayLength) % kDayLength;
  reading.notices.push_back("Dates were turned into " + unitName(*unit_) + " from " +
                            formatDate(static_cast<int>((local - clock) / kDayLength)) + " " + formatClock(clock) +
                            ", round the clock. A date without a time is its 00:00.");
}

Milli TimeScale::inUnit(Wide milliseconds, std::string_view what, int line) {
  const Wide millionths = std::clamp<Wide>(milliseconds * kWeightUnit / *unit_, -powerOfTen(18), powerOfTen(18));
  if (millionths == powerOfTen(18) || millionths == -powerOfTen(18)) {
    throw InputError(line, std::string(what) + " is past the limit of 12 digits for times that are converted");
  }
  return numbers_.time(formatFixed(static_cast<std::int64_t>(millionths), kWeightPlaces), what, line);
}

std::int64_t TimeScale::read(Role role, std::string_view text, int line) {
  const std::string what =
      "the " + std::string(nameOf(role)) + (role == Role::kDue || role == Role::kRelease ? " date" : "");
  if (text.empty()) throw InputError(line, what + " is missing");
  if (role == Role::kWeight) return numbers_.weight(plainNumber(text, decimalMark_), what, line);
  if (const auto date = dateIn(role, text)) {
    const auto moment = momentOf(*date, order_);
    if (!moment)
      throw InputError(line, "the date " + quote(text) + " has its day and month in another order than the others");
    // What was released before the start is simply there.
    return inUnit(role == Role::kDue ? *moment - start_ : std::max<Milli>(0, *moment - start_), what, line);
  }
  if (const auto clock = clockIn(role, text)) {
    if (!firstDate_ || !isPointInTime(role)) return inUnit(*clock, what, line);
    throw InputError(line,
                     what + " " + quote(text) + " needs a date, as line " + std::to_string(firstDate_->line) + " has");
  }
  const auto ownUnit = takeUnit(text);
  const Milli number = numbers_.time(plainNumber(text, decimalMark_), what, line);
  const auto unit = ownUnit ? ownUnit : unitOf(role);
  return unit && unit != unit_ ? inUnit(Wide{number} * (*unit / kTimeUnit), what, line) : number;
}

}  // namespace duetime
