#include "railway/traffic.hpp"

#include <tuple>

#include "model/tracks.hpp"
#include "railway/layout.hpp"

namespace duetime {
namespace {

constexpr std::size_t kMostConflicts = 20'000;
constexpr std::size_t kMostPassings = 200'000;

/// One train's time at one station.
struct Stay {
  JobId train;
  /// At its origin, when it is ready to leave.
  Time arrival;
  Time departure;
  /// kNone at the train's origin and at its destination.
  StationId from;
  StationId to;
  /// The operation by which it leaves, or would if it went on.
  OpId next;

  /// Until it leaves its origin, a train is in the yard.
  Time onTrack() const { return from == kNone ? departure : arrival; }
};

std::vector<std::vector<Stay>> staysByStation(const Instance& instance, const Railway& railway,
                                              const Schedule& schedule) {
  const std::vector<Leg> legs = legsOf(instance, railway);
  std::vector<std::vector<Stay>> stays(railway.stations.size());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const JobId train = instance.op(op).job;
    const Leg leg = legs[op];
    const Time arrival = endOf(instance, schedule, op);
    if (instance.isFirst(op)) {
      stays[leg.from].push_back({train, readyTime(instance, schedule, op), schedule[op], kNone, leg.to, op});
    }
    const bool ends = instance.isLast(op);
    stays[leg.to].push_back(
        {train, arrival, ends ? arrival : schedule[op + 1], leg.from, ends ? kNone : legs[op + 1].to, op + 1});
  }
  for (auto& list : stays) {
    std::stable_sort(list.begin(), list.end(), [](const Stay& a, const Stay& b) {
      return std::tie(a.arrival, b.departure) < std::tie(b.arrival, a.departure);
    });
  }
  return stays;
}

void addPassings(const Railway& railway, StationId station, const std::vector<Stay>& stays, std::vector<Passing>& all) {
  // On a double track, trains get past each other anywhere.
  const auto takesOver = [&](const Stay& leaving, const Stay& coming) {
    return leaving.to != kNone && leaving.to == coming.from &&
           !railway.sections[std::min(station, leaving.to)].isDouble();
  };
  for (auto first = stays.begin(); first != stays.end() && all.size() < kMostPassings; ++first) {
    for (auto second = first + 1; second != stays.end() && second->arrival <= first->departure; ++second) {
      if (first->train == second->train) continue;
      const bool overtakes = first->to != kNone && first->to == second->to && second->from != kNone &&
                             second->departure < first->departure;
      if (overtakes || takesOver(*first, *second) || takesOver(*second, *first)) {
        all.push_back({station, first->train, second->train, second->arrival, overtakes});
      }
    }
  }
}

/// Whether the one cannot leave before the other has come in, by the same track, nor the other be gone by then.
bool mustMeet(const Instance& instance, const Stay& leaving, const Stay& coming) {
  const auto handsOver = [&](const Stay& out, const Stay& in) {
    return out.to != kNone && in.from != kNone && out.departure == in.arrival &&
           instance.op(out.next).machine == instance.op(in.next - 1).machine && instance.op(in.next - 1).duration > 0;
  };
  return leaving.train != coming.train && handsOver(leaving, coming) &&
         (leaving.onTrack() < leaving.departure || coming.arrival < coming.departure || handsOver(coming, leaving));
}

/// The trains that a station must hold at once, in whatever order the moves of this instant are made.
int tracksNeeded(const Instance& instance, const std::vector<Stay>& present, Time time) {
  int before = 0;
  int after = 0;
  int throughout = 0;
  int moving = 0;
  for (const Stay& stay : present) {
    before += stay.onTrack() < time ? 1 : 0;
    after += stay.departure > time ? 1 : 0;
    throughout += stay.onTrack() < time && stay.departure > time ? 1 : 0;
    if (stay.departure != time) continue;
    const auto meets = [&](const Stay& other) { return mustMeet(instance, stay, other); };
    moving = std::max(moving, std::any_of(present.begin(), present.end(), meets) ? 2 : 1);
  }
  return std::max({before, after, throughout + moving});
}

void addOverloads(const Instance& instance, StationId station, int tracks, std::vector<Stay> stays,
                  std::vector<Overload>& all) {
  std::stable_sort(stays.begin(), stays.end(), [](const Stay& a, const Stay& b) { return a.onTrack() < b.onTrack(); });
  std::vector<Stay> present;
  for (auto next = stays.begin(); next != stays.end() || !present.empty();) {
    const bool goesOn = std::ssize(present) > tracks;
    Time time = next != stays.end() ? next->onTrack() : kNever;
    for (const Stay& stay : present) time = std::min(time, stay.departure);
    for (; next != stays.end() && next->onTrack() == time; ++next) present.push_back(*next);
    if (const int needed = tracksNeeded(instance, present, time); goesOn) {
      all.back() = {station, all.back().from, time, std::max(all.back().trains, needed)};
    } else if (needed > tracks) {
      all.push_back({station, time, time, needed});
    }
    std::erase_if(present, [&](const Stay& stay) { return stay.departure == time; });
  }
}

}  // namespace

Conflicts findConflicts(const Instance& instance, const Schedule& starts) {
  const auto span = [&](OpId op) { return std::tuple(starts[op], instance.op(op).duration, op); };
  std::vector<OpId> entries(instance.opCount());
  for (OpId op = 0; op < instance.opCount(); ++op) entries[op] = op;
  std::sort(entries.begin(), entries.end(), [&](OpId a, OpId b) { return span(a) < span(b); });

  // For each track, a heap of the runs that still hold it, with the one that frees it first on top.
  std::vector<std::vector<OpId>> holders(instance.machineCount());
  const auto freeAt = [&](OpId op) { return freeAfter(instance, starts, op); };
  const auto freesLater = [&](OpId a, OpId b) { return freeAt(a) > freeAt(b); };
  Conflicts conflicts;
  for (const OpId op : entries) {
    std::vector<OpId>& heap = holders[instance.op(op).machine];
    for (; !heap.empty() && freeAt(heap.front()) <= starts[op]; heap.pop_back()) {
      std::pop_heap(heap.begin(), heap.end(), freesLater);
    }
    conflicts.count += std::ssize(heap);
    for (auto other = heap.begin(); other != heap.end() && conflicts.listed.size() < kMostConflicts; ++other) {
      conflicts.listed.push_back({*other, op});
    }
    heap.push_back(op);
    std::push_heap(heap.begin(), heap.end(), freesLater);
  }
  return conflicts;
}

StationTraffic findStationTraffic(const Instance& instance, const Railway& railway, const Schedule& schedule) {
  const auto stays = staysByStation(instance, railway, schedule);
  const auto jam = instance.hasTracks() ? replay(instance, schedule, unheldEnds(instance, schedule)).jam : std::nullopt;
  StationTraffic traffic;
  for (StationId station = 0; station < railway.stationCount(); ++station) {
    addPassings(railway, station, stays[station], traffic.passings);
    const int tracks = railway.stations[station].tracks;
    if (jam && tracks > 0) addOverloads(instance, station, tracks, stays[station], traffic.overloads);
  }
  // Trains may also block each other across several stations, where no count of one station shows it.
  if (jam && traffic.overloads.empty())
    traffic.overloads.push_back({jam->station, jam->time, jam->time, railway.stations[jam->station].tracks + 1});
  std::stable_sort(traffic.passings.begin(), traffic.passings.end(),
                   [](const Passing& a, const Passing& b) { return a.time < b.time; });
  traffic.passings.resize(std::min(traffic.passings.size(), kMostPassings));
  std::stable_sort(traffic.overloads.begin(), traffic.overloads.end(),
                   [](const Overload& a, const Overload& b) { return a.from < b.from; });
  return traffic;
}

TrackNumbers findTrackNumbers(const Instance& instance, const Schedule& schedule) {
  if (!instance.hasTracks()) return {};
  const Replay played = replay(instance, schedule, unheldEnds(instance, schedule));
  if (played.jam) return {};
  const auto stations = stationsOf(instance);
  std::vector<std::vector<JobId>> standing;
  for (const auto& station : instance.railway().value().stations) standing.emplace_back(station.tracks, kNone);
  TrackNumbers numbers{std::vector<int>(instance.opCount()), std::vector<int>(instance.opCount())};
  for (const auto& [time, op, kind] : played.moves) {
    using Kind = TrackMove::Kind;
    const bool isAtStart = kind == Kind::kAppears || kind == Kind::kDeparts;
    const bool enters = kind == Kind::kAppears || kind == Kind::kArrives;
    std::vector<JobId>& tracks = standing[isAtStart ? stations[op].first : stations[op].second];
    const JobId train = instance.op(op).job;
    const auto track = std::find(tracks.begin(), tracks.end(), enters ? kNone : train);
    if (track == tracks.end()) continue;
    *track = enters ? train : kNone;
    (isAtStart ? numbers.departures : numbers.arrivals)[op] = static_cast<int>(track - tracks.begin()) + 1;
  }
  return numbers;
}

}  // namespace duetime
