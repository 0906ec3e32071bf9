#pragma once

#include <cstdint>
#include <vector>

#include "model/objective.hpp"

namespace duetime {

/// A schedule under construction, in order of time, with undo. It numbers jobs by their release ("ranks"), and may
/// leave out the first of them.
class PartialSchedule {
 public:
  /// An operation, with all that follows from its own job alone.
  struct Step {
    MachineId machine;
    Time duration;
    Time machineLag;
    Time jobLag;
    /// Its start, and its job's completion, if the job never waits.
    Time earliest;
    Time earliestCompletion;
    /// From its start to the job's completion.
    Time tail;
    /// Toggles the key when it is placed.
    std::uint64_t code;
  };
  struct Progress {
    const Job* job;
    OpId next;
    /// When the job lets `next` start.
    Time ready;

    bool hasStarted() const { return next > job->first; }
    bool isOpen() const { return next <= job->last; }
  };

  PartialSchedule(const Instance& instance, Objective objective);

  /// Starts again, with the jobs from this rank on.
  void reset(int firstRank);

  int firstRank() const { return firstRank_; }
  int jobCount() const { return static_cast<int>(jobs_.size()); }
  const Progress& progress(int rank) const { return jobs_[rank]; }
  const Step& step(OpId op) const { return steps_[op]; }
  Time machineFree(MachineId machine) const { return machineFree_[machine]; }
  /// The earliest start of an open job's next operation.
  Time head(int rank) const { return std::max(jobs_[rank].ready, machineFree_[steps_[jobs_[rank].next].machine]); }
  /// The objective's value over the completed jobs.
  Cost paid() const { return paid_; }
  /// Stands for the set of operations that are left.
  std::uint64_t key() const { return key_; }
  std::vector<OpId> placedOrder() const;

  /// Starts the job's next operation at its head.
  void place(int rank);
  /// Keeps the job's next operation from starting before `time`.
  void postpone(int rank, Time time);
  /// Leaves a job out, to be late: it can go after all others.
  void giveUp(int rank);

  std::size_t mark() const { return trail_.size(); }
  void undoTo(std::size_t mark);

 private:
  struct Change {
    int rank;
    Progress job;
    Time machineFree;
    Cost paid;
    bool placed;
  };

  Goal goal_;
  std::vector<Step> steps_;
  std::vector<Progress> jobs_;
  std::vector<Time> machineFree_;
  std::vector<Change> trail_;
  int firstRank_ = 0;
  Cost paid_;
  std::uint64_t key_ = 0;
};

}  // namespace duetime
