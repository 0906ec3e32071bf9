#include "railway/traffic.hpp"

#include <queue>
#include <tuple>

#include "railway/layout.hpp"

namespace duetime {
namespace {

constexpr std::size_t kMostConflicts = 20'000;
constexpr std::size_t kMostPassings = 200'000;

/// One train's time at one station.
struct Stay {
  JobId train;
  Time arrival;
  Time departure;
  /// kNone at the train's origin and at its destination.
  StationId from;
  StationId to;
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
      stays[leg.from].push_back({train, readyTime(instance, schedule, op), schedule[op], kNone, leg.to});
    }
    const bool ends = instance.isLast(op);
    stays[leg.to].push_back(
        {train, arrival, ends ? arrival : schedule[op + 1], leg.from, ends ? kNone : legs[op + 1].to});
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

void addOverloads(StationId station, int tracks, const std::vector<Stay>& stays, std::vector<Overload>& all) {
  std::priority_queue<Time, std::vector<Time>, std::greater<>> departures;
  const auto leaveBefore = [&](Time time) {
    for (; !departures.empty() && departures.top() < time; departures.pop()) {
      if (std::ssize(departures) > tracks) all.back().to = departures.top();
    }
  };
  for (const Stay& stay : stays) {
    leaveBefore(stay.arrival);
    departures.push(stay.departure);
    const auto present = static_cast<int>(departures.size());
    if (present == tracks + 1) all.push_back({station, stay.arrival, stay.arrival, present});
    if (present > tracks) all.back().trains = std::max(all.back().trains, present);
  }
  leaveBefore(kNever);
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
  StationTraffic traffic;
  for (StationId station = 0; station < railway.stationCount(); ++station) {
    addPassings(railway, station, stays[station], traffic.passings);
    const int tracks = railway.stations[station].tracks;
    if (tracks > 0) addOverloads(station, tracks, stays[station], traffic.overloads);
  }
  std::stable_sort(traffic.passings.begin(), traffic.passings.end(),
                   [](const Passing& a, const Passing& b) { return a.time < b.time; });
  traffic.passings.resize(std::min(traffic.passings.size(), kMostPassings));
  std::stable_sort(traffic.overloads.begin(), traffic.overloads.end(),
                   [](const Overload& a, const Overload& b) { return a.from < b.from; });
  return traffic;
}

}  // namespace duetime
