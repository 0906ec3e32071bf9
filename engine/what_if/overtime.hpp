#pragma once

#include "model/draft.hpp"

/// More working hours for one machine. Hours can only repeat, so what does not repeat from time 0 is written into a
/// period that is longer than the plan.
namespace duetime {

/// From when on hours may change, and a time by which any sensible plan has ended.
Stretch futureOf(const Draft& draft);

/// It also works during `extra`, and again every `every` if that is above 0.
void addOvertime(Hours& hours, Stretch extra, Milli every, Stretch future);

/// Each stretch that is followed by a pause of more than `time` ends that much later. So a break stays a break.
void lengthenDays(Hours& hours, Milli time, Stretch future);

}  // namespace duetime
