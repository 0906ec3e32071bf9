#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "model/types.hpp"

namespace duetime {

/// What a machine must be set up for. kNone stands for "anything".
using FamilyId = std::int32_t;

/// One machine's setup times.
class SetupTable {
 public:
  struct Pair {
    FamilyId from;
    FamilyId to;
    Time time;
  };

  SetupTable() = default;
  /// Of two entries for one pair, the first counts.
  SetupTable(Time usual, std::vector<Pair> pairs);

  Time between(FamilyId from, FamilyId to) const {
    if (from == kNone) return 0;
    if (!pairs_.empty()) {
      if (const Time time = listed(from, to); time != kNone) return time;
    }
    return from == to ? 0 : usual_;
  }
  Time longest() const { return longest_; }

 private:
  Time listed(FamilyId from, FamilyId to) const {
    if (side_ == 0) return search(from, to);
    return from < side_ && to < side_ ? matrix_[from * side_ + to] : kNone;
  }
  Time search(FamilyId from, FamilyId to) const;

  Time usual_ = 0;
  Time longest_ = 0;
  /// In order. Where they fill a good part of a matrix, they are in that too.
  std::vector<Pair> pairs_;
  FamilyId side_ = 0;
  std::vector<Time> matrix_;
};

}  // namespace duetime
