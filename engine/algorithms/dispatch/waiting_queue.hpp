#pragma once

#include <vector>

#include "algorithms/dispatch/priority.hpp"

namespace duetime {

/// The operations that wait for one machine. Priorities change with time, so this is a kinetic tournament (Basch,
/// Guibas and Hershberger, 1997): each match knows until when its winner stands, and is replayed only after that.
/// A queue of thousands then costs little more than a heap. Ties go to the lower id.
class WaitingQueue {
 public:
  bool isEmpty() const { return freeSlots_.size() == slots_.size(); }
  void push(OpId op, const Priority& priority);
  /// `now` must never decrease from one call to the next.
  OpId pop(Time now);

 private:
  struct Slot {
    OpId op = kNone;
    Priority priority{};
  };
  struct Match {
    int winner = kNone;
    /// The result of this match and of all below it stands before this time.
    double expiry = -1;
  };

  void grow();
  void invalidateAbove(int slot);
  Match play(int node, double now);

  std::vector<Slot> slots_;
  std::vector<int> freeSlots_;
  /// A binary tree with its root at 1, whose leaves are the slots.
  std::vector<Match> matches_;
};

}  // namespace duetime
