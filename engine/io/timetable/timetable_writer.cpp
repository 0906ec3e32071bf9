#include "io/timetable/timetable_writer.hpp"

#include "graph/mixed_graph.hpp"
#include "io/text/calendar.hpp"
#include "model/input_error.hpp"
#include "railway/layout.hpp"
#include "railway/traffic.hpp"

namespace duetime {
namespace {

using Cell = Sheet::Cell;

/// Drops the columns that hold nothing below their heading.
void dropEmptyColumns(Sheet& sheet) {
  for (auto column = std::ssize(sheet.rows.front()) - 1; column >= 0; --column) {
    const auto isFilled = [&](const std::vector<Cell>& row) { return !row[column].text.empty(); };
    if (std::any_of(sheet.rows.begin() + 1, sheet.rows.end(), isFilled)) continue;
    for (auto& row : sheet.rows) row.erase(row.begin() + column);
  }
}

/// By operation, the times that the timetable promises. A delay changes a release date and leaves the due date, so
/// where no departures are stated they are counted back from that.
struct Promised {
  Promised(const Instance& instance, const Schedule& wished)
      : departures(wished), arrivals(unheldEnds(instance, wished)) {
    for (const Job& job : instance.jobs()) {
      bool isStated = instance.op(job.last).release > 0;
      for (OpId op = job.first + 1; op < job.last; ++op) isStated = isStated && instance.op(op).release > 0;
      if (!isStated && !job.hasDue()) continue;
      Time latest = job.hasDue() ? job.due : kNever;
      for (OpId op = job.last; op >= job.first; --op) {
        const Time release = isStated ? instance.op(op).release : 0;
        const Time running = instance.statedDuration(op);
        arrivals[op] = release > 0 && (op < job.last || !job.hasDue()) ? std::min(latest, release + running) : latest;
        departures[op] = release > 0 ? release : arrivals[op] - running;
        latest = departures[op] - instance.op(op).dwell;
      }
    }
  }

  Schedule departures;
  Schedule arrivals;
};

class TimetableWriter {
 public:
  /// In `settled`, the durations include the holds.
  TimetableWriter(const Instance& instance, const Instance& settled, const Schedule& schedule)
      : instance_(instance),
        settled_(settled),
        railway_(requireRailway(instance)),
        legs_(legsOf(instance, railway_)),
        wished_(MixedGraph(instance).heads()),
        starts_(schedule.empty() ? wished_ : schedule),
        promised_(instance, wished_),
        tracks_(schedule.empty() ? TrackNumbers{} : findTrackNumbers(settled, schedule)),
        isSolved_(!schedule.empty()),
        trains_(distinctNames(namesOf(instance.jobs()), sheet_.warnings)),
        stations_(distinctNames(namesOf(railway_.stations), sheet_.warnings)) {
    if (railway_.unitSeconds == 0)
      sheet_.warnings.emplace_back("The instance has no clock, so its unit was taken as a minute.");
    for (const Job& job : instance.jobs()) {
      isWeighted_ = isWeighted_ || job.weight != powerOfTen(instance.places().weight);
      if (!isSolved_ && job.due != endOf(instance, wished_, job.last)) losesDueDates_ = true;
    }
    if (losesDueDates_)
      sheet_.warnings.emplace_back("In a timetable each train is due at its last arrival, so due dates change.");
    if (!isSolved_ && (instance.now() || instance.hasCalendars()))
      sheet_.warnings.emplace_back(
          "A timetable does not say what has happened before now, or when sections are closed.");
  }

  Sheet listed() {
    sheet_.rows.push_back({{"train"},
                           {"station"},
                           {"km"},
                           {"arrival"},
                           {"departure"},
                           {"track"},
                           {"delay (min)"},
                           {"min stop"},
                           {"weight"},
                           {"tracks"},
                           {"double track"},
                           {"headway"}});
    for (JobId train = 0; train < instance_.jobCount(); ++train) {
      const Job& job = instance_.job(train);
      for (OpId next = job.first; next <= job.last + 1; ++next) {
        const bool arrives = next > job.first;
        const bool departs = next <= job.last;
        const StationId station = departs ? legs_[next].from : legs_[job.last].to;
        const bool hasOwnStop = arrives && departs && instance_.op(next).dwell != starts_[next] - arrivalOf(next - 1);
        sheet_.rows.push_back({{trains_[train]},
                               {stations_[station]},
                               km(station),
                               arrives ? clock(arrivalOf(next - 1)) : Cell{},
                               departs ? clock(starts_[next]) : Cell{},
                               arrives ? track(tracks_.arrivals, next - 1) : track(tracks_.departures, next),
                               arrives ? delay(next - 1) : lateness(starts_[next], promised_.departures[next]),
                               hasOwnStop ? minutes(instance_.op(next).dwell, kWeightPlaces) : Cell{},
                               arrives ? Cell{} : weight(job),
                               tracks(station),
                               departs ? doubleTrack(legs_[next].section()) : Cell{},
                               departs ? headway(legs_[next].section()) : Cell{}});
      }
    }
    dropEmptyColumns(sheet_);
    return std::move(sheet_);
  }

  Sheet printed() {
    sheet_.rows.push_back({{"station"}, {"km"}, {"tracks"}, {"double track"}, {"headway"}, {}});
    for (StationId station = 0; station < railway_.stationCount(); ++station) {
      const bool isLast = station == railway_.sectionCount();
      arrivalRows_.push_back(sheet_.rows.size());
      sheet_.rows.push_back({{stations_[station]}, km(station), tracks(station), {}, {}, {"arr"}});
      sheet_.rows.push_back({{stations_[station]},
                             km(station),
                             {},
                             isLast ? Cell{} : doubleTrack(station),
                             isLast ? Cell{} : headway(station),
                             {"dep"}});
      if (hasTrackRow(station)) sheet_.rows.push_back({{stations_[station]}, {}, {}, {}, {}, {"track"}});
    }
    const std::size_t delayRow = sheet_.rows.size();
    if (isSolved_) sheet_.rows.push_back({{"delay (min)"}, {}, {}, {}, {}, {}});
    if (isWeighted_) sheet_.rows.push_back({{"weight"}, {}, {}, {}, {}, {}});
    dropEmptyColumns(sheet_);
    bool turns = false;
    for (OpId first = 0, last = 0; first < instance_.opCount(); first = ++last) {
      while (!instance_.isLast(last) && legs_[last + 1].isForward() == legs_[first].isForward()) ++last;
      turns = turns || !instance_.isLast(last);
      addColumn(first, last);
      if (isSolved_) sheet_.rows[delayRow].back() = delay(last);
    }
    if (turns) sheet_.warnings.emplace_back("A train that turns back has two columns, which read back as two trains.");
    if (!isSolved_ && hasStopsToSpare()) sheet_.warnings.emplace_back("The printed form has no least stops.");
    return std::move(sheet_);
  }

 private:
  Time arrivalOf(OpId op) const { return endOf(settled_, starts_, op); }
  bool hasTrackRow(StationId station) const {
    return !tracks_.arrivals.empty() && railway_.stations[station].tracks > 1;
  }

  static Cell track(const std::vector<int>& numbers, OpId op) {
    return numbers.empty() || numbers[op] == 0 ? Cell{} : numberCell(numbers[op], 0);
  }

  bool hasStopsToSpare() const {
    for (OpId op = 0; op < instance_.opCount(); ++op) {
      if (!instance_.isFirst(op) && instance_.op(op).dwell != starts_[op] - arrivalOf(op - 1)) return true;
    }
    return false;
  }

  Wide milliseconds(Time ticks) const {
    const int unit = railway_.unitSeconds == 0 ? 60 : railway_.unitSeconds;
    return Wide{ticks} * powerOfTen(kTimePlaces - instance_.places().time) * unit;
  }

  Cell clock(Time ticks) const {
    const Wide time = milliseconds(ticks) + railway_.clockSeconds * kTimeUnit;
    if (time >= 1'000'000 * kHourLength) throw InputError("a timetable's clock ends at the limit of 999,999 hours");
    return {formatClock(static_cast<Milli>(time))};
  }

  Cell minutes(Time ticks, int places) const {
    const Wide scaled = (milliseconds(ticks) * powerOfTen(places) + kMinuteLength / 2) / kMinuteLength;
    return numberCell(static_cast<std::int64_t>(std::min<Wide>(scaled, powerOfTen(18))), places);
  }

  Cell lateness(Time time, Time promised) const {
    return isSolved_ ? minutes(std::max<Time>(0, time - promised), 2) : Cell{};
  }
  Cell delay(OpId op) const { return lateness(arrivalOf(op), promised_.arrivals[op]); }

  Cell weight(const Job& job) const { return isWeighted_ ? numberCell(job.weight, instance_.places().weight) : Cell{}; }

  Cell km(StationId station) const {
    const auto metres = railway_.stations[station].metres;
    return metres ? numberCell(*metres, 3) : Cell{};
  }

  Cell tracks(StationId station) const {
    return railway_.stations[station].tracks > 0 ? numberCell(railway_.stations[station].tracks, 0) : Cell{};
  }

  Cell doubleTrack(SectionId section) const { return {railway_.sections[section].isDouble() ? "yes" : ""}; }

  /// If the two tracks differ, the lesser, so that a solved timetable keeps it.
  Cell headway(SectionId section) const {
    const auto [forward, backward] = railway_.sections[section];
    const Time least = std::min(instance_.machine(forward).headway, instance_.machine(backward).headway);
    return least > 0 ? minutes(least, kWeightPlaces) : Cell{};
  }

  void addColumn(OpId first, OpId last) {
    constexpr std::size_t kMostCells = 5'000'000;
    if (sheet_.rows.size() * sheet_.rows.front().size() > kMostCells) {
      throw InputError("a printed timetable is limited to 5,000,000 cells; write the listed form");
    }
    for (auto& row : sheet_.rows) row.emplace_back();
    const auto cell = [&](std::size_t row) -> Cell& { return sheet_.rows[row].back(); };
    cell(0) = {trains_[instance_.op(first).job]};
    for (OpId op = first; op <= last; ++op) {
      const auto [from, to] = legs_[op];
      cell(arrivalRows_[from] + 1) = clock(starts_[op]);
      cell(arrivalRows_[to]) = clock(arrivalOf(op));
      if (hasTrackRow(from)) cell(arrivalRows_[from] + 2) = track(tracks_.departures, op);
      if (hasTrackRow(to)) cell(arrivalRows_[to] + 2) = track(tracks_.arrivals, op);
    }
    if (isWeighted_) cell(sheet_.rows.size() - 1) = weight(instance_.job(instance_.op(first).job));
  }

  Sheet sheet_;
  const Instance& instance_;
  const Instance& settled_;
  Railway railway_;
  std::vector<Leg> legs_;
  Schedule wished_;
  const Schedule& starts_;
  Promised promised_;
  TrackNumbers tracks_;
  /// By station, its first row in the printed form.
  std::vector<std::size_t> arrivalRows_;
  bool isSolved_;
  bool isWeighted_ = false;
  bool losesDueDates_ = false;
  std::vector<std::string> trains_;
  std::vector<std::string> stations_;
};

}  // namespace

Sheet writeListedTimetable(const Instance& instance, const Schedule& schedule) {
  return TimetableWriter(instance, instance, schedule).listed();
}

Sheet writePrintedTimetable(const Instance& instance, const Schedule& schedule) {
  return TimetableWriter(instance, instance, schedule).printed();
}

Sheet writeListedPlan(const TimedSolution& plan) {
  return TimetableWriter(plan.instance(), plan.settled(), plan.starts()).listed();
}

Sheet writePrintedPlan(const TimedSolution& plan) {
  return TimetableWriter(plan.instance(), plan.settled(), plan.starts()).printed();
}

}  // namespace duetime
