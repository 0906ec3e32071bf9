#pragma once

#include "algorithms/run.hpp"
#include "algorithms/trains/train_search.hpp"

namespace duetime {

/// What `Run` is for an instance. It may end without a plan, and if it has finished so, there is none.
class NetworkRun {
 public:
  /// Refuses an algorithm that is not anytime. The network must outlive it.
  NetworkRun(const Network& network, const Algorithm& algorithm, std::uint64_t seed, int worker, Limits limits);

  Pacer::Status advance(double sliceSeconds, std::int64_t pauseAt = Pacer::kNoPause);
  /// Feasible events.
  void offer(const Events& events) { search_.offer(events); }

  const Pacer& pacer() const { return pacer_; }
  const TrainSearch& search() const { return search_; }

 private:
  Pacer pacer_;
  TrainSearch search_;
};

}  // namespace duetime
