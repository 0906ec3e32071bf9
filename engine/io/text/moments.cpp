#include "io/text/moments.hpp"

#include <algorithm>

#include "io/text/near_dates.hpp"
#include "io/text/number_style.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

constexpr Wide kLatestMoment = Wide{limits::kTicks} * kTimeUnit;

Wide nearest(Wide dividend, Wide divisor) { return (dividend + (dividend < 0 ? -divisor : divisor) / 2) / divisor; }

std::optional<Wide> plainMoment(std::string_view text) {
  const auto number = parseFixed(plainNumber(text, '.'), kTimePlaces);
  return number ? std::optional(number->scaled) : std::nullopt;
}

/// "90 min" in milliseconds.
std::optional<Wide> lengthWithUnit(std::string_view text) {
  const std::size_t end = text.find_last_of("0123456789") + 1;
  const auto unit = timeUnitNamed(folded(text.substr(end)));
  const auto number = unit ? plainMoment(text.substr(0, end)) : std::nullopt;
  if (!number) return std::nullopt;
  return std::clamp(*number, -kLatestMoment, kLatestMoment) * (*unit / kTimeUnit);
}

std::optional<Milli> timeOfDay(std::string_view text) {
  return plainMoment(text) || lengthWithUnit(text) ? std::nullopt : parseClock(text);
}

Wide midnightBefore(Milli time, const TimeBase& base) {
  const Wide wall = base.wallTime(time);
  return base.hasDates ? wall - wrapped(wall, kDayLength) : 0;
}

/// As someone means it who writes it at `time`.
std::string asMeantAt(std::string_view text, Milli time, const TimeBase& base) {
  constexpr Wide kDaysOfCalendars = 350'000;
  const Wide today = base.hasDates ? midnightBefore(time, base) / kDayLength : kDaysOfCalendars;
  const bool isDated = today > -kDaysOfCalendars && today < kDaysOfCalendars && !plainMoment(text);
  return isDated ? withFullDate(trimmed(text), static_cast<int>(today)) : std::string(text);
}

Wide sinceStart(std::string_view text, const TimeBase& base, int line, bool isDayEnd) {
  const auto length = lengthWithUnit(text);
  const auto clock = timeOfDay(text);
  const auto date = parseDate(text);
  if (!length && !clock && !date) {
    throw InputError(line, quote(text) + " is no time; write a number" +
                               (base.hasDates ? ", or a date such as " + formatMoment(base.now, base)
                                : base.unit   ? ", or a clock time such as 14:30"
                                              : ""));
  }
  if (!base.unit) throw InputError(line, "this instance has no clock, so " + quote(text) + " must be a plain number");
  if (length) return *length;
  if (clock) return midnightBefore(base.now, base) + *clock - base.start;
  if (!base.hasDates) throw InputError(line, "this instance has no dates, so " + quote(text) + " must be a clock time");
  DateOrderFinder finder;
  finder.observe(*date, text, line);
  const auto order = base.order && date->day(*base.order) ? base.order : finder.order();
  if (!order) throw finder.ambiguity();
  const Milli ofDay = isDayEnd && isWholeDay(text) ? kDayLength : date->clock.value_or(0);
  return *date->day(*order) * kDayLength + ofDay - base.start;
}

WrittenStretch splitStretch(std::string_view text) {
  const auto around = [&](std::size_t at, std::size_t length) {
    return WrittenStretch{trimmed(text.substr(0, at)), trimmed(text.substr(at + length)), text[at] != '.'};
  };
  for (const std::string_view word : {"..", " to ", " until ", " bis ", " - ", "–"}) {
    if (const std::size_t at = text.find(word); at != std::string_view::npos) return around(at, word.size());
  }
  // In "2026-03-05 08:00-12:00" and "32-36" the last hyphen parts them.
  const std::size_t at = text.rfind('-');
  if (at == std::string_view::npos || at == 0 || isWholeDay(text) || (text.find(':') > at && parseDate(text)))
    return {text};
  return around(at, 1);
}

/// Whole days are named by their dates, and an end on the day of its start by its clock time.
std::string formatStretch(Stretch stretch, const TimeBase& base) {
  const std::string start = formatMoment(stretch.from, base);
  std::string end = formatMoment(stretch.to, base);
  const std::size_t gap = start.find(' ');
  if (start.ends_with(" 00:00") && end.ends_with(" 00:00")) {
    const std::string first = start.substr(0, gap);
    const std::string last = formatDate(static_cast<int>(base.wallTime(stretch.to) / kDayLength) - 1);
    return first == last ? first : first + " to " + last;
  }
  if (gap != std::string::npos && end.starts_with(start.substr(0, gap + 1))) end.erase(0, gap + 1);
  return start + ".." + end;
}

}  // namespace

Milli TimeBase::toUnits(Wide milliseconds) const {
  return static_cast<Milli>(std::clamp(nearest(milliseconds * kTimeUnit, *unit), -kLatestMoment, kLatestMoment));
}

Wide TimeBase::wallTime(Milli time) const {
  const Wide exact = start + toMilliseconds(time);
  for (const Milli step : {kMinuteLength, kTimeUnit}) {
    const Wide whole = nearest(exact, step) * step;
    if (toUnits(whole - start) == time) return whole;
  }
  return exact;
}

TimeBase timeBaseOf(const Clock& clock) { return {clock.unitSeconds * kTimeUnit, clock.start * kTimeUnit, true}; }

TimeBase timeBaseOf(const Draft& draft) {
  TimeBase base;
  if (draft.railway && draft.railway->unitSeconds > 0) {
    base = {draft.railway->unitSeconds * kTimeUnit, draft.railway->clockSeconds * kTimeUnit};
  }
  if (draft.clock) base = timeBaseOf(*draft.clock);
  base.now = draft.now.value_or(0);
  return base;
}

bool isWholeDay(std::string_view text) {
  const auto date = parseDate(text);
  return date && (!date->clock || (*date->clock == 0 && text.ends_with("0:00:00")));
}

Milli parseMoment(std::string_view text, const TimeBase& base, int line, bool isDayEnd) {
  text = trimmed(text);
  const auto number = plainMoment(text);
  const Wide time = number ? *number : base.toUnits(sinceStart(asMeantAt(text, base.now, base), base, line, isDayEnd));
  if (time >= kLatestMoment || time <= -kLatestMoment)
    throw InputError(line, "the time " + quote(text) + " is past the limit of 15 digits");
  return static_cast<Milli>(time);
}

std::string formatMoment(Milli time, const TimeBase& base) {
  constexpr Milli kYear1000 = -354'285 * kDayLength;
  constexpr Milli kYear10000 = 2'932'897 * kDayLength;
  const Wide wall = base.hasDates ? base.wallTime(time) : kYear10000;
  if (wall < kYear1000 || wall >= kYear10000) return formatFixed(time, kTimePlaces);
  const Milli ofDay = wrapped(wall, kDayLength);
  return formatDate(static_cast<int>((wall - ofDay) / kDayLength)) + " " + formatClock(ofDay);
}

std::vector<WrittenStretch> splitStretches(std::string_view text) {
  std::vector<WrittenStretch> stretches;
  while (!text.empty()) {
    std::size_t end = text.find_first_of(",;");
    // The commas of "4,5" and "March 4, 2026" part nothing.
    const auto isInside = [&] {
      if (end == std::string_view::npos || end == 0 || text[end] == ';') return false;
      const std::string_view before = text.substr(0, end).substr(end - std::min<std::size_t>(end, 12));
      const std::size_t month = before.find_last_not_of("0123456789 ");
      // A date in figures is complete, and would take the next one's year for its time of day.
      const bool endsInDay = month != std::string_view::npos && month >= 2 && !isDigit(before[month - 1]) &&
                             end + 6 <= text.size() &&
                             parseDate(std::string(before.substr(before.rfind(' ', month) + 1)).append(text, end, 6));
      const bool isDecimal = end + 1 < text.size() && isDigit(text[end - 1]) && isDigit(text[end + 1]) &&
                             text.substr(0, end).find("..") == std::string_view::npos &&
                             text.substr(0, end).find('-') == std::string_view::npos;
      return endsInDay || isDecimal;
    };
    for (int count = 0; count < 2 && isInside(); ++count) end = text.find_first_of(",;", end + 1);
    if (const std::string_view item = trimmed(text.substr(0, end)); !item.empty())
      stretches.push_back(splitStretch(item));
    limits::checkShopCounts(0, 0, std::ssize(stretches));
    text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
  }
  return stretches;
}

Stretch parseStretch(const WrittenStretch& written, const TimeBase& base, int line) {
  const bool includesLastDay = written.includesLastDay;
  const std::string from = asMeantAt(written.from, base.now, base);
  Stretch stretch{parseMoment(from, base, line)};
  // "Fri to Mon" ends on the Monday after, but "tomorrow" is the day after now wherever it stands.
  const bool countsFromNow = folded(written.to).starts_with("to");
  const std::string to = asMeantAt(written.to, countsFromNow ? base.now : stretch.from, base);
  if (to.empty() && !isWholeDay(from))
    throw InputError(line, "the closure from " + quote(from) + " needs an end, as in FROM..TO");
  if (const auto clock = base.unit ? timeOfDay(to) : std::nullopt) {
    const Wide end = midnightBefore(stretch.from, base) + *clock;
    stretch.to = base.toUnits(end + (end < base.wallTime(stretch.from) ? kDayLength : 0) - base.start);
  } else {
    const bool isDayEnd = to.empty() || (isWholeDay(from) && (includesLastDay || from == to));
    stretch.to = parseMoment(to.empty() ? from : to, base, line, isDayEnd);
    // From noon to the same day: to its end.
    if (includesLastDay && stretch.to <= stretch.from) stretch.to = parseMoment(to, base, line, true);
  }
  if (stretch.to > stretch.from) return stretch;
  throw InputError(line, "the closure from " + quote(from) + " to " + quote(to) + " does not end after its start");
}

std::vector<Stretch> parseStretches(std::string_view text, const TimeBase& base, int line) {
  std::vector<Stretch> stretches;
  for (const WrittenStretch& written : splitStretches(text)) stretches.push_back(parseStretch(written, base, line));
  return stretches;
}

std::string formatStretches(const std::vector<Stretch>& stretches, const TimeBase& base) {
  std::string text;
  for (const Stretch stretch : stretches) text.append(text.empty() ? "" : ", ").append(formatStretch(stretch, base));
  return text;
}

}  // namespace duetime
