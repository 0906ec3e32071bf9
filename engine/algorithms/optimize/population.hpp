#pragma once

#include <vector>

#include "generate/random.hpp"
#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// Good schedules that are kept apart. The least distance between them shrinks to nothing as the run goes on, as in
/// the memetic algorithm of Constantino and Segura (2022).
class Population {
 public:
  explicit Population(const Instance& instance) : instance_(instance) {}

  int size() const { return static_cast<int>(members_.size()); }

  /// `spent` is the share of the run that is over.
  void add(Schedule schedule, Cost value, int capacity, double spent);
  void addSolution(const Solution& solution, Cost value, int capacity, double spent);

  /// A schedule on the path between two members: each operation is ordered by a blend of its two start times. That
  /// keeps every precedence on which the two agree, and can make no circuit.
  Schedule blend(Random& random) const { return scheduleOf(instance_, blendSolutions(random)); }
  /// Where the two differ in a machine, it takes either's.
  Solution blendSolutions(Random& random) const;

 private:
  struct Member {
    Schedule schedule;
    std::vector<MachineId> machines;
    Cost value;
    /// The operation before each on its machine.
    std::vector<OpId> before;
  };

  static int distance(const Member& a, const Member& b);

  const Instance& instance_;
  /// The best first.
  std::vector<Member> members_;
  /// The mean distance when the population first was full.
  double firstSpread_ = -1;
};

}  // namespace duetime
