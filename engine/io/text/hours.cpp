#include "io/text/hours.hpp"

#include <algorithm>
#include <array>
#include <bitset>

#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

constexpr int kDaysOfWeek = 7;
constexpr Milli kWeekLength = kDaysOfWeek * kDayLength;
/// 1970 began on a Thursday.
constexpr Milli kFirstMonday = 4 * kDayLength;

/// In order within the period, with those that touch joined.
std::vector<Stretch> joinedShifts(std::vector<Stretch> shifts, Milli period) {
  for (Stretch& shift : shifts)
    shift = {wrapped(shift.from, period), wrapped(shift.from, period) + shift.to - shift.from};
  std::sort(shifts.begin(), shifts.end(), [](Stretch a, Stretch b) { return a.from < b.from; });
  std::vector<Stretch> joined;
  for (const Stretch shift : shifts) {
    if (shift.to <= shift.from) continue;
    if (joined.empty() || shift.from > joined.back().to) joined.push_back(shift);
    joined.back().to = std::max(joined.back().to, shift.to);
  }
  while (joined.size() > 1 && joined.back().to >= joined.front().from + period) {
    joined.back().to = std::max(joined.back().to, joined.front().to + period);
    joined.erase(joined.begin());
  }
  return joined;
}

void cutOut(std::vector<Stretch>& shifts, Stretch pause) {
  std::vector<Stretch> rest;
  for (const Stretch shift : shifts) {
    if (shift.from < pause.from) rest.push_back({shift.from, std::min(shift.to, pause.from)});
    if (shift.to > pause.to) rest.push_back({std::max(shift.from, pause.to), shift.to});
  }
  shifts = std::move(rest);
}

/// Reads clauses, each of some days, their shifts and their breaks. The days may also follow the shifts.
class WeekReader {
 public:
  WeekReader(std::string_view written, int line)
      : written_(written), lower_(folded(written)), text_(lower_), line_(line) {}

  WrittenHours read() {
    while (skipFiller()) {
      if (consume(text_, ";")) {
        endClause();
      } else if (takeWord("24h|24 h|24 hours|24 hrs|all day|round the clock|around the clock")) {
        shifts_.push_back({0, kDayLength});
      } else if (isDigit(text_.front())) {
        readShift();
      } else if (takeWord("lunch break|break|breaks|lunch|pause|except|without|excl")) {
        isBreak_ = true;
        // "except Sunday" must not read as work on Sunday.
        if (!skipFiller() || !isDigit(text_.front())) refuse();
      } else if (takeWord("closed|off")) {
        if (days_.none() || !shifts_.empty()) refuse();
        for (int day = 0; day < kDaysOfWeek; ++day) {
          if (days_.test(day)) std::erase_if(open_, [&](Stretch shift) { return shift.from / kDayLength == day; });
        }
        days_.reset();
      } else {
        readDays();
      }
    }
    endClause();
    if (open_.empty()) refuse();
    open_ = joinedShifts(std::move(open_), namesDays_ ? kWeekLength : kDayLength);
    if (namesDays_) return {WrittenHours::Kind::kWeekly, {kWeekLength, open_}};
    return {WrittenHours::Kind::kDaily, {kDayLength, open_}};
  }

 private:
  [[noreturn]] void refuse() const {
    throw InputError(line_, "the hours " + quote(written_) + " cannot be read" +
                                (text_.empty() || text_.size() == lower_.size() ? "" : " at " + quote(text_)) +
                                "; write them like \"Mon-Fri 08:00-12:00, 12:30-16:00\" or \"24/7\"");
  }

  static bool isLetter(char byte) { return (byte >= 'a' && byte <= 'z') || byte == '\xC3' || (byte & 0xC0) == 0x80; }

  bool takeWord(std::string_view words) {
    for (std::size_t end = 0; end != std::string_view::npos; words.remove_prefix(end + 1)) {
      end = words.find('|');
      const std::string_view word = words.substr(0, end);
      if (text_.starts_with(word) && (text_.size() == word.size() || !isLetter(text_[word.size()])))
        return consume(text_, word);
    }
    return false;
  }

  /// False at the end of the text.
  bool skipFiller() {
    do {
      text_.remove_prefix(std::min(text_.size(), text_.find_first_not_of(" ,.:&+/()")));
    } while (takeWord("and|und|from|von|with|uhr|h"));
    return !text_.empty();
  }

  bool takeDash() {
    text_ = trimmed(text_);
    const bool isThere = consume(text_, "-") || consume(text_, "–") || consume(text_, "—") || consume(text_, "..") ||
                         takeWord("to|until|till|through|thru|bis");
    text_ = trimmed(text_);
    return isThere;
  }

  Milli takeTime() {
    const std::size_t most = std::min(text_.find(".."), text_.find_first_not_of("0123456789:.h"));
    std::string time(text_.substr(0, most));
    text_ = trimmed(text_.substr(time.size()));
    while (time.ends_with('h') || time.ends_with('.')) time.pop_back();
    if (time.size() <= 2) time += ":00";
    if (takeWord("am|a.m")) time += "am";
    if (takeWord("pm|p.m")) time += "pm";
    takeWord("uhr");
    const auto clock = parseClock(time);
    if (!clock || *clock > kDayLength) refuse();
    return *clock;
  }

  void readShift() {
    if (doDaysFollow_ && !isBreak_) endClause();
    const std::string_view start = text_;
    Stretch shift{takeTime()};
    if (!takeDash()) refuse();
    const bool mayBeAfternoon = !text_.starts_with('0');
    shift.to = takeTime();
    const bool saysHalf = start.substr(0, start.size() - text_.size()).find('m') != std::string_view::npos;
    // "9-5" is a day's work, and "09:00-05:00" or "22-6" runs into the next day.
    constexpr Milli kNoon = kDayLength / 2;
    if (shift.to < shift.from && shift.from <= kNoon && mayBeAfternoon && !saysHalf) shift.to += kNoon;
    if (shift.to <= shift.from) shift.to += kDayLength;
    constexpr std::size_t kMostShifts = 200;
    if (++shiftCount_ > kMostShifts) throw InputError(line_, "these hours are past the limit of 200 shifts");
    if (!isBreak_) return shifts_.push_back(shift);
    // A break after a semicolon belongs to all that stands before it.
    if (shifts_.empty() && days_.any()) shifts_.push_back({0, kDayLength});
    for (int day = -1; day <= kDaysOfWeek; ++day)
      cutOut(shifts_.empty() ? open_ : shifts_, {shift.from + day * kDayLength, shift.to + day * kDayLength});
  }

  int takeDay() {
    const std::string_view word =
        text_.substr(0, std::find_if_not(text_.begin(), text_.end(), isLetter) - text_.begin());
    const auto day = weekdayNamed(word);
    if (!day) refuse();
    text_.remove_prefix(word.size());
    if (!text_.starts_with("..")) consume(text_, ".");
    return *day;
  }

  void readDays() {
    doDaysFollow_ = doDaysFollow_ || (days_.none() && !shifts_.empty());
    if (!doDaysFollow_ && !shifts_.empty()) endClause();
    if (takeWord("daily|every day|everyday|täglich")) {
      days_.set();
      return;
    }
    namesDays_ = true;
    int first = 0;
    int last = 4;
    if (takeWord("weekends|weekend")) {
      first = 5;
      last = 6;
    } else if (!takeWord("weekdays|workdays|m-f")) {
      first = takeDay();
      last = takeDash() ? takeDay() : first;
    }
    for (int day = first; days_.set(day), day != last;) day = (day + 1) % kDaysOfWeek;
  }

  void endClause() {
    if (days_.none() && !shifts_.empty()) days_ = lastDays_;
    if (shifts_.empty()) shifts_.push_back({0, kDayLength});
    for (int day = 0; day < kDaysOfWeek; ++day) {
      if (!days_.test(day)) continue;
      for (const auto [from, to] : shifts_) open_.push_back({day * kDayLength + from, day * kDayLength + to});
    }
    limits::checkShopCounts(0, 0, std::ssize(open_), line_);
    if (days_.any()) lastDays_ = days_;
    days_.reset();
    shifts_.clear();
    isBreak_ = doDaysFollow_ = false;
  }

  std::string_view written_;
  std::string lower_;
  std::string_view text_;
  int line_;
  std::bitset<kDaysOfWeek> days_;
  std::bitset<kDaysOfWeek> lastDays_ = std::bitset<kDaysOfWeek>().set();
  std::vector<Stretch> shifts_;
  std::vector<Stretch> open_;
  std::size_t shiftCount_ = 0;
  bool isBreak_ = false;
  bool doDaysFollow_ = false;
  bool namesDays_ = false;
};

/// Empty if they follow neither the day nor the week.
std::string weekText(const Hours& hours, const TimeBase& base) {
  constexpr std::array kDays{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
  const Wide period = base.unit ? base.toMilliseconds(hours.period) : 0;
  if (period != kDayLength && (period != kWeekLength || !base.hasDates)) return "";
  std::vector<Stretch> shifts;
  for (const auto [from, to] : hours.open) {
    const Milli start = wrapped(base.wallTime(from) - kFirstMonday, static_cast<Milli>(period));
    const Milli end = start + static_cast<Milli>(base.wallTime(to) - base.wallTime(from));
    for (Milli at = start; at < end; at = shifts.back().to)
      shifts.push_back({at, end - start <= kDayLength ? end : std::min(end, at - at % kDayLength + kDayLength)});
  }
  std::sort(shifts.begin(), shifts.end(),
            [](Stretch a, Stretch b) { return a.from % kWeekLength < b.from % kWeekLength; });
  std::array<std::string, kDaysOfWeek> ofDay;
  for (const auto [from, to] : shifts) {
    std::string& text = ofDay.at(from % period / kDayLength);
    text += (text.empty() ? "" : ", ") + formatClock(from % kDayLength) + "-" + formatClock((to - 1) % kDayLength + 1);
  }
  if (period == kDayLength) return "daily " + ofDay.front();
  std::string text;
  for (int first = 0, last = 0; first < kDaysOfWeek; first = ++last) {
    while (last + 1 < kDaysOfWeek && ofDay.at(last + 1) == ofDay.at(first)) ++last;
    if (ofDay.at(first).empty()) continue;
    text.append(text.empty() ? "" : "; ").append(kDays.at(first));
    if (last > first) text.append("-").append(kDays.at(last));
    text += " " + ofDay.at(first);
  }
  return text;
}

}  // namespace

std::optional<int> weekdayNamed(std::string_view word) {
  constexpr std::array kNames{"mo|mon|monday|mondays|montag|lun|lundi|lunes",
                              "tu|tue|tues|tuesday|tuesdays|di|dienstag|mar|mardi|martes",
                              "we|wed|wednesday|wednesdays|mi|mittwoch|mer|mercredi|mié|miércoles",
                              "th|thu|thur|thurs|thursday|thursdays|do|donnerstag|jeu|jeudi|jue|jueves",
                              "fr|fri|friday|fridays|freitag|ven|vendredi|vie|viernes",
                              "sa|sat|saturday|saturdays|samstag|sam|samedi|sáb|sábado",
                              "su|sun|sunday|sundays|so|sonntag|dim|dimanche|dom|domingo"};
  const auto day = std::find_if(kNames.begin(), kNames.end(), [&](const char* names) { return isOneOf(word, names); });
  return day == kNames.end() ? std::nullopt : std::optional(static_cast<int>(day - kNames.begin()));
}

WrittenHours readHours(std::string_view text, int line) {
  const std::string lower = folded(text);
  if (isOneOf(lower, "24/7|24x7|24 / 7|always|continuous")) return {};
  if (lower == "24/5" || lower == "24/6") return readHours(lower == "24/5" ? "Mon-Fri" : "Mon-Sat");
  const std::size_t every = lower.rfind("every ");
  if (every == std::string::npos || !isDigit(lower.back()) || lower.find(':') != std::string::npos ||
      lower.find("day", every) != std::string::npos) {
    return WeekReader(text, line).read();
  }
  const std::string_view stretches = trimmed(std::string_view(lower).substr(0, every));
  return {WrittenHours::Kind::kInUnits,
          {parseMoment(lower.substr(every + 6), {}, line),
           stretches == "never" ? std::vector<Stretch>{} : parseStretches(stretches, {}, line)}};
}

std::optional<Hours> WrittenHours::on(const TimeBase& base, int line) const {
  if (kind == Kind::kAlways) return std::nullopt;
  if (kind == Kind::kInUnits) return hours;
  if (!base.unit || (kind == Kind::kWeekly && !base.hasDates)) {
    throw InputError(line,
                     "hours by the clock need an instance with a start date and a unit; without them, write hours as "
                     "numbers, such as \"8-16 every 24\"");
  }
  Hours laid{base.toUnits(hours.period)};
  for (const auto [from, to] : hours.open) {
    const Milli start = wrapped(from + kFirstMonday - base.start, hours.period);
    laid.open.push_back({base.toUnits(start), base.toUnits(start + to - from)});
  }
  laid.open = joinedShifts(std::move(laid.open), laid.period);
  const bool isAlways = laid.open.size() == 1 && laid.open[0].to - laid.open[0].from >= laid.period;
  return isAlways ? std::nullopt : std::optional(laid);
}

std::string formatHours(const std::optional<Hours>& hours, const TimeBase& base) {
  constexpr std::size_t kMostToName = 100;
  if (!hours) return "24/7";
  if (!hours->open.empty() && hours->open.size() <= kMostToName) {
    if (std::string text = weekText(*hours, base); !text.empty() && parseHours(text, base) == hours) return text;
  }
  std::string text;
  for (const auto [from, to] : hours->open)
    text += (text.empty() ? "" : ", ") + formatFixed(from, kTimePlaces) + "-" + formatFixed(to, kTimePlaces);
  return (text.empty() ? "never" : text) + " every " + formatFixed(hours->period, kTimePlaces);
}

}  // namespace duetime
