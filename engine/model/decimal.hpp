#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace duetime {

__extension__ using Wide = __int128;

inline constexpr int kTimePlaces = 3;
inline constexpr int kWeightPlaces = 6;

constexpr std::int64_t powerOfTen(int exponent) { return exponent == 0 ? 1 : 10 * powerOfTen(exponent - 1); }

/// The nearest double to `scaled` / 10^places.
constexpr double toDouble(std::int64_t scaled, int places) {
  return static_cast<double>(scaled) / static_cast<double>(powerOfTen(places));
}

/// A decimal number times a power of ten.
struct Fixed {
  /// Saturates at plus or minus 10^30, far past every limit.
  Wide scaled = 0;
  /// Whether digits past the last place were dropped. Halves round away from zero.
  bool rounded = false;
};

/// Reads "-12.5" or "1e3" exactly, with no floating point on the way. Empty if the text is no number.
std::optional<Fixed> parseFixed(std::string_view text, int places);

/// The shortest exact text of `scaled` / 10^places.
std::string formatFixed(std::int64_t scaled, int places);

}  // namespace duetime
