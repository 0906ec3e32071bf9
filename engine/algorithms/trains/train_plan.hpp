#pragma once

#include <span>

#include "algorithms/optimize/stage.hpp"
#include "algorithms/trains/moment.hpp"
#include "model/network.hpp"

namespace duetime {

/// The part of a route between two of its steps, or else all of it.
struct Stint {
  StepId before = kNone;
  StepId after = kNone;
};

/// A plan for some of a network's trains, in the form that search changes: a route for each, and an order on each
/// resource. Every step starts as early as those allow. A change times again only what it reaches, and can be undone.
class TrainPlan {
 public:
  using HoldId = std::int32_t;
  /// One use by one step, while that is on a route.
  struct Hold {
    StepId step;
    JobId train;
    ResourceId resource;
    HoldId before;
    HoldId after;
    Time release;
  };
  /// A step of a new route. It goes behind every event up to the moment `place`, and ahead of the later ones.
  struct Visit {
    StepId step;
    int track;
    Moment place;
  };

  explicit TrainPlan(const Network& network);

  bool has(JobId train) const { return nodes_[network_.trains[train].entry].next != kNone; }
  Moment moment(StepId step) const { return nodes_[step].moment; }
  /// After an exit comes a step past the network's, which never starts.
  StepId next(StepId step) const { return nodes_[step].next; }
  std::span<const HoldId> orderOn(ResourceId resource) const { return orders_[resource]; }
  std::span<const Hold> holdsOf(StepId step) const {
    return {holds_.data() + nodes_[step].firstHold, holds_.data() + nodes_[step + 1].firstHold};
  }
  const Hold& hold(HoldId id) const { return holds_[id]; }
  Moment endOf(const Hold& hold) const { return moment(next(hold.step)); }
  /// The first moment at which the next train may have its resource.
  Moment freeAfter(const Hold& hold) const { return momentAfter(endOf(hold), hold.release); }

  Cost value() const;
  /// The times of all exits, summed.
  double exitSum() const { return totals_.exits; }
  Events events() const;
  Work work() const { return work_; }

  /// `retime` must follow one `insert`, or any number of `remove`.
  void remove(JobId train);
  /// Takes out the steps between two of a route. `insert` must follow, with no `retime` before it.
  void cut(Stint stint);
  /// The places must not fall along the route, and each hold must lie in a gap. Then no circuit can arise.
  void insert(std::span<const Visit> route, Stint stint = {});
  /// False if a step starts too late, or a sum passes the ceiling. Only `undo` may follow then.
  bool retime(Cost ceiling = kNever);
  /// Takes the routes and orders of feasible events, which may leave out trains. False as for `retime`.
  bool adopt(const Events& events);
  void keep();
  void undo();

 private:
  struct Node {
    Moment moment = 0;
    Moment earliest = 0;
    Moment latest = 0;
    Time duration = 0;
    StepId previous = kNone;
    StepId next = kNone;
    HoldId firstHold = 0;
    bool counts = false;
    bool isQueued = false;
  };
  struct Totals {
    Cost sum = 0;
    double exits = 0;
  };
  struct OldLinks {
    StepId step;
    StepId previous;
    StepId next;
  };
  struct Edit {
    HoldId hold;
    ResourceId resource;
    int position;
    bool wasLinked;
  };

  void takeOut(StepId first, StepId end);
  void count(StepId step, int sign);
  void setMoment(StepId step, Moment moment);
  void setLinks(StepId step, StepId previous, StepId next);
  void link(HoldId id, ResourceId resource, int position);
  void unlink(HoldId id, int position);
  void enqueue(StepId step, std::int64_t turn);
  void enqueueFollower(const Hold& hold);
  Moment earliestOf(StepId step) const;

  const Network& network_;
  std::vector<Node> nodes_;
  std::vector<Hold> holds_;
  std::vector<std::vector<HoldId>> orders_;
  Totals totals_;
  /// A heap of the steps to time again, by twice their old moment. A new one has an odd turn, just behind its place.
  std::vector<std::pair<std::int64_t, StepId>> queue_;

  Totals oldTotals_;
  std::vector<std::pair<StepId, Moment>> oldMoments_;
  std::vector<OldLinks> oldLinks_;
  std::vector<Edit> edits_;
  Work work_ = 0;
};

}  // namespace duetime
