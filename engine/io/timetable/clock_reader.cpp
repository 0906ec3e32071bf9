#include "io/timetable/clock_reader.hpp"

#include <algorithm>

#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr int kDayFractionPlaces = 9;

/// The count of decimals, if the cell is a number without a sign.
std::optional<std::size_t> decimalsOf(std::string_view cell) {
  const auto mark = static_cast<std::size_t>(std::find_if_not(cell.begin(), cell.end(), isDigit) - cell.begin());
  if (cell.empty() || cell.size() > 30 || mark == 0) return std::nullopt;
  if (mark == cell.size()) return 0;
  const std::string_view fraction = cell.substr(mark + 1);
  if ((cell[mark] != '.' && cell[mark] != ',') || !std::all_of(fraction.begin(), fraction.end(), isDigit)) {
    return std::nullopt;
  }
  return fraction.size();
}

/// For a cell that has `decimalsOf`.
std::int64_t scaledNumber(std::string_view cell, int places) {
  std::string text(cell);
  std::replace(text.begin(), text.end(), ',', '.');
  return static_cast<std::int64_t>(std::min<Wide>(parseFixed(text, places)->scaled, powerOfTen(places + 8)));
}

}  // namespace

bool isPassMark(std::string_view cell) {
  return cell.empty() || cell == "|" ||
         (!isDigit(cell[0]) && isOneOf(folded(cell), "-|--|–|—|…|.|..|...|·|│|¦|↓|↑|pass|n/a|na|--:--"));
}

void ClockReader::observe(std::string_view cell, int line) {
  if (const auto decimals = decimalsOf(cell)) {
    if (*decimals == 2 && dotted_.empty()) dotted_ = cell;
    if (*decimals == 0 && cell.size() >= 3 && compact_.empty()) compact_ = cell;
    if (*decimals >= 4 && fractional_.empty()) fractional_ = cell;
    leastNumberOfDays_ =
        std::min(leastNumberOfDays_, scaledNumber(cell, kDayFractionPlaces) / powerOfTen(kDayFractionPlaces));
  } else if (const auto date = parseClock(cell) ? std::nullopt : parseDate(cell)) {
    dates_.observe(*date, cell, line);
    if (!zone_ && date->clock) zone_ = date->zone;
  }
}

void ClockReader::settle(const ReadOptions& options, Reading& reading) {
  constexpr int kLongestPlainSpan = 20;
  const int ifDayFirst = dates_.spanInDays(DateOrder::kDayFirst);
  const int ifMonthFirst = dates_.spanInDays(DateOrder::kMonthFirst);
  if (const auto known = options.dateOrder ? options.dateOrder : dates_.order()) {
    order_ = *known;
  } else if (ifDayFirst > 0 || ifMonthFirst > 0) {
    if (std::min(ifDayFirst, ifMonthFirst) > kLongestPlainSpan) throw dates_.ambiguity();
    order_ = ifDayFirst < ifMonthFirst ? DateOrder::kDayFirst : DateOrder::kMonthFirst;
    reading.notices.push_back(std::string("Dates were read with the ") + (ifDayFirst < ifMonthFirst ? "day" : "month") +
                              " first, which keeps the trains within days of each other.");
  }
  for (const std::string& example : {fractional_, dotted_, compact_}) {
    const auto moment = example.empty() ? std::nullopt : read(example);
    if (!moment) continue;
    reading.notices.push_back("Times such as " + quote(example) + " were read as " + formatClock(moment->time) + ".");
    break;
  }
}

std::optional<Milli> ClockReader::readNumber(std::string_view cell) const {
  if (unit_) return scaledNumber(cell, kTimePlaces) * (*unit_ / kTimeUnit);
  if (!fractional_.empty()) {
    constexpr std::int64_t kDay = powerOfTen(kDayFractionPlaces);
    const Wide days = scaledNumber(cell, kDayFractionPlaces) - Wide{leastNumberOfDays_} * kDay;
    return static_cast<Milli>((days * 86'400 + kDay / 2) / kDay) * kTimeUnit;
  }
  if (const auto time = parseClock(cell)) return time;
  // A spreadsheet drops the zeros of 6.50, 6.00 and 0005.
  const std::size_t decimals = *decimalsOf(cell);
  if (decimals == 0 && !compact_.empty()) return parseClock("00" + std::string(cell));
  if (decimals < 2 && !dotted_.empty()) return parseClock(std::string(cell) + (decimals == 0 ? ".00" : "0"));
  return std::nullopt;
}

std::optional<ClockReader::Moment> ClockReader::read(std::string_view cell) const {
  const bool isNumber = decimalsOf(cell).has_value();
  if (const auto time = isNumber ? readNumber(cell) : parseClock(cell)) {
    return Moment{*time, *time >= kDayLength || (isNumber && unit_)};
  }
  const auto date = isNumber ? std::nullopt : parseDate(cell);
  if (!date || !date->day(order_)) return std::nullopt;
  const Milli midnight = (*date->day(order_) - dates_.firstDay(order_)) * kDayLength;
  return Moment{date->clock ? midnight + *date->clock - date->zone + zone_.value_or(0) : midnight, true};
}

}  // namespace duetime
