#include "algorithms/trains/line_optimizer.hpp"

#include <utility>

#include "algorithms/optimize/optimizer.hpp"
#include "algorithms/optimize/plan.hpp"
#include "algorithms/trains/line_fitting.hpp"
#include "algorithms/trains/train_search.hpp"

namespace duetime {
namespace {

/// The first worker's shares of the run for the paper's model, and of its further work for the prover.
constexpr double kPaperInOptimize = 0.1;
constexpr double kPaperInExact = 0.25;
constexpr double kProvingInOptimize = 0.3;
constexpr double kProvingInExact = 0.9;
/// With more trains, `optimize` would prove nothing in its share.
constexpr JobId kMostTrainsToProve = 14;

double provingShare(const Task& task, bool mainlyProves) {
  if (task.worker != 0) return 0;
  return mainlyProves ? kProvingInExact : task.instance.jobCount() <= kMostTrainsToProve ? kProvingInOptimize : 0;
}

class LineOptimizer final : public Search {
 public:
  LineOptimizer(const Task& task, bool mainlyProves)
      : Search(task),
        cleared_(clearLine(task.instance, task.objective, task.ignoresTracks)),
        trains_(line().network(), workerSeed(task), provingShare(task, mainlyProves)),
        mainlyProves_(mainlyProves),
        paperShare_(task.worker != 0 ? 0
                    : mainlyProves   ? kPaperInExact
                                     : kPaperInOptimize) {}

  std::int64_t step(Allowance allowance) override {
    if (outcome().hasSchedule() && allowance.spent < paperShare_) return stepOnPaper(allowance);
    if (paper_) leavePaper();
    const Work work = std::min(allowance.iterations, kWorkPerStep / kWorkPerIteration) * kWorkPerIteration;
    const Work done = trains_.advance(work, allowance.spent);
    constexpr int kMostFailedBuilds = 10;
    if (trains_.best().empty() && trains_.failedBuilds() > failuresAtClearing_ + kMostFailedBuilds) {
      failuresAtClearing_ = trains_.failedBuilds();
      trains_.offer(cleared_.clearing);
    }
    // Turning events into a solution takes as long as many steps on a long line.
    sinceReport_ += done;
    if (!outcome().hasSchedule() || trains_.isDone() || sinceReport_ > 10'000 * static_cast<Work>(instance().opCount()))
      collect();
    return 1 + (done - 1) / kWorkPerIteration;
  }

  bool isDone() const override { return outcome().isOptimal(); }

  void cutShort() override {
    while (!outcome().hasSchedule()) step({kWorkPerStep, 1});
    collect();
  }

  void offer(const Schedule& schedule) override { offerSolution(solutionOf(instance(), schedule)); }

  void offerSolution(const Solution& solution) override {
    if (take(solution)) return;
    const Fitting fitting = fitToTracks(line(), solution);
    if (!fitting.solution || !take(*fitting.solution)) trains_.offer(line().eventsOf(solution));
  }

 private:
  const LineNetwork& line() const { return cleared_.line; }

  /// Only if it fits as it is.
  bool take(const Solution& solution) {
    const Events events = line().eventsOf(solution);
    if (std::ssize(events) < line().network().stepCount()) return false;
    reportSolution(solution);
    trains_.offer(events);
    return true;
  }

  void collect() {
    sinceReport_ = 0;
    if (std::exchange(revision_, trains_.revision()) != trains_.revision())
      reportSolution(line().solutionOf(trains_.best()));
    raiseLowerBound(std::min(line().valueOf(trains_.lowerBound()),
                             outcome().hasSchedule() ? outcome().value : outcome().lowerBound));
  }

  /// The paper's model, with no closures and stations that hold any number of trains, gives a bound. If its optimum
  /// fits, that is the answer.
  std::int64_t stepOnPaper(Allowance allowance) {
    if (!paper_) {
      Draft draft = instance().toDraft();
      for (Draft::Machine& machine : draft.machines) machine.traits.closed.clear();
      onPaper_.emplace(draft);
      paper_ = (mainlyProves_ ? startExact : startOptimize)(
          {*onPaper_, task().objective, task().seed, task().worker, 1, nullptr, true});
    }
    const std::int64_t iterations = paper_->step({allowance.iterations, allowance.spent / paperShare_});
    if (paper_->isDone()) leavePaper();
    return iterations;
  }

  void leavePaper() {
    const Outcome& paper = paper_->outcome();
    // Without the closures it may need fewer decimals.
    raiseLowerBound(paper.lowerBound *
                    powerOfTen(costPlaces(instance(), task().objective) - costPlaces(*onPaper_, task().objective)));
    if (paper.hasSchedule()) take(timedSolutionOf(*onPaper_, paper).solution());
    paper_.reset();
    paperShare_ = 0;
  }

  ClearedLine cleared_;
  TrainSearch trains_;
  int revision_ = 0;
  int failuresAtClearing_ = 0;
  Work sinceReport_ = 0;
  bool mainlyProves_;
  double paperShare_;
  std::optional<Instance> onPaper_;
  std::unique_ptr<Search> paper_;
};

}  // namespace

std::unique_ptr<Search> startLineOptimizer(const Task& task, bool mainlyProves) {
  return std::make_unique<LineOptimizer>(task, mainlyProves);
}

}  // namespace duetime
