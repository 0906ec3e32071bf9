#include "algorithms/dispatch/rules.hpp"

#include "algorithms/dispatch/choosing_dispatcher.hpp"
#include "algorithms/dispatch/scores.hpp"

namespace duetime {
namespace {

class Dispatching final : public Search {
 public:
  Dispatching(Rule rule, const Task& task)
      : Search(task), rule_(rule), dispatcher_(task.instance, prioritiesOf(rule, task.instance)) {}

  std::int64_t step(Allowance /*allowance*/) override {
    dispatcher_.advance(observer() != nullptr ? 1 : 5'000);
    if (observer() != nullptr) reportChoice(*observer(), rule_, instance(), dispatcher_);
    if (dispatcher_.isDone()) report(dispatcher_.finish());
    return 0;
  }

  bool isDone() const override { return outcome().hasSchedule(); }
  /// Nothing gives a schedule sooner than going on does.
  void cutShort() override { report(dispatcher_.finish()); }
  double fractionDone() const override {
    return static_cast<double>(dispatcher_.startedCount()) / instance().opCount();
  }

 private:
  Rule rule_;
  Dispatcher dispatcher_;
};

}  // namespace

std::vector<double> remainingWork(const Instance& instance) {
  std::vector<double> work(instance.opCount());
  for (OpId op = instance.opCount() - 1; op >= 0; --op) {
    work[op] = static_cast<double>(instance.jobLag(op)) + (instance.isLast(op) ? 0 : work[op + 1]);
  }
  return work;
}

Prioritize prioritiesOf(Rule rule, const Instance& instance) { return RulePriorities(rule, instance); }

Prioritize mostWorkRemaining(const Instance& instance) {
  return [work = remainingWork(instance)](OpId op, Time /*ready*/) { return Priority{-work[op]}; };
}

Prioritize prioritiesFor(Objective objective, const Instance& instance) {
  switch (objective) {
    case Objective::kMakespan:
      return mostWorkRemaining(instance);
    case Objective::kMaxLateness:
      return prioritiesOf(Rule::kSlack, instance);
    case Objective::kCompletionTime:
      return prioritiesOf(Rule::kWspt, instance);
    case Objective::kTardiness:
    case Objective::kLateJobs:
      break;
  }
  return prioritiesOf(Rule::kAtc, instance);
}

std::unique_ptr<Search> startDispatching(Rule rule, const Task& task) {
  if (!task.instance.isClassic()) return startChoosingDispatch(rule, task);
  return std::make_unique<Dispatching>(rule, task);
}

}  // namespace duetime
