#include "io/gtfs/service.hpp"

#include <algorithm>

namespace duetime::gtfs {

void Service::addPeriod(int first, int last, unsigned weekdays) {
  if (weekdays != 0) periods_.push_back({first, last, weekdays});
}

void Service::settle() { std::sort(exceptions_.begin(), exceptions_.end()); }

bool Service::runsOn(int day) const {
  const auto exception = std::lower_bound(exceptions_.begin(), exceptions_.end(), std::pair(day, false));
  if (exception != exceptions_.end() && exception->first == day) return exception->second;
  // Day 0 was a Thursday.
  const int weekday = (day % 7 + 10) % 7;
  return std::any_of(periods_.begin(), periods_.end(), [&](const Period& period) {
    return period.first <= day && day <= period.last && (period.weekdays >> weekday & 1U) != 0;
  });
}

std::optional<int> Service::nextDay(int day, int step) const {
  std::optional<int> next;
  const auto isNearer = [&](int other) { return other * step >= day * step && (!next || other * step < *next * step); };
  for (const auto& [first, last, weekdays] : periods_) {
    int other = step > 0 ? std::max(day, first) : std::min(day, last);
    for (; first <= other && other <= last && isNearer(other); other += step) {
      if (runsOn(other)) next = other;
    }
  }
  const auto count = std::ssize(exceptions_);
  const auto after =
      std::lower_bound(exceptions_.begin(), exceptions_.end(), std::pair(step > 0 ? day : day + 1, false));
  auto at = after - exceptions_.begin() - (step > 0 ? 0 : 1);
  for (; at >= 0 && at < count && isNearer(exceptions_[at].first); at += step) {
    if (runsOn(exceptions_[at].first)) next = exceptions_[at].first;
  }
  return next;
}

}  // namespace duetime::gtfs
