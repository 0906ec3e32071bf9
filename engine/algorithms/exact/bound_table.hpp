#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/types.hpp"

namespace duetime {

/// Lower bounds that the search has proved for partial schedules. Two of them that have placed the same operations
/// share a key. If one leaves every job and machine free no later than the other, its bound holds for the other too.
class BoundTable {
 public:
  /// One job or machine of a partial schedule, and the time until which it is held.
  struct Hold {
    std::int32_t resource;
    Time until;
  };

  BoundTable();

  /// The best bound stored for this key whose holds all end by `freeAt[resource]`. Stops looking at `enough`.
  Cost find(std::uint64_t key, std::span<const Time> freeAt, Cost enough);
  /// When its memory is used up, the table starts again empty.
  void store(std::uint64_t key, std::span<const Hold> holds, Cost bound);

  /// Counts the entries looked at so far.
  std::int64_t work() const { return work_; }

  static constexpr std::int32_t kMostResources = 1 << 14;

 private:
  struct Bucket {
    std::uint64_t key = 0;
    /// The newest entry, or 0.
    std::uint32_t entry = 0;
  };

  Bucket& bucketOf(std::uint64_t key);
  void grow();

  std::vector<Bucket> buckets_;
  std::size_t usedBuckets_ = 0;
  /// Each entry is a word with the next entry and the number of holds, a word with the bound, and one for each hold.
  std::vector<std::uint64_t> words_;
  std::int64_t work_ = 0;
};

}  // namespace duetime
