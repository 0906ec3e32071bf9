#include "model/tracks.hpp"

#include <set>
#include <tuple>
#include <utility>

#include "model/input_error.hpp"
#include "model/timing.hpp"

namespace duetime {
namespace {

/// Places are the stations, then the machines, and last the yard.
class Replayer {
 public:
  Replayer(const Instance& instance, bool bindsTracks)
      : instance_(instance),
        stations_(stationsOf(instance)),
        stationCount_(instance.railway().value().stationCount()),
        yard_(stationCount_ + instance.machineCount()),
        room_(yard_ + 1, 1),
        wanted_(yard_ + 1),
        places_(instance.jobCount(), yard_) {
    for (StationId station = 0; station < stationCount_; ++station) {
      const int tracks = instance.railway().value().stations[station].tracks;
      room_[station] = tracks > 0 && bindsTracks ? tracks : kUnlimited;
    }
    room_[yard_] = kUnlimited;
  }

  /// Takes the moves of one instant, train by train. Trains that are apart are played apart.
  bool playInstant(std::span<const TrackMove> moves, Replay& result) {
    std::vector<Mover> movers;
    for (const TrackMove& move : moves) {
      const JobId train = instance_.op(move.op).job;
      if (movers.empty() || movers.back().train != train) movers.push_back({train, &move, &move, stationCount_, 0});
      const auto [from, to] = stations_[move.op];
      movers.back() = {train, movers.back().next, &move + 1, std::min({movers.back().low, from, to}),
                       std::max({movers.back().high, from, to})};
      ++wanted_[placeAfter(move)];
    }
    std::stable_sort(movers.begin(), movers.end(), [](const Mover& a, const Mover& b) { return a.low < b.low; });
    for (auto first = movers.begin(), last = first; first != movers.end(); first = last) {
      for (StationId high = first->high; last != movers.end() && last->low <= high; ++last)
        high = std::max(high, last->high);
      failed_.clear();
      stuck_.reset();
      if (play({&*first, static_cast<std::size_t>(last - first)}, result.moves)) continue;
      result.jam = stuck_;
      return false;
    }
    return true;
  }

 private:
  static constexpr int kUnlimited = 1'000'000'000;

  struct Mover {
    JobId train;
    const TrackMove* next;
    const TrackMove* end;
    /// The stations between which it moves.
    StationId low;
    StationId high;
  };

  int placeAfter(const TrackMove& move) const {
    if (move.kind == TrackMove::Kind::kDeparts) return stationCount_ + instance_.op(move.op).machine;
    if (move.kind == TrackMove::Kind::kGoesToYard) return yard_;
    return move.kind == TrackMove::Kind::kAppears ? stations_[move.op].first : stations_[move.op].second;
  }

  int put(JobId train, int place) {
    ++room_[places_[train]];
    --room_[place];
    return std::exchange(places_[train], place);
  }

  /// A move to a place that has room for all who want it can do no harm, so only other moves are tried in every order.
  bool play(std::span<Mover> movers, std::vector<TrackMove>& made) {
    const auto isLeft = [](const Mover& mover) { return mover.next != mover.end; };
    if (std::none_of(movers.begin(), movers.end(), isLeft)) return true;
    const auto tryMove = [&](Mover& mover) {
      const int place = placeAfter(*mover.next);
      const int left = put(mover.train, place);
      --wanted_[place];
      made.push_back(*mover.next++);
      if (play(movers, made)) return true;
      made.pop_back();
      --mover.next;
      ++wanted_[place];
      put(mover.train, left);
      return false;
    };
    for (Mover& mover : movers) {
      if (isLeft(mover) && room_[placeAfter(*mover.next)] >= wanted_[placeAfter(*mover.next)]) return tryMove(mover);
    }
    std::vector<const TrackMove*> state;
    for (const Mover& mover : movers) state.push_back(mover.next);
    // Only a plan that is built to be hard comes near this.
    constexpr std::size_t kMostStates = 20'000;
    if (failed_.size() > kMostStates || !failed_.insert(std::move(state)).second) return false;
    for (Mover& mover : movers) {
      if (isLeft(mover) && room_[placeAfter(*mover.next)] > 0 && tryMove(mover)) return true;
    }
    if (!stuck_) stuck_ = jamOf(movers);
    return false;
  }

  Jam jamOf(std::span<const Mover> movers) const {
    Jam jam{0, kNone, {}};
    for (const Mover& mover : movers) {
      if (mover.next == mover.end) continue;
      const int place = placeAfter(*mover.next);
      jam.time = mover.next->time;
      if (place < stationCount_ || jam.station == kNone)
        jam.station = place < stationCount_ ? place : stations_[mover.next->op].first;
      jam.trains.push_back(mover.train);
    }
    for (JobId train = 0; train < instance_.jobCount(); ++train) {
      if (places_[train] == jam.station && std::find(jam.trains.begin(), jam.trains.end(), train) == jam.trains.end())
        jam.trains.push_back(train);
    }
    return jam;
  }

  const Instance& instance_;
  std::vector<std::pair<StationId, StationId>> stations_;
  int stationCount_;
  int yard_;
  /// By place: its free tracks, and the moves of this instant that have yet to enter it.
  std::vector<int> room_;
  std::vector<int> wanted_;
  std::vector<int> places_;
  std::set<std::vector<const TrackMove*>> failed_;
  std::optional<Jam> stuck_;
};

}  // namespace

std::vector<std::pair<StationId, StationId>> stationsOf(const Instance& instance) {
  const Railway& railway = instance.railway().value();
  std::vector<std::pair<StationId, StationId>> stations;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const StationId from = instance.isFirst(op) ? railway.origins[instance.op(op).job] : stations.back().second;
    stations.emplace_back(from, railway.across(from, instance.op(op).machine));
  }
  return stations;
}

Replay replay(const Instance& instance, const Schedule& starts, const Schedule& ends, bool bindsTracks) {
  std::vector<TrackMove> moves;
  for (const Job& job : instance.jobs()) {
    for (OpId op = job.first; op <= job.last && starts[op] != kNever; ++op) {
      if (op == job.first) moves.push_back({starts[op], op, TrackMove::Kind::kAppears});
      moves.push_back({starts[op], op, TrackMove::Kind::kDeparts});
      if (ends[op] == kNever) break;
      moves.push_back({ends[op], op, TrackMove::Kind::kArrives});
      if (op == job.last) moves.push_back({ends[op], op, TrackMove::Kind::kGoesToYard});
    }
  }
  std::sort(moves.begin(), moves.end(), [](const TrackMove& a, const TrackMove& b) {
    return std::tie(a.time, a.op, a.kind) < std::tie(b.time, b.op, b.kind);
  });
  Replay result;
  Replayer replayer(instance, bindsTracks);
  for (auto first = moves.begin(), last = first; first != moves.end(); first = last) {
    while (last != moves.end() && last->time == first->time) ++last;
    if (!replayer.playInstant({&*first, static_cast<std::size_t>(last - first)}, result)) break;
  }
  return result;
}

std::string namesOf(const Instance& instance, std::span<const JobId> trains) {
  std::string names = trains.size() == 1 ? "train " : "trains ";
  for (std::size_t index = 0; index < trains.size(); ++index) {
    if (index > 0) names += index + 1 < trains.size() ? ", " : " and ";
    names += quote(instance.job(trains[index]).name);
  }
  return names;
}

Schedule unheldEnds(const Instance& instance, const Schedule& starts) {
  Schedule ends(starts.size());
  for (OpId op = 0; op < instance.opCount(); ++op) ends[op] = endOf(instance, starts, op);
  return ends;
}

Solution withTrackTimes(const Instance& instance, Solution solution, Schedule starts, Schedule ends) {
  solution.starts = solution.ends = {};
  const Schedule earliest = scheduleOf(instance, solution);
  const bool isHeld = ends != unheldEnds(instance, starts);
  if (!isHeld && (earliest == starts || !instance.hasTracks())) return solution;
  const bool fits = !replay(instance, starts, ends).jam;
  if (fits ? !replay(instance, earliest, unheldEnds(instance, earliest)).jam : !isHeld) return solution;
  solution.starts = std::move(starts);
  solution.ends = std::move(ends);
  return solution;
}

void waitAtStations(const Instance& instance, Schedule& starts, const Schedule& ends) {
  const auto stations = stationsOf(instance);
  const auto arrivalFor = [&](OpId op) { return instance.isFirst(op) ? starts[op] : ends[op - 1]; };
  // By station: each operation that departs from it, and as its complement each that ends a train's journey there.
  std::vector<std::vector<OpId>> calls(instance.railway().value().stations.size());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    calls[stations[op].first].push_back(op);
    if (instance.isLast(op)) calls[stations[op].second].push_back(~op);
  }
  for (OpId op = 0; op < instance.opCount(); ++op) {
    Time departure = ends[op] - instance.op(op).duration;
    if (departure == starts[op] || instance.hasBegun(op)) continue;
    std::vector<Stretch> stays;
    for (const OpId call : calls[stations[op].first]) {
      const Stretch stay = call < 0 ? Stretch{ends[~call], ends[~call]} : Stretch{arrivalFor(call), starts[call]};
      if (call != op && stay.to >= starts[op] && stay.from <= departure) stays.push_back(stay);
    }
    // Its own move can always be the first of an instant, since it has the section to itself.
    const int tracks = instance.railway().value().stations[stations[op].first].tracks;
    const auto isFull = [&](Time time, Time arrivedBy) {
      return tracks > 0 && std::count_if(stays.begin(), stays.end(), [&](Stretch stay) {
                             return stay.from <= arrivedBy && stay.to >= time;
                           }) >= tracks;
    };
    if (instance.isFirst(op) && !isFull(departure, departure - 1)) stays.clear();
    for (const Stretch stay : stays) {
      if (const Time time = std::max(stay.from, starts[op]); isFull(time, time)) departure = std::min(departure, time);
    }
    starts[op] = departure;
  }
}

}  // namespace duetime
