#include "algorithms/exact/bound_table.hpp"

#include <algorithm>
#include <utility>

namespace duetime {
namespace {

constexpr std::size_t kFirstBuckets = 1U << 8U;
constexpr std::size_t kMostBuckets = 1U << 21U;
constexpr std::size_t kMostWords = 1U << 24U;
/// Older entries of a key seldom help, and a long scan would cost more than the search that it saves.
constexpr int kLongestScan = 200;
constexpr std::uint64_t kResources = BoundTable::kMostResources;

}  // namespace

BoundTable::BoundTable() : buckets_(kFirstBuckets), words_(1) {}

BoundTable::Bucket& BoundTable::bucketOf(std::uint64_t key) {
  const std::size_t mask = buckets_.size() - 1;
  auto index = static_cast<std::size_t>(key & mask);
  while (buckets_[index].entry != 0 && buckets_[index].key != key) index = (index + 1) & mask;
  return buckets_[index];
}

void BoundTable::grow() {
  for (const Bucket& bucket : std::exchange(buckets_, std::vector<Bucket>(2 * buckets_.size()))) {
    if (bucket.entry != 0) bucketOf(bucket.key) = bucket;
  }
}

Cost BoundTable::find(std::uint64_t key, std::span<const Time> freeAt, Cost enough) {
  const auto hasEnded = [&](std::uint64_t hold) {
    return static_cast<Time>(hold / kResources) <= freeAt[hold % kResources];
  };
  Cost best = 0;
  std::uint32_t entry = bucketOf(key).entry;
  for (int scanned = 0; entry != 0 && best < enough && scanned < kLongestScan; ++scanned) {
    const std::uint64_t* words = &words_[entry];
    const auto bound = static_cast<Cost>(words[1]);
    if (bound > best && std::all_of(words + 2, words + 2 + (words[0] >> 32U), hasEnded)) best = bound;
    entry = static_cast<std::uint32_t>(words[0]);
    ++work_;
  }
  return best;
}

void BoundTable::store(std::uint64_t key, std::span<const Hold> holds, Cost bound) {
  if (words_.size() + holds.size() + 2 > kMostWords || 2 * usedBuckets_ >= kMostBuckets) {
    std::fill(buckets_.begin(), buckets_.end(), Bucket{});
    usedBuckets_ = 0;
    words_.resize(1);
  }
  if (2 * usedBuckets_ >= buckets_.size()) grow();
  Bucket& bucket = bucketOf(key);
  if (bucket.entry == 0) ++usedBuckets_;
  const std::uint32_t next = bucket.entry;
  bucket = {key, static_cast<std::uint32_t>(words_.size())};
  words_.push_back(static_cast<std::uint64_t>(holds.size()) << 32U | next);
  words_.push_back(static_cast<std::uint64_t>(bound));
  for (const Hold& hold : holds) words_.push_back(static_cast<std::uint64_t>(hold.until) * kResources + hold.resource);
}

}  // namespace duetime
