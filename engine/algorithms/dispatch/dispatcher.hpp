#pragma once

#include <queue>
#include <vector>

#include "algorithms/dispatch/waiting_queue.hpp"
#include "graph/mixed_graph.hpp"

namespace duetime {

namespace detail {

/// What all dispatchers share: the clock that runs from one arrival or choice to the next, and the schedule so far.
class ShopFloor {
 public:
  explicit ShopFloor(const Instance& instance);

  /// Goes on until up to `count` more operations have started. Calls `arrive(op, now)` when an operation is ready, and
  /// `choose(machine, now)` when a machine is free and has a queue. At one instant, all arrivals come first.
  template <typename Arrive, typename Choose>
  void advance(OpId count, Arrive arrive, Choose choose) {
    const OpId target = startedCount_ + std::min(count, instance_.opCount() - startedCount_);
    while (startedCount_ < target) {
      const auto [now, subject] = events_.top();
      events_.pop();
      if (subject < instance_.opCount()) {
        arrive(subject, now);
      } else {
        const MachineId machine = subject - instance_.opCount();
        Station& station = stations_[machine];
        station.choiceIsDue = false;
        // Meanwhile, another machine may have emptied this one's queue, or sent it an operation.
        if (station.queueLength > 0 && station.free <= now) {
          choose(machine, now);
        } else {
          planChoice(machine, now);
        }
      }
    }
  }

  /// Counts an operation into the queue of each machine that it may take. A machine that started none chooses again
  /// when the next one joins.
  void join(OpId op, Time now);
  /// Starts an operation of a queue, and sends its job on.
  void start(OpId op, MachineId machine, Stretch run, Time now);
  /// In a classic shop.
  void start(OpId op, Time now) { start(op, instance_.op(op).machine, {now, now + instance_.op(op).duration}, now); }
  /// Lets a machine choose at its first working moment once it is free, if it has a queue.
  void planChoice(MachineId machine, Time now);

  /// How long the machine is still busy.
  Time busyFor(MachineId machine, Time now) const { return std::max<Time>(0, stations_[machine].free - now); }
  OpId startedCount() const { return startedCount_; }
  bool isDone() const { return startedCount_ == instance_.opCount(); }
  /// kNever for operations that have not started.
  const Schedule& starts() const { return starts_; }

 private:
  struct Event {
    Time time;
    /// An operation that arrives, or the number of operations plus a machine that chooses.
    std::int32_t subject;
    bool operator<(const Event& other) const {
      return time != other.time ? time > other.time : subject > other.subject;
    }
  };
  struct Station {
    Time free = 0;
    int queueLength = 0;
    bool choiceIsDue = false;
  };

  const Instance& instance_;
  std::priority_queue<Event> events_;
  std::vector<Station> stations_;
  Schedule starts_;
  OpId startedCount_ = 0;
};

}  // namespace detail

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

  bool isDone() const { return floor_.isDone(); }
  OpId startedCount() const { return floor_.startedCount(); }
  OpId lastStarted() const { return lastStarted_; }
  /// kNever for operations that have not started.
  const Schedule& starts() const { return floor_.starts(); }

 private:
  struct Station {
    WaitingQueue queue;
    /// The work that waits here or is on its way.
    Time backlog = 0;
  };

  void arrive(OpId op, Time now);
  void choose(MachineId machine, Time now);
  OpId takeLookingAhead(WaitingQueue& queue, Time now);

  const Instance& instance_;
  Prioritize prioritize_;
  const MixedGraph* graph_;
  detail::ShopFloor floor_;
  std::vector<Station> stations_;
  /// Operations that have arrived before their predecessor in the graph has started.
  std::vector<bool> parked_;
  OpId lastStarted_ = kNone;
  double lookAheadWeight_ = 0;
  double lookAheadHorizon_ = 0;
};

}  // namespace duetime
