#pragma once

#include "model/draft.hpp"

namespace duetime {

/// The least numbers of decimal places that hold an instance's times and weights exactly.
struct Places {
  int time = 0;
  int weight = 0;
};

/// No semi-active schedule ends after this, in thousandths.
Wide horizonOf(const Draft& draft);

/// Throws an InputError unless the draft is a sound instance within the limits, whose sums cannot overflow.
Places validate(const Draft& draft);

}  // namespace duetime
