#pragma once

#include "algorithms/optimize/stage.hpp"
#include "algorithms/search.hpp"

namespace duetime {

/// What `optimize` and `exact` do on every kind of instance: they run one stage after another, turn the share of time
/// that is left into work that is left, and give a prover its turns on the first worker.
class StagedSearch : public Search {
 public:
  StagedSearch(const Task& task, bool mainlyProves) : Search(task), mainlyProves_(mainlyProves) {}

  std::int64_t step(Allowance allowance) final;
  bool isDone() const final { return outcome().isOptimal(); }
  void cutShort() final;

 protected:
  /// A stage, which the subclass owns, and the share of the whole run that it may take. One that opens has no share: it
  /// runs to its end, and the prover waits for it.
  struct Turn {
    Effort* stage;
    std::optional<double> share;
  };

  /// `total` estimates the work that the whole run holds.
  virtual Turn nextStage(double spent, Work total) = 0;
  /// Reports what the current stage has found since the last call.
  virtual void collect() = 0;

  virtual bool canProve() const = 0;
  virtual bool isProofNear() const = 0;
  virtual void prove(Work work) = 0;

 private:
  double proversShare() const;
  Work improve(Work work, double spent);
  Work total() const;

  bool mainlyProves_;
  bool isOpened_ = false;
  Effort* stage_ = nullptr;
  double stageEnd_ = 1;
  Work proofWork_ = 0;
  Work searchWork_ = 0;
  /// The work of the recent steps and the share of the run that they took, the older ones fading.
  double recentWork_ = 0;
  double recentShare_ = 0;
  Work lastWork_ = 0;
  double lastSpent_ = 0;
};

}  // namespace duetime
