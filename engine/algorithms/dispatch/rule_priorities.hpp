#pragma once

#include "algorithms/dispatch/rules.hpp"

namespace duetime {

/// By machine, the mean of the setup times that it states.
std::vector<double> meanSetupsOf(const Instance& instance);

/// The formulas of the rules. That of ATCS is ATC's, to which the dispatcher adds the setup.
class RulePriorities {
 public:
  RulePriorities(Rule rule, const Instance& instance);

  /// For an operation that joins the queue of one of its machines at `ready`.
  Priority on(OpId op, Option option, Time ready) const;
  Priority operator()(OpId op, Time ready) const {
    return on(op, {instance_.op(op).machine, instance_.op(op).duration}, ready);
  }

 private:
  Priority byDueDate(OpId op, const Job& job, MachineId machine, double duration) const;

  Rule rule_;
  const Instance& instance_;
  std::vector<double> remaining_;
  std::vector<double> meanDuration_;
};

}  // namespace duetime
