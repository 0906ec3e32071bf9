#include "what_if/line_repair.hpp"

#include <array>
#include <cmath>
#include <utility>

#include "algorithms/trains/line_fitting.hpp"
#include "algorithms/trains/train_annealer.hpp"
#include "what_if/line_reach.hpp"

namespace duetime {
namespace {

/// In the first rounds no train may run earlier than it did, so that only undoing the harm pays. They take the trains
/// that change first, since mending those often spares the others.
constexpr std::array<std::size_t, 6> kTrainsByStrictRound{3, 5, 8, 12, 18, 30};
/// In the last, the trains that have changed by then may also use the room that the disturbance left.
constexpr int kLooseRounds = 2;
/// All rounds together take about a quarter of a second in a browser, and less on a small line.
constexpr Work kMostWorkPerRepairRound = 15'000'000;
constexpr Work kRepairWorkPerStepAndTrain = 2'000;
constexpr double kRepairHot = 0.4;
constexpr double kRepairCold = 0.03;
/// One more changed train must win back the cost of keeping an ordinary train for so many ordinary steps.
constexpr double kPriceOfAChange = 2;

/// The instance cannot say that a train is still held at an entrance, but the old plan does.
std::vector<JobId> stillHeldIn(const Instance& instance, std::span<const Precedent> old, Objective objective) {
  std::vector<JobId> trains;
  for (const OpId op : instance.begun()) {
    const bool isLatest = instance.isLast(op) || !instance.hasBegun(op + 1);
    if (isLatest && old[op].hold > 0 && old[op].end >= instance.now().value_or(0))
      trains.push_back(instance.op(op).job);
  }
  if (trains.empty()) return trains;
  const LineNetwork onPaper(instance, objective, true);
  std::erase_if(trains, [&](JobId train) { return !onPaper.mayBeHeld(train); });
  return trains;
}

/// Times the events again in their order. A train that would then be in a closed section waits until it opens. The
/// network's trains from `firstClosure` on are the closures.
Events inOrderAroundClosures(Network network, JobId firstClosure, Events events) {
  std::erase_if(events, [&](Event event) { return network.steps[event.step].train >= firstClosure; });
  const auto closures = std::span(network.trains).subspan(firstClosure);
  for (bool hasWaited = true; std::exchange(hasWaited, false);) {
    TrainPlan plan(network);
    if (!plan.adopt(events)) return {};
    for (const auto& [entry, exit] : closures) {
      const Stretch closed{network.steps[entry].earliest, network.steps[exit].earliest};
      for (const TrainPlan::HoldId id : plan.orderOn(network.steps[entry].uses.front().resource)) {
        const TrainPlan::Hold& hold = plan.hold(id);
        if (timeOf(plan.moment(hold.step)) >= closed.to || timeOf(plan.endOf(hold)) <= closed.from) continue;
        network.steps[hold.step].earliest = closed.to;
        hasWaited = true;
      }
    }
    events = plan.events();
  }
  // Within its instant, a closure ends before every move and begins after them.
  for (const auto& [entry, exit] : closures) {
    events.insert(events.begin(), {network.steps[exit].earliest, exit});
    events.push_back({network.steps[entry].earliest, entry});
  }
  std::stable_sort(events.begin(), events.end(), [](Event a, Event b) { return a.time < b.time; });
  return events;
}

class LineRepairer {
 public:
  LineRepairer(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective)
      : instance_(to.instance),
        objective_(objective),
        old_(precedentsOf(from, plan, to)),
        cleared_(clearLine(instance_, objective, false, stillHeldIn(instance_, old_, objective))),
        target_(goalOf(objective).floor(instance_)) {
    const Goal& goal = goalOf(objective);
    for (const Job& job : instance_.jobs()) {
      if (!old_[job.last].isNew()) target_ = goal.combine(target_, goal.cost(job, old_[job.last].end));
    }
    events_ = oldEvents();
    std::vector<bool> isKept(line().network().trainCount(), false);
    for (const Event event : events_) isKept[line().network().steps[event.step].train] = true;
    for (JobId train = 0; train < instance_.jobCount(); ++train) {
      if (!isKept[train] || isHit(instance_, old_, train)) hit_.push_back(train);
    }
  }

  Solution carry() {
    complete(looseNetwork({}));
    return line().solutionOf(events_);
  }

  Solution repair() {
    const Network strict = strictNetwork();
    const Outlook outlook(strict);
    price_ = kPriceOfAChange * outlook.weight * outlook.duration;
    complete(strict);
    Candidate latest = finish();
    Candidate best = latest;
    const auto keepIfBest = [&] {
      latest = finish();
      if (latest.rank < best.rank) best = latest;
    };
    for (const std::size_t most : kTrainsByStrictRound) {
      const bool takesAll = latest.firstChanges.size() <= most;
      if (anneal(strict, std::span(latest.firstChanges).first(std::min(most, latest.firstChanges.size())))) {
        keepIfBest();
      } else if (takesAll) {
        break;
      }
    }
    const std::vector<OpId> reached = latest.firstChanges;
    const Network loose = looseNetwork(reached);
    for (int round = 0; round < kLooseRounds && !reached.empty(); ++round) {
      anneal(loose, reached);
      keepIfBest();
    }
    return std::move(best.solution);
  }

 private:
  struct Candidate {
    Solution solution;
    /// One for each train that has changed, the earliest first.
    std::vector<OpId> firstChanges;
    /// How far its value is below the old one, and then its value with the price of its changes.
    std::pair<Cost, double> rank;
  };

  const LineNetwork& line() const { return cleared_.line; }

  /// Without the trains that are new, or for which the old times no longer fit the tracks.
  Events oldEvents() const {
    Solution times;
    for (const Precedent& run : old_) {
      times.starts.push_back(run.start);
      times.ends.push_back(run.end);
    }
    for (const Job& job : instance_.jobs()) {
      if (old_[job.last].isNew()) times.starts[job.first] = kNever;
    }
    return line().eventsOf(times);
  }

  /// The operation neither starts earlier than it did, if `keepsStart`, nor is it held less long.
  void keepWaits(Network& network, OpId op, bool keepsStart) const {
    const StepId step = line().stepOf(op);
    if (step == kNone) return;
    const auto raise = [&](StepId id, Time time) {
      network.steps[id].earliest = std::max(network.steps[id].earliest, time);
    };
    if (keepsStart && !instance_.hasBegun(op)) raise(step, old_[op].start);
    if (old_[op].hold > 0) raise(step + 1, old_[op].end);
  }

  Network strictNetwork() const {
    Network network = line().network();
    for (OpId op = 0; op < instance_.opCount(); ++op) keepWaits(network, op, true);
    return network;
  }

  /// It keeps only the waits that the order does not explain, and a train's only up to its first change.
  Network looseNetwork(std::span<const OpId> firstChanges) const {
    std::vector<OpId> freeFrom(instance_.jobCount(), instance_.opCount());
    for (const OpId op : firstChanges) freeFrom[instance_.op(op).job] = op;
    Network network = line().network();
    for (OpId op = 0; op < instance_.opCount(); ++op) {
      if (op < freeFrom[instance_.op(op).job]) keepWaits(network, op, old_[op].waitsForTrack);
    }
    return network;
  }

  void complete(const Network& network) {
    constexpr int kFailuresBeforeClearing = 10;
    const Outlook outlook(network);
    TrainAnnealer builder(network, outlook, 1);
    builder.restart(inOrderAroundClosures(network, instance_.jobCount(), events_));
    while (!builder.isComplete() && builder.failedBuilds() < kFailuresBeforeClearing) builder.build();
    if (!builder.isComplete()) builder.restart(inOrderAroundClosures(network, instance_.jobCount(), cleared_.clearing));
    while (!builder.isComplete()) builder.build();
    events_ = builder.plan().events();
  }

  /// Routes the trains of these operations again. Others move only where they are pushed. False if that gains nothing.
  bool anneal(const Network& network, std::span<const OpId> focus) {
    if (focus.empty()) return false;
    const Outlook outlook(network);
    TrainAnnealer annealer(network, outlook, ++rounds_);
    annealer.restart(events_);
    std::vector<JobId> trains;
    for (const OpId op : focus) trains.push_back(instance_.op(op).job);
    annealer.moveOnly(trains);
    const auto score = [&] { return std::pair(line().valueOf(annealer.plan().value()), annealer.plan().exitSum()); };
    const Work before = annealer.work();
    const Work work =
        std::min(kMostWorkPerRepairRound, kRepairWorkPerStepAndTrain * network.stepCount() * std::ssize(trains));
    const auto first = score();
    auto least = first;
    while (annealer.isComplete() && annealer.work() - before < work) {
      const double progress = static_cast<double>(annealer.work() - before) / static_cast<double>(work);
      annealer.tryMove(kRepairHot * std::pow(kRepairCold / kRepairHot, progress));
      if (!(score() < least) || score().first < target_) continue;
      least = score();
      events_ = annealer.plan().events();
    }
    return least < first;
  }

  Candidate finish() const {
    const TimedSolution plan(instance_, withUnreachedPutBack({instance_, line().solutionOf(events_)}, old_, hit_));
    std::vector<OpId> firstChanges;
    for (JobId train = 0; train < instance_.jobCount(); ++train) {
      if (const OpId op = firstChangeOf(plan, old_, train); op != kNone) firstChanges.push_back(op);
    }
    std::sort(firstChanges.begin(), firstChanges.end(),
              [&](OpId a, OpId b) { return std::pair(old_[a].start, a) < std::pair(old_[b].start, b); });
    const Cost value = evaluate(plan.settled(), objective_, plan.starts());
    const double priced = static_cast<double>(value) + price_ * static_cast<double>(firstChanges.size());
    return {plan.solution(), std::move(firstChanges), {std::max<Cost>(0, target_ - value), priced}};
  }

  const Instance& instance_;
  Objective objective_;
  std::vector<Precedent> old_;
  ClearedLine cleared_;
  /// The value of the old times.
  Cost target_;
  double price_ = 0;
  std::uint64_t rounds_ = 0;
  std::vector<JobId> hit_;
  Events events_;
};

}  // namespace

Solution carryLinePlanOver(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective) {
  return LineRepairer(from, plan, to, objective).carry();
}

Solution repairLinePlan(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective) {
  return LineRepairer(from, plan, to, objective).repair();
}

}  // namespace duetime
