#include "model/setup_table.hpp"

#include <utility>

namespace duetime {
namespace {

bool isBefore(const SetupTable::Pair& a, const SetupTable::Pair& b) {
  return std::pair(a.from, a.to) < std::pair(b.from, b.to);
}

}  // namespace

SetupTable::SetupTable(Time usual, std::vector<Pair> pairs) : usual_(usual), longest_(usual), pairs_(std::move(pairs)) {
  constexpr std::int64_t kMostCellsPerPair = 8;
  constexpr std::int64_t kFewCells = 256;
  std::stable_sort(pairs_.begin(), pairs_.end(), isBefore);
  std::int64_t side = 0;
  for (const auto& [from, to, time] : pairs_) {
    side = std::max<std::int64_t>({side, from + 1, to + 1});
    longest_ = std::max(longest_, time);
  }
  // A shop whose setups all take no time gives its operations no families.
  if (longest_ == 0) pairs_.clear();
  if (side * side > kFewCells + kMostCellsPerPair * std::ssize(pairs_)) return;
  side_ = static_cast<FamilyId>(side);
  matrix_.assign(side_ * side_, kNone);
  for (auto pair = pairs_.rbegin(); pair != pairs_.rend(); ++pair) matrix_[pair->from * side_ + pair->to] = pair->time;
}

Time SetupTable::search(FamilyId from, FamilyId to) const {
  const auto found = std::lower_bound(pairs_.begin(), pairs_.end(), Pair{from, to, 0}, isBefore);
  return found != pairs_.end() && found->from == from && found->to == to ? found->time : kNone;
}

}  // namespace duetime
