#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "model/types.hpp"

namespace duetime {

/// A job, machine or operation that an algorithm considered, with the figure by which it judged, in the instance's
/// own units. The figure is empty where there was nothing to judge by.
struct Candidate {
  std::int32_t index;
  std::optional<double> score;
};

/// What the figures of a dispatching rule mean.
struct ScoreMeaning {
  std::string_view name;
  bool largestFirst = false;
  bool isTime = false;
};

/// A machine's subproblem with its solution. Starts and local due dates follow the sequence.
struct SolvedSubproblem {
  MachineId machine = kNone;
  std::vector<OpId> sequence{};
  std::vector<Time> starts{};
  /// The latest end that makes the objective no worse, or kNever.
  std::vector<Time> dues{};
  Cost harm = 0;
};

/// Hears an algorithm's decisions as it makes them. Without one, an algorithm prepares none of this.
class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() = default;

  /// SRT. `candidates` holds the job itself too.
  virtual void tookCriticalJob(JobId job, std::span<const JobId> candidates) = 0;
  /// SRT. `goesFirst` tells, for another operation of the machine, whether it now precedes `op`.
  virtual void examined(OpId op, const std::function<bool(OpId)>& goesFirst) = 0;

  /// Shifting bottleneck.
  virtual void solvedSubproblem(SolvedSubproblem subproblem) = 0;
  virtual void sequencedBottleneck(MachineId machine, std::span<const OpId> sequence) = 0;
  virtual void reoptimized(MachineId machine, std::span<const OpId> sequence, Cost value, bool kept) = 0;

  /// A dispatching rule. The first of the queue starts.
  virtual void dispatched(Time now, std::vector<Candidate> queue, ScoreMeaning meaning) = 0;
};

}  // namespace duetime
