#include "io/text/calendar.hpp"

#include <algorithm>
#include <array>

#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr std::size_t kLongestMoment = 64;

struct Digits {
  int value = 0;
  int count = 0;
};

Digits takeNumber(std::string_view& text) {
  Digits digits;
  for (; !text.empty() && isDigit(text.front()) && digits.count < 9; text.remove_prefix(1), ++digits.count) {
    digits.value = 10 * digits.value + (text.front() - '0');
  }
  return digits;
}

void skipAny(std::string_view& text, std::string_view bytes) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(bytes)));
}

/// Takes a separator only if two digits follow it.
std::optional<int> takeSexagesimal(std::string_view& text, std::string_view separators) {
  if (text.size() < 3 || separators.find(text[0]) == std::string_view::npos) return std::nullopt;
  std::string_view rest = text.substr(1);
  const Digits digits = takeNumber(rest);
  if (digits.count != 2 || digits.value >= 60) return std::nullopt;
  text = rest;
  return digits.value;
}

/// What may follow the minutes: a word, or "+1" for the next day.
std::optional<Milli> shiftOf(std::string_view text) {
  if (isOneOf(text, "|z|utc|h|hrs|uhr")) return 0;
  if (consume(text, "(") && text.ends_with(')')) text.remove_suffix(1);
  const bool isLater = consume(text, "+");
  const Digits digits = takeNumber(text);
  if (isLater && digits.count == 1 && isOneOf(text, "|d")) return digits.value * kDayLength;
  return std::nullopt;
}

constexpr bool isLeap(int year) { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }
constexpr int daysOfMonth(int year, int month) {
  return month == 2 ? (isLeap(year) ? 29 : 28) : 30 + (month + month / 8) % 2;
}
constexpr int daysBeforeYear(int year) {
  return 365 * (year - 1970) + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400 - 477;
}

std::optional<int> dayNumber(Digits year, int month, int day) {
  if (year.count != 2 && year.count != 4) return std::nullopt;
  const int fullYear = year.count == 4 ? year.value : year.value + (year.value < 70 ? 2000 : 1900);
  if (fullYear < 1000 || month < 1 || month > 12 || day < 1 || day > daysOfMonth(fullYear, month)) return std::nullopt;
  for (int earlier = 1; earlier < month; ++earlier) day += daysOfMonth(fullYear, earlier);
  return daysBeforeYear(fullYear) + day - 1;
}

std::string_view takeLetters(std::string_view& text) {
  const auto isLetter = [](char byte) {
    return (byte >= 'a' && byte <= 'z') || static_cast<unsigned char>(byte) > 0x7F;
  };
  const std::string_view word = text.substr(0, std::find_if_not(text.begin(), text.end(), isLetter) - text.begin());
  text.remove_prefix(word.size());
  return word;
}

/// From 1, or 0.
int monthNamed(std::string_view word) {
  constexpr std::array kMonths{"jan|january|januar",
                               "feb|february|februar",
                               "mar|march|mär|mrz|märz",
                               "apr|april",
                               "may|mai",
                               "jun|june|juni",
                               "jul|july|juli",
                               "aug|august",
                               "sep|sept|september",
                               "oct|october|okt|oktober",
                               "nov|november",
                               "dec|december|dez|dezember"};
  const auto month =
      std::find_if(kMonths.begin(), kMonths.end(), [&](const char* names) { return isOneOf(word, names); });
  return month == kMonths.end() ? 0 : static_cast<int>(month - kMonths.begin()) + 1;
}

/// A number, or a month's name with a count of 0.
Digits takeDatePart(std::string_view& text) {
  skipAny(text, " ,./-");
  Digits part = takeNumber(text);
  std::string_view rest = text;
  const std::string_view word = takeLetters(rest);
  if (part.count == 0) part.value = monthNamed(word);
  if (part.count == 0 || isOneOf(word, "st|nd|rd|th|年|月|日")) text = rest;
  return part;
}

/// Takes "+01:00" or "-0500" off the end.
Milli takeZone(std::string_view& text) {
  const std::size_t at = text.find_last_of("+-");
  if (at == std::string_view::npos || at == 0) return 0;
  std::string_view zone = text.substr(at + 1);
  const Digits hours = takeNumber(zone);
  const int minutes = hours.count == 4 ? hours.value % 100 : takeSexagesimal(zone, ":").value_or(0);
  if (!zone.empty() || (hours.count != 2 && hours.count != 4)) return 0;
  const Milli offset = (hours.count == 4 ? hours.value / 100 : hours.value) * kHourLength + minutes * kMinuteLength;
  const bool isEast = text[at] == '+';
  text = text.substr(0, at);
  return isEast ? offset : -offset;
}

std::string twoDigits(std::int64_t number) { return (number < 10 ? "0" : "") + std::to_string(number); }

}  // namespace

std::optional<Milli> timeUnitNamed(std::string_view word) {
  if (isOneOf(word, "s|sec|secs|second|seconds|sek|sekunden")) return kTimeUnit;
  if (isOneOf(word, "min|mins|minute|minutes|minuten|minutos|minuti|mn|мин|分|分钟")) return kMinuteLength;
  if (isOneOf(word, "h|hr|hrs|hour|hours|std|stunden|horas|heures|ore|ч|小时")) return kHourLength;
  if (isOneOf(word, "d|day|days|tage|días|dias|jours|giorni")) return kDayLength;
  return std::nullopt;
}

std::optional<Milli> parseClock(std::string_view written) {
  if (written.size() > kLongestMoment) return std::nullopt;
  const bool isPlain =
      std::all_of(written.begin(), written.end(), [](char byte) { return isDigit(byte) || byte == ':'; });
  const std::string lower = isPlain ? std::string(written) : folded(written);
  std::string_view text = lower;
  const Digits lead = takeNumber(text);
  if (lead.count == 0 || lead.count > 6) return std::nullopt;
  int hours = lead.value;
  std::optional<int> minutes = takeSexagesimal(text, lead.count <= 2 ? ":.,h " : ":");
  Milli seconds = 0;
  if (minutes) {
    const auto whole = takeSexagesimal(text, ":.");
    seconds = whole.value_or(consume(text, "½") ? 30 : 0) * kTimeUnit;
    if (whole && (consume(text, ".") || consume(text, ","))) {
      const Digits fraction = takeNumber(text);
      seconds += (fraction.value * kTimeUnit + powerOfTen(fraction.count) / 2) / powerOfTen(fraction.count);
    }
  } else if (lead.count == 3 || lead.count == 4) {
    hours = lead.value / 100;
    minutes = lead.value % 100;
  }
  if (text.empty() && minutes && *minutes < 60) return hours * kHourLength + *minutes * kMinuteLength + seconds;
  skipAny(text, " ");
  const bool isAfternoon = consume(text, "pm") || consume(text, "p.m.");
  if (isAfternoon || consume(text, "am") || consume(text, "a.m.")) {
    if (hours > 12) return std::nullopt;
    hours = hours % 12 + (isAfternoon ? 12 : 0);
    minutes = minutes.value_or(0);
  }
  const auto shift = shiftOf(trimmed(text));
  if (!minutes || *minutes >= 60 || !shift) return std::nullopt;
  return hours * kHourLength + *minutes * kMinuteLength + seconds + *shift;
}

std::string formatClock(Milli time) {
  const Milli seconds = time % kMinuteLength;
  std::string text = twoDigits(time / kHourLength) + ":" + twoDigits(time % kHourLength / kMinuteLength);
  if (seconds != 0) text += (seconds < 10 * kTimeUnit ? ":0" : ":") + formatFixed(seconds, kTimePlaces);
  return text;
}

std::optional<WrittenDate> parseDate(std::string_view written) {
  if (written.size() < 6 || written.size() > kLongestMoment) return std::nullopt;
  const std::string lower = folded(written);
  std::string_view text = lower;
  if (std::string_view rest = text; isOneOf(takeLetters(rest).substr(0, 3), "mon|tue|wed|thu|fri|sat|sun")) text = rest;
  const bool hasDots = text.find_first_not_of("0123456789") == text.find('.');
  const Digits a = takeDatePart(text);
  const Digits b = takeDatePart(text);
  const Digits c = takeDatePart(text);
  if (c.count == 0) return std::nullopt;
  WrittenDate date;
  if (a.count == 4) {
    date.dayFirst = date.monthFirst = dayNumber(a, b.value, c.value);
  } else {
    date.dayFirst = a.count == 0 ? std::nullopt : dayNumber(c, b.value, a.value);
    date.monthFirst = b.count == 0 ? std::nullopt : dayNumber(c, a.value, b.value);
    // With a month's name, and with dots, there is only one custom.
    if (a.count == 0) date.dayFirst = date.monthFirst;
    if (b.count == 0 || (hasDots && date.dayFirst)) date.monthFirst = date.dayFirst;
  }
  if (!date.dayFirst && !date.monthFirst) return std::nullopt;
  if (text.empty()) return date;
  if (text.find_first_of(" ,t") != 0) return std::nullopt;
  skipAny(text, " ,t");
  const Milli zone = takeZone(text);
  date.clock = parseClock(text);
  if (!date.clock) return std::nullopt;
  date.zone = zone;
  return date;
}

std::string formatDate(int day) {
  int year = 1970 + day / 366 - 4;
  while (daysBeforeYear(year + 1) <= day) ++year;
  int month = 1;
  for (day -= daysBeforeYear(year); day >= daysOfMonth(year, month); ++month) day -= daysOfMonth(year, month);
  return std::to_string(year) + "-" + twoDigits(month) + "-" + twoDigits(day + 1);
}

void DateOrderFinder::observe(const WrittenDate& date, std::string_view text, int line) {
  const auto widen = [](Range& range, std::optional<int> day) {
    if (day) range = {std::min(range.first, *day), std::max(range.last, *day)};
  };
  widen(ifDayFirst_, date.dayFirst);
  widen(ifMonthFirst_, date.monthFirst);
  if (!date.dayFirst || !date.monthFirst) {
    if (!proven_) proven_ = date.dayFirst ? DateOrder::kDayFirst : DateOrder::kMonthFirst;
  } else if (date.dayFirst != date.monthFirst && !doubtful_) {
    doubtful_ = date;
    doubtfulText_ = text;
    doubtfulLine_ = line;
  }
}

std::optional<DateOrder> DateOrderFinder::order() const {
  return proven_ || doubtful_ ? proven_ : DateOrder::kDayFirst;
}

Ambiguity DateOrderFinder::ambiguity() const {
  const std::string dayFirst = formatDate(*doubtful_->dayFirst);
  const std::string monthFirst = formatDate(*doubtful_->monthFirst);
  return {
      doubtfulLine_,
      "the date " + quote(doubtfulText_) + " may be " + dayFirst + " (day first) or " + monthFirst + " (month first)",
      "dates",
      {{"dmy", "Day first: " + dayFirst}, {"mdy", "Month first: " + monthFirst}}};
}

int DateOrderFinder::spanInDays(DateOrder order) const {
  const Range& range = order == DateOrder::kDayFirst ? ifDayFirst_ : ifMonthFirst_;
  return range.first <= range.last ? range.last - range.first : 0;
}

}  // namespace duetime
