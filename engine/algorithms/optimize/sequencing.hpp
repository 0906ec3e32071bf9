#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// A complete schedule in the form that local search changes: linked machine sequences, start times, and a topological
/// order that is repaired move by move. One extra operation, `nil()`, stands for every missing neighbour; all its
/// times are 0, so that the inner loops need no branches.
class Sequencing {
 public:
  struct Node {
    /// Its start if its job never waits.
    Time earliest = 0;
    Time jobLag = 0;
    Time machineLag = 0;
    OpId jobBefore = 0;
    OpId jobAfter = 0;
    OpId machineBefore = 0;
    OpId machineAfter = 0;
    int position = 0;
    JobId job = kNone;
  };

  Sequencing(const Instance& instance, const Schedule& schedule);
  /// For a shop that is classic but for a choice of machines. A node's `earliest` then counts the shortest options.
  Sequencing(const Instance& instance, const Solution& solution);

  OpId nil() const { return nil_; }
  const Node& operator[](OpId op) const { return nodes_[op]; }
  std::span<const OpId> order() const { return order_; }
  Time start(OpId op) const { return starts_[op]; }
  void setStart(OpId op, Time start) { starts_[op] = start; }
  /// Lets the job of this last operation complete so much after its end.
  void addDelivery(OpId last, Time delivery) { nodes_[last].jobLag += delivery; }
  Schedule schedule() const { return {starts_.begin(), starts_.end() - 1}; }

  /// When an operation lets the next one of its job, or of its machine, start.
  Time jobFree(OpId op) const { return starts_[op] + nodes_[op].jobLag; }
  Time machineFree(OpId op) const { return starts_[op] + nodes_[op].machineLag; }
  Time readyTime(OpId op) const { return std::max(nodes_[op].earliest, jobFree(nodes_[op].jobBefore)); }
  Time head(OpId op) const { return std::max(readyTime(op), machineFree(nodes_[op].machineBefore)); }

  /// False only if there is surely no path from one operation to the other.
  bool mayReach(OpId from, OpId to) const {
    if (from == nil_ || to == nil_ || nodes_[from].position > nodes_[to].position) return false;
    return from == to || starts_[from] + std::min(nodes_[from].jobLag, nodes_[from].machineLag) <= starts_[to];
  }

  /// For `early` before `late` on one machine. The move must make no circuit. Start times are left as they were.
  void moveAfter(OpId early, OpId late);
  void moveBefore(OpId late, OpId early);
  /// To another machine, where it takes `extra` longer. Returns the first and last position whose times may change.
  std::pair<int, int> moveBetween(OpId op, OpId before, OpId after, Time extra, Time machineLag);
  void updateStartsFrom(int position);

  /// Sorts the order by start time, quickly if it is nearly sorted.
  void sortOrder();
  /// Takes the machine sequences of a feasible schedule, given with its operations nearly in order of time.
  void adopt(const Schedule& schedule, std::span<const OpId> roughOrder);

 private:
  void relink(OpId op, OpId before, OpId after);
  void pushBehind(OpId early, OpId late);
  void pullAhead(OpId late, OpId early);
  void linkInOrder();
  void put(OpId op, int position);

  const Instance& instance_;
  OpId nil_;
  std::vector<Node> nodes_;
  std::vector<Time> starts_;
  std::vector<OpId> order_;
  /// As of the start.
  std::vector<MachineId> machines_;
  std::vector<OpId> displaced_;
  std::vector<char> isDisplaced_;
};

}  // namespace duetime
