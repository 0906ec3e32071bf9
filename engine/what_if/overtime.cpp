#include "what_if/overtime.hpp"

#include <algorithm>

#include "model/calendar.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

constexpr Milli kFarthestHours = limits::kTicks;

void checkStretchCount(Wide count) {
  limits::checkShopCounts(0, 0, static_cast<std::int64_t>(std::min<Wide>(count, limits::kTicks)));
}

/// The same hours, in a period that covers `needed`, and the future too where that takes no more than some years.
void unroll(Hours& hours, Milli needed, Stretch future) {
  constexpr Wide kMostStretches = 3000;
  constexpr int kRoom = 2;
  const Wide covered = kRoom * Wide{std::max(needed, future.to)};
  if (hours.period >= covered) return;
  const Wide each = std::max<Wide>(1, std::ssize(hours.open));
  // Twice that, so that later overtime finds room and does not repeat this one.
  const Wide wanted = std::min(2 * covered / hours.period + 1, kMostStretches / each);
  const Wide count = std::max(wanted, (Wide{needed} + hours.period - 1) / hours.period);
  checkStretchCount(count * each);
  const std::vector<Stretch> once = hours.open;
  const auto period = static_cast<Milli>(count * hours.period);
  for (Milli base = hours.period; base < period; base += hours.period) {
    for (const auto& [from, to] : once) hours.open.push_back({base + from, base + to});
  }
  hours.period = period;
}

/// Puts the stretches in order, and joins those that touch, also across the end of the period.
void joinStretches(Hours& hours) {
  std::sort(hours.open.begin(), hours.open.end(), [](Stretch a, Stretch b) { return a.from < b.from; });
  std::vector<Stretch> open;
  for (const Stretch stretch : hours.open) {
    if (open.empty() || stretch.from > open.back().to) open.push_back(stretch);
    open.back().to = std::max(open.back().to, stretch.to);
  }
  while (open.size() > 1 && open.back().to > open.front().from + hours.period) {
    open.back().to = std::max(open.back().to, open.front().to + hours.period);
    open.erase(open.begin());
  }
  if (open.size() == 1) open.front().to = std::min(open.front().to, open.front().from + hours.period);
  hours.open = std::move(open);
}

}  // namespace

Stretch futureOf(const Draft& draft) {
  std::vector<double> shares;
  Milli quiet = draft.now.value_or(0);
  for (const Draft::Machine& machine : draft.machines) {
    shares.push_back(Calendar(machine.traits.hours, {}).share());
    for (const Stretch stretch : machine.traits.closed) quiet = std::max(quiet, stretch.to);
  }
  // One operation after another, which leaves room for waits.
  double work = 0;
  for (const Draft::Job& job : draft.jobs) {
    quiet = std::max(quiet, job.release);
    for (const Draft::Operation& op : job.route) {
      quiet = std::max(quiet, op.release);
      if (shares[op.machine] > 0) work += static_cast<double>(op.duration) / shares[op.machine];
      work += static_cast<double>(op.dwell);
    }
  }
  const double end = std::min(static_cast<double>(quiet) + work, static_cast<double>(kFarthestHours));
  return {draft.now.value_or(0), static_cast<Milli>(end)};
}

void addOvertime(Hours& hours, Stretch extra, Milli every, Stretch future) {
  const bool repeatsFromTheStart =
      every > 0 && hours.period % every == 0 && extra.from >= future.from && extra.to <= every;
  if (!repeatsFromTheStart) unroll(hours, std::max(extra.to, future.from + 1), future);
  const Milli step = every > 0 ? every : hours.period;
  checkStretchCount(hours.period / step);
  for (; extra.from < hours.period; extra = {extra.from + step, extra.to + step}) {
    const Stretch part{std::max(extra.from, future.from), std::min(extra.to, hours.period)};
    if (part.from < part.to) hours.open.push_back(part);
  }
  joinStretches(hours);
}

void lengthenDays(Hours& hours, Milli time, Stretch future) {
  if (future.from > 0) unroll(hours, future.from + 1, future);
  const std::vector<Stretch> open = hours.open;
  for (std::size_t at = 0; at < open.size(); ++at) {
    const Milli next = at + 1 < open.size() ? open[at + 1].from : open.front().from + hours.period;
    const Milli end = open[at].to + time;
    if (end >= next || end <= future.from) continue;
    hours.open.push_back({open[at].to < future.from ? future.from : open[at].from, end});
  }
  joinStretches(hours);
}

}  // namespace duetime
