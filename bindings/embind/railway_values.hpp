#pragma once

#include "values.hpp"

/// Converts the types of bindings/api/railway_types.ts.
namespace duetime::js {

val fromRailway(const Instance& instance, const Railway& railway);
/// Empty for no line, and for one that was only inferred: it is inferred again from the routes as they are now.
std::optional<Railway> toRailway(const val& line);

}  // namespace duetime::js
