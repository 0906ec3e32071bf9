#pragma once

#include <optional>

#include "model/instance.hpp"

namespace duetime {

/// Finds a line in an instance that describes none: an order of the machines along which every route runs one way
/// without a jump. Two machines may share a place if they serve one direction each. Stations are named by number.
/// O(operations).
std::optional<Railway> findChain(const Instance& instance);

}  // namespace duetime
