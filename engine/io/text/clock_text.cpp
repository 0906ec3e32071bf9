#include "io/text/clock_text.hpp"

#include <algorithm>
#include <array>

#include "io/text/calendar.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

constexpr int kSecondsOfDay = 86'400;
constexpr std::array<std::pair<std::string_view, int>, 4> kClockUnits{
    {{"second", 1}, {"minute", 60}, {"hour", 3600}, {"day", kSecondsOfDay}}};

}  // namespace

Clock parseClockOf(std::string_view start, std::string_view unit, int line) {
  const auto date = parseDate(start);
  if (!date || !date->dayFirst || date->dayFirst != date->monthFirst) {
    throw InputError(line,
                     "the clock's start must be a date and time such as \"2026-03-02T08:00\", not " + quote(start));
  }
  for (const auto& [name, seconds] : kClockUnits) {
    if (name == unit)
      return {std::int64_t{*date->dayFirst} * kSecondsOfDay + date->clock.value_or(0) / kTimeUnit, seconds};
  }
  throw InputError(line, "the clock's unit must be second, minute, hour or day, not " + quote(unit));
}

std::string formatStart(const Clock& clock) {
  const std::int64_t ofDay = (clock.start % kSecondsOfDay + kSecondsOfDay) % kSecondsOfDay;
  return formatDate(static_cast<int>((clock.start - ofDay) / kSecondsOfDay)) + "T" + formatClock(ofDay * kTimeUnit);
}

std::string_view unitOf(const Clock& clock) {
  return std::find_if(kClockUnits.begin(), kClockUnits.end(),
                      [&](const auto& unit) { return unit.second == clock.unitSeconds; })
      ->first;
}

}  // namespace duetime
