#pragma once

#include <string>
#include <string_view>

namespace duetime {

/// Writes out a date that counts on its reader to know the present day: "4 March" in the nearest year, "Tue 09:00" on
/// the next Tuesday from `today` on, "tomorrow", and "noon". Any other text stays as it is. Days count from 1970.
std::string withFullDate(std::string_view text, int today);

}  // namespace duetime
