#pragma once

#include <string>
#include <string_view>

#include "model/shop.hpp"

/// An instance's clock as its formats write it.
namespace duetime {

/// Reads a start such as "2026-03-02T08:00" and a unit such as "hour". Throws an InputError that names the line.
Clock parseClockOf(std::string_view start, std::string_view unit, int line = 0);

/// "2026-03-02T08:00", with seconds if it has any.
std::string formatStart(const Clock& clock);
std::string_view unitOf(const Clock& clock);

}  // namespace duetime
