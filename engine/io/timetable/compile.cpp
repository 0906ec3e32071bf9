#include <algorithm>
#include <numeric>

#include "io/timetable/station_order.hpp"
#include "io/timetable/timetable.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

/// A train at a station, which is numbered along the line.
struct Call {
  StationId station;
  int line;
  std::optional<Milli> arrival{};
  std::optional<Milli> departure{};
  std::optional<Milli> minStop{};
};

class TimetableCompiler {
 public:
  explicit TimetableCompiler(Timetable& timetable)
      : timetable_(timetable), reading_(timetable.reading), place_(timetable.stations.size(), kNone) {}

  Reading compile() {
    if (timetable_.trains.empty()) throw InputError("the timetable has no trains");
    for (const auto& train : timetable_.trains) checkRunsSomewhere(train);
    layLine();
    std::vector<std::vector<Call>> journeys;
    journeys.reserve(timetable_.trains.size());
    for (const auto& train : timetable_.trains) journeys.push_back(callsOf(train));
    observeRunningTimes(journeys);
    for (std::size_t train = 0; train < journeys.size(); ++train) {
      interpolate(timetable_.trains[train], journeys[train]);
      addJob(timetable_.trains[train], journeys[train]);
    }
    if (interpolatedCount_ > 0) {
      reading_.notices.push_back(
          counted(interpolatedCount_, "passing time") +
          (interpolatedCount_ == 1 ? " was interpolated: " : " were interpolated, the first being ") +
          firstInterpolated_ + ".");
    }
    timetable_.stationNames.addNoticeTo(reading_, "station");
    timetable_.numbers.addNoticeTo(reading_);
    reading_.isTimetable = true;
    return std::move(reading_);
  }

 private:
  static bool isTimed(const Timetable::Stop& stop) { return !isPassMark(stop.arrival) || !isPassMark(stop.departure); }
  Railway& railway() { return *reading_.draft.railway; }

  void checkRunsSomewhere(const Timetable::Train& train) const {
    if (std::count_if(train.stops.begin(), train.stops.end(), isTimed) >= 2) return;
    const auto only = std::find_if(train.stops.begin(), train.stops.end(), isTimed);
    if (only == train.stops.end()) throw InputError(train.line, "train " + quote(train.name) + " has no times");
    throw InputError(only->line, timetable_.describe(train, *only) + " has times at no other station");
  }

  void layLine() {
    if (!timetable_.kilometreConflict.empty()) {
      reading_.notices.push_back("The kilometres were not used, since " + timetable_.kilometreConflict + ".");
      for (auto& station : timetable_.stations) station.metres.reset();
    }
    reading_.draft.railway = Railway{.unitSeconds = 1};
    for (const StationId id : orderStations(timetable_)) {
      place_[id] = railway().stationCount();
      railway().stations.push_back(
          {timetable_.stationNames.name(id), timetable_.stations[id].metres, timetable_.stations[id].tracks});
    }
    std::vector<std::pair<bool, Milli>> sections(railway().stations.size() - 1);
    for (const auto& stretch : timetable_.stretches) {
      const auto [first, end] = std::minmax(place_[stretch.from], place_[stretch.to]);
      countRuns(end - first, stretchRuns_, 0);
      for (SectionId section = first; section < end; ++section) {
        auto& [isDouble, headway] = sections[section];
        isDouble = isDouble || stretch.isDouble;
        headway = std::max(headway, stretch.headway);
      }
    }
    for (const auto& [isDouble, headway] : sections) addSection(reading_.draft, isDouble, headway);
  }

  static void countRuns(int more, std::int64_t& count, int line) { limits::checkCounts(0, 0, count += more, line); }

  /// The moment in the cell that follows `previous`, on the next day if the clock went back by more than 12 hours.
  Milli timeAfter(std::optional<Milli> previous, std::string_view cell, const Timetable::Train& train,
                  const Timetable::Stop& stop) const {
    const auto moment = timetable_.clock.read(cell);
    if (!moment) {
      throw InputError(stop.line, timetable_.describe(train, stop) + " has the time " + quote(cell) +
                                      "; write it as 06:05, 6:05 PM or 2026-03-04 06:05");
    }
    if (!previous) return moment->time + (moment->hasDay ? 0 : midnightOf(train));
    const Milli time = moment->time + (moment->hasDay ? 0 : *previous / kDayLength * kDayLength);
    if (time >= *previous) return time;
    if (!moment->hasDay && time + kDayLength - *previous < kDayLength / 2) return time + kDayLength;
    throw InputError(stop.line, timetable_.describe(train, stop) + " runs backwards in time, from " +
                                    formatClock(*previous % kDayLength) + " to " + quote(cell));
  }

  Milli midnightOf(const Timetable::Train& train) const {
    if (train.date.empty()) return 0;
    const auto midnight = timetable_.clock.read(train.date);
    if (midnight && midnight->hasDay) return midnight->time;
    throw InputError(train.line,
                     "the date of train " + quote(train.name) + " must be a date, not " + quote(train.date));
  }

  /// Every station from the first with a time to the last.
  std::vector<Call> callsOf(const Timetable::Train& train) {
    const auto first = std::find_if(train.stops.begin(), train.stops.end(), isTimed);
    const auto last = std::find_if(train.stops.rbegin(), train.stops.rend(), isTimed).base() - 1;
    std::vector<Call> calls;
    std::optional<Milli> clock;
    for (auto stop = first; stop <= last; ++stop) {
      Call call{.station = place_[stop->station], .line = stop->line, .minStop = stop->minStop};
      if (stop != first) {
        const StationId from = calls.back().station;
        const int step = from < call.station ? 1 : -1;
        countRuns(std::abs(call.station - from), runs_, stop->line);
        for (StationId passed = from + step; passed != call.station; passed += step)
          calls.push_back({passed, stop->line});
      }
      if (isTimed(*stop)) {
        const std::string_view departure = isPassMark(stop->departure) ? stop->arrival : stop->departure;
        const std::string_view arrival = isPassMark(stop->arrival) ? departure : stop->arrival;
        call.arrival = clock = timeAfter(clock, stop == first ? departure : arrival, train, *stop);
        call.departure = clock = stop == first || stop == last ? *clock : timeAfter(clock, departure, train, *stop);
      }
      calls.push_back(call);
    }
    return calls;
  }

  void observeRunningTimes(const std::vector<std::vector<Call>>& journeys) {
    observed_.resize(railway().sections.size());
    for (const auto& calls : journeys) {
      for (std::size_t at = 1; at < calls.size(); ++at) {
        if (!calls[at - 1].departure || !calls[at].arrival) continue;
        auto& [time, count] = observed_[std::min(calls[at - 1].station, calls[at].station)];
        time += *calls[at].arrival - *calls[at - 1].departure;
        ++count;
      }
    }
  }

  /// By kilometres where all are known, or else by the other trains' running times, or else all alike.
  std::vector<Wide> lengthsBetween(std::span<const Call> calls) {
    std::vector<Wide> byKm;
    std::vector<Wide> byTime;
    for (std::size_t at = 1; at < calls.size(); ++at) {
      const SectionId section = std::min(calls[at - 1].station, calls[at].station);
      const auto from = railway().stations[section].metres;
      const auto to = railway().stations[section + 1].metres;
      if (from && to && from != to) byKm.push_back(std::abs(*to - *from));
      if (const auto [time, count] = observed_[section]; count > 0) byTime.push_back(std::max<Wide>(time / count, 1));
    }
    if (byKm.size() + 1 == calls.size()) return byKm;
    return byTime.size() + 1 == calls.size() ? byTime : std::vector<Wide>(calls.size() - 1, 1);
  }

  void interpolate(const Timetable::Train& train, std::vector<Call>& calls) {
    for (auto from = calls.begin(); from + 1 != calls.end(); ++from) {
      if (from[1].arrival) continue;
      const auto to = std::find_if(from + 1, calls.end(), [](const Call& call) { return call.arrival.has_value(); });
      std::vector<Wide> covered = lengthsBetween({&*from, static_cast<std::size_t>(to - from + 1)});
      std::partial_sum(covered.begin(), covered.end(), covered.begin());
      const Milli span = *to->arrival - *from->departure;
      for (auto call = from + 1; call != to; ++call) {
        const auto share = static_cast<Milli>(span * covered[call - from - 1] / covered.back());
        call->arrival = call->departure =
            *from->departure + std::min(span, (share + kTimeUnit / 2) / kTimeUnit * kTimeUnit);
        if (interpolatedCount_++ > 0) continue;
        firstInterpolated_ = "train " + quote(train.name) + " at " + quote(railway().stations[call->station].name) +
                             ", " + formatClock(*call->arrival);
      }
    }
  }

  void addJob(const Timetable::Train& train, const std::vector<Call>& calls) {
    Draft::Job job{train.name, *calls.front().departure, calls.back().arrival, train.weight.value_or(kWeightUnit), {},
                   train.line};
    for (auto from = calls.begin(); from + 1 != calls.end(); ++from) {
      const Milli dwell = from == calls.begin() ? 0 : from->minStop.value_or(*from->departure - *from->arrival);
      job.route.push_back({railway().machineBetween(from->station, from[1].station),
                           *from[1].arrival - *from->departure, dwell, *from->departure, from->line});
    }
    railway().origins.push_back(calls.front().station);
    reading_.draft.jobs.push_back(std::move(job));
  }

  Timetable& timetable_;
  Reading& reading_;
  /// For each station in the order of mention, its number along the line.
  std::vector<StationId> place_;
  /// For each section, the sum and the count of the running times that are given.
  std::vector<std::pair<Wide, int>> observed_;
  std::int64_t runs_ = 0;
  std::int64_t stretchRuns_ = 0;
  std::int64_t interpolatedCount_ = 0;
  std::string firstInterpolated_;
};

}  // namespace

Reading compileTimetable(Timetable timetable) { return TimetableCompiler(timetable).compile(); }

}  // namespace duetime
