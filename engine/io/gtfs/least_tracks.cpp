#include "io/gtfs/least_tracks.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <span>
#include <tuple>

namespace duetime::gtfs {
namespace {

/// A train enters or leaves a station.
struct StationMove {
  Milli time;
  JobId train;
  StationId station;
  /// The track that it comes from or goes to, or kNone for the yard.
  MachineId track;
  bool enters;
};

/// Train by train, in running order.
std::vector<StationMove> stationMovesOf(const Draft& draft) {
  std::vector<StationMove> moves;
  for (JobId train = 0; train < std::ssize(draft.jobs); ++train) {
    StationId at = draft.railway->origins[train];
    moves.push_back({draft.jobs[train].route.front().release, train, at, kNone, true});
    for (const auto& op : draft.jobs[train].route) {
      moves.push_back({op.release, train, at, op.machine, false});
      at = draft.railway->across(at, op.machine);
      moves.push_back({op.release + op.duration, train, at, op.machine, true});
    }
    moves.push_back({moves.back().time, train, at, kNone, false});
  }
  return moves;
}

/// Plays the timetable through, and lays another track only when no train can move without it.
class TrackLayer {
 public:
  explicit TrackLayer(const Draft& draft)
      : tracks_(draft.railway->stations.size(), 1),
        held_(tracks_.size()),
        dueToLeave_(tracks_.size()),
        dueToClear_(draft.machines.size()) {
    tracks_.front() = tracks_.back() = std::numeric_limits<int>::max();
  }

  /// The moves of one instant, train by train.
  void play(std::span<const StationMove> moves) {
    for (auto first = moves.begin(); first != moves.end();) {
      const auto end = std::find_if(first, moves.end(), [&](const auto& move) { return move.train != first->train; });
      count(waiting_.emplace_back(&*first, static_cast<std::size_t>(end - first)), 1);
      first = end;
    }
    for (const StationMove& move : moves) dueToLeave_[move.station] += move.enters ? 0 : 1;
    while (!waiting_.empty()) {
      const auto next =
          std::min_element(waiting_.begin(), waiting_.end(), [&](Moves a, Moves b) { return turnOf(a) < turnOf(b); });
      const StationMove& move = next->front();
      held_[move.station] += move.enters ? 1 : -1;
      dueToLeave_[move.station] -= move.enters ? 0 : 1;
      tracks_[move.station] = std::max(tracks_[move.station], held_[move.station]);
      count(*next, -1);
      *next = next->subspan(1);
      count(*next, 1);
      if (next->empty()) waiting_.erase(next);
    }
  }

  std::vector<int> finish() {
    tracks_.front() = tracks_.back() = 0;
    return tracks_;
  }

 private:
  /// What one train has still to do in this instant.
  using Moves = std::span<const StationMove>;
  /// Which move goes first. Those from kNeedsTrack on find no room.
  enum class Turn { kLeaves, kPasses, kStaysLast, kTakesRoom, kNeedsTrack, kSwaps, kMayGetRoom, kBlocked };

  void count(Moves moves, int change) {
    if (!moves.empty() && moves[0].enters && moves[0].track != kNone) dueToClear_[moves[0].track] += change;
  }

  /// A train that stays in the section beyond this instant is a conflict, which no station track mends.
  bool canLeave(const StationMove& move) const { return move.track == kNone || dueToClear_[move.track] == 0; }

  Turn turnOf(Moves moves) const {
    const StationMove& move = moves[0];
    if (!move.enters) return canLeave(move) ? Turn::kLeaves : Turn::kBlocked;
    const bool passes = moves.size() > 1;
    const bool isLast = dueToLeave_[move.station] == (passes ? 1 : 0);
    if (held_[move.station] < tracks_[move.station]) {
      return passes && canLeave(moves[1]) ? Turn::kPasses : isLast ? Turn::kStaysLast : Turn::kTakesRoom;
    }
    if (isLast) return Turn::kNeedsTrack;
    const auto wantsItsTrack = [&](Moves other) {
      return !other[0].enters && other[0].station == move.station && other[0].track == move.track;
    };
    return std::any_of(waiting_.begin(), waiting_.end(), wantsItsTrack) ? Turn::kSwaps : Turn::kMayGetRoom;
  }

  std::vector<int> tracks_;
  std::vector<int> held_;
  /// By station, the departures that this instant still has.
  std::vector<int> dueToLeave_;
  /// By machine, the trains in it that leave it in this instant.
  std::vector<int> dueToClear_;
  std::vector<Moves> waiting_;
};

}  // namespace

std::vector<SectionId> sectionsWithMeets(const Draft& draft) {
  std::vector<std::tuple<SectionId, Milli, Milli, bool>> runs;
  const std::vector<StationMove> moves = stationMovesOf(draft);
  for (auto move = moves.begin(); move != moves.end(); ++move) {
    if (move->enters || move->track == kNone) continue;
    const auto [from, to] = std::pair(move->station, move[1].station);
    runs.emplace_back(std::min(from, to), move->time, move[1].time, from < to);
  }
  std::sort(runs.begin(), runs.end());
  std::vector<SectionId> sections;
  std::vector<std::array<Milli, 2>> takenUntil(draft.railway->sections.size());
  for (const auto& [section, start, end, isForward] : runs) {
    auto& until = takenUntil[section];
    if (start < until[isForward ? 0 : 1] && (sections.empty() || sections.back() != section))
      sections.push_back(section);
    until[isForward ? 1 : 0] = std::max(until[isForward ? 1 : 0], end);
  }
  return sections;
}

std::vector<int> leastStationTracks(const Draft& draft) {
  std::vector<StationMove> moves = stationMovesOf(draft);
  std::stable_sort(moves.begin(), moves.end(), [](const auto& a, const auto& b) { return a.time < b.time; });
  TrackLayer layer(draft);
  for (auto first = moves.begin(); first != moves.end();) {
    const auto end = std::find_if(first, moves.end(), [&](const auto& move) { return move.time != first->time; });
    layer.play({&*first, static_cast<std::size_t>(end - first)});
    first = end;
  }
  return layer.finish();
}

}  // namespace duetime::gtfs
