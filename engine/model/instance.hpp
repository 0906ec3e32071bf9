#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "model/draft.hpp"
#include "model/types.hpp"
#include "model/validation.hpp"

namespace duetime {

struct Machine {
  std::string name;
  Time headway;
  /// In the order of their ids.
  std::vector<OpId> operations;
};

struct Job {
  std::string name;
  Time release;
  /// kNever for a job that is never late.
  Time due;
  Cost weight;
  OpId first;
  OpId last;

  bool hasDue() const { return due != kNever; }
  Time tardiness(Time completion) const { return std::max<Time>(0, completion - due); }
  Cost cost(Time completion) const { return weight * tardiness(completion); }
};

struct Operation {
  JobId job;
  MachineId machine;
  Time duration;
  Time dwell;
  Time release;
};

/// A valid job shop in whole ticks. Immutable.
class Instance {
 public:
  /// Throws an InputError if the draft is not valid.
  explicit Instance(const Draft& draft);

  /// The way to a changed copy.
  Draft toDraft() const;
  /// A copy in the same ticks, with a due date from 0 to the horizon for each job.
  Instance withDueDates(std::span<const Time> dues) const;

  const std::string& name() const { return name_; }
  Places places() const { return places_; }
  /// No semi-active schedule ends after this.
  Time horizon() const { return horizon_; }
  /// Only if the input described one.
  const std::optional<Railway>& railway() const { return railway_; }

  JobId jobCount() const { return static_cast<JobId>(jobs_.size()); }
  MachineId machineCount() const { return static_cast<MachineId>(machines_.size()); }
  OpId opCount() const { return static_cast<OpId>(operations_.size()); }

  std::span<const Job> jobs() const { return jobs_; }
  std::span<const Machine> machines() const { return machines_; }
  std::span<const Operation> operations() const { return operations_; }

  const Job& job(JobId id) const { return jobs_[id]; }
  const Machine& machine(MachineId id) const { return machines_[id]; }
  const Operation& op(OpId id) const { return operations_[id]; }

  bool isFirst(OpId id) const { return id == 0 || op(id - 1).job != op(id).job; }
  bool isLast(OpId id) const { return id + 1 == opCount() || op(id + 1).job != op(id).job; }

  /// The earliest start of an operation whose job is ready for it at `ready`.
  Time earliestStart(OpId id, Time ready) const { return std::max(ready + op(id).dwell, op(id).release); }
  /// The least time from this operation's start to the start of the next one on its machine.
  Time machineLag(OpId id) const { return op(id).duration + machine(op(id).machine).headway; }
  /// The least time from this operation's start to the start of the next one of its job, or to the job's completion.
  Time jobLag(OpId id) const { return op(id).duration + (isLast(id) ? 0 : op(id + 1).dwell); }

 private:
  std::string name_;
  Places places_;
  Time horizon_ = 0;
  std::optional<Railway> railway_;
  std::vector<Machine> machines_;
  std::vector<Job> jobs_;
  std::vector<Operation> operations_;
};

}  // namespace duetime
