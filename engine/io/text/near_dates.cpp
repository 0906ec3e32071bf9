#include "io/text/near_dates.hpp"

#include <algorithm>
#include <cstdlib>

#include "io/text/hours.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

std::optional<int> dayMeant(const std::string& words, int today) {
  constexpr int kWeekdayOfDay0 = 3;
  if (words == "today") return today;
  if (words == "tomorrow") return today + 1;
  if (const auto weekday = weekdayNamed(words))
    return today + static_cast<int>(wrapped(*weekday - kWeekdayOfDay0 - today, 7));
  // Without a month's name, "4.3" could as well be a number or a time.
  if (std::none_of(words.begin(), words.end(), [](char byte) { return byte >= 'a' && byte <= 'z'; })) return {};
  const int thisYear = std::stoi(formatDate(today));
  std::optional<int> nearest;
  for (int year = thisYear - 1; year <= thisYear + 1; ++year) {
    const auto date = parseDate(words + " " + std::to_string(year));
    if (!date || date->clock || !date->dayFirst) continue;
    const int day = date->dayFirst.value_or(0);
    if (!nearest || std::abs(day - today) < std::abs(*nearest - today)) nearest = day;
  }
  return nearest;
}

}  // namespace

std::string withFullDate(std::string_view text, int today) {
  constexpr std::size_t kLongestText = 40;
  if (text.size() > kLongestText || parseDate(text)) return std::string(text);
  std::string words = folded(text);
  if (words == "noon") return "12:00";
  if (words.ends_with(" noon")) words.replace(words.size() - 4, 4, "12:00");
  for (std::size_t gap = words.find(' '); gap != std::string::npos; gap = words.find(' ', gap + 1)) {
    const auto clock = parseClock(std::string_view(words).substr(gap + 1));
    if (const auto day = clock ? dayMeant(words.substr(0, gap), today) : std::nullopt)
      return formatDate(*day) + words.substr(gap);
  }
  const auto day = dayMeant(words, today);
  return day ? formatDate(*day) : std::string(text);
}

}  // namespace duetime
