#pragma once

#include "model/draft.hpp"

namespace duetime {

/// Throws an InputError unless the stations are in order, each section has machines of its own, and every train runs
/// without a jump from its origin. The rest of the draft must be valid.
void validateRailway(const Draft& draft, const Railway& railway);

}  // namespace duetime
