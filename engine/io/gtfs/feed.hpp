#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/gtfs/service.hpp"
#include "model/draft.hpp"

namespace duetime::gtfs {

/// In degrees.
struct Position {
  double latitude;
  double longitude;
};

/// As the crow flies.
double metresBetween(Position from, Position to);

struct Route {
  std::string id{};
  std::string name{};
  std::string description{};
  std::string agency{};
  /// "rail", "tram", "bus" and the like, or empty.
  std::string mode{};
  /// The number of its trips in each service.
  std::map<int, int> tripCounts{};
};

struct Stop {
  std::string id{};
  std::string name{};
  std::optional<Position> position{};
  /// Its parent station, or kNone.
  int parent = kNone;
  /// Where stop_times.txt first names it.
  int line = 0;
};

struct Call {
  /// A stop in a Feed, and a station in a ServiceDay.
  int place;
  std::int64_t sequence;
  /// Both or neither.
  std::optional<Milli> arrival;
  std::optional<Milli> departure;
  int line;
};

struct Trip {
  std::string id{};
  std::string name{};
  std::string block{};
  int route = 0;
  int service = 0;
  /// If there are any, it runs once for each, and its calls give only the times in between.
  std::vector<Milli> departures{};
  std::vector<Call> calls{};
};

/// What was kept of a feed: all routes, or the chosen ones with their trips of one day and the stops of those.
struct Feed {
  std::vector<Route> routes{};
  std::vector<Service> services{};
  std::vector<Trip> trips{};
  std::vector<Stop> stops{};
  /// Of the chosen routes' trips, those whose service the calendars give no day at all.
  int undatedTripCount = 0;
  /// Whether some text was not UTF-8, and was read as Latin-1.
  bool hasLatinText = false;
};

/// When some routes run.
struct Season {
  int firstDay;
  int lastDay;
  /// A day with many trips, soon after today if they still run then.
  int usualDay;
};

/// Empty if no trip ever runs. `tripCounts` is as in a Route.
std::optional<Season> seasonOf(const Feed& feed, const std::map<int, int>& tripCounts, int today);

/// Drops the trips of other days. Throws an InputError that names a better day if there is no day, or none is left.
void keepTripsOf(Feed& feed, std::optional<int> day, int today);

}  // namespace duetime::gtfs
