#include "io/gtfs/corridors.hpp"

#include <algorithm>
#include <set>

#include "io/timetable/station_order.hpp"

namespace duetime::gtfs {
namespace {

constexpr std::size_t kMostCorridors = 50;
/// Two ways are one if calling at the stations of both adds no more than this share of the shorter.
constexpr double kMostDetour = 0.15;

/// The distinct stretches of the trains in which no station comes twice, the longest first.
std::vector<Corridor> distinctWays(const ServiceDay& day) {
  std::vector<Corridor> ways;
  std::set<Corridor> known;
  const auto add = [&](const Corridor& way) {
    if (way.size() > 1 && !known.contains({way.rbegin(), way.rend()}) && known.insert(way).second) ways.push_back(way);
  };
  for (const auto& train : day.trains) {
    Corridor way;
    for (const Call& call : train.calls) {
      if (std::count(way.begin(), way.end(), call.place) > 0) {
        add(way);
        const bool turnsBack = way[way.size() - 2] == call.place;
        way.erase(way.begin(), way.end() - (turnsBack ? 1 : 0));
      }
      way.push_back(call.place);
    }
    add(way);
  }
  std::stable_sort(ways.begin(), ways.end(), [](const auto& a, const auto& b) { return a.size() > b.size(); });
  return ways;
}

/// A corridor that takes in every way which keeps it a line.
class GrowingCorridor {
 public:
  GrowingCorridor(const ServiceDay& day, const Corridor& seed) : day_(day), rank_(day.stations.size(), kNone) {
    become(seed);
  }

  const Corridor& stations() const { return stations_; }

  bool holds(const Corridor& way) const {
    const std::vector<int> ranks = sharedRanks(way);
    return ranks.size() == way.size() &&
           (std::is_sorted(ranks.begin(), ranks.end()) || std::is_sorted(ranks.rbegin(), ranks.rend()));
  }

  /// Whether it has grown.
  bool takeIn(const Corridor& way, bool usesPositions) {
    const std::size_t shared = sharedRanks(way).size();
    if (shared == 0 || shared == way.size()) return false;
    const auto joined = usesPositions ? joinedByPositions(way) : joinedByCalls(way);
    if (joined) become(*joined);
    return joined.has_value();
  }

 private:
  void become(const Corridor& stations) {
    stations_ = stations;
    for (int rank = 0; rank < std::ssize(stations_); ++rank) rank_[stations_[rank]] = rank;
  }

  std::vector<int> sharedRanks(const Corridor& way) const {
    std::vector<int> ranks;
    for (const int station : way) {
      if (rank_[station] != kNone) ranks.push_back(rank_[station]);
    }
    return ranks;
  }

  /// As in any timetable.
  std::optional<Corridor> joinedByCalls(const Corridor& way) const {
    Timetable timetable;
    Corridor mentioned;
    for (const Corridor* stations : {&stations_, &way}) {
      auto& stops = timetable.listings.emplace_back().stops;
      for (const int station : *stations) {
        stops.push_back({timetable.addStation(std::to_string(station), "", "", 0), 0});
        if (mentioned.size() < timetable.stations.size()) mentioned.push_back(station);
      }
    }
    try {
      Corridor joined = orderStations(timetable);
      for (int& station : joined) station = mentioned[station];
      return joined;
    } catch (const InputError&) {
      return std::nullopt;
    }
  }

  /// Where trains serve different halts between the same stations, only the map tells one line from two.
  std::optional<Corridor> joinedByPositions(Corridor way) const {
    std::vector<int> ranks = sharedRanks(way);
    if (ranks.front() > ranks.back()) {
      std::reverse(way.begin(), way.end());
      std::reverse(ranks.begin(), ranks.end());
    }
    if (ranks.size() < 2 || !std::is_sorted(ranks.begin(), ranks.end())) return std::nullopt;
    const auto theirs = [&](int rank) { return std::find(way.begin(), way.end(), stations_[rank]); };
    const auto ours = [&](int rank) { return stations_.begin() + rank; };
    // Every part is woven outwards from a shared station.
    auto joined = woven({std::make_reverse_iterator(ours(ranks[0]) + 1), stations_.rend()},
                        {std::make_reverse_iterator(theirs(ranks[0]) + 1), way.rend()});
    if (!joined) return std::nullopt;
    std::reverse(joined->begin(), joined->end());
    for (std::size_t at = 0; at < ranks.size(); ++at) {
      const bool isTail = at + 1 == ranks.size();
      const auto part = woven({ours(ranks[at]), isTail ? stations_.end() : ours(ranks[at + 1]) + 1},
                              {theirs(ranks[at]), isTail ? way.end() : theirs(ranks[at + 1]) + 1});
      if (!part) return std::nullopt;
      joined->insert(joined->end(), part->begin() + 1, part->end());
    }
    return joined;
  }

  /// One way through the stations of both, which start at the same one and may end at the same one.
  std::optional<Corridor> woven(const Corridor& first, const Corridor& second) const {
    const std::size_t sharedCount = first.size() > 1 && first.back() == second.back() ? 2 : 1;
    if (first.size() == sharedCount) return second;
    if (second.size() == sharedCount) return first;
    const auto isUnplaced = [&](int station) { return !day_.stations[station].position; };
    if (std::any_of(first.begin(), first.end(), isUnplaced) || std::any_of(second.begin(), second.end(), isUnplaced)) {
      return std::nullopt;
    }
    Corridor both{first[0]};
    auto one = first.begin() + 1;
    auto other = second.begin() + 1;
    const auto oneEnd = first.end() - (sharedCount == 2 ? 1 : 0);
    const auto otherEnd = second.end() - (sharedCount == 2 ? 1 : 0);
    while (one != oneEnd && other != otherEnd) {
      both.push_back(metres(both.back(), *one) <= metres(both.back(), *other) ? *one++ : *other++);
    }
    both.insert(both.end(), other, otherEnd);
    both.insert(both.end(), one, first.end());
    const auto [shorter, longer] = std::minmax({lengthOf(first), lengthOf(second)});
    if (lengthOf(both) - longer > kMostDetour * shorter) return std::nullopt;
    return both;
  }

  double metres(int from, int to) const {
    return metresBetween(*day_.stations[from].position, *day_.stations[to].position);
  }

  double lengthOf(const Corridor& way) const {
    double length = 0;
    for (std::size_t at = 1; at < way.size(); ++at) length += metres(way[at - 1], way[at]);
    return length;
  }

  const ServiceDay& day_;
  Corridor stations_;
  std::vector<int> rank_;
};

}  // namespace

std::vector<Corridor> findCorridors(const ServiceDay& day) {
  const std::vector<Corridor> ways = distinctWays(day);
  std::vector<Corridor> corridors;
  for (std::vector<Corridor> open = ways; !open.empty();) {
    if (corridors.size() == kMostCorridors) throw InputError("these routes form more than 50 corridors; choose fewer");
    GrowingCorridor corridor(day, open.front());
    const auto grows = [&](bool usesPositions) {
      return std::any_of(ways.begin(), ways.end(),
                         [&](const auto& way) { return corridor.takeIn(way, usesPositions); });
    };
    while (grows(false) || grows(true)) {
    }
    open.erase(open.begin());
    std::erase_if(open, [&](const Corridor& way) { return corridor.holds(way); });
    corridors.push_back(corridor.stations());
  }
  return corridors;
}

}  // namespace duetime::gtfs
