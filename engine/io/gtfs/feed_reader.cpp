#include "io/gtfs/feed_reader.hpp"

#include <algorithm>
#include <array>

#include "io/text/calendar.hpp"
#include "io/text/words.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime::gtfs {
namespace {

int numberUnder(const std::unordered_map<std::string, int>& index, std::string_view id) {
  const auto found = index.find(std::string(id));
  return found == index.end() ? kNone : found->second;
}

/// The basic route types, and the hundreds of the extended ones.
std::string modeOfRouteType(std::string_view type) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kModes{{{"rail", "2|1xx|3xx"},
                                                                                 {"metro", "1|12|4xx|5xx|6xx"},
                                                                                 {"tram", "0|5|9xx"},
                                                                                 {"funicular", "7|14xx"},
                                                                                 {"bus", "3|11|2xx|7xx|8xx"},
                                                                                 {"ferry", "4|10xx|12xx"},
                                                                                 {"cable car", "6|13xx"}}};
  const std::string key = type.size() > 2 ? std::string(type.substr(0, type.size() - 2)) + "xx" : std::string(type);
  for (const auto& [mode, types] : kModes) {
    if (isOneOf(key, types)) return std::string(mode);
  }
  return "";
}

}  // namespace

FeedReader::FeedReader(const std::vector<std::string>& present, Selection selection)
    : selection_(std::move(selection)) {
  const auto has = [&](std::string_view name) { return std::count(present.begin(), present.end(), name) > 0; };
  for (const std::string name : {"routes", "trips", "stop_times", "stops"}) {
    if (!has(name)) throw InputError("this GTFS feed has no " + name + ".txt");
  }
  if (!has("calendar") && !has("calendar_dates")) {
    throw InputError("this GTFS feed has neither calendar.txt nor calendar_dates.txt");
  }
  passes_ = {
      {"agency", {{"agency_id", "agency_name"}, 0}, &FeedReader::readAgency},
      {"routes",
       {{"route_id", "route_short_name", "route_long_name", "agency_id", "route_type"}, 1},
       &FeedReader::readRoute,
       &FeedReader::checkRoutes},
      {"trips", {{"route_id", "service_id", "trip_id", "trip_short_name", "block_id"}, 3}, &FeedReader::readTrip},
      {"calendar",
       {{"service_id", "start_date", "end_date", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday",
         "sunday"},
        10},
       &FeedReader::readPeriod},
      {"calendar_dates",
       {{"service_id", "date", "exception_type"}, 3},
       &FeedReader::readException,
       &FeedReader::settleDays}};
  if (!selection_.routes.empty()) {
    const Pass stops{
        "stops", {{"stop_id", "stop_name", "parent_station", "stop_lat", "stop_lon"}, 1}, &FeedReader::readStop};
    // The second reading of the stops finds the parent stations that the first has named.
    passes_.insert(
        passes_.end(),
        {{"frequencies", {{"trip_id", "start_time", "end_time", "headway_secs"}, 4}, &FeedReader::readFrequency},
         {"stop_times",
          {{"trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time"}, 5},
          &FeedReader::readCall},
         stops,
         stops});
  }
  for (Pass& pass : passes_) pass.isPresent = has(pass.name);
  if (!passes_[0].isPresent) ++turn_;
}

std::vector<std::string> FeedReader::tables() const {
  std::vector<std::string> names;
  for (const Pass& pass : passes_) {
    if (pass.isPresent) names.push_back(pass.name);
  }
  return names;
}

void FeedReader::push(std::string_view piece, bool isLast) {
  Pass& pass = passes_.at(turn_);
  try {
    rows_.push(piece, isLast, [&](std::span<const std::string_view> cells, int line) {
      if (pass.table.take(cells, line)) (this->*pass.read)(pass.table);
    });
  } catch (const InputError& error) {
    throw error.within(quote(pass.name + ".txt"));
  }
  if (!isLast) return;
  rows_ = {};
  do {
    if (const auto finish = passes_[turn_].finish) (this->*finish)();
  } while (++turn_ < passes_.size() && !passes_[turn_].isPresent);
}

std::string FeedReader::text(std::string_view cell) {
  std::string converted = asUtf8(cell);
  feed_.hasLatinText = feed_.hasLatinText || converted.size() != cell.size();
  std::replace_if(
      converted.begin(), converted.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
  return std::string(trimmed(converted));
}

void FeedReader::readAgency(FeedTable& row) { agencies_.emplace(row[0], text(row[1])); }

void FeedReader::readRoute(FeedTable& row) {
  enum { kId, kShortName, kLongName, kAgency, kType };
  const auto& chosen = selection_.routes;
  Route route{.id = asUtf8(row[kId])};
  if (!chosen.empty() && std::count(chosen.begin(), chosen.end(), route.id) == 0) return;
  if (!routes_.emplace(row[kId], feed_.routes.size()).second) return;
  route.name = text(row[kShortName]);
  route.description = text(row[kLongName]);
  if (route.name.empty()) route.name = route.description.empty() ? text(row[kId]) : route.description;
  if (route.name == route.description) route.description.clear();
  const auto agency = agencies_.size() == 1 ? agencies_.begin() : agencies_.find(std::string(row[kAgency]));
  if (agency != agencies_.end()) route.agency = agency->second;
  route.mode = modeOfRouteType(row[kType]);
  feed_.routes.push_back(std::move(route));
}

void FeedReader::checkRoutes() {
  for (const std::string& id : selection_.routes) {
    if (std::none_of(feed_.routes.begin(), feed_.routes.end(), [&](const Route& route) { return route.id == id; })) {
      throw InputError("the feed has no route with the id " + quote(id));
    }
  }
}

void FeedReader::readTrip(FeedTable& row) {
  enum { kRoute, kService, kId, kName, kBlock };
  const int route = numberUnder(routes_, row[kRoute]);
  if (route == kNone) return;
  const int service = services_.try_emplace(std::string(row[kService]), services_.size()).first->second;
  feed_.services.resize(services_.size());
  ++feed_.routes[route].tripCounts[service];
  if (selection_.routes.empty()) return;
  if (std::ssize(feed_.trips) == limits::kOperations)
    throw InputError("these routes have too many trips; choose fewer");
  feed_.trips.push_back({std::string(row[kId]), text(row[kName]), text(row[kBlock]), route, service});
}

void FeedReader::readPeriod(FeedTable& row) {
  enum { kService, kFirst, kLast, kMonday };
  const int service = numberUnder(services_, row[kService]);
  if (service == kNone) return;
  unsigned weekdays = 0;
  for (int weekday = 0; weekday < 7; ++weekday) weekdays |= row.number(kMonday + weekday, 0, 1) << weekday;
  const int first = row.day(kFirst);
  feed_.services[service].addPeriod(first, row.day(kLast), weekdays);
}

void FeedReader::readException(FeedTable& row) {
  enum { kService, kDate, kType };
  const int service = numberUnder(services_, row[kService]);
  if (service == kNone) return;
  const int day = row.day(kDate);
  feed_.services[service].addException(day, row.number(kType, 1, 2) == 1);
}

void FeedReader::settleDays() {
  for (Service& service : feed_.services) service.settle();
  if (selection_.routes.empty()) return;
  keepTripsOf(feed_, selection_.day, selection_.today);
  for (const Trip& trip : feed_.trips) {
    if (trips_.emplace(trip.id, trips_.size()).second) continue;
    throw InputError("trips.txt lists trip " + quote(asUtf8(trip.id)) + " twice");
  }
}

void FeedReader::readFrequency(FeedTable& row) {
  enum { kTrip, kStart, kEnd, kHeadway };
  const int trip = numberUnder(trips_, row[kTrip]);
  if (trip == kNone) return;
  const Milli headway = row.number(kHeadway, 1, powerOfTen(9)) * kTimeUnit;
  const Milli start = row.time(kStart);
  const Milli end = row.time(kEnd);
  if (end < start) throw InputError(row.line(), "end_time lies before start_time; write 01:00 at night as 25:00:00");
  // Some feeds give a single departure as a span of no length.
  for (Milli time = start; time < end || time == start; time += headway) {
    limits::checkCounts(++departureCount_, 0, 0, row.line());
    feed_.trips[trip].departures.push_back(time);
  }
}

int FeedReader::stopNumber(std::string_view id, int line) {
  const auto [entry, isNew] = stops_.try_emplace(std::string(id), stops_.size());
  if (isNew) feed_.stops.push_back({.id = text(id), .line = line});
  return entry->second;
}

void FeedReader::readCall(FeedTable& row) {
  enum { kTrip, kStop, kSequence, kArrival, kDeparture };
  if (row[kTrip] != lastTripId_) lastTrip_ = numberUnder(trips_, lastTripId_ = row[kTrip]);
  if (lastTrip_ == kNone) return;
  limits::checkCounts(0, 0, ++callCount_, row.line());
  Call call{stopNumber(row[kStop], row.line()), row.number(kSequence, 0, powerOfTen(15)), {}, {}, row.line()};
  if (!row[kArrival].empty()) call.departure = call.arrival = row.time(kArrival);
  if (!row[kDeparture].empty()) call.departure = row.time(kDeparture);
  if (!call.arrival) call.arrival = call.departure;
  feed_.trips[lastTrip_].calls.push_back(call);
}

void FeedReader::readStop(FeedTable& row) {
  enum { kId, kName, kParent, kLatitude };
  const int number = numberUnder(stops_, row[kId]);
  if (number == kNone || !feed_.stops[number].name.empty()) return;
  const int parent = row[kParent].empty() ? kNone : stopNumber(row[kParent], 0);
  Stop& stop = feed_.stops[number];
  stop.name = text(row[kName]);
  if (stop.name.empty()) stop.name = stop.id;
  stop.position = row.position(kLatitude);
  stop.parent = parent;
}

}  // namespace duetime::gtfs
