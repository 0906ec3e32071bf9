#include "model/decimal.hpp"

#include <algorithm>

namespace duetime {
namespace {

constexpr Wide kSaturated = Wide{powerOfTen(15)} * powerOfTen(15);

bool take(std::string_view& text, char wanted) {
  if (text.empty() || text.front() != wanted) return false;
  text.remove_prefix(1);
  return true;
}

bool takeMinus(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

std::string_view takeDigits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && text[count] >= '0' && text[count] <= '9') ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

std::optional<std::int64_t> takeExponent(std::string_view& text) {
  if (!take(text, 'e') && !take(text, 'E')) return 0;
  const bool negative = takeMinus(text);
  const std::string_view digits = takeDigits(text);
  if (digits.empty()) return std::nullopt;
  std::int64_t exponent = 0;
  for (const char digit : digits) exponent = std::min(exponent * 10 + (digit - '0'), powerOfTen(9));
  return negative ? -exponent : exponent;
}

}  // namespace

std::optional<Fixed> parseFixed(std::string_view text, int places) {
  const bool negative = takeMinus(text);
  const std::string_view whole = takeDigits(text);
  const std::string_view fraction = take(text, '.') ? takeDigits(text) : std::string_view{};
  const auto exponent = takeExponent(text);
  if (!exponent || !text.empty() || (whole.empty() && fraction.empty())) return std::nullopt;

  Fixed number;
  std::int64_t toKeep = static_cast<std::int64_t>(whole.size()) + *exponent + places;
  for (const std::string_view digits : {whole, fraction}) {
    for (const char digit : digits) {
      if (toKeep > 0) number.scaled = std::min(number.scaled * 10 + (digit - '0'), kSaturated);
      if (toKeep == 0 && digit >= '5') ++number.scaled;
      if (toKeep <= 0 && digit != '0') number.rounded = true;
      --toKeep;
    }
  }
  for (; toKeep > 0 && number.scaled != 0 && number.scaled < kSaturated; --toKeep) number.scaled *= 10;
  number.scaled = std::min(number.scaled, kSaturated) * (negative ? -1 : 1);
  return number;
}

std::string formatFixed(std::int64_t scaled, int places) {
  for (; places > 0 && scaled % 10 == 0; --places) scaled /= 10;
  if (places == 0) return std::to_string(scaled);
  std::string digits = std::to_string(scaled < 0 ? -scaled : scaled);
  const auto fractionLength = static_cast<std::size_t>(places);
  if (digits.size() <= fractionLength) digits.insert(0, fractionLength + 1 - digits.size(), '0');
  digits.insert(digits.size() - fractionLength, 1, '.');
  return scaled < 0 ? "-" + digits : digits;
}

}  // namespace duetime
