#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/moments.hpp"

/// Working hours as people write them: "Mon-Fri 08:00-12:00, 12:30-16:00; Sat 22:00-06:00", "24/7", or in the unit of
/// any instance "8-16 every 24". No hours means that a machine always works.
namespace duetime {

/// Hours that were read, but are not yet laid on the times of an instance.
struct WrittenHours {
  enum class Kind { kAlways, kInUnits, kDaily, kWeekly };

  Kind kind = Kind::kAlways;
  /// For days and weeks, in milliseconds from midnight and from Monday.
  Hours hours{};

  /// Throws an InputError if they need a clock that `base` has not.
  std::optional<Hours> on(const TimeBase& base, int line = 0) const;
};

/// Throws an InputError that names the line.
WrittenHours readHours(std::string_view text, int line = 0);

inline std::optional<Hours> parseHours(std::string_view text, const TimeBase& base, int line = 0) {
  return readHours(text, line).on(base, line);
}

/// It reads back as exactly these hours.
std::string formatHours(const std::optional<Hours>& hours, const TimeBase& base);

/// From 0 for Monday, for a word in lower case.
std::optional<int> weekdayNamed(std::string_view word);

}  // namespace duetime
