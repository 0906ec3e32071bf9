#pragma once

#include <array>
#include <bit>
#include <cassert>
#include <vector>

#include "model/types.hpp"

namespace duetime {

/// A priority queue of operations for a sweep that only moves forward in time: a radix heap (Ahuja, Mehlhorn, Orlin
/// and Tarjan, 1990) with digits of six bits. An entry moves at most once for each digit, and nothing is compared.
class TimeQueue {
 public:
  explicit TimeQueue(OpId opCount) : entries_(opCount) {
    for (auto& level : firsts_) level.fill(kNone);
  }

  /// Starts a new sweep. The queue must be empty.
  void rewind() { now_ = 0; }

  /// `time` must not lie before a limit at which `popUntil` stopped, or before a time that it gave, in this sweep.
  void push(OpId op, Time time) {
    assert(static_cast<Key>(time) >= now_);
    const auto key = static_cast<Key>(time);
    const unsigned level = (63U - std::countl_zero((key ^ now_) | 1U)) / kBits;
    const unsigned digit = (key >> (level * kBits)) % kDigits;
    entries_[op] = {key, firsts_[level][digit]};
    firsts_[level][digit] = op;
    occupied_[level] |= Key{1} << digit;
  }

  /// Removes an operation of least time, unless that time is after `limit`: then, or if empty, gives kNone.
  OpId popUntil(Time limit) {
    while (occupied_[0] == 0) {
      if (!spreadNextBucket(static_cast<Key>(limit))) return kNone;
    }
    const unsigned digit = std::countr_zero(occupied_[0]);
    const OpId op = firsts_[0][digit];
    if (entries_[op].key > static_cast<Key>(limit)) return kNone;
    firsts_[0][digit] = entries_[op].next;
    occupied_[0] ^= static_cast<Key>(entries_[op].next == kNone) << digit;
    return op;
  }

  /// The time with which an operation was last pushed.
  Time timeOf(OpId op) const { return static_cast<Time>(entries_[op].key); }

 private:
  using Key = std::uint64_t;
  static constexpr unsigned kBits = 6;
  static constexpr unsigned kDigits = 1U << kBits;
  static constexpr unsigned kLevels = 10;

  struct Entry {
    Key key;
    OpId next;
  };

  bool spreadNextBucket(Key limit) {
    unsigned level = 1;
    while (level < kLevels && occupied_[level] == 0) ++level;
    if (level == kLevels) return false;
    const unsigned digit = std::countr_zero(occupied_[level]);
    OpId op = firsts_[level][digit];
    const Key bucketStart = entries_[op].key >> (level * kBits) << (level * kBits);
    if (bucketStart > limit) return false;
    now_ = bucketStart;
    firsts_[level][digit] = kNone;
    occupied_[level] ^= Key{1} << digit;
    while (op != kNone) {
      const Entry entry = entries_[op];
      push(op, static_cast<Time>(entry.key));
      op = entry.next;
    }
    return true;
  }

  std::vector<Entry> entries_;
  /// A time goes to the level of the highest digit in which it differs from `now_`.
  std::array<std::array<OpId, kDigits>, kLevels> firsts_{};
  std::array<Key, kLevels> occupied_{};
  Key now_ = 0;
};

}  // namespace duetime
