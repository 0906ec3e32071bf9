#pragma once

#include "model/draft.hpp"

namespace duetime {

/// Throws an InputError unless the draft's groups, hours, closures, setups, options and clock are sound.
void validateShop(const Draft& draft);

class Instance;
/// Throws an InputError unless the operations that have begun could have begun as they say. It needs the timing rule,
/// and so comes last.
void validateBegunWork(const Instance& instance, const Draft& draft);

}  // namespace duetime
