#pragma once

#include <cstdint>

#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// Effort, counted and never timed so that runs repeat. One unit takes about a nanosecond on a fast core.
using Work = std::int64_t;

inline constexpr Work kWorkPerIteration = 4'000;
inline constexpr Work kWorkPerStep = 500'000;

/// Work that can be paused and resumed, like a Search.
class Effort {
 public:
  Effort() = default;
  Effort(const Effort&) = delete;
  Effort& operator=(const Effort&) = delete;
  virtual ~Effort() = default;

  /// Does about `work`, or the least that it can, and returns how much it did. `left` is all that it may still
  /// spend; under a time limit that is an estimate, which changes from call to call.
  virtual Work advance(Work work, Work left) = 0;
  virtual bool isDone() const = 0;
};

/// One method of the optimiser at work on one start, in a classic shop.
class Stage : public Effort {
 public:
  /// Its best semi-active schedule, if that has changed since the last call, and else nothing.
  virtual Schedule takeBest() = 0;
};

/// The sizes by which an instance's temperatures and distances are measured.
struct Scales {
  explicit Scales(const Instance& instance) {
    for (OpId op = 0; op < instance.opCount(); ++op) duration += static_cast<double>(instance.machineLag(op));
    duration = std::max(1.0, duration / instance.opCount());
    int count = 0;
    for (const Job& job : instance.jobs()) {
      if (!job.hasDue() || job.weight == 0) continue;
      weight += static_cast<double>(job.weight);
      ++count;
    }
    weight = count > 0 ? weight / count : 1;
  }

  /// The cost of keeping an ordinary job waiting for an ordinary operation.
  double cost() const { return duration * weight; }

  double duration = 0;
  double weight = 0;
};

}  // namespace duetime
