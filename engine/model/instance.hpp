#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "model/calendar.hpp"
#include "model/draft.hpp"
#include "model/setup_table.hpp"
#include "model/types.hpp"
#include "model/validation.hpp"

namespace duetime {

struct Machine {
  std::string name;
  Time headway;
  /// Those whose `machine` it is, in the order of their ids.
  std::vector<OpId> operations;
  /// As they were stated, in ticks. The other fields follow from them.
  MachineTraits traits{};
  Calendar calendar{};
  /// A train never does.
  bool pauses = true;
  SetupTable setups{};
  FamilyId firstFamily = kNone;
};

struct Job {
  std::string name;
  Time release;
  /// kNever for a job that is never late.
  Time due;
  Cost weight;
  OpId first;
  OpId last;
  std::string family{};
  std::vector<Note> notes{};

  bool hasDue() const { return due != kNever; }
  Time tardiness(Time completion) const { return std::max<Time>(0, completion - due); }
  Cost cost(Time completion) const { return weight * tardiness(completion); }
};

struct Operation {
  JobId job;
  /// Where it has a choice, its shortest option.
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
  /// A copy in the same ticks, in which each operation has only the one of its options that is on this machine.
  Instance withMachines(std::span<const MachineId> machines) const;

  /// A copy in the same ticks, in which each train's run lasts from its start to its end.
  Instance withRuns(std::span<const Time> starts, std::span<const Time> ends) const;

  const std::string& name() const { return name_; }
  Places places() const { return places_; }
  /// No semi-active schedule ends after this.
  Time horizon() const { return horizon_; }
  /// Only if the input described one.
  const std::optional<Railway>& railway() const { return railway_; }
  const std::optional<Clock>& clock() const { return clock_; }
  std::optional<Time> now() const { return now_; }

  /// Whether it is a line on which some station's tracks are counted.
  bool hasTracks() const;
  bool hasChoices() const { return hasChoices_; }
  bool hasSetups() const { return hasSetups_; }
  bool hasCalendars() const { return hasCalendars_; }
  /// Whether it has none of these, and no `now`.
  bool isClassic() const { return !(hasChoices_ || hasSetups_ || hasCalendars_ || now_); }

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

  /// The options on which it can run; at least one.
  int optionCount(OpId id) const { return id < std::ssize(choices_) ? std::max(1, choices_[id].usable) : 1; }
  Option option(OpId id, int index) const {
    return optionCount(id) > 1 ? options_[choices_[id].first + index] : Option{op(id).machine, op(id).duration};
  }
  std::optional<Option> optionOn(OpId id, MachineId machine) const;
  /// With those on which it never fits. Empty if it names just one machine.
  std::span<const Option> statedOptions(OpId id) const;

  /// kNone if no machine has setups.
  FamilyId familyOf(OpId id) const { return hasSetups_ ? families_[id] : kNone; }
  /// Empty if it has its job's.
  std::string_view ownFamily(OpId id) const {
    return id < std::ssize(ownFamilies_) ? std::string_view(ownFamilies_[id]) : "";
  }

  /// The operations that have begun, in the order in which they did.
  std::span<const OpId> begun() const { return begun_; }
  bool hasBegun(OpId id) const { return id < std::ssize(begunAt_) && begunAt_[id] != kNone; }
  Time begunAt(OpId id) const { return begunAt_[id]; }
  /// The duration of such an operation runs to that end, and so includes the time for which its train was held.
  bool hasStatedEnd(OpId id) const { return id < std::ssize(statedDurations_) && statedDurations_[id] != kNone; }
  Time statedDuration(OpId id) const { return hasStatedEnd(id) ? statedDurations_[id] : op(id).duration; }

  /// The earliest start of an operation whose job is ready for it at `ready`.
  Time earliestStart(OpId id, Time ready) const { return std::max(ready + op(id).dwell, op(id).release); }
  /// The least time from this operation's start to the start of the next one on its machine.
  Time machineLag(OpId id) const { return op(id).duration + machine(op(id).machine).headway; }
  /// The least time from this operation's start to the start of the next one of its job, or to the job's completion.
  Time jobLag(OpId id) const { return op(id).duration + (isLast(id) ? 0 : op(id + 1).dwell); }

 private:
  /// Into `options_`, where the usable ones come first.
  struct Choice {
    std::int32_t first = 0;
    std::int32_t usable = 0;
    std::int32_t stated = 0;
  };

  void addOperation(const Draft::Job& job, const Draft::Operation& op, Milli tick);

  std::string name_;
  Places places_;
  Time horizon_ = 0;
  std::optional<Railway> railway_;
  std::vector<Machine> machines_;
  std::vector<Job> jobs_;
  std::vector<Operation> operations_;
  std::optional<Clock> clock_;
  std::optional<Time> now_;
  bool hasChoices_ = false;
  bool hasSetups_ = false;
  bool hasCalendars_ = false;
  /// By operation, but only as far as the last that needs an entry, so that a classic shop pays nothing for them.
  std::vector<Choice> choices_;
  std::vector<FamilyId> families_;
  std::vector<std::string> ownFamilies_;
  std::vector<Time> begunAt_;
  std::vector<Time> statedDurations_;
  std::vector<Option> options_;
  std::vector<OpId> begun_;
};

}  // namespace duetime
