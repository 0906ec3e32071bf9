#include "model/calendar.hpp"

#include <algorithm>

namespace duetime {
namespace {

std::vector<Stretch> merged(std::vector<Stretch> stretches) {
  std::sort(stretches.begin(), stretches.end(), [](const Stretch& a, const Stretch& b) { return a.from < b.from; });
  std::vector<Stretch> result;
  for (const Stretch& stretch : stretches) {
    if (stretch.to <= stretch.from) continue;
    if (result.empty() || stretch.from > result.back().to) result.push_back(stretch);
    result.back().to = std::max(result.back().to, stretch.to);
  }
  return result;
}

/// The last item for which `holds` is true, where those come first. Null if there is none.
template <typename Item, typename Holds>
const Item* lastWhere(const std::vector<Item>& items, Holds holds) {
  const auto end = std::partition_point(items.begin(), items.end(), holds);
  return end == items.begin() ? nullptr : &end[-1];
}

}  // namespace

Calendar::Calendar(const std::optional<Hours>& hours, std::vector<Stretch> closed) {
  if (hours) setHours(*hours);
  for (Stretch& stretch : closed) stretch.from = std::max<Time>(0, stretch.from);
  Time lost = 0;
  for (const auto& [from, to] : merged(std::move(closed))) {
    const Time before = shiftWorkBefore(from) - lost;
    lost = shiftWorkBefore(to) - before;
    closures_.push_back({from, to, before, lost});
  }
}

void Calendar::setHours(const Hours& hours) {
  std::vector<Stretch> open;
  for (const auto& [from, to] : hours.open) {
    open.push_back({from, std::min(to, hours.period)});
    open.push_back({0, to - hours.period});
  }
  open = merged(std::move(open));
  if (open == std::vector<Stretch>{{0, hours.period}}) return;
  period_ = hours.period;
  longestRun_ = 0;
  for (const auto& [from, to] : open) {
    shifts_.push_back({from, to, perPeriod_});
    perPeriod_ += to - from;
    const bool goesOn = to == period_ && open.front().from == 0;
    longestRun_ = std::max(longestRun_, to - from + (goesOn ? open.front().to : 0));
  }
}

/// The last one that has begun.
const Calendar::Shift* Calendar::shiftAt(Time timeInPeriod) const {
  return lastWhere(shifts_, [&](const Shift& shift) { return shift.from <= timeInPeriod; });
}

const Calendar::Closure* Calendar::closureFrom(Time time) const {
  return lastWhere(closures_, [&](const Closure& closure) { return closure.from <= time; });
}

Time Calendar::shiftWorkBefore(Time time) const {
  if (period_ == 0) return time;
  const Time rest = time % period_;
  const Shift* shift = shiftAt(rest);
  return time / period_ * perPeriod_ +
         (shift == nullptr ? 0 : shift->workBefore + std::min(rest, shift->to) - shift->from);
}

Time Calendar::workBefore(Time time) const {
  const Closure* closure = closureFrom(time);
  if (closure == nullptr) return shiftWorkBefore(time);
  return time < closure->to ? closure->workBefore : shiftWorkBefore(time) - closure->lostAfter;
}

Time Calendar::timeOfWork(Time work) const {
  const Closure* closure = lastWhere(closures_, [&](const Closure& one) { return one.workBefore < work; });
  work += closure == nullptr ? 0 : closure->lostAfter;
  if (period_ == 0) return work;
  const Time periods = (work - 1) / perPeriod_;
  const Time rest = work - periods * perPeriod_;
  const Shift* shift = lastWhere(shifts_, [&](const Shift& one) { return one.workBefore < rest; });
  return periods * period_ + shift->from + rest - shift->workBefore;
}

Stretch Calendar::runFrom(Time time) const {
  Stretch run{firstWorking(time), kNever};
  if (period_ > 0) run.to = run.from - run.from % period_ + shiftAt(run.from % period_)->to;
  const Closure* past = closureFrom(run.from);
  const std::size_t next = past == nullptr ? 0 : past - closures_.data() + 1;
  if (next < closures_.size()) run.to = std::min(run.to, closures_[next].from);
  return run;
}

Time Calendar::firstRunOf(Time time, Time length) const {
  if (length == 0) return time;
  for (Time start = firstWorking(time);;) {
    const Time end = afterWork(start, length);
    if (end == start + length) return start;
    // No start before the last pause will do.
    const Closure* closure = closureFrom(end - 1);
    Time resumed = closure == nullptr ? 0 : closure->to;
    if (period_ > 0) {
      const Time base = end - 1 - (end - 1) % period_;
      const Time from = shiftAt(end - 1 - base)->from;
      const bool goesOn = from == 0 && shifts_.back().to == period_;
      resumed = std::max(resumed, base + (goesOn ? shifts_.back().from - period_ : from));
    }
    start = resumed;
  }
}

}  // namespace duetime
