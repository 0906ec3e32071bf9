#include "algorithms/trains/line_network.hpp"

#include "model/input_error.hpp"

namespace duetime {

LineNetwork::LineNetwork(const Instance& instance, Objective objective, bool ignoresTracks,
                         std::span<const JobId> stillHeld)
    : instance_(instance),
      bindsTracks_(instance.hasTracks() && !ignoresTracks),
      floor_(goalOf(objective).floor(instance)),
      stations_(stationsOf(instance)),
      pastStarts_(instance.opCount(), kNever),
      pastEnds_(pastStarts_),
      steps_(instance.opCount(), kNone) {
  network_.isLargest = !goalOf(objective).isSum();
  network_.releaseHoldsOwnTrain = true;
  findPast(stillHeld);
  addResources();
  std::vector<Time> frees(instance.machineCount(), instance.now().value_or(0));
  for (const OpId op : instance.begun()) {
    const MachineId machine = instance.op(op).machine;
    if (pastEnds_[op] != kNever)
      frees[machine] = std::max(frees[machine], pastEnds_[op] + instance.machine(machine).headway);
  }
  for (JobId train = 0; train < instance.jobCount(); ++train) addTrain(train, goalOf(objective), frees);
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) addClosures(machine);
  const auto placeOf = [&](JobId train) {
    const OpId op = nextOf(train) - 1;
    return stations_[op].second + (pastEnds_[op] == kNever ? stations_[op].first : stations_[op].second);
  };
  std::stable_sort(underWay_.begin(), underWay_.end(), [&](JobId a, JobId b) { return placeOf(a) < placeOf(b); });
}

/// Its first operation that has not begun, or the one past its last.
OpId LineNetwork::nextOf(JobId train) const {
  OpId op = instance_.job(train).first;
  while (op <= instance_.job(train).last && instance_.hasBegun(op)) ++op;
  return op;
}

/// Whether nothing in the instance says that the train has left this section.
bool LineNetwork::isEndOpen(OpId op) const {
  if (!instance_.hasBegun(op) || instance_.hasStatedEnd(op) || (!instance_.isLast(op) && instance_.hasBegun(op + 1)))
    return false;
  const auto begun = instance_.begun();
  const auto isOnMachine = [&](OpId other) { return instance_.op(other).machine == instance_.op(op).machine; };
  return *std::find_if(begun.rbegin(), begun.rend(), isOnMachine) == op;
}

bool LineNetwork::mayBeHeld(JobId train) const {
  const OpId op = nextOf(train) - 1;
  return op >= instance_.job(train).first && pastEnds_[op] != kNever && isEndOpen(op);
}

void LineNetwork::findPast(std::span<const JobId> stillHeld) {
  for (const OpId op : instance_.begun()) {
    pastStarts_[op] = instance_.begunAt(op);
    const Time end = pastStarts_[op] + instance_.op(op).duration;
    if (end < instance_.now().value_or(0) || !isEndOpen(op)) pastEnds_[op] = end;
  }
  for (const JobId train : stillHeld) pastEnds_[nextOf(train) - 1] = kNever;
  while (bindsTracks_ && !instance_.begun().empty()) {
    const std::optional<Jam> jam = replay(instance_, pastStarts_, pastEnds_).jam;
    if (!jam) return;
    const auto held =
        std::find_if(jam->trains.begin(), jam->trains.end(), [&](JobId train) { return mayBeHeld(train); });
    if (held == jam->trains.end()) {
      throw InputError("what has begun cannot have run: station " +
                       quote(instance_.railway().value().stations[jam->station].name) + " had no track for " +
                       namesOf(instance_, jam->trains) + " at " + formatFixed(jam->time, instance_.places().time) +
                       "; add a track, or ignore the tracks");
    }
    pastEnds_[nextOf(*held) - 1] = kNever;
  }
}

void LineNetwork::addResources() {
  const Railway& railway = instance_.railway().value();
  network_.resourceCount = instance_.machineCount();
  std::vector<int> calls(railway.stations.size());
  for (OpId op = 0; op < instance_.opCount(); ++op) {
    calls[stations_[op].first] += instance_.isFirst(op) ? 1 : 0;
    ++calls[stations_[op].second];
  }
  for (StationId station = 0; station < railway.stationCount(); ++station) {
    const int tracks = railway.stations[station].tracks;
    tracks_.emplace_back(network_.resourceCount,
                         bindsTracks_ && tracks < std::min(calls[station], instance_.jobCount()) ? tracks : 0);
    network_.resourceCount += tracks_.back().second;
  }
  // A closure needs no headway, so it takes a resource of its own.
  for (const Machine& machine : instance_.machines())
    closables_.push_back(machine.traits.closed.empty() ? kNone : network_.resourceCount++);
}

/// It follows the last step, if that is its train's.
StepId LineNetwork::addStep(Network::Step step) {
  const StepId id = network_.stepCount();
  if (step.train == network_.trainCount()) {
    network_.trains.push_back({id, id});
  } else {
    network_.steps.back().successors.push_back(id);
    network_.trains.back().exit = id;
  }
  network_.steps.push_back(std::move(step));
  return id;
}

StepId LineNetwork::addStation(JobId train, StationId station, Time earliest, Time dwell) {
  const auto [first, count] = tracks_[station];
  if (count == 0) return addStep({.train = train, .earliest = earliest, .duration = dwell});
  return addStep({.train = train, .earliest = earliest, .duration = dwell, .uses = {{first}}, .tracks = count});
}

/// `frees` says when the past lets a train enter each machine.
void LineNetwork::addTrain(JobId train, const Goal& goal, const std::vector<Time>& frees) {
  const Job& job = instance_.job(train);
  const auto useOf = [&](OpId op) {
    return Network::Use{instance_.op(op).machine, instance_.machine(instance_.op(op).machine).headway};
  };
  const auto dwellAfter = [&](OpId op) { return op < job.last ? instance_.op(op + 1).dwell : 0; };
  OpId op = nextOf(train);
  const OpId last = op - 1;
  const bool isDone = op > job.last && pastEnds_[last] != kNever;
  Time ready = 0;
  if (op == job.first) {
    addStation(train, stations_[op].first,
               std::max(instance_.earliestStart(op, job.release), frees[instance_.op(op).machine]), 0);
  } else if (pastEnds_[last] == kNever) {
    steps_[last] = addStep({.train = train, .latest = 0, .uses = {useOf(last)}});
    addStation(train, stations_[last].second,
               std::max(pastStarts_[last] + instance_.op(last).duration, instance_.now().value_or(0)),
               dwellAfter(last));
  } else if (!isDone) {
    network_.steps[addStation(train, stations_[last].second, 0, 0)].latest = 0;
    ready = pastEnds_[last] + dwellAfter(last);
  }
  if (op > job.first && !isDone) underWay_.push_back(train);
  for (; op <= job.last; ++op) {
    const Operation& run = instance_.op(op);
    steps_[op] = addStep({.train = train,
                          .earliest = std::max({ready, run.release, frees[run.machine]}),
                          .duration = run.duration,
                          .uses = {useOf(op)}});
    if (closables_[run.machine] != kNone) network_.steps.back().uses.push_back({closables_[run.machine]});
    addStation(train, stations_[op].second, 0, dwellAfter(op));
  }
  Network::Step exit{
      .train = train, .earliest = isDone ? pastEnds_[last] : 0, .latest = isDone ? pastEnds_[last] : kNever};
  if (goal.counts(job) && goal.form == Goal::Form::kDelayedWeight) {
    exit.threshold = goal.target(job) + 1;
    exit.increment = job.weight;
  } else if (goal.counts(job)) {
    exit.threshold = goal.target(job);
    exit.slope = goal.isSum() ? job.weight : 1;
  }
  addStep(std::move(exit));
}

void LineNetwork::addClosures(MachineId machine) {
  const Calendar& calendar = instance_.machine(machine).calendar;
  for (Time time = instance_.now().value_or(0); !calendar.isAlwaysOpen() && time < kNever;) {
    const Stretch run = calendar.runFrom(time);
    if (const JobId closure = network_.trainCount(); run.from > time) {
      addStep({.train = closure,
               .earliest = time,
               .latest = time,
               .duration = run.from - time,
               .uses = {{closables_[machine]}}});
      addStep({.train = closure, .earliest = run.from, .latest = run.from});
    }
    time = run.to;
  }
}

Solution LineNetwork::solutionOf(const Events& events) const {
  std::vector<Time> times(network_.stepCount());
  std::vector<OpId> ops(network_.stepCount(), kNone);
  for (OpId op = 0; op < instance_.opCount(); ++op) {
    if (!instance_.hasBegun(op)) ops[steps_[op]] = op;
  }
  Solution solution = solutionInOrder(instance_, instance_.begun());
  for (const auto& [time, step] : events) {
    times[step] = time;
    if (ops[step] != kNone) solution.order.push_back(ops[step]);
  }
  if (!bindsTracks_) return solution;
  Schedule starts = pastStarts_;
  Schedule ends = pastEnds_;
  for (OpId op = 0; op < instance_.opCount(); ++op) {
    if (starts[op] == kNever) starts[op] = times[steps_[op]];
    if (ends[op] == kNever) ends[op] = times[steps_[op] + 1];
  }
  waitAtStations(instance_, starts, ends);
  std::stable_sort(solution.order.begin(), solution.order.end(), [&](OpId a, OpId b) { return starts[a] < starts[b]; });
  return withTrackTimes(instance_, std::move(solution), std::move(starts), std::move(ends));
}

Events LineNetwork::eventsOf(const Solution& solution) const {
  Schedule starts = scheduleOf(instance_, solution);
  Schedule ends = solution.ends.empty() ? unheldEnds(instance_, starts) : solution.ends;
  for (const OpId op : instance_.begun())
    ends[op] = pastEnds_[op] != kNever ? pastEnds_[op] : std::max(ends[op], instance_.now().value_or(0));
  const auto leaveOut = [&](JobId train) { starts[instance_.job(train).first] = kNever; };
  const auto isIn = [&](JobId train) { return starts[instance_.job(train).first] != kNever; };
  // One that is taken to be held longer than in the solution cannot keep its later times.
  for (const JobId train : underWay_) {
    if (const OpId op = nextOf(train); op <= instance_.job(train).last && starts[op] < ends[op - 1]) leaveOut(train);
  }
  Replay played = replay(instance_, starts, ends, bindsTracks_);
  for (; played.jam; played = replay(instance_, starts, ends, bindsTracks_)) leaveOut(played.jam->trains.front());

  Events events;
  for (JobId train = 0; train < instance_.jobCount(); ++train) {
    const StepId entry = network_.trains[train].entry;
    if (isIn(train) && network_.steps[entry].latest != kNever)
      events.push_back({network_.steps[entry].earliest, entry});
  }
  // Within its instant, a closure ends before every move and begins after them.
  std::vector<std::pair<int, Event>> ranked;
  for (const auto& [time, op, kind] : played.moves) {
    const bool isPast = steps_[op] == kNone || (instance_.hasBegun(op) && kind <= TrackMove::Kind::kDeparts);
    if (!isPast)
      ranked.emplace_back(
          1, Event{time, steps_[op] + static_cast<int>(kind) - static_cast<int>(TrackMove::Kind::kDeparts)});
  }
  for (const auto& [entry, exit] : std::span(network_.trains).subspan(instance_.jobCount())) {
    ranked.emplace_back(2, Event{network_.steps[entry].earliest, entry});
    ranked.emplace_back(0, Event{network_.steps[exit].earliest, exit});
  }
  std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) {
    return std::pair(a.second.time, a.first) < std::pair(b.second.time, b.first);
  });
  for (const auto& [rank, event] : ranked) events.push_back(event);
  return events;
}

}  // namespace duetime
