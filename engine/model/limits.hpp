#pragma once

#include <cstdint>

namespace duetime::limits {

inline constexpr std::int64_t kOperations = 1'000'000;
inline constexpr std::int64_t kJobs = 10'000;
inline constexpr std::int64_t kMachines = 10'000;
/// In all, with groups spelled out.
inline constexpr std::int64_t kOptions = 2'000'000;
inline constexpr std::int64_t kSetupPairs = 1'000'000;
inline constexpr std::int64_t kStretches = 100'000;
inline constexpr std::int64_t kInputBytes = 100'000'000;
/// Times of up to 15 digits pass through a double, and so through JavaScript and JSON, unchanged.
inline constexpr std::int64_t kTicks = 999'999'999'999'999;
/// Leaves room to add and subtract costs in 64 bits.
inline constexpr std::int64_t kCost = 999'999'999'999'999'999;

/// Throws an InputError that names the first limit which these counts pass.
void checkCounts(std::int64_t jobs, std::int64_t machines, std::int64_t operations, int line = 0);
void checkShopCounts(std::int64_t options, std::int64_t setupPairs, std::int64_t stretches, int line = 0);

}  // namespace duetime::limits
