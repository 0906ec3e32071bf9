#include "algorithms/optimize/optimizer.hpp"

#include <algorithm>
#include <optional>

#include "algorithms/dispatch/rules.hpp"
#include "algorithms/exact/prover.hpp"
#include "algorithms/optimize/dispatch_stage.hpp"
#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/staged_search.hpp"
#include "algorithms/reduction.hpp"
#include "algorithms/shop/shop_optimizer.hpp"
#include "algorithms/trains/line_optimizer.hpp"

namespace duetime {
namespace {

/// The rules that this worker tries, the likeliest last. Workers share them out only where they take long.
std::vector<Prioritize> openingRules(const Task& task) {
  constexpr OpId kMostForAll = 20'000;
  const bool shared = task.instance.opCount() > kMostForAll;
  std::vector<Prioritize> rules;
  int index = 0;
  for (const Rule rule : {Rule::kAtc, Rule::kMod, Rule::kCr, Rule::kEdd, Rule::kSpt, Rule::kSlack, Rule::kWspt,
                          Rule::kFifo, Rule::kLpt}) {
    if (!shared || index++ % task.workerCount == task.worker) rules.push_back(prioritiesOf(rule, task.instance));
  }
  if (!goalOf(task.objective).isSum()) rules.insert(rules.begin(), prioritiesFor(task.objective, task.instance));
  if (rules.empty()) rules.push_back(mostWorkRemaining(task.instance));
  std::reverse(rules.begin(), rules.end());
  return rules;
}

std::unique_ptr<Plan> planFor(const Task& task) {
  switch (goalOf(task.objective).form) {
    case Goal::Form::kTotalDelay:
      return planForTardiness(task);
    case Goal::Form::kDelayedWeight:
      return planForLateJobs(task);
    case Goal::Form::kLargestDelay:
      break;
  }
  return planForMakespan(task);
}

/// Rules and stages know a total delay only as tardiness. Any other differs by a constant from the tardiness of jobs
/// that are due when they would complete if they never waited.
std::optional<Instance> restatedAsTardiness(const Task& task) {
  const Goal& goal = goalOf(task.objective);
  if (goal.form != Goal::Form::kTotalDelay || goal.targetsAreDueDates) return std::nullopt;
  const MixedGraph routes(task.instance);
  std::vector<Time> dues;
  for (const Job& job : task.instance.jobs()) dues.push_back(endOf(task.instance, routes.heads(), job.last));
  return task.instance.withDueDates(dues);
}

class Optimizer final : public StagedSearch {
 public:
  Optimizer(const Task& task, bool mainlyProves)
      : StagedSearch(task, mainlyProves),
        restated_(restatedAsTardiness(task)),
        rules_(openingRules(searchedTask())),
        plan_(planFor(searchedTask())) {}

  void offer(const Schedule& schedule) override {
    if (!outcome().hasSchedule()) start_ = schedule;
    report(schedule);
  }

 private:
  Task searchedTask() const {
    if (!restated_) return task();
    return {*restated_, Objective::kTardiness, task().seed, task().worker, task().workerCount};
  }

  Turn nextStage(double spent, Work total) override {
    stage_.reset();
    if (!rules_.empty()) {
      stage_ = std::make_unique<DispatchStage>(instance(), std::move(rules_.back()));
      rules_.pop_back();
      return {stage_.get(), std::nullopt};
    }
    Assignment assignment = plan_->next({outcome(), last_, spent, total, start_});
    stage_ = std::move(assignment.stage);
    last_.clear();
    return {stage_.get(), assignment.share};
  }

  void collect() override {
    if (Schedule found = stage_->takeBest(); !found.empty()) {
      report(found);
      last_ = std::move(found);
    }
  }

  bool canProve() const override { return Prover::canHandle(instance()); }

  bool isProofNear() const override {
    constexpr double kShareOfJobsSolved = 0.75;
    return prover_ && prover_->fractionDone() >= kShareOfJobsSolved && goal().isSum();
  }

  void prove(Work work) override {
    // The prover counts looks at a job.
    constexpr Work kWorkPerLook = 4;
    if (!prover_) prover_.emplace(instance(), task().objective);
    const Schedule found = prover_->advance(work / kWorkPerLook, outcome().schedule);
    if (!found.empty()) report(found);
    raiseLowerBound(prover_->lowerBound());
  }

  std::optional<Instance> restated_;
  std::vector<Prioritize> rules_;
  std::unique_ptr<Plan> plan_;
  std::unique_ptr<Stage> stage_;
  Schedule start_;
  Schedule last_;
  std::optional<Prover> prover_;
};

std::unique_ptr<Search> startOptimizer(const Task& task, bool mainlyProves) {
  if (needsLineOptimizer(task)) return startLineOptimizer(task, mainlyProves);
  if (task.instance.isClassic()) return std::make_unique<Optimizer>(task, mainlyProves);
  if (isClassicFromNow(task.instance)) return startReduced(mainlyProves ? startExact : startOptimize, "", task);
  return startShopOptimizer(task, mainlyProves);
}

}  // namespace

std::unique_ptr<Search> startOptimize(const Task& task) { return startOptimizer(task, false); }

std::unique_ptr<Search> startExact(const Task& task) { return startOptimizer(task, true); }

}  // namespace duetime
