#include "io/text/spans.hpp"

#include <algorithm>

#include "io/text/calendar.hpp"
#include "io/text/number_style.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr std::size_t kLongestSpan = 48;

std::string_view takeWhile(std::string_view& text, std::string_view bytes, std::size_t most = kLongestSpan) {
  const std::string_view taken = text.substr(0, std::min(most, text.find_first_not_of(bytes)));
  text.remove_prefix(taken.size());
  return taken;
}

}  // namespace

std::optional<Milli> parseSpan(std::string_view written) {
  if (written.size() > kLongestSpan || written.find_first_not_of("0123456789.,:- ") == std::string_view::npos)
    return std::nullopt;
  const std::string lower = folded(written);
  std::string_view text = lower;
  const bool isIso = consume(text, "p");
  bool mayHaveMinutes = !isIso;
  Milli total = 0;
  Milli last = 0;
  while (!text.empty()) {
    if (isIso && consume(text, "t")) mayHaveMinutes = true;
    if (last == kDayLength && text.find(':') != std::string_view::npos) {
      const auto clock = parseClock(text);
      return clock ? std::optional(total + *clock) : std::nullopt;
    }
    const auto number = roughNumber(takeWhile(text, "0123456789.,"));
    takeWhile(text, " ");
    const std::string_view word = takeWhile(text, "abcdefghijklmnopqrstuvwxyz", isIso ? 1 : kLongestSpan);
    const auto unit =
        (word == "m" && mayHaveMinutes) || (word.empty() && last == kHourLength) ? kMinuteLength : timeUnitNamed(word);
    if (!number || *number > powerOfTen(12) || !unit || (last != 0 && *unit >= last)) return std::nullopt;
    total += *number * (*unit / kTimeUnit);
    last = *unit;
    takeWhile(text, " ,.");
    consume(text, "and ");
  }
  return last == 0 ? std::nullopt : std::optional(total);
}

std::optional<Milli> roughNumber(std::string_view text) {
  if (text.empty() || text.size() > kLongestSpan) return std::nullopt;
  const auto number = parseFixed(plainNumber(text, '.'), kTimePlaces);
  if (!number) return std::nullopt;
  return static_cast<Milli>(std::clamp<Wide>(number->scaled, -powerOfTen(18), powerOfTen(18)));
}

bool isAmount(std::string_view text) {
  return roughNumber(text) || (text.find(':') != std::string_view::npos && parseClock(text)) || parseSpan(text);
}

}  // namespace duetime
