#pragma once

#include <unordered_map>

#include "algorithms/shop/shop_stage.hpp"

namespace duetime {

/// Branch and bound over the whole model. Setups need not obey the triangle inequality, so putting an operation into a
/// gap can do harm, and active schedules are not enough. It therefore builds every semi-active schedule once, in order
/// of start time, and cuts a branch for one of three reasons:
///
/// - A bound shows that it cannot beat the best value.
/// - An operation that no setup concerns would fit wholly before it.
/// - An earlier branch has placed the same operations at no more cost, with each machine set up alike and every job and
///   machine free no later. Machines that are alike in everything count as interchangeable.
class ShopProver {
 public:
  /// Up to about this many operations, a proof usually takes well under a second.
  static constexpr OpId kClassSize = 24;

  ShopProver(const Instance& instance, Objective objective);

  static bool canHandle(const Instance& instance);

  /// Returns a solution whose value is below `best`, if it found one.
  std::optional<Solution> advance(Work work, Cost best);
  /// Then no solution is better than the least value that it was given or has found.
  bool isDone() const { return levels_.empty(); }

 private:
  struct Branch {
    OpId op;
    MachineId machine;
    Time start;
    Time end;
  };
  /// A partial schedule. No later operation starts before `time`, at which `startedThen` have started.
  struct Node {
    std::vector<OpId> next;
    std::vector<Time> jobEnds;
    std::vector<MachineState> machines;
    Cost paid;
    Time time;
    int startedThen;
  };
  struct Level {
    Node node;
    /// Those that are left, the likeliest last, and the one that is being tried.
    std::vector<Branch> branches;
    Branch taken;
  };
  /// Machines among which some operations must choose, or a single one.
  struct Pool {
    std::vector<MachineId> machines;
    std::vector<OpId> ops;
  };

  void findTwins();
  void findPools();
  Node after(const Node& node, Branch branch) const;
  std::vector<Branch> branchesOf(const Node& node);
  Cost boundOf(const Node& node, Cost enough);
  Cost boundOf(const Node& node, const Pool& pool, Cost alone);
  bool isDominated(const Node& node);

  const Instance& instance_;
  Goal goal_;
  /// By machine, the first one that is alike in everything.
  std::vector<MachineId> twins_;
  std::vector<Pool> pools_;
  /// By operation: whether none of its machines has setups, and the least time from its end to its job's completion.
  std::vector<char> isFreeOfSetups_;
  std::vector<Time> tails_;
  bool hasAttachedSetups_ = false;
  std::vector<Level> levels_;

  /// For the node at hand, by operation and by job, if no job waited for another.
  std::vector<Time> heads_;
  std::vector<Time> completions_;
  /// By what has been placed and how the machines are set up: rows of a cost and times.
  std::unordered_map<std::uint64_t, std::vector<Time>> seen_;
  std::size_t seenWords_ = 0;
  Work work_ = 0;
};

}  // namespace duetime
