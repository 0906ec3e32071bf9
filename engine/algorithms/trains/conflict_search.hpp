#pragma once

#include <optional>

#include "algorithms/optimize/stage.hpp"
#include "algorithms/trains/moment.hpp"
#include "model/network.hpp"

namespace duetime {

/// Branch and bound for a network. Every step starts as early as the precedences so far allow, and it branches only on
/// a resource that then really overflows: one of the trains must leave it before another comes. It tries every way out
/// of every conflict first, settles those with only one, and branches on the dearest. Conflicts that delay different
/// trains add up to its bound. Routes are tried one combination after another, so it suits few of them.
class ConflictSearch {
 public:
  /// It weighs only the earliest `breadth` conflicts at a time.
  ConflictSearch(const Network& network, std::size_t breadth);

  /// Whether a proof is in reach at all.
  static bool suits(const Network& network);

  /// Before the search, and only where no train has a choice of routes: `first` ends before `second` starts.
  void require(StepId first, Time release, StepId second);

  /// Returns a plan whose value is below `best`, if it found one, and then pauses.
  std::optional<Events> advance(Work work, Cost best);
  /// Then no plan is better than the least value that it was given or has found.
  bool isDone() const { return isDone_; }
  /// The trains of the first circuit or conflict that had no way out.
  const std::vector<JobId>& culprits() const { return culprits_; }

 private:
  struct Arc {
    StepId from;
    StepId to;
    Time lag;
  };
  struct Hold {
    StepId step;
    Time release;
  };
  struct Resource {
    std::size_t tracks = 1;
    std::vector<Hold> holds{};
  };
  struct Conflict {
    Moment moment;
    /// Into `involved_`.
    std::size_t first;
    std::size_t count;
  };
  struct Way {
    Arc arc;
    Cost value;
    /// A bit for each train whose cost it raises.
    std::uint64_t delayed;
  };
  /// A state to return to.
  struct Mark {
    std::size_t moments;
    std::size_t arcs;
    Cost value;
  };
  struct Level {
    Mark mark;
    /// Those that are left, the cheapest last.
    std::vector<Way> ways;
  };

  bool takeNextRoutes();
  void layRoutes();
  bool add(Arc arc, Cost best);
  bool raise(StepId step, Moment moment, StepId cause);
  Mark mark() const { return {oldMoments_.size(), arcTails_.size(), value_}; }
  void backTo(Mark mark);
  void findConflicts();
  std::optional<std::vector<Way>> waysOutOf(const Conflict& conflict, Cost best);
  /// True if no conflict is left.
  bool examine(Cost best);
  void blame(StepId step);
  Events events() const;

  const Network& network_;
  std::size_t breadth_;
  /// By step: which successor it takes, and that successor. Off the routes the second is kNone.
  std::vector<std::size_t> choices_;
  std::vector<StepId> nexts_;
  std::vector<Resource> resources_;
  std::vector<Moment> moments_;
  std::vector<std::vector<Arc>> arcs_;
  /// By step, the one that last raised it.
  std::vector<StepId> causes_;
  Cost value_ = 0;
  std::uint64_t delayed_ = 0;

  std::vector<std::pair<StepId, Moment>> oldMoments_;
  std::vector<StepId> arcTails_;
  std::vector<Level> levels_;
  /// Whether the present state has yet to be examined.
  bool isFresh_ = false;
  bool isDone_ = false;

  std::vector<StepId> raised_;
  std::vector<Hold> involved_;
  std::vector<Conflict> conflicts_;
  std::vector<JobId> suspects_;
  std::vector<JobId> culprits_;
  Work work_ = 0;
};

}  // namespace duetime
