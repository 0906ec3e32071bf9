#pragma once

#include <array>

#include "algorithms/trains/outlook.hpp"
#include "algorithms/trains/train_plan.hpp"
#include "generate/random.hpp"

namespace duetime {

/// Finds one train's way through the gaps that a plan leaves, by A* over safe intervals (Phillips and Likhachev, 2011).
/// But the train may also take a gap that is too short, and push the next train back, at a price. It carries two
/// clocks for that: its real time, and its place among the plan's events, which only has to rise. The place rules out
/// a deadlock, however hard it pushes.
class TrainRouter {
 public:
  struct Manners {
    /// About the longest push that it considers. With 0 it disturbs nobody.
    Time reach = 0;
    /// It pays so many times what a push costs the other train, and this share of a weight for what that passes on.
    double regard = 1;
    double knockOn = 0;
  };

  TrainRouter(const Network& network, const Outlook& outlook, const TrainPlan& plan, Random& random);

  /// Empty if it finds none. The train, or that stint of it, must have been taken out of the plan.
  std::span<const TrainPlan::Visit> route(JobId train, Manners manners, Stint stint = {});
  Work work() const { return work_; }

 private:
  /// Where a step fits among the holds of all its resources.
  struct Gap {
    /// The last event before it and the first after it.
    Moment from;
    Moment to;
    /// The first start, and the last end that does not push the step `pushed`.
    Time opens;
    Time closes;
    StepId pushed;
  };
  /// A train that is pushed at several places is delayed only once.
  struct Payment {
    JobId train;
    float amount;
  };
  struct Label {
    StepId step;
    int track;
    int parent;
    /// The one before it that was settled at this step.
    int sibling;
    Moment place;
    Time start;
    Gap gap;
    double paid;
    std::array<Payment, 2> payments;
    /// Whether later gaps wait to be offered until this one's turn has come.
    bool hasMore;
  };

  Gap gapFrom(Moment moment, const Network::Step& step, int track);
  void narrow(Gap& gap, const TrainPlan::Hold& after, Time release) const;
  Label firstLabel(StepId before) const;
  void offerGaps(int parent, StepId step, int track, Moment from);
  bool pay(Label& label, const Gap& gap, Time end) const;
  double estimate(const Label& label) const;
  bool isSettled(const Label& label) const;

  const Network& network_;
  const Outlook& outlook_;
  const TrainPlan& plan_;
  Random& random_;
  Manners manners_;
  /// Every place must lie before this.
  Moment limit_ = kFarMoment;
  std::vector<Label> labels_;
  std::vector<std::pair<double, int>> queue_;
  /// By step, its last settled label.
  std::vector<int> settled_;
  std::vector<TrainPlan::Visit> route_;
  Work work_ = 0;
};

}  // namespace duetime
