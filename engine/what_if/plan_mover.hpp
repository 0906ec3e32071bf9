#pragma once

#include <span>
#include <vector>

#include "what_if/carry_over.hpp"

namespace duetime {

/// A plan in which an operation can be tried in other places, with the rest of its job following it. A trial times
/// only the operations that it disturbs.
class PlanMover {
 public:
  /// Of two plans with one value, the better has old jobs end less late than they did, and then new jobs end sooner.
  struct Score {
    Cost value = 0;
    double drift = 0;
    double newEnds = 0;

    bool operator<(const Score& other) const {
      if (value != other.value) return value < other.value;
      return drift != other.drift ? drift < other.drift : newEnds < other.newEnds;
    }
  };
  struct Trial {
    Solution solution;
    Score score;
  };

  PlanMover(const Instance& instance, Objective objective, std::span<const Precedent> precedents, Solution solution);

  /// Its order is that of the starts.
  const Solution& solution() const { return solution_; }
  Score score() const { return score_; }
  Time end(OpId op) const { return slots_[op].end; }
  /// Counts operations timed.
  std::int64_t work() const { return work_; }

  Score scoreOf(const Solution& solution);
  void adopt(Solution solution);
  /// Replaces `best` with any better place on this machine: near when the operation is ready, or near where it is.
  void tryOn(OpId op, Option option, Trial& best);

 private:
  /// How an operation was timed, and from what.
  struct Slot {
    Time ready = 0;
    MachineState state{};
    Time start = 0;
    Time end = 0;
  };
  /// An operation goes before those that start at `key` or later.
  struct Place {
    Option option;
    Time key;
  };
  /// How the rest of a job follows: in its places if it is ready by then, or as soon as a machine is free, or ahead
  /// of what a machine would be doing.
  enum class Following { kStays, kNext, kAhead };

  std::size_t firstFrom(MachineId machine, Time time) const;
  Time estimateEnd(OpId op, Place place, Time ready);
  Place placeToFollow(OpId op, Time ready, Following following);
  void tryAt(OpId op, Place place, Following following, Trial& best);

  const Instance& instance_;
  const Goal& goal_;
  std::span<const Precedent> precedents_;
  Solution solution_;
  Score score_;
  std::vector<Slot> slots_;
  std::vector<std::vector<OpId>> sequences_;
  std::int64_t work_ = 0;
  Solution trial_;
  std::vector<Time> jobEnds_;
  std::vector<MachineState> states_;
};

}  // namespace duetime
