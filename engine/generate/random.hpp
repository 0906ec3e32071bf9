#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace duetime {

/// SplitMix64 (Steele, Lea and Flood, 2014). The standard distributions differ between libraries; with this source
/// a seed means the same everywhere.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }

  /// From 0 to `count` - 1.
  int below(int count) { return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U); }
  /// Both ends included.
  int between(int low, int high) { return low + below(high - low + 1); }
  /// At least 0 and below 1.
  double unit() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11U)) * 0x1p-53; }
  bool chance(double probability) { return unit() < probability; }

  template <typename Item>
  const Item& pick(const std::vector<Item>& items) {
    return items[below(static_cast<int>(items.size()))];
  }

  template <typename Item>
  void shuffle(std::vector<Item>& items) {
    for (int count = static_cast<int>(items.size()); count > 1; --count)
      std::swap(items[count - 1], items[below(count)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace duetime
