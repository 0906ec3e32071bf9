#pragma once

#include <span>
#include <vector>

#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// Turns an order of the operations into a schedule, giving each the earliest gap on its machine that it fits.
class GapFiller {
 public:
  explicit GapFiller(const Instance& instance);

  /// The first `kept` operations of the order simply follow each other. The result lasts until the next call.
  const Schedule& fill(std::span<const OpId> order, int kept = 0);

 private:
  struct Gap {
    Time from;
    Time to;
  };
  struct Timeline {
    /// Into `gaps_`. Each machine's gaps follow one that ends before time 0.
    int firstGap;
    int lastGap;
    Time free;
    Time headway;
  };

  Time occupy(Timeline& timeline, Time ready, Time length);

  const Instance& instance_;
  std::vector<Gap> gaps_;
  std::vector<Timeline> timelines_;
  std::vector<Time> jobReady_;
  Schedule schedule_;
};

}  // namespace duetime
