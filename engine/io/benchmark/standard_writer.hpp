#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"

namespace duetime {

/// Standard text, with machines from 0. Adds a sentence to `warnings` that names all that it drops.
std::string writeStandardText(const Instance& instance, std::vector<std::string>& warnings);

}  // namespace duetime
