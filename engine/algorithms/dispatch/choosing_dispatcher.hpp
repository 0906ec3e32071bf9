#pragma once

#include "algorithms/dispatch/dispatcher.hpp"
#include "algorithms/dispatch/rule_priorities.hpp"

namespace duetime {

/// Dispatching over the whole model. An operation waits in the queue of each machine that it may take. A machine that
/// is free and working picks from its queue by the rule, and that operation goes to whichever of its machines ends it
/// first.
class ChoosingDispatcher {
 public:
  struct Policy {
    /// For an operation that joins the queue of one of its machines.
    std::function<Priority(OpId op, Option option, Time ready)> priority;
    /// Added to that: by machine for each tick of setup, and for each that a machine would stand still because the
    /// operation cannot pause and does not fit before it closes.
    std::vector<double> perSetupTick;
    double perIdleTick = 0;
    /// In the choice of a machine, what a tick of its time counts beside a tick of the operation's end.
    double thrift = 0;
  };

  static Policy policyOf(Rule rule, const Instance& instance);

  ChoosingDispatcher(const Instance& instance, Policy policy);

  /// Starts up to `count` more operations.
  void advance(OpId count);
  const Solution& finish();

  bool isDone() const { return floor_.isDone(); }
  OpId startedCount() const { return floor_.startedCount(); }
  /// The operations that it has looked at in queues.
  std::int64_t looks() const { return looks_; }

 private:
  void arrive(OpId op, Time now);
  OpId pick(MachineId machine, Time now);
  bool scans(MachineId machine) const;
  Option chooseMachine(OpId op) const;
  void start(OpId op, Option option, Time now);

  const Instance& instance_;
  Policy policy_;
  detail::ShopFloor floor_;
  Timeline timeline_;
  Solution solution_;
  /// By machine. Operations that another machine took stay until they come up.
  std::vector<WaitingQueue> queues_;
  /// In place of the queue where priorities depend on the state of the machine.
  std::vector<std::vector<std::pair<OpId, Priority>>> lists_;
  std::int64_t looks_ = 0;
};

/// A rule as an algorithm, for an instance that is not classic.
std::unique_ptr<Search> startChoosingDispatch(Rule rule, const Task& task);

}  // namespace duetime
