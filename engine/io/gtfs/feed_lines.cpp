#include "io/gtfs/feed_lines.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <set>

#include "io/gtfs/corridors.hpp"
#include "io/gtfs/least_tracks.hpp"
#include "io/timetable/timetable.hpp"

namespace duetime::gtfs {
namespace {

/// States a corridor as a timetable, and gives it the least tracks on which that runs.
class FeedLineMaker {
 public:
  FeedLineMaker(const ServiceDay& day, const Corridor& corridor)
      : day_(day), corridor_(corridor), place_(day.stations.size(), kNone) {}

  /// Empty if no train has two times in the corridor.
  std::optional<FeedLine> make() {
    addStations();
    for (const auto& train : day_.trains) addTrain(train);
    if (timetable_.trains.empty()) return std::nullopt;
    for (const SectionId section : sectionsWithMeets(compileTimetable(timetable_).draft)) {
      timetable_.stretches.push_back({section, section + 1, true, 0});
    }
    Reading reading = compileTimetable(timetable_);
    const std::vector<int> tracks = leastStationTracks(reading.draft);
    auto& stations = reading.draft.railway->stations;
    for (std::size_t at = 0; at < tracks.size(); ++at) stations[at].tracks = tracks[at];
    reading.format = "GTFS feed";
    reading.notices = noticesAround(reading.notices, tracks);
    return FeedLine{stations.front().name + " – " + stations.back().name, std::move(reading), callCount_};
  }

 private:
  void addStations() {
    constexpr int kMetresPerStep = 100;
    const bool hasPositions =
        std::all_of(corridor_.begin(), corridor_.end(), [&](int id) { return day_.stations[id].position.has_value(); });
    auto& listing = timetable_.listings.emplace_back().stops;
    std::int64_t metres = 0;
    for (const int id : corridor_) {
      const auto& [name, position] = day_.stations[id];
      const StationId place = place_[id] = timetable_.addStation(name, "", "", 0);
      listing.push_back({place, 0});
      if (!hasPositions) continue;
      if (place > 0) {
        const double length = metresBetween(*day_.stations[corridor_[place - 1]].position, *position);
        metres += std::max<std::int64_t>(std::llround(length / kMetresPerStep), 1) * kMetresPerStep;
      }
      timetable_.stations[place].metres = metres;
    }
  }

  /// A train that would pass a station at which it calls elsewhere takes another way, as round a ring.
  void addTrain(const ServiceDay::Train& train) {
    std::set<StationId> served;
    for (const Call& call : train.calls) served.insert(place_[call.place]);
    const auto leavesCorridor = [&](const Call& from, const Call& to) {
      const auto [low, high] = std::minmax(place_[from.place], place_[to.place]);
      return low == kNone || *served.upper_bound(low) != high;
    };
    int partCount = 0;
    for (auto first = train.calls.begin(); first != train.calls.end();) {
      auto end = std::adjacent_find(first, train.calls.end(), leavesCorridor);
      if (end != train.calls.end()) ++end;
      const std::span<const Call> part(&*first, static_cast<std::size_t>(end - first));
      first = end;
      if (std::count_if(part.begin(), part.end(), [](const Call& call) { return call.arrival.has_value(); }) < 2)
        continue;
      if (++partCount == 1 && part.size() < train.calls.size()) ++cutCount_;
      addPart(partCount == 1 ? train.name : train.name + "/" + std::to_string(partCount), part);
    }
    if (partCount == 0) ++absentCount_;
  }

  void addPart(const std::string& name, std::span<const Call> calls) {
    const auto cell = [&](std::optional<Milli> time) {
      return time ? std::string_view(cells_.emplace_back(formatClock(*time))) : std::string_view{};
    };
    auto& stops = timetable_.trains.emplace_back(Timetable::Train{name, 0}).stops;
    for (const Call& call : calls) stops.push_back({place_[call.place], 0, cell(call.arrival), cell(call.departure)});
    callCount_ += static_cast<int>(calls.size());
  }

  std::vector<std::string> noticesAround(const std::vector<std::string>& compiled,
                                         const std::vector<int>& tracks) const {
    const auto loopCount = std::count_if(tracks.begin(), tracks.end(), [](int count) { return count > 1; });
    std::vector<std::string> notices{
        "A feed says nothing of tracks, so these are the least on which its timetable runs: as many as a station ever "
        "holds trains, no limit at the two ends, and double track where opposing trains overlap. That gives " +
            counted(loopCount, "passing station") + " and " +
            counted(std::ssize(timetable_.stretches), "double section") + ".",
        "Trains that follow or overtake each other inside a section stay conflicts."};
    if (cutCount_ > 0) {
      notices.push_back("Only the part in this corridor is shown of " + counted(cutCount_, "train") + ".");
    }
    if (absentCount_ > 0) notices.push_back("Left out " + counted(absentCount_, "train") + " of other corridors.");
    if (timetable_.stations[0].metres) notices.emplace_back("Kilometres are straight lines from station to station.");
    notices.insert(notices.end(), compiled.begin(), compiled.end());
    notices.insert(notices.end(), day_.notices.begin(), day_.notices.end());
    return notices;
  }

  const ServiceDay& day_;
  const Corridor& corridor_;
  std::vector<StationId> place_;
  Timetable timetable_;
  /// The texts that the timetable views.
  std::deque<std::string> cells_;
  int callCount_ = 0;
  int cutCount_ = 0;
  int absentCount_ = 0;
};

/// Corridors between the same ends are told apart by a station of their own, or else by number.
void nameApart(std::vector<FeedLine>& lines) {
  std::map<std::string, std::vector<FeedLine*>> byEnds;
  for (FeedLine& line : lines) {
    const auto& stations = line.reading.draft.railway->stations;
    const auto [one, other] = std::minmax(stations.front().name, stations.back().name);
    byEnds[std::string(one).append("\n").append(other)].push_back(&line);
  }
  for (const auto& [ends, alike] : byEnds) {
    if (alike.size() == 1) continue;
    std::map<std::string, int> uses;
    for (const FeedLine* line : alike) {
      for (const auto& station : line->reading.draft.railway->stations) ++uses[station.name];
    }
    int number = 0;
    for (FeedLine* line : alike) {
      const auto& stations = line->reading.draft.railway->stations;
      const auto own =
          std::find_if(stations.begin(), stations.end(), [&](const auto& one) { return uses[one.name] == 1; });
      line->name += own == stations.end() ? " (" + std::to_string(++number) + ")" : " via " + own->name;
    }
  }
}

}  // namespace

std::vector<FeedLine> linesOf(const Feed& feed, int day) {
  const ServiceDay serviceDay = serviceDayOf(feed);
  std::vector<FeedLine> lines;
  for (const Corridor& corridor : findCorridors(serviceDay)) {
    if (auto line = FeedLineMaker(serviceDay, corridor).make()) lines.push_back(std::move(*line));
  }
  if (lines.empty()) throw InputError("no trip has times at two stations of one line");
  std::stable_sort(lines.begin(), lines.end(), [](const auto& a, const auto& b) { return a.callCount > b.callCount; });
  nameApart(lines);
  for (FeedLine& line : lines) line.reading.draft.name = line.name + ", " + formatDate(day);
  return lines;
}

}  // namespace duetime::gtfs
