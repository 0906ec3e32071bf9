#pragma once

#include <span>
#include <vector>

#include "algorithms/optimize/stage.hpp"
#include "generate/random.hpp"

namespace duetime {

/// A schedule of some of the jobs, all of them on time, with undo. Each operation has a head and a latest start, so a
/// job can be fitted in by pushing others as far as they have slack. A change costs only what it moves.
class OnTimeJobs {
 public:
  /// Takes the jobs that the schedule has on time, in its order.
  OnTimeJobs(const Instance& instance, const Schedule& schedule);

  bool has(JobId job) const { return isLinked_[instance_.job(job).first]; }
  /// Whether it has a due date that it could meet if it never waited.
  bool canMeetDueDate(JobId job) const;
  /// The times between which an operation must run for its job to be on time.
  std::pair<Time, Time> window(OpId op) const { return {earliest_[op], endOf(instance_, lastChance_, op)}; }
  /// The operations of one machine, in order.
  std::span<const OpId> sequence(MachineId machine) const { return sequences_[machine]; }
  /// The first place in that sequence whose operation ends after `time`.
  int placeAt(MachineId machine, Time time) const;
  /// Of the jobs that it has.
  std::vector<OpId> order() const;

  /// Puts each operation in the earliest place that makes no job late, but passes a place over with this chance.
  /// False, with nothing changed, if the job itself would be late.
  bool tryToAdd(JobId job, double chanceToPass, Random& random);
  void remove(JobId job);

  void keepChanges();
  void undoChanges() { undoTo({0, 0}); }
  Work work() const { return work_; }

 private:
  struct Mark {
    std::size_t times;
    std::size_t links;
  };

  void link(OpId op, int place);
  int unlink(OpId op);
  void set(Time& time, Time value);
  void enqueue(OpId op);
  void updateHeads();
  void updateLatestStarts();
  void undoTo(Mark mark);

  const Instance& instance_;
  /// By operation, its start if its job never waits, and its latest start if the job were alone.
  Schedule earliest_;
  Schedule lastChance_;
  Schedule heads_;
  Schedule latest_;
  std::vector<std::vector<OpId>> sequences_;
  std::vector<OpId> before_;
  std::vector<OpId> after_;
  std::vector<char> isLinked_;
  std::vector<OpId> queue_;
  std::vector<char> isQueued_;
  std::vector<std::pair<Time*, Time>> oldTimes_;
  /// Each operation that was linked, with kNone, or unlinked, with its place.
  std::vector<std::pair<OpId, int>> oldLinks_;
  Work work_ = 0;
};

}  // namespace duetime
