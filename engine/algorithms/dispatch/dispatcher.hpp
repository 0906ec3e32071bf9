#pragma once

#include <queue>
#include <vector>

#include "algorithms/dispatch/waiting_queue.hpp"
#include "graph/mixed_graph.hpp"

namespace duetime {

/// An event-driven non-delay scheduler: whenever a machine is free and operations wait for it, the one of least
/// priority starts. O(operations log jobs).
class Dispatcher {
 public:
  /// If a graph is given, its arcs are kept, and only its edges are decided.
  Dispatcher(const Instance& instance, Prioritize prioritize, const MixedGraph* graph = nullptr);

  /// Among the first few in a queue, favours those whose next machine is about to run dry: their priority grows by
  /// `weight` for each tick of work that they would find there, levelling off past `horizon` ticks.
  void lookAhead(double weight, double horizon) {
    lookAheadWeight_ = weight;
    lookAheadHorizon_ = horizon;
  }

  /// Starts up to `count` more operations.
  void advance(OpId count);
  const Schedule& finish();

  bool isDone() const { return startedCount_ == instance_.opCount(); }
  OpId startedCount() const { return startedCount_; }
  OpId lastStarted() const { return lastStarted_; }
  /// kNever for operations that have not started.
  const Schedule& starts() const { return schedule_; }

 private:
  struct Event {
    Time time;
    /// An operation that arrives, or the number of operations plus a machine that chooses. So at one instant, all
    /// arrivals come before any choice.
    std::int32_t subject;
    bool operator<(const Event& other) const {
      return time != other.time ? time > other.time : subject > other.subject;
    }
  };
  struct Station {
    WaitingQueue queue;
    Time free = 0;
    /// The work that waits here or is on its way.
    Time backlog = 0;
    bool choiceIsDue = false;
  };

  void arrive(OpId op, Time now);
  void choose(MachineId machine, Time now);
  OpId takeLookingAhead(WaitingQueue& queue, Time now);
  void planChoice(MachineId machine, Time now);

  const Instance& instance_;
  Prioritize prioritize_;
  const MixedGraph* graph_;
  std::priority_queue<Event> events_;
  std::vector<Station> stations_;
  /// Operations that have arrived before their predecessor in the graph has started.
  std::vector<bool> parked_;
  /// kNever until an operation starts.
  Schedule schedule_;
  OpId startedCount_ = 0;
  OpId lastStarted_ = kNone;
  double lookAheadWeight_ = 0;
  double lookAheadHorizon_ = 0;
};

}  // namespace duetime
