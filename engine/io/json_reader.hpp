#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace duetime {

/// Duetime's own format, `duetime/instance`. Keys may come in any order.
Reading readJson(std::string_view text);

}  // namespace duetime
