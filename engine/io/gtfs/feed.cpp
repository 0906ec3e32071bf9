#include "io/gtfs/feed.hpp"

#include <algorithm>
#include <cmath>

#include "io/text/calendar.hpp"
#include "model/input_error.hpp"

namespace duetime::gtfs {
namespace {

constexpr int kBeyondAllDays = 10'000'000;

std::optional<int> nextDayOfAny(const Feed& feed, const std::map<int, int>& tripCounts, int day, int step) {
  std::optional<int> next;
  for (const auto& [service, count] : tripCounts) {
    const auto own = feed.services[service].nextDay(day, step);
    if (own && (!next || *own * step < *next * step)) next = own;
  }
  return next;
}

}  // namespace

double metresBetween(Position from, Position to) {
  constexpr double kRadians = 3.141592653589793 / 180;
  constexpr double kEarthRadius = 6'371'000;
  const double north = std::sin((to.latitude - from.latitude) * kRadians / 2);
  const double east = std::sin((to.longitude - from.longitude) * kRadians / 2);
  const double narrowing = std::cos(from.latitude * kRadians) * std::cos(to.latitude * kRadians);
  return 2 * kEarthRadius * std::asin(std::sqrt(std::clamp(north * north + narrowing * east * east, 0.0, 1.0)));
}

std::optional<Season> seasonOf(const Feed& feed, const std::map<int, int>& tripCounts, int today) {
  constexpr int kDaysCompared = 7;
  const auto first = nextDayOfAny(feed, tripCounts, -kBeyondAllDays, 1);
  if (!first) return std::nullopt;
  Season season{*first, *nextDayOfAny(feed, tripCounts, kBeyondAllDays, -1), *first};
  const int from = nextDayOfAny(feed, tripCounts, today, 1).value_or(*first);
  for (int day = from, most = 0; day < from + kDaysCompared; ++day) {
    int trips = 0;
    for (const auto& [service, count] : tripCounts) trips += feed.services[service].runsOn(day) ? count : 0;
    if (trips > most) season.usualDay = day;
    most = std::max(most, trips);
  }
  return season;
}

void keepTripsOf(Feed& feed, std::optional<int> day, int today) {
  std::map<int, int> tripCounts;
  for (const Trip& trip : feed.trips) ++tripCounts[trip.service];
  const auto season = seasonOf(feed, tripCounts, today);
  const std::string line = feed.routes.size() == 1 ? "route " + quote(feed.routes[0].id) : "this line";
  if (!season) throw InputError(line + " has no trips on any day");
  const std::string runs = "runs from " + formatDate(season->firstDay) + " to " + formatDate(season->lastDay);
  if (!day) throw InputError(line + " " + runs + "; choose a date, such as " + formatDate(season->usualDay));
  for (const auto& [service, count] : tripCounts) {
    if (!feed.services[service].nextDay(-kBeyondAllDays, 1)) feed.undatedTripCount += count;
  }
  std::erase_if(feed.trips, [&](const Trip& trip) { return !feed.services[trip.service].runsOn(*day); });
  if (!feed.trips.empty()) return;
  const int other = nextDayOfAny(feed, tripCounts, *day, 1).value_or(season->lastDay);
  throw InputError(line + " has no trips on " + formatDate(*day) + "; it " + runs + ", so try " + formatDate(other));
}

}  // namespace duetime::gtfs
