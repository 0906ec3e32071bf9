#pragma once

#include "algorithms/dispatch/dispatcher.hpp"
#include "algorithms/dispatch/rule_priorities.hpp"

namespace duetime {

/// Dispatching over the whole model. An operation waits in the queue of each machine that it may take. A machine that
/// is free and working picks from its queue by the rule, and that operation goes to whichever of its machines ends it
/// first.
class ChoosingDispatcher {
 public:
  ChoosingDispatcher(const Instance& instance, Rule rule);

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
  void start(OpId op, Option option, Time now);

  const Instance& instance_;
  RulePriorities priorities_;
  detail::ShopFloor floor_;
  Timeline timeline_;
  Solution solution_;
  /// By machine. Operations that another machine took stay until they come up.
  std::vector<WaitingQueue> queues_;
  /// In place of the queue where priorities depend on what the machine is set up for, with the setup that counts as 1.
  std::vector<std::vector<std::pair<OpId, Priority>>> lists_;
  std::vector<double> setupScales_;
  std::int64_t looks_ = 0;
};

}  // namespace duetime
