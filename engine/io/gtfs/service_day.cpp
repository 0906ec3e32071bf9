#include "io/gtfs/service_day.hpp"

#include <algorithm>
#include <set>

#include "io/gtfs/feed_table.hpp"
#include "io/text/calendar.hpp"
#include "io/text/words.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime::gtfs {
namespace {

/// Stops of one name that lie this near are platforms of one station, though the feed gives them no parent.
constexpr double kPlatformMetres = 500;
/// A longer id is a key of the operator's database, and no train number.
constexpr std::size_t kLongestTrainNumber = 6;

class ServiceDayMaker {
 public:
  explicit ServiceDayMaker(const Feed& feed) : feed_(feed), stationOfStop_(feed.stops.size(), kNone) {}

  ServiceDay make() {
    const std::vector<std::string> numbers = trainNumbers();
    for (std::size_t trip = 0; trip < feed_.trips.size(); ++trip) addTrains(feed_.trips[trip], numbers[trip]);
    if (day_.trains.empty()) throw InputError("no trip of this day can be used: " + firstFault_);
    std::stable_sort(day_.trains.begin(), day_.trains.end(),
                     [](const auto& a, const auto& b) { return a.calls[0].departure < b.calls[0].departure; });
    std::set<std::string> trainNames;
    for (auto& train : day_.trains) train.name = unusedIn(trainNames, train.name);
    if (faultCount_ > 0)
      day_.notices.push_back("Left out " + counted(faultCount_, "faulty trip") + ": " + firstFault_ + ".");
    if (feed_.undatedTripCount > 0) {
      day_.notices.push_back("Left out " + counted(feed_.undatedTripCount, "trip") +
                             " to which the calendars give no day.");
    }
    if (!firstJoined_.empty()) {
      day_.notices.push_back("Nearby stops of one name, such as " + quote(firstJoined_) + ", are one station.");
    }
    if (feed_.hasLatinText) day_.notices.emplace_back("Some names are not UTF-8, and were read as Latin-1.");
    return std::move(day_);
  }

 private:
  static std::string unusedIn(std::set<std::string>& used, const std::string& name) {
    std::string unused = name;
    for (int number = 2; !used.insert(folded(unused)).second; ++number) {
      unused = name + " (" + std::to_string(number) + ")";
    }
    return unused;
  }

  /// Operators keep the train number in one of three fields. It is empty for a trip that has none.
  std::vector<std::string> trainNumbers() const {
    const auto hasName = [](const Trip& trip) { return !trip.name.empty(); };
    const bool areNamed = std::any_of(feed_.trips.begin(), feed_.trips.end(), hasName);
    for (const auto field : {&Trip::name, &Trip::block, &Trip::id}) {
      std::vector<std::string> numbers;
      numbers.reserve(feed_.trips.size());
      for (const Trip& trip : feed_.trips) numbers.push_back(asUtf8(trip.*field));
      const auto isNumber = [](const std::string& text) { return !text.empty() && text.size() <= kLongestTrainNumber; };
      const bool areDistinct = std::set(numbers.begin(), numbers.end()).size() == numbers.size();
      if (areNamed || (areDistinct && std::all_of(numbers.begin(), numbers.end(), isNumber))) return numbers;
    }
    return std::vector<std::string>(feed_.trips.size());
  }

  int stationOf(int number) {
    const Stop& platform = feed_.stops[number];
    if (platform.name.empty()) {
      throw InputError(platform.line, "stop " + quote(platform.id) + " is not in stops.txt")
          .within("\"stop_times.txt\"");
    }
    if (platform.parent != kNone && !feed_.stops[platform.parent].name.empty()) number = platform.parent;
    int& station = stationOfStop_[number];
    if (station != kNone) return station;
    const Stop& stop = feed_.stops[number];
    const auto position = stop.position ? stop.position : platform.position;
    std::vector<int>& namesakes = stationsByName_[folded(stop.name)];
    for (const int other : namesakes) {
      const auto there = day_.stations[other].position;
      if (position && there && metresBetween(*position, *there) > kPlatformMetres) continue;
      if (firstJoined_.empty()) firstJoined_ = stop.name;
      return station = other;
    }
    namesakes.push_back(station = static_cast<int>(day_.stations.size()));
    limits::checkCounts(0, station, 0);
    day_.stations.push_back({unusedIn(stationNames_, stop.name), position});
    return station;
  }

  /// From the first with a time to the last. There are none for a faulty trip, which must not bar a whole feed.
  std::vector<Call> callsOf(const Trip& trip) {
    std::vector<Call> given = trip.calls;
    std::stable_sort(given.begin(), given.end(), [](const Call& a, const Call& b) { return a.sequence < b.sequence; });
    std::vector<Call> calls;
    Milli clock = 0;
    for (Call call : given) {
      const auto where = [&] { return " on line " + std::to_string(call.line) + " of stop_times.txt"; };
      call.place = stationOf(call.place);
      if (call.arrival && !(follow(clock, *call.arrival) && follow(clock, *call.departure))) {
        return fault(trip, "runs backwards in time" + where());
      }
      if (!calls.empty() && calls.back().place == call.place) {
        if (!calls.back().arrival) calls.back().arrival = call.arrival;
        if (call.departure) calls.back().departure = call.departure;
      } else if (!calls.empty() && calls.back().sequence == call.sequence) {
        return fault(trip, "repeats a stop_sequence" + where());
      } else {
        calls.push_back(call);
      }
    }
    if (calls.size() < 2) return fault(trip, "calls at fewer than two stations");
    if (!calls.front().arrival || !calls.back().arrival) return fault(trip, "has no time at its first or last stop");
    return calls;
  }

  /// Moves the clock on to this time, which some feeds start afresh at midnight. False if it lies before.
  static bool follow(Milli& clock, Milli& time) {
    if (clock - time > kDayLength / 2) time += kDayLength;
    return std::exchange(clock, time) <= time;
  }

  std::vector<Call> fault(const Trip& trip, const std::string& what) {
    if (faultCount_++ == 0) firstFault_ = "trip " + quote(asUtf8(trip.id)) + " " + what;
    return {};
  }

  void addTrains(const Trip& trip, const std::string& number) {
    std::vector<Call> calls = callsOf(trip);
    if (calls.empty()) return;
    calls[0].arrival = calls[0].departure;
    const bool isRepeated = !trip.departures.empty();
    for (const Milli departure : isRepeated ? trip.departures : std::vector{*calls[0].departure}) {
      const Milli shift = departure - *calls[0].departure;
      for (Call& call : calls) {
        if (call.arrival) *call.arrival += shift, *call.departure += shift;
      }
      const std::string& stem = number.empty() ? feed_.routes[trip.route].name : number;
      day_.trains.push_back({number.empty() || isRepeated ? stem + " " + formatClock(departure) : stem, calls});
      limits::checkCounts(std::ssize(day_.trains), 0, callCount_ += std::ssize(calls));
    }
  }

  const Feed& feed_;
  ServiceDay day_;
  std::vector<int> stationOfStop_;
  std::map<std::string, std::vector<int>> stationsByName_;
  std::set<std::string> stationNames_;
  std::string firstJoined_;
  std::string firstFault_;
  int faultCount_ = 0;
  std::int64_t callCount_ = 0;
};

}  // namespace

ServiceDay serviceDayOf(const Feed& feed) { return ServiceDayMaker(feed).make(); }

}  // namespace duetime::gtfs
