#pragma once

#include <optional>
#include <string_view>

#include "model/draft.hpp"

namespace duetime {

/// A length of time that names its units, in milliseconds: "45m", "1h30", "1 hour 30 min", "PT1H30M", "2 days 01:30".
std::optional<Milli> parseSpan(std::string_view text);

/// In thousandths, with either decimal mark. It is for telling what a cell holds, not for reading it.
std::optional<Milli> roughNumber(std::string_view text);

/// Whether it is a number or a length of time.
bool isAmount(std::string_view text);

}  // namespace duetime
