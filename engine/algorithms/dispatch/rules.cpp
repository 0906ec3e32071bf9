#include "algorithms/dispatch/rules.hpp"

#include <cmath>

#include "algorithms/dispatch/dispatcher.hpp"
#include "algorithms/dispatch/scores.hpp"

namespace duetime {
namespace {

/// ATC's look-ahead, in mean durations on the machine.
constexpr double kLookAhead = 2;

class RulePriorities {
 public:
  RulePriorities(Rule rule, const Instance& instance)
      : rule_(rule), instance_(instance), remaining_(remainingWork(instance)) {
    for (const Machine& machine : instance.machines()) {
      double load = 0;
      for (const OpId op : machine.operations) load += static_cast<double>(instance.op(op).duration);
      meanDuration_.push_back(std::max(load, 1.0) / std::max<double>(1, machine.operations.size()));
    }
  }

  Priority operator()(OpId op, Time ready) const {
    const Job& job = instance_.job(instance_.op(op).job);
    const auto duration = static_cast<double>(instance_.op(op).duration);
    switch (rule_) {
      case Rule::kFifo:
        return {static_cast<double>(ready)};
      case Rule::kSpt:
        return {duration};
      case Rule::kLpt:
        return {-duration};
      case Rule::kWspt:
        return job.weight == 0 ? kLastOfAll : Priority{duration / static_cast<double>(job.weight)};
      default:
        return job.hasDue() ? byDueDate(op, job, duration) : kLastOfAll;
    }
  }

 private:
  Priority byDueDate(OpId op, const Job& job, double duration) const {
    const auto due = static_cast<double>(job.due);
    if (rule_ == Rule::kEdd) return {due};
    if (rule_ == Rule::kSlack) return {due - remaining_[op]};
    if (rule_ == Rule::kCr) return {.deadline = due, .scale = std::max(remaining_[op], 0.5)};
    if (rule_ == Rule::kMod) {
      const double shareLeft = (remaining_[op] - duration) / std::max(remaining_[job.first], 1.0);
      const double opDue = due - std::floor(shareLeft * (due - static_cast<double>(job.release)));
      return {.base = duration, .deadline = opDue - duration, .scale = 1, .stopsAtDeadline = true};
    }
    if (job.weight == 0) return kLastOfAll;
    // The negative logarithm of ATC's index.
    return {.base = std::log(std::max(duration, 0.5) / static_cast<double>(job.weight)),
            .deadline = due - remaining_[op],
            .scale = kLookAhead * meanDuration_[instance_.op(op).machine],
            .stopsAtDeadline = true};
  }

  Rule rule_;
  const Instance& instance_;
  std::vector<double> remaining_;
  std::vector<double> meanDuration_;
};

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
  return std::make_unique<Dispatching>(rule, task);
}

}  // namespace duetime
