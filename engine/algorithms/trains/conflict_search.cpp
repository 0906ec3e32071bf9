#include "algorithms/trains/conflict_search.hpp"

#include <cmath>
#include <tuple>
#include <utility>

namespace duetime {

ConflictSearch::ConflictSearch(const Network& network, std::size_t breadth)
    : network_(network),
      breadth_(breadth),
      choices_(network.stepCount()),
      arcs_(network.stepCount()),
      causes_(network.stepCount(), kNone) {
  layRoutes();
}

bool ConflictSearch::suits(const Network& network) {
  constexpr double kMostCombinations = 10'000;
  std::vector<double> routes(network.stepCount());
  for (StepId id = network.stepCount() - 1; id >= 0; --id) {
    routes[id] = network.steps[id].successors.empty() ? 1 : 0;
    for (const StepId next : network.steps[id].successors) routes[id] += routes[next];
  }
  double combinations = 1;
  for (const Network::Train& train : network.trains) combinations *= routes[train.entry];
  // With more steps, the turns of one instant could run over into the next.
  return combinations <= kMostCombinations && network.stepCount() < kTurnsPerTick;
}

void ConflictSearch::layRoutes() {
  nexts_.assign(network_.stepCount(), kNone);
  moments_.assign(network_.stepCount() + 1, kFarMoment);
  resources_.assign(network_.resourceCount, {});
  value_ = network_.noCost();
  isFresh_ = true;
  for (const Network::Train& train : network_.trains) {
    Moment moment = 0;
    for (StepId id = train.entry; id != network_.stepCount(); id = nexts_[id]) {
      const Network::Step& step = network_.steps[id];
      nexts_[id] = step.successors.empty() ? network_.stepCount() : step.successors[choices_[id]];
      moments_[id] = std::max(moment, momentAt(step.earliest));
      moment = momentAfter(moments_[id], step.duration);
      value_ = network_.combine(value_, network_.costOf(id, timeOf(moments_[id])));
      isFresh_ &= timeOf(moments_[id]) <= step.latest;
      for (const auto& [resource, release] : step.uses) {
        resources_[resource].tracks = step.tracks;
        resources_[resource].holds.push_back({id, release});
      }
    }
  }
  work_ += 50 * static_cast<Work>(network_.stepCount());
}

/// As an odometer over the steps on the routes.
bool ConflictSearch::takeNextRoutes() {
  for (StepId id = network_.stepCount() - 1; id >= 0; --id) {
    if (nexts_[id] == kNone) continue;
    if (++choices_[id] < network_.steps[id].successors.size()) {
      backTo({0, 0, 0});
      layRoutes();
      return true;
    }
    choices_[id] = 0;
  }
  return false;
}

void ConflictSearch::require(StepId first, Time release, StepId second) {
  if (!isFresh_ || add({nexts_[first], second, release}, kNever)) return;
  isFresh_ = false;
  culprits_ = suspects_;
}

inline bool ConflictSearch::raise(StepId step, Moment moment, StepId cause) {
  if (moment <= moments_[step]) return true;
  const Network::Step& raised = network_.steps[step];
  if (raised.costs()) {
    const Cost before = network_.costOf(step, timeOf(moments_[step]));
    const Cost after = network_.costOf(step, timeOf(moment));
    value_ = network_.isLargest ? std::max(value_, after) : value_ + after - before;
    if (after > before) delayed_ |= std::uint64_t{1} << (static_cast<unsigned>(raised.train) % 64U);
  }
  oldMoments_.emplace_back(step, std::exchange(moments_[step], moment));
  causes_[step] = cause;
  raised_.push_back(step);
  return timeOf(moment) <= raised.latest;
}

/// False if the arc closes a circuit, makes a step too late, or leaves no value below `best`.
bool ConflictSearch::add(Arc arc, Cost best) {
  if (arc.from == network_.stepCount()) return false;
  arcs_[arc.from].push_back(arc);
  arcTails_.push_back(arc.from);
  raised_.clear();
  bool holds = raise(arc.to, momentAfter(moments_[arc.from], arc.lag), kNone);
  for (std::size_t at = 0; holds && at < raised_.size() && value_ < best; ++at) {
    const StepId step = raised_[at];
    work_ += 12;
    if (step == arc.from) {
      if (culprits_.empty()) blame(step);
      return false;
    }
    if (nexts_[step] != network_.stepCount())
      holds = raise(nexts_[step], momentAfter(moments_[step], network_.steps[step].duration), step);
    for (const Arc& out : arcs_[step]) holds = holds && raise(out.to, momentAfter(moments_[step], out.lag), step);
  }
  if (!holds && culprits_.empty()) blame(raised_.back());
  return holds && value_ < best;
}

/// Those along the chain that raised this step.
void ConflictSearch::blame(StepId step) {
  for (std::size_t length = 0; step != kNone && length < raised_.size(); step = causes_[step], ++length) {
    const JobId train = network_.steps[step].train;
    if (std::find(suspects_.begin(), suspects_.end(), train) == suspects_.end()) suspects_.push_back(train);
  }
}

void ConflictSearch::backTo(Mark mark) {
  for (; oldMoments_.size() > mark.moments; oldMoments_.pop_back())
    moments_[oldMoments_.back().first] = oldMoments_.back().second;
  for (; arcTails_.size() > mark.arcs; arcTails_.pop_back()) arcs_[arcTails_.back()].pop_back();
  value_ = mark.value;
}

void ConflictSearch::findConflicts() {
  conflicts_.clear();
  involved_.clear();
  std::vector<Hold> present;
  for (auto& [tracks, holds] : resources_) {
    // They are nearly in order from the last time.
    for (auto next = holds.begin(); next != holds.end(); ++next) {
      for (auto at = next; at != holds.begin() && moments_[at->step] < moments_[at[-1].step]; --at)
        std::iter_swap(at, at - 1);
    }
    present.clear();
    for (const Hold& hold : holds) {
      const Moment start = moments_[hold.step];
      std::erase_if(present, [&](const Hold& other) {
        return momentAfter(moments_[nexts_[other.step]], other.release) <= start;
      });
      const std::size_t first = involved_.size();
      for (const Hold& other : present) {
        const bool isOwn = network_.steps[other.step].train == network_.steps[hold.step].train;
        if ((!isOwn || network_.releaseHoldsOwnTrain) && involved_.size() - first < tracks) involved_.push_back(other);
      }
      present.push_back(hold);
      if (involved_.size() - first < tracks) {
        involved_.resize(first);
        continue;
      }
      involved_.push_back(hold);
      conflicts_.push_back({start, first, tracks + 1});
    }
    work_ += 15 * std::ssize(holds);
  }
  std::sort(conflicts_.begin(), conflicts_.end(), [](const Conflict& a, const Conflict& b) {
    return std::pair(a.moment, a.first) < std::pair(b.moment, b.first);
  });
  conflicts_.resize(std::min(conflicts_.size(), breadth_));
}

/// The cheapest last. Nothing if the conflict has gone meanwhile.
std::optional<std::vector<ConflictSearch::Way>> ConflictSearch::waysOutOf(const Conflict& conflict, Cost best) {
  std::vector<Way> ways;
  for (const Hold& first : std::span(involved_).subspan(conflict.first, conflict.count)) {
    for (const Hold& second : std::span(involved_).subspan(conflict.first, conflict.count)) {
      if (&first == &second) continue;
      if (momentAfter(moments_[nexts_[first.step]], first.release) <= moments_[second.step]) return std::nullopt;
      ways.push_back({{nexts_[first.step], second.step, first.release}, 0, 0});
    }
  }
  suspects_.clear();
  const Mark before = mark();
  for (Way& way : ways) {
    delayed_ = 0;
    way.value = add(way.arc, best) ? value_ : kNever;
    way.delayed = delayed_;
    backTo(before);
  }
  std::erase_if(ways, [](const Way& way) { return way.value == kNever; });
  // Among equals, the one that makes a train wait least.
  const auto rank = [&](const Way& way) {
    return std::tuple(way.value, momentAfter(moments_[way.arc.from], way.arc.lag) - moments_[way.arc.to], way.arc.from,
                      way.arc.to);
  };
  std::sort(ways.begin(), ways.end(), [&](const Way& a, const Way& b) { return rank(a) > rank(b); });
  if (ways.empty() && culprits_.empty()) culprits_ = suspects_;
  work_ += 100;
  return ways;
}

bool ConflictSearch::examine(Cost best) {
  findConflicts();
  if (conflicts_.empty()) return true;
  std::vector<Way> chosen;
  double dearest = -1;
  std::vector<std::pair<Cost, std::uint64_t>> rises;
  for (const Conflict& conflict : conflicts_) {
    auto ways = waysOutOf(conflict, best);
    if (!ways) continue;
    if (ways->empty()) return isFresh_ = false;
    if (ways->size() == 1) {
      isFresh_ = add(ways->front().arc, best);
      continue;
    }
    if (isFresh_) continue;
    std::uint64_t delayed = 0;
    for (const Way& way : *ways) delayed |= way.delayed;
    rises.emplace_back(ways->back().value - value_, delayed);
    const auto rise = [&](std::size_t fromLast) {
      return static_cast<double>(ways->rbegin()[static_cast<std::ptrdiff_t>(fromLast)].value - value_);
    };
    constexpr double kShareOfSecondWay = 0.3;
    const double price = (rise(0) + kShareOfSecondWay * rise(1)) / std::sqrt(static_cast<double>(ways->size()));
    if (price > dearest) chosen = std::move(*ways);
    dearest = std::max(dearest, price);
  }
  if (isFresh_) return false;
  std::sort(rises.rbegin(), rises.rend());
  Cost bound = value_;
  std::uint64_t counted = 0;
  for (const auto& [rise, delayed] : rises) {
    if ((delayed & counted) != 0 || network_.isLargest) continue;
    bound += rise;
    counted |= delayed;
  }
  if (bound < best) levels_.push_back({mark(), std::move(chosen)});
  return false;
}

Events ConflictSearch::events() const {
  std::vector<std::pair<Moment, StepId>> order;
  for (StepId step = 0; step < network_.stepCount(); ++step) {
    if (nexts_[step] != kNone) order.emplace_back(moments_[step], step);
  }
  return eventsOf(std::move(order));
}

std::optional<Events> ConflictSearch::advance(Work work, Cost best) {
  for (const Work limit = work_ + work; work_ < limit && !isDone_;) {
    if (std::exchange(isFresh_, false)) {
      if (value_ < best && examine(best)) return events();
    } else if (levels_.empty()) {
      isDone_ = !takeNextRoutes();
    } else if (levels_.back().ways.empty()) {
      levels_.pop_back();
    } else {
      backTo(levels_.back().mark);
      isFresh_ = add(levels_.back().ways.back().arc, best);
      levels_.back().ways.pop_back();
    }
  }
  return std::nullopt;
}

}  // namespace duetime
