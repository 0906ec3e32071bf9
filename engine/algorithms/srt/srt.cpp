#include "algorithms/srt/srt.hpp"

#include <numeric>

#include "algorithms/reduction.hpp"
#include "algorithms/srt/gap_graph.hpp"

namespace duetime {
namespace {

class Srt final : public Search {
 public:
  explicit Srt(const Task& task) : Search(task), graph_(task.instance), unexamined_(task.instance.jobCount()) {
    std::iota(unexamined_.begin(), unexamined_.end(), 0);
  }

  std::int64_t step(Allowance /*allowance*/) override {
    constexpr std::int64_t kWorkPerStep = 30'000;
    const std::int64_t workLimit = graph_.work() + kWorkPerStep;
    while (!isDone() && graph_.work() < workLimit) {
      if (next_ != kNone) {
        graph_.examine(next_);
        if (observer() != nullptr) observer()->examined(next_, [&](OpId y) { return graph_.precedes(y, next_); });
        next_ = instance().isLast(next_) ? kNone : next_ + 1;
      } else if (graph_.raiseHeads(workLimit)) {
        takeCriticalJob();
      }
    }
    return 0;
  }

  bool isDone() const override { return outcome().hasSchedule(); }

  void cutShort() override {
    report(graph_.schedule());
    addNotice("The time limit came when SRT had reached " + std::to_string(outcome().examined.size()) + " of " +
              std::to_string(instance().jobCount()) + " jobs. It finished by dispatching in the order of the heads.");
  }

  double fractionDone() const override {
    return static_cast<double>(outcome().examined.size()) / instance().jobCount();
  }

 private:
  void takeCriticalJob() {
    if (unexamined_.empty()) {
      report(graph_.schedule());
      return;
    }
    const auto critical = std::max_element(unexamined_.begin(), unexamined_.end(), [&](JobId a, JobId b) {
      return graph_.completion(a) < graph_.completion(b);
    });
    addExamined(*critical);
    if (observer() != nullptr) observer()->tookCriticalJob(*critical, unexamined_);
    next_ = instance().job(*critical).first;
    unexamined_.erase(critical);
  }

  GapGraph graph_;
  /// In the instance's order, which settles ties.
  std::vector<JobId> unexamined_;
  OpId next_ = kNone;
};

}  // namespace

std::unique_ptr<Search> startSrt(const Task& task) {
  return task.instance.isClassic() ? std::make_unique<Srt>(task) : startReduced(startSrt, "SRT", task);
}

}  // namespace duetime
