#include "algorithms/trains/train_plan.hpp"

#include <functional>
#include <utility>

namespace duetime {

TrainPlan::TrainPlan(const Network& network) : network_(network), orders_(network.resourceCount) {
  for (StepId id = 0; id < network.stepCount(); ++id) {
    const Network::Step& step = network.steps[id];
    nodes_.push_back({.earliest = momentAt(step.earliest),
                      .latest = step.latest == kNever ? kFarMoment - 1 : momentAt(step.latest + 1) - 1,
                      .duration = step.duration,
                      .firstHold = static_cast<HoldId>(holds_.size()),
                      .counts = step.costs() || step.successors.empty()});
    for (const auto& [resource, release] : step.uses)
      holds_.push_back({id, step.train, resource, kNone, kNone, release});
  }
  nodes_.push_back({.moment = kFarMoment, .firstHold = static_cast<HoldId>(holds_.size())});
}

Cost TrainPlan::value() const {
  if (!network_.isLargest) return totals_.sum;
  Cost largest = -kNever;
  for (const auto& [entry, exit] : network_.trains) {
    if (next(exit) != kNone) largest = std::max(largest, network_.costOf(exit, timeOf(moment(exit))));
  }
  return largest;
}

Events TrainPlan::events() const {
  std::vector<std::pair<Moment, StepId>> order;
  for (StepId step = 0; step < network_.stepCount(); ++step) {
    if (next(step) != kNone) order.emplace_back(moment(step), step);
  }
  return eventsOf(std::move(order));
}

inline void TrainPlan::count(StepId step, int sign) {
  if (!nodes_[step].counts) return;
  const Time time = timeOf(std::max<Moment>(0, moment(step)));
  if (!network_.isLargest) totals_.sum += sign * network_.costOf(step, time);
  if (next(step) == network_.stepCount()) totals_.exits += sign * static_cast<double>(time);
}

inline void TrainPlan::setMoment(StepId step, Moment moment) {
  oldMoments_.emplace_back(step, std::exchange(nodes_[step].moment, moment));
}

void TrainPlan::setLinks(StepId step, StepId previous, StepId next) {
  oldLinks_.push_back({step, std::exchange(nodes_[step].previous, previous), std::exchange(nodes_[step].next, next)});
}

void TrainPlan::link(HoldId id, ResourceId resource, int position) {
  std::vector<HoldId>& order = orders_[resource];
  Hold& hold = holds_[id];
  hold.resource = resource;
  hold.before = position > 0 ? order[position - 1] : kNone;
  hold.after = position < std::ssize(order) ? order[position] : kNone;
  if (hold.before != kNone) holds_[hold.before].after = id;
  if (hold.after != kNone) holds_[hold.after].before = id;
  order.insert(order.begin() + position, id);
  work_ += 25;
}

void TrainPlan::unlink(HoldId id, int position) {
  const Hold& hold = holds_[id];
  if (hold.before != kNone) holds_[hold.before].after = hold.after;
  if (hold.after != kNone) holds_[hold.after].before = hold.before;
  orders_[hold.resource].erase(orders_[hold.resource].begin() + position);
  work_ += 25;
}

inline void TrainPlan::enqueue(StepId step, std::int64_t turn) {
  if (std::exchange(nodes_[step].isQueued, true)) return;
  queue_.emplace_back(turn, step);
  std::push_heap(queue_.begin(), queue_.end(), std::greater<>());
}

inline void TrainPlan::enqueueFollower(const Hold& hold) {
  HoldId after = hold.after;
  while (after != kNone && holds_[after].train == hold.train && !network_.releaseHoldsOwnTrain)
    after = holds_[after].after;
  if (after != kNone) enqueue(holds_[after].step, 2 * moment(holds_[after].step));
}

void TrainPlan::remove(JobId train) { takeOut(network_.trains[train].entry, network_.stepCount()); }

void TrainPlan::cut(Stint stint) { takeOut(next(stint.before), stint.after); }

void TrainPlan::takeOut(StepId first, StepId end) {
  for (StepId step = first; step != end;) {
    for (HoldId id = nodes_[step].firstHold; id < nodes_[step + 1].firstHold; ++id) {
      const Hold& hold = holds_[id];
      const std::vector<HoldId>& order = orders_[hold.resource];
      const auto position = static_cast<int>(std::find(order.begin(), order.end(), id) - order.begin());
      enqueueFollower(hold);
      unlink(id, position);
      edits_.push_back({id, hold.resource, position, true});
    }
    count(step, -1);
    const StepId following = next(step);
    setLinks(std::exchange(step, following), kNone, kNone);
  }
}

void TrainPlan::insert(std::span<const Visit> route, Stint stint) {
  const StepId end = stint.after == kNone ? network_.stepCount() : stint.after;
  if (stint.before != kNone) {
    setLinks(stint.before, nodes_[stint.before].previous, route.front().step);
    setLinks(end, route.back().step, next(end));
    enqueue(end, 2 * moment(end));
    // Some of those that were cut out may wait in the queue with their old turns.
    std::erase_if(queue_, [&](const auto& entry) {
      return next(entry.second) == kNone && std::exchange(nodes_[entry.second].isQueued, false);
    });
    std::make_heap(queue_.begin(), queue_.end(), std::greater<>());
  }
  for (std::size_t index = 0; index < route.size(); ++index) {
    const auto [step, track, place] = route[index];
    setLinks(step, index > 0 ? route[index - 1].step : stint.before,
             index + 1 < route.size() ? route[index + 1].step : end);
    setMoment(step, place);
    count(step, 1);
    HoldId id = nodes_[step].firstHold;
    for (const Network::Use& use : network_.steps[step].uses) {
      const std::vector<HoldId>& order = orders_[use.resource + track];
      const auto isAhead = [&, place = place](HoldId other) { return moment(holds_[other].step) <= place; };
      const auto position = static_cast<int>(std::partition_point(order.begin(), order.end(), isAhead) - order.begin());
      link(id, use.resource + track, position);
      edits_.push_back({id++, use.resource + track, position, false});
    }
    enqueue(step, 2 * place + 1);
  }
  if (stint.before == kNone) return;
  for (const Hold& hold : holdsOf(route.back().step)) enqueueFollower(hold);
}

inline Moment TrainPlan::earliestOf(StepId step) const {
  const Node& node = nodes_[step];
  Moment earliest = node.earliest;
  if (node.previous != kNone)
    earliest = std::max(earliest, momentAfter(moment(node.previous), nodes_[node.previous].duration));
  for (const Hold& hold : holdsOf(step)) {
    if (hold.before == kNone) continue;
    // Of several holds in a row by one train, an earlier one may have the longer release.
    const JobId train = holds_[hold.before].train;
    if (train == hold.train && !network_.releaseHoldsOwnTrain) continue;
    for (HoldId id = hold.before; id != kNone && holds_[id].train == train; id = holds_[id].before)
      earliest = std::max(earliest, freeAfter(holds_[id]));
  }
  return earliest;
}

bool TrainPlan::retime(Cost ceiling) {
  constexpr Work kWorkPerVisit = 45;
  while (!queue_.empty()) {
    std::pop_heap(queue_.begin(), queue_.end(), std::greater<>());
    const auto [turn, step] = queue_.back();
    queue_.pop_back();
    Node& node = nodes_[step];
    node.isQueued = false;
    work_ += kWorkPerVisit;
    if (node.next == kNone) continue;
    const Moment earliest = earliestOf(step);
    if (earliest == node.moment && turn % 2 == 0) continue;
    if (earliest > node.latest) return false;
    count(step, -1);
    setMoment(step, earliest);
    count(step, 1);
    if (totals_.sum > ceiling && !network_.isLargest) return false;
    if (node.next != network_.stepCount()) enqueue(node.next, 2 * moment(node.next));
    if (node.previous == kNone) continue;
    for (const Hold& ended : holdsOf(node.previous)) enqueueFollower(ended);
  }
  return true;
}

bool TrainPlan::adopt(const Events& events) {
  for (JobId train = 0; train < network_.trainCount(); ++train) {
    if (has(train)) remove(train);
  }
  retime();
  // The events' numbers serve as their moments until they are timed.
  std::vector<StepId> lasts(network_.trainCount(), kNone);
  Moment number = 0;
  for (const auto& [time, step] : events) {
    const StepId previous = std::exchange(lasts[network_.steps[step].train], step);
    if (previous != kNone) setLinks(previous, nodes_[previous].previous, step);
    setLinks(step, previous, network_.stepCount());
    setMoment(step, ++number);
    HoldId id = nodes_[step].firstHold;
    for (const Network::Use& use : network_.steps[step].uses) {
      // Of several tracks, the one that has been free longest.
      const auto freeSince = [&](ResourceId track) {
        return orders_[track].empty() ? 0 : endOf(holds_[orders_[track].back()]);
      };
      ResourceId resource = use.resource;
      for (ResourceId track = resource + 1; track < use.resource + network_.steps[step].tracks; ++track) {
        if (freeSince(track) < freeSince(resource)) resource = track;
      }
      edits_.push_back({id, resource, static_cast<int>(orders_[resource].size()), false});
      link(id++, resource, edits_.back().position);
    }
  }
  return std::all_of(events.begin(), events.end(), [&](Event event) {
    nodes_[event.step].moment = earliestOf(event.step);
    count(event.step, 1);
    return moment(event.step) <= nodes_[event.step].latest;
  });
}

void TrainPlan::keep() {
  oldTotals_ = totals_;
  oldMoments_.clear();
  oldLinks_.clear();
  edits_.clear();
}

void TrainPlan::undo() {
  for (const auto& [turn, step] : queue_) nodes_[step].isQueued = false;
  queue_.clear();
  for (auto edit = edits_.rbegin(); edit != edits_.rend(); ++edit) {
    edit->wasLinked ? link(edit->hold, edit->resource, edit->position) : unlink(edit->hold, edit->position);
  }
  for (auto old = oldLinks_.rbegin(); old != oldLinks_.rend(); ++old) {
    nodes_[old->step].previous = old->previous;
    nodes_[old->step].next = old->next;
  }
  for (auto old = oldMoments_.rbegin(); old != oldMoments_.rend(); ++old) nodes_[old->first].moment = old->second;
  work_ += 2 * std::ssize(oldMoments_);
  totals_ = oldTotals_;
  keep();
}

}  // namespace duetime
