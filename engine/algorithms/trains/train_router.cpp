#include "algorithms/trains/train_router.hpp"

#include <functional>
#include <utility>

namespace duetime {
namespace {

/// In ordinary weights: what a train pays for time that costs it nothing, and the most by which chance favours a gap.
constexpr double kHaste = 0.05;
constexpr double kWhim = 0.002;

}  // namespace

TrainRouter::TrainRouter(const Network& network, const Outlook& outlook, const TrainPlan& plan, Random& random)
    : network_(network), outlook_(outlook), plan_(plan), random_(random), settled_(network.stepCount()) {}

inline void TrainRouter::narrow(Gap& gap, const TrainPlan::Hold& after, Time release) const {
  gap.to = std::min(gap.to, plan_.moment(after.step));
  if (const Time closes = timeOf(plan_.moment(after.step)) - release; closes < gap.closes) {
    gap.closes = closes;
    gap.pushed = after.step;
  }
}

/// In the yard, or at the step before a stint.
TrainRouter::Label TrainRouter::firstLabel(StepId before) const {
  Label label{before, 0, kNone, kNone, -1, 0, {-1, kFarMoment, 0, kNever, kNone}, 0, {{{kNone, 0}, {kNone, 0}}}, false};
  if (before == kNone) return label;
  label.place = plan_.moment(before);
  label.start = timeOf(label.place);
  for (const TrainPlan::Hold& hold : plan_.holdsOf(before)) {
    if (hold.after != kNone) narrow(label.gap, plan_.hold(hold.after), hold.release);
  }
  return label;
}

/// The first that ends after this moment. Its `from` is kFarMoment if there is none.
TrainRouter::Gap TrainRouter::gapFrom(Moment moment, const Network::Step& step, int track) {
  Gap gap{};
  for (bool hasMoved = true; hasMoved && moment < kFarMoment;) {
    gap = {-1, kFarMoment, 0, kNever, kNone};
    for (const auto& [resource, release] : step.uses) {
      const auto order = plan_.orderOn(resource + track);
      const auto after = std::partition_point(order.begin(), order.end(), [&](TrainPlan::HoldId id) {
        return plan_.moment(plan_.hold(id).step) <= moment;
      });
      work_ += 30;
      if (after != order.begin()) {
        const TrainPlan::Hold& before = plan_.hold(after[-1]);
        gap.from = std::max(gap.from, plan_.endOf(before));
        gap.opens = std::max(gap.opens, timeOf(plan_.freeAfter(before)));
      }
      if (after != order.end()) narrow(gap, plan_.hold(*after), release);
    }
    hasMoved = gap.from > moment && (step.uses.size() > 1 || gap.from >= gap.to);
    moment = std::max(moment, gap.from);
  }
  return gap;
}

/// For staying in a gap until `end`. False if it may not.
inline bool TrainRouter::pay(Label& label, const Gap& gap, Time end) const {
  const Time push = end - gap.closes;
  if (push <= 0) return true;
  const Network::Step& step = network_.steps[gap.pushed];
  const Time start = timeOf(plan_.moment(gap.pushed)) + push;
  if (manners_.reach == 0 || start > step.latest) return false;
  const Outlook::Aim& aim = outlook_.aims[step.train];
  const Time exit = std::max(aim.threshold, timeOf(plan_.moment(network_.trains[step.train].exit)));
  const auto delay = static_cast<double>(std::max<Time>(0, start + outlook_.tails[gap.pushed] - exit));
  const auto price = static_cast<float>(manners_.regard * aim.weight * delay +
                                        manners_.knockOn * outlook_.weight * static_cast<double>(push));
  auto& [recent, older] = label.payments;
  if (recent.train != step.train) {
    std::swap(recent, older);
    if (recent.train != step.train) recent = {step.train, 0};
  }
  label.paid += std::max(0.0F, price - recent.amount);
  recent.amount = std::max(recent.amount, price);
  return true;
}

inline double TrainRouter::estimate(const Label& label) const {
  const Outlook::Aim& aim = outlook_.aims[network_.steps[label.step].train];
  const Time exit = label.start + outlook_.tails[label.step];
  const Time delay = std::max<Time>(0, std::max(exit, outlook_.leastExits[label.step]) - aim.threshold);
  return label.paid + aim.weight * static_cast<double>(delay) + kHaste * outlook_.weight * static_cast<double>(exit);
}

inline bool TrainRouter::isSettled(const Label& label) const {
  for (int other = settled_[label.step]; other != kNone; other = labels_[other].sibling) {
    if (labels_[other].gap.to == label.gap.to && labels_[other].track == label.track) return true;
  }
  return false;
}

/// The gaps of a step that its parent can reach, up to the first for which it has to wait.
void TrainRouter::offerGaps(int parent, StepId id, int track, Moment from) {
  const Network::Step& step = network_.steps[id];
  const Label before = labels_[parent];
  const Time ready =
      std::max(step.earliest, before.step == kNone ? 0 : before.start + network_.steps[before.step].duration);
  from = std::max(from, std::min(momentAt(ready - manners_.reach), before.gap.to) - 1);
  while (from < before.gap.to) {
    const Gap gap = gapFrom(from, step, track);
    if (gap.from >= std::min(before.gap.to, limit_)) return;
    from = gap.to;
    Label label{id,
                track,
                parent,
                kNone,
                std::max(before.place, gap.from),
                std::max(ready, gap.opens),
                gap,
                before.paid,
                before.payments,
                gap.opens > ready};
    if (label.start > step.latest || !pay(label, before.gap, label.start)) return;
    const bool fits = step.successors.empty() ? gap.to == kFarMoment : pay(label, gap, label.start + step.duration);
    if (!fits || isSettled(label)) continue;
    if (step.costs() && !network_.isLargest && outlook_.tails[id] > 0 && id != outlook_.aims[step.train].step)
      label.paid += static_cast<double>(network_.costOf(id, label.start));
    const double whim = kWhim * outlook_.weight * outlook_.duration * random_.unit();
    queue_.emplace_back(estimate(label) + whim, static_cast<int>(labels_.size()));
    std::push_heap(queue_.begin(), queue_.end(), std::greater<>());
    labels_.push_back(label);
    work_ += 70;
    if (label.hasMore) return;
  }
}

std::span<const TrainPlan::Visit> TrainRouter::route(JobId train, Manners manners, Stint stint) {
  const bool isWhole = stint.before == kNone;
  const auto [entry, exit] = isWhole ? network_.trains[train] : Network::Train{stint.before, stint.after};
  limit_ = isWhole ? kFarMoment : plan_.moment(stint.after);
  manners_ = manners;
  std::fill(settled_.begin() + entry, settled_.begin() + exit + 1, kNone);
  queue_.clear();
  route_.clear();
  labels_.assign(1, firstLabel(stint.before));
  const auto offerStep = [&](int parent, StepId step) {
    if (!isWhole && step >= stint.after) return;
    for (int track = 0; track < network_.steps[step].tracks; ++track)
      offerGaps(parent, step, track, labels_[parent].place);
  };
  const auto isGoal = [&](const Label& label) {
    const std::vector<StepId>& successors = network_.steps[label.step].successors;
    if (isWhole) return successors.empty();
    return label.gap.to > limit_ && std::find(successors.begin(), successors.end(), stint.after) != successors.end();
  };
  if (isWhole) {
    offerStep(0, entry);
  } else {
    for (const StepId next : network_.steps[stint.before].successors) offerStep(0, next);
  }
  while (!queue_.empty()) {
    std::pop_heap(queue_.begin(), queue_.end(), std::greater<>());
    const int index = queue_.back().second;
    queue_.pop_back();
    const Label label = labels_[index];
    if (label.hasMore) offerGaps(label.parent, label.step, label.track, label.gap.to);
    if (isSettled(label)) continue;
    labels_[index].sibling = std::exchange(settled_[label.step], index);
    if (isGoal(label)) {
      for (int at = index; at > 0; at = labels_[at].parent)
        route_.push_back({labels_[at].step, labels_[at].track, labels_[at].place});
      std::reverse(route_.begin(), route_.end());
      break;
    }
    for (const StepId next : network_.steps[label.step].successors) offerStep(index, next);
  }
  return route_;
}

}  // namespace duetime
