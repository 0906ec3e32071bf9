#include "io/timetable/station_order.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <span>

namespace duetime {
namespace {

/// A train's way in one direction, or the rows of a printed table.
struct Way {
  const Timetable::Train* train;
  std::span<const Timetable::Stop> stops;
};

std::vector<Way> waysOf(const Timetable& timetable) {
  std::vector<Way> ways;
  for (const auto* trains : {&timetable.listings, &timetable.trains}) {
    for (const auto& train : *trains) {
      const std::span stops(train.stops);
      std::size_t first = 0;
      for (std::size_t at = 2; at < stops.size(); ++at) {
        if (stops[at].station != stops[at - 2].station) continue;
        ways.push_back({&train, stops.subspan(first, at - first)});
        first = at - 1;
      }
      ways.push_back({&train, stops.subspan(first)});
    }
  }
  return ways;
}

class StationOrder {
 public:
  explicit StationOrder(const Timetable& timetable)
      : timetable_(timetable), ways_(waysOf(timetable)), rank_(timetable.stations.size(), kNone) {}

  std::vector<StationId> byKilometres() {
    order_.resize(rank_.size());
    std::iota(order_.begin(), order_.end(), 0);
    const auto metres = [&](StationId station) { return *timetable_.stations[station].metres; };
    std::stable_sort(order_.begin(), order_.end(), [&](StationId a, StationId b) { return metres(a) < metres(b); });
    renumber();
    for (const Way& way : ways_) checkDirection(way);
    return order_;
  }

  std::vector<StationId> byTrains() {
    std::vector<Way> open = ways_;
    std::stable_sort(open.begin(), open.end(),
                     [](const Way& a, const Way& b) { return a.stops.size() > b.stops.size(); });
    for (int leastShared = 0; !open.empty();) {
      const std::size_t before = open.size();
      std::erase_if(open, [&](const Way& way) {
        if (sharedStops(way) < leastShared) return false;
        merge(way);
        leastShared = 2;
        return true;
      });
      // One shared station leaves a direction open, so such ways wait for as long as they can.
      if (open.size() == before && --leastShared == 0) {
        throw refusal(open.front(), open.front().stops.front(), "is on no line with " + name(order_.front()));
      }
    }
    sortByArcs();
    for (const Way& way : ways_) checkDirection(way);
    checkNeighbours();
    if (!ways_.empty() && rank_[ways_[0].stops.front().station] > rank_[ways_[0].stops.back().station]) {
      std::reverse(order_.begin(), order_.end());
    }
    return order_;
  }

 private:
  std::string name(StationId station) const { return quote(timetable_.stationNames.name(station)); }
  bool isPlaced(const Timetable::Stop& stop) const { return rank_[stop.station] != kNone; }

  InputError refusal(const Way& way, const Timetable::Stop& stop, const std::string& what) const {
    const std::string who = way.train->name.empty() ? name(stop.station) : timetable_.describe(*way.train, stop);
    return {stop.line, "this is not one line: " + who + " " + what};
  }

  void renumber() {
    for (int rank = 0; rank < std::ssize(order_); ++rank) rank_[order_[rank]] = rank;
  }

  int sharedStops(const Way& way) const {
    return static_cast<int>(
        std::count_if(way.stops.begin(), way.stops.end(), [&](const auto& stop) { return isPlaced(stop); }));
  }

  bool runsForward(const Way& way) const {
    const auto placed = [&](const Timetable::Stop& stop) { return isPlaced(stop); };
    const auto first = std::find_if(way.stops.begin(), way.stops.end(), placed);
    if (first == way.stops.end()) return true;
    const auto last = std::find_if(way.stops.rbegin(), way.stops.rend(), placed);
    if (first->station != last->station) return rank_[first->station] < rank_[last->station];
    return (first == way.stops.begin()) == (2 * rank_[first->station] >= std::ssize(order_) - 1);
  }

  /// New stations go right after the one before them. `sortByArcs` corrects that once all is known.
  void merge(const Way& way) {
    std::vector<StationId> stations;
    for (const auto& stop : way.stops) stations.push_back(stop.station);
    if (!runsForward(way)) std::reverse(stations.begin(), stations.end());
    for (std::size_t at = 1; at < stations.size(); ++at) arcs_.emplace(stations[at - 1], stations[at]);
    if (sharedStops(way) == std::ssize(stations)) return;
    const auto anchor =
        std::find_if(stations.begin(), stations.end(), [&](StationId id) { return rank_[id] != kNone; });
    int place = anchor == stations.end() ? 0 : rank_[*anchor];
    for (const StationId station : stations) {
      if (rank_[station] == kNone) {
        order_.insert(order_.begin() + place, station);
        renumber();
      }
      place = rank_[station] + 1;
    }
  }

  /// A topological order. With a circuit the order stays, and some train then fails `checkDirection`.
  void sortByArcs() {
    std::vector<int> unmet(rank_.size(), 0);
    for (const auto& arc : arcs_) ++unmet[arc.second];
    std::vector<StationId> sorted;
    std::copy_if(order_.begin(), order_.end(), std::back_inserter(sorted),
                 [&](StationId id) { return unmet[id] == 0; });
    for (std::size_t next = 0; next < sorted.size(); ++next) {
      const StationId from = sorted[next];
      for (auto arc = arcs_.lower_bound({from, 0}); arc != arcs_.end() && arc->first == from; ++arc) {
        if (--unmet[arc->second] == 0) sorted.push_back(arc->second);
      }
    }
    if (sorted.size() == order_.size()) order_ = std::move(sorted);
    renumber();
  }

  void checkDirection(const Way& way) const {
    const auto rises = [&](std::size_t at) { return rank_[way.stops[at - 1].station] < rank_[way.stops[at].station]; };
    for (std::size_t at = 2; at < way.stops.size(); ++at) {
      if (rises(at) == rises(1)) continue;
      throw refusal(way, way.stops[at],
                    "comes from " + name(way.stops[at - 2].station) + " and " + name(way.stops[at - 1].station) +
                        ", which is not the order of the stations elsewhere in the timetable");
    }
  }

  void checkNeighbours() const {
    for (std::size_t at = 1; at < order_.size(); ++at) {
      if (arcs_.contains({order_[at - 1], order_[at]})) continue;
      for (const Way& way : ways_) {
        for (const auto& stop : way.stops) {
          if (stop.station != order_[at]) continue;
          throw refusal(way, stop,
                        "may be on a branch, as no train runs between there and " + name(order_[at - 1]) +
                            "; if both are on the line, give every station its km");
        }
      }
    }
  }

  const Timetable& timetable_;
  std::vector<Way> ways_;
  std::vector<StationId> order_;
  std::vector<int> rank_;
  std::set<std::pair<StationId, StationId>> arcs_;
};

}  // namespace

std::vector<StationId> orderStations(const Timetable& timetable) {
  const auto hasKm = [](const Timetable::Station& station) { return station.metres.has_value(); };
  StationOrder order(timetable);
  return std::all_of(timetable.stations.begin(), timetable.stations.end(), hasKm) ? order.byKilometres()
                                                                                  : order.byTrains();
}

}  // namespace duetime
