#include <map>
#include <set>

#include "algorithms/trains/line_fitting.hpp"
#include "algorithms/trains/train_search.hpp"
#include "analysis/explanation.hpp"
#include "io/json/json_writer.hpp"
#include "io/link/packed.hpp"
#include "io/read.hpp"
#include "railway/traffic.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

/// Some trains turn back, some sections are double or closed, and some runs take no time.
Instance randomTrackedLine(std::uint64_t seed, int trainCount, int sectionCount) {
  Random random(seed);
  const auto sometimes = [&](double share, int most) {
    return random.chance(share) ? random.between(1, most) * kTimeUnit : 0;
  };
  Draft draft{.name = "line", .railway = Railway{}};
  Railway& railway = draft.railway.value();
  for (int id = 0; id <= sectionCount; ++id)
    railway.stations.push_back({.name = "S" + std::to_string(id), .tracks = id == 1 ? 1 : random.below(3)});
  const bool hasClosures = random.chance(0.4);
  for (int id = 0; id < sectionCount; ++id) {
    addSection(draft, random.chance(0.15), sometimes(0.3, 1));
    const Milli from = sometimes(0.9, 6);
    if (hasClosures && random.chance(0.5)) draft.machines.back().traits.closed = {{from, from + sometimes(1, 3)}};
  }
  for (int id = 0; id < trainCount; ++id) {
    Draft::Job train{.name = defaultJobName(id),
                     .release = sometimes(0.6, trainCount),
                     .due = random.between(2, 3 * sectionCount) * kTimeUnit,
                     .weight = random.between(1, 3) * kWeightUnit};
    int direction = random.chance(0.5) ? 1 : -1;
    StationId at = (direction > 0 ? 0 : sectionCount) + (random.chance(0.25) ? direction : 0);
    railway.origins.push_back(at);
    for (int legs = sectionCount - random.below(2); legs > 0; --legs, at += direction) {
      if (at + direction < 0 || at + direction > sectionCount) direction = -direction;
      train.route.push_back({railway.machineBetween(at, at + direction), sometimes(hasClosures ? 1 : 0.9, 3),
                             sometimes(0.2, 2), sometimes(0.1, 6)});
    }
    draft.jobs.push_back(train);
  }
  return Instance(draft);
}

/// The model's words as moves of single trains, with none of the engine's code for tracks. A train's stage is 0 in the
/// yard, 1 at its origin, then 2 and 3 for its first section and the station after it, and so on.
class PlainLine {
 public:
  struct State {
    std::vector<int> stages;
    /// When each train may move on, and when each machine may be entered.
    std::vector<Time> readies;
    std::vector<Time> frees;
    bool operator<(const State& other) const {
      return std::tie(stages, readies, frees) < std::tie(other.stages, other.readies, other.frees);
    }
  };

  explicit PlainLine(const Instance& instance) : instance_(instance), railway_(instance.railway().value()) {}

  State first() const {
    return {std::vector<int>(instance_.jobCount()), std::vector<Time>(instance_.jobCount()),
            std::vector<Time>(instance_.machineCount())};
  }
  int lastStage(JobId train) const { return 2 * (instance_.job(train).last - instance_.job(train).first) + 4; }
  OpId opAt(JobId train, int stage) const {
    return std::min(instance_.job(train).last, instance_.job(train).first + std::max(0, stage - 2) / 2);
  }

  /// Stations count from 0, and machines from -2 down. The yard is -1.
  int placeAt(JobId train, int stage) const {
    if (stage == 0 || stage == lastStage(train)) return -1;
    if (stage % 2 == 0) return -2 - instance_.op(opAt(train, stage)).machine;
    StationId station = railway_.origins[train];
    for (int passed = 2; passed < stage; passed += 2)
      station = railway_.across(station, instance_.op(opAt(train, passed)).machine);
    return station;
  }

  std::optional<State> moved(State state, JobId train, Time time) const {
    const int stage = state.stages[train] + 1;
    if (stage > lastStage(train) || time < state.readies[train]) return std::nullopt;
    const int place = placeAt(train, stage);
    int room = place < -1                                          ? 1
               : place >= 0 && railway_.stations[place].tracks > 0 ? railway_.stations[place].tracks
                                                                   : 99;
    for (JobId other = 0; other < instance_.jobCount(); ++other)
      room -= placeAt(other, state.stages[other]) == place ? 1 : 0;
    const OpId id = opAt(train, stage);
    const Operation& op = instance_.op(id);
    if (room <= 0 ||
        (place < -1 && time < std::max({state.frees[op.machine], op.release, instance_.job(train).release + op.dwell})))
      return std::nullopt;
    if (place >= 0 && stage > 1) state.frees[op.machine] = time + instance_.machine(op.machine).headway;
    state.readies[train] = time + (place < -1                           ? op.duration
                                   : stage > 1 && !instance_.isLast(id) ? instance_.op(id + 1).dwell
                                                                        : 0);
    state.stages[train] = stage;
    return state;
  }

  /// Whether it may stay as it is for the tick that begins now.
  bool mayWait(const State& state, Time time) const {
    for (JobId train = 0; train < instance_.jobCount(); ++train) {
      const int stage = state.stages[train];
      if (stage == 1 || stage == lastStage(train) - 1) return false;
      if (placeAt(train, stage) >= -1) continue;
      const OpId op = opAt(train, stage);
      for (const auto [from, to] : instance_.machine(instance_.op(op).machine).traits.closed) {
        if (from <= time && time < to && !instance_.hasBegun(op)) return false;
      }
    }
    return true;
  }

  /// Whether another differs only in that a train has completed sooner.
  bool hasEarlierTwin(State state, const std::set<State>& states) const {
    for (JobId train = 0; train < instance_.jobCount(); ++train) {
      const Time completion = state.readies[train];
      while (state.stages[train] == lastStage(train) && --state.readies[train] >= 0) {
        if (states.contains(state)) return true;
      }
      state.readies[train] = completion;
    }
    return false;
  }

  /// The trains' completions, of every plan that ends by the horizon and in which `allows` allows each move.
  template <typename Allows>
  std::set<std::vector<Time>> completions(Time horizon, Allows allows) const {
    std::set<std::vector<Time>> found;
    std::set<State> states{first()};
    for (Time time = 0; time <= horizon; ++time) {
      std::vector<State> open(states.begin(), states.end());
      std::set<State> waiting;
      while (!open.empty()) {
        State state = open.back();
        open.pop_back();
        bool isDone = true;
        bool isOverdue = false;
        for (JobId train = 0; train < instance_.jobCount(); ++train) {
          if (state.stages[train] == lastStage(train)) continue;
          isDone = false;
          const auto [from, to] = allows(train, state.stages[train] + 1);
          isOverdue |= time >= to;
          const auto next = from <= time ? moved(state, train, time) : std::nullopt;
          if (next && states.insert(*next).second) open.push_back(*next);
        }
        if (isDone) found.insert(state.readies);
        if (isDone || isOverdue || !mayWait(state, time) || hasEarlierTwin(state, states)) continue;
        for (JobId train = 0; train < instance_.jobCount(); ++train) {
          if (state.stages[train] < lastStage(train)) state.readies[train] = std::max(state.readies[train], time + 1);
        }
        for (Time& free : state.frees) free = std::max(free, time + 1);
        waiting.insert(state);
      }
      states = std::move(waiting);
    }
    return found;
  }

  bool canRun(const Schedule& starts, const Schedule& ends) const {
    const auto atItsTime = [&](JobId train, int stage) {
      const Time time =
          (stage <= 2 || (stage % 2 == 0 && stage < lastStage(train)) ? starts : ends)[opAt(train, stage)];
      return std::pair(time, time);
    };
    return !completions(*std::max_element(ends.begin(), ends.end()), atItsTime).empty();
  }

 private:
  const Instance& instance_;
  const Railway& railway_;
};

TimedSolution solveLine(std::string_view algorithm, const Instance& instance, Objective objective,
                        std::int64_t iterations, Outcome* kept = nullptr) {
  const Outcome outcome = solve(algorithmNamed(algorithm), {instance, objective}, {.iterations = iterations});
  TimedSolution timed = timedSolutionOf(instance, outcome);
  REQUIRE(PlainLine(instance).canRun(timed.starts(), timed.ends()));
  std::vector<Time> completions(instance.jobCount());
  for (JobId train = 0; train < instance.jobCount(); ++train) completions[train] = timed.completion(train);
  REQUIRE(outcome.value == plainValue(instance, objective, completions));
  REQUIRE(outcome.lowerBound <= outcome.value);
  if (kept != nullptr) *kept = outcome;
  return timed;
}

Instance frozenAt(const TimedSolution& plan, Time now) {
  const Instance& instance = plan.instance();
  Draft draft = instance.toDraft();
  draft.now = now * kTimeUnit;
  for (OpId id = 0; id < instance.opCount(); ++id) {
    Draft::Operation& op = draft.jobs[instance.op(id).job].route[id - instance.job(instance.op(id).job).first];
    if (plan.starts()[id] < now) op.start = plan.starts()[id] * kTimeUnit;
    if (op.start && plan.end(id) < now && plan.end(id) > plan.starts()[id] + instance.op(id).duration)
      op.end = plan.end(id) * kTimeUnit;
  }
  return Instance(draft);
}

std::string threeStations(int tracks, const std::string& more, const std::string& begun) {
  return R"({)" + more + R"("machines": [{"name": "ab"}, {"name": "bc"}],
    "line": {"stations": [{"name": "A"}, {"name": "B", "tracks": )" +
         std::to_string(tracks) + R"(}, {"name": "C"}], "sections": [{"machines": ["ab"]}, {"machines": ["bc"]}]},
    "jobs": [{"name": "Up", "from": "A", "due": 10, "operations": [{"machine": "ab", "duration": 5)" +
         begun + R"(}, {"machine": "bc", "duration": 5}]},
             {"name": "Down", "from": "C", "due": 10, "operations": [{"machine": "bc", "duration": 5)" +
         begun + R"(}, {"machine": "ab", "duration": 5}]}]})";
}

}  // namespace

TEST_CASE("Two trains cannot meet at a station with one track, and a plan that has them do so says so") {
  const Instance line = parse(threeStations(1, "", ""));
  CHECK(solve(algorithmNamed("exact"), {line, Objective::kTardiness}).value == 10);
  CHECK(solve(algorithmNamed("exact"), {parse(threeStations(2, "", "")), Objective::kTardiness}).value == 0);
  const Outcome onPaper =
      solve(algorithmNamed("exact"), {.instance = line, .objective = Objective::kTardiness, .ignoresTracks = true});
  checkHas(writeResultJson(line, {"exact", Objective::kTardiness, onPaper, 0}),
           R"("value": 0, "lowerBound": 0, "optimal": false, "runnable": false)");
  CHECK(fitToTracks(LineNetwork(line, Objective::kTardiness, false), timedSolutionOf(line, onPaper).solution())
            .deadlock == std::vector<JobId>{0, 1});
}

TEST_CASE("Begun work that is in a deadlock is refused, with the trains named") {
  const Instance line = parse(threeStations(1, R"("now": 2, )", R"(, "start": 0)"));
  checkHas(refusal([&] {
             solve(algorithmNamed("optimize"), {line, Objective::kTardiness});
           }),
           R"(trains "Up" and "Down" are in a deadlock)");
}

TEST_CASE("Stations are overloaded exactly in the plans that cannot run, and the others name a track for each stay") {
  int jams = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Instance line = randomTrackedLine(seed, 4, 3);
    const TimedSolution plan = timedSolutionOf(line, solve(algorithmNamed("fifo"), {line, Objective::kTardiness}));
    const auto overloads = findStationTraffic(line, line.railway().value(), plan.starts()).overloads;
    const TrackNumbers tracks = findTrackNumbers(line, plan.starts());
    REQUIRE(overloads.empty() == !plan.jam());
    REQUIRE(tracks.arrivals.empty() == plan.jam().has_value());
    if (plan.jam()) ++jams;
    if (plan.jam()) continue;
    const auto stations = stationsOf(line);
    for (OpId op = 0; op < line.opCount(); ++op) {
      const int count = line.railway().value().stations[stations[op].second].tracks;
      REQUIRE((tracks.arrivals[op] <= count && (tracks.arrivals[op] > 0) == (count > 0)));
      if (line.isLast(op)) continue;
      REQUIRE(tracks.departures[op + 1] == tracks.arrivals[op]);
      for (OpId other = 0; other < line.opCount(); ++other) {
        const bool comesMeanwhile = stations[other].second == stations[op].second && plan.end(other) > plan.end(op) &&
                                    plan.end(other) < plan.starts()[op + 1];
        if (count > 0 && comesMeanwhile) REQUIRE(tracks.arrivals[other] != tracks.arrivals[op]);
      }
    }
  }
  CHECK((jams > 20 && jams < 180));
}

TEST_CASE("Waits for a track survive a link, and add up in an explanation") {
  int waits = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const Instance line = randomTrackedLine(seed, 5, 3);
    const TimedSolution plan =
        timedSolutionOf(line, solve(algorithmNamed("optimize"), {line, Objective::kTardiness}, {.iterations = 200}));
    const TimedSolution linked = readPacked(writePackedSolution(line, {}, line, plan.solution())).solutionOf(line);
    REQUIRE((linked.starts() == plan.starts() && linked.ends() == plan.ends()));
    REQUIRE(findStationTraffic(plan.settled(), line.railway().value(), plan.starts()).overloads.empty());
    for (JobId train = 0; train < line.jobCount(); ++train) {
      const Explanation why = explainCompletion(plan, train);
      REQUIRE((why.recovered >= 0 && why.closed >= 0 && (why.closed == 0 || line.hasCalendars())));
      waits += static_cast<int>(why.trackWaits.size());
    }
  }
  CHECK(waits > 5);
}

TEST_CASE("The engine's rule of tracks agrees with single moves of trains") {
  int jams = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance line = randomTrackedLine(seed, 3, 3);
    const TimedSolution timed(line, solutionInOrder(line, randomOrder(line, random)));
    REQUIRE(PlainLine(line).canRun(timed.starts(), timed.ends()) == !timed.jam());
    jams += timed.jam() ? 1 : 0;
    const Fitting fitting = fitToTracks(LineNetwork(line, Objective::kTardiness, false), timed.solution());
    REQUIRE((fitting.solution ? fitting.deadlock.empty() : timed.jam() && fitting.deadlock.size() > 1));
    if (!fitting.solution) continue;
    const TimedSolution fitted(line, fitting.solution.value());
    REQUIRE(PlainLine(line).canRun(fitted.starts(), fitted.ends()));
    REQUIRE(sequencesOf(line, fitted.solution()) == sequencesOf(line, timed.solution()));
  }
  CHECK(jams > 20);
}

TEST_CASE("On lines with tracks, exact and its prover alone agree with brute force") {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    const Instance line = randomTrackedLine(seed, 3, 2);
    const auto anyTime = [](JobId /*train*/, int /*stage*/) { return std::pair(Time{0}, kNever); };
    const auto completions = PlainLine(line).completions(20, anyTime);
    for (const Objective objective : objectivesOf(line)) {
      CAPTURE(seed, nameOf(objective));
      Cost optimum = kNever;
      for (const auto& ends : completions) optimum = std::min(optimum, plainValue(line, objective, ends));
      Outcome outcome;
      solveLine("exact", line, objective, 5'000, &outcome);
      REQUIRE(outcome.isOptimal());
      REQUIRE(outcome.value == optimum);
      const LineNetwork network(line, objective, false);
      Cost best = kNever;
      for (ConflictSearch prover(network.network(), 10); !prover.isDone();) {
        if (const auto found = prover.advance(10'000, best)) best = valueOf(network.network(), *found);
      }
      REQUIRE(network.valueOf(best) == optimum);
    }
  }
}

TEST_CASE("Every plan for a line can run, comes back from its result, and can be taken up at any moment") {
  int held = 0;
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    CAPTURE(seed);
    const Instance line = randomTrackedLine(seed, 7, 5);
    const Objective objective = kGoals[seed % kGoals.size()].objective;
    Outcome outcome;
    const TimedSolution plan = solveLine("optimize", line, objective, 100, &outcome);
    held += plan.ends() != unheldEnds(line, plan.starts()) ? 1 : 0;
    const TimedSolution saved =
        readInstance(writeResultJson(line, {"optimize", objective, outcome, 0, true})).saved.value().solutionOf(line);
    REQUIRE(saved.starts() == plan.starts());
    REQUIRE(saved.ends() == plan.ends());

    const Instance later = frozenAt(plan, 3 + static_cast<Time>(seed % 9));
    REQUIRE(writeInstanceJson(parse(writeInstanceJson(later))) == writeInstanceJson(later));
    const TimedSolution again = solveLine("optimize", later, objective, 100);
    for (OpId op = 0; op < line.opCount(); ++op)
      REQUIRE((later.hasBegun(op) ? again.starts()[op] == plan.starts()[op] : again.starts()[op] >= later.now()));
  }
  CHECK(held > 0);
}

}  // namespace duetime::test
