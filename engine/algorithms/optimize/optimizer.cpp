#include "algorithms/optimize/optimizer.hpp"

#include <algorithm>
#include <optional>

#include "algorithms/dispatch/rules.hpp"
#include "algorithms/exact/prover.hpp"
#include "algorithms/optimize/dispatch_stage.hpp"
#include "algorithms/optimize/plan.hpp"
#include "algorithms/reduction.hpp"
#include "algorithms/shop/shop_optimizer.hpp"

namespace duetime {
namespace {

constexpr Work kWorkPerIteration = 4'000;
constexpr Work kWorkPerStep = 500'000;
/// The prover counts looks at a job.
constexpr Work kWorkPerLook = 4;
/// The prover's shares of the first worker. In `exact`, a lone worker must also find the good schedules.
constexpr double kShareInExact = 0.95;
constexpr double kShareInLoneExact = 0.8;
/// In `optimize`, it has every other step until it has had its part of the whole run. That is small, unless a proof
/// looks near because most of the jobs are solved together.
constexpr double kShareInOptimize = 0.5;
constexpr double kPartForProof = 0.02;
constexpr double kPartForNearProof = 0.25;
constexpr double kNearProof = 0.75;
/// Enough for a class-size instance. In work, not in time, so that a slow start does not use up the chance.
constexpr double kLeastProofWork = 3e7;
/// Past this, `optimize` saves the memory of a prover that would get nowhere in its share.
constexpr OpId kMostOpsToProve = 200'000;

/// Estimates how much work the whole run holds, from how fast its recent steps used it up.
class Pace {
 public:
  /// Takes the share of the run that is over, before each step.
  void observe(double spent) {
    constexpr double kMemory = 0.97;
    if (lastWork_ > 0) {
      work_ = kMemory * work_ + static_cast<double>(lastWork_);
      spent_ = kMemory * spent_ + (spent - lastSpent_);
    }
    lastSpent_ = spent;
  }
  void record(Work work) { lastWork_ = work; }

  /// A guess of two seconds' worth serves until a browser's coarse clock has moved.
  Work total() const { return static_cast<Work>(spent_ > 0 ? std::min(work_ / spent_, 1e17) : 2e9); }

 private:
  double work_ = 0;
  double spent_ = 0;
  Work lastWork_ = 0;
  double lastSpent_ = 0;
};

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

class Optimizer final : public Search {
 public:
  Optimizer(const Task& task, bool mainlyProves)
      : Search(task),
        mainlyProves_(mainlyProves),
        restated_(restatedAsTardiness(task)),
        rules_(openingRules(searchedTask())),
        plan_(planFor(searchedTask())) {
    startNextRule();
  }

  std::int64_t step(Allowance allowance) override {
    pace_.observe(allowance.spent);
    const Work work = std::min(kWorkPerStep, std::min(allowance.iterations, kWorkPerStep) * kWorkPerIteration);
    const bool proves = isProversTurn();
    const Work done = proves ? prove(work) : improve(work, allowance.spent);
    const std::int64_t iterations = 1 + (done - 1) / kWorkPerIteration;
    (proves ? proofWork_ : searchWork_) += iterations * kWorkPerIteration;
    pace_.record(iterations * kWorkPerIteration);
    return iterations;
  }

  bool isDone() const override { return outcome().isOptimal(); }

  void cutShort() override {
    while (!outcome().hasSchedule()) improve(kWorkPerStep, 1);
  }

  void offer(const Schedule& schedule) override {
    if (!outcome().hasSchedule()) start_ = schedule;
    report(schedule);
  }

 private:
  Task searchedTask() const {
    if (!restated_) return task();
    return {*restated_, Objective::kTardiness, task().seed, task().worker, task().workerCount};
  }

  void startNextRule() {
    stage_ = std::make_unique<DispatchStage>(instance(), std::move(rules_.back()));
    rules_.pop_back();
  }

  /// The share of the work that the prover gets for now.
  double proversShare() const {
    if (task().worker != 0 || !Prover::canHandle(instance())) return 0;
    if (mainlyProves_) return task().workerCount > 1 ? kShareInExact : kShareInLoneExact;
    if (instance().opCount() > kMostOpsToProve) return 0;
    const bool isNear = prover_ && prover_->fractionDone() >= kNearProof && goal().isSum();
    const auto total = static_cast<double>(pace_.total());
    const double allowed =
        std::clamp(kLeastProofWork, (isNear ? kPartForNearProof : kPartForProof) * total, kPartForNearProof * total);
    return static_cast<double>(proofWork_) < allowed ? kShareInOptimize : 0;
  }

  bool isProversTurn() const {
    return isOpened_ &&
           static_cast<double>(proofWork_) < proversShare() * static_cast<double>(proofWork_ + searchWork_);
  }

  Work prove(Work work) {
    if (!prover_) prover_.emplace(instance(), task().objective);
    const Schedule found = prover_->advance(work / kWorkPerLook, outcome().schedule);
    if (!found.empty()) report(found);
    raiseLowerBound(prover_->lowerBound());
    return work;
  }

  Work improve(Work work, double spent) {
    if (stage_->isDone()) startNextStage(spent);
    // A beam has nothing to show until its last layer, so no stage aims at the very end.
    constexpr double kLatestEnd = 0.99;
    const double share = std::min(stageEnd_, spent < kLatestEnd ? kLatestEnd : 1) - spent;
    const auto left = static_cast<Work>(share * (1 - proversShare()) * static_cast<double>(pace_.total()));
    const Work done = stage_->advance(work, std::max<Work>(left, 0));
    if (Schedule found = stage_->takeBest(); !found.empty()) {
      report(found);
      last_ = std::move(found);
    }
    return std::max<Work>(done, 1);
  }

  void startNextStage(double spent) {
    if (!rules_.empty()) return startNextRule();
    isOpened_ = true;
    stage_.reset();
    Assignment assignment = plan_->next({outcome(), last_, spent, pace_.total(), start_});
    stage_ = std::move(assignment.stage);
    stageEnd_ = spent + assignment.share;
    last_.clear();
  }

  bool mainlyProves_;
  std::optional<Instance> restated_;
  std::vector<Prioritize> rules_;
  bool isOpened_ = false;
  std::unique_ptr<Plan> plan_;
  std::unique_ptr<Stage> stage_;
  double stageEnd_ = 1;
  Schedule start_;
  Schedule last_;
  std::optional<Prover> prover_;
  Pace pace_;
  Work proofWork_ = 0;
  Work searchWork_ = 0;
};

std::unique_ptr<Search> startOptimizer(const Task& task, bool mainlyProves) {
  if (task.instance.isClassic()) return std::make_unique<Optimizer>(task, mainlyProves);
  if (isClassicFromNow(task.instance)) return startReduced(mainlyProves ? startExact : startOptimize, "", task);
  return startShopOptimizer(task, mainlyProves);
}

}  // namespace

std::unique_ptr<Search> startOptimize(const Task& task) { return startOptimizer(task, false); }

std::unique_ptr<Search> startExact(const Task& task) { return startOptimizer(task, true); }

}  // namespace duetime
