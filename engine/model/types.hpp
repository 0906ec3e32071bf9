#pragma once

#include <cstdint>
#include <limits>

namespace duetime {

/// A time in ticks: the instance's unit divided by the least power of ten that makes all its times whole.
using Time = std::int64_t;
/// An objective value, scaled to a whole number in the same way.
using Cost = std::int64_t;

using JobId = std::int32_t;
using MachineId = std::int32_t;
/// Operations are numbered job by job in route order, so the next operation of a job is `op + 1`.
using OpId = std::int32_t;

inline constexpr std::int32_t kNone = -1;
/// Later than any schedule ends, with room left to add to it.
inline constexpr Time kNever = std::numeric_limits<Time>::max() / 4;

}  // namespace duetime
