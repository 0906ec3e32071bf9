#pragma once

#include <vector>

#include "model/shop.hpp"

namespace duetime {

/// When a machine works. It converts between time and the working time that has passed since 0, so each question costs
/// a few binary searches, however far off its time is.
class Calendar {
 public:
  /// One that always works.
  Calendar() = default;
  Calendar(const std::optional<Hours>& hours, std::vector<Stretch> closed);

  bool isAlwaysOpen() const { return period_ == 0 && closures_.empty(); }
  /// The longest that it ever works without a pause, after all closures: kNever if there is no end to that.
  Time longestRun() const { return longestRun_; }
  /// The share of the time in which it works, after all closures.
  double share() const { return period_ == 0 ? 1 : static_cast<double>(perPeriod_) / static_cast<double>(period_); }

  Time workBefore(Time time) const;
  Time workBetween(Time from, Time to) const { return to > from ? workBefore(to) - workBefore(from) : 0; }

  // The calendar must have working time for these, unless the amount is 0.

  /// When work that may begin at `time` is done, pausing where it must.
  Time afterWork(Time time, Time amount) const { return amount == 0 ? time : timeOfWork(workBefore(time) + amount); }
  /// The first working moment from `time` on.
  Time firstWorking(Time time) const { return afterWork(time, 1) - 1; }
  /// The first moment from `time` on from which it works this long without a pause. At most `longestRun`.
  Time firstRunOf(Time time, Time length) const;
  /// A stretch in which it works, from the first working moment at or after `time` to a pause or the end of a period.
  Stretch runFrom(Time time) const;

 private:
  /// Of the first period, with the working time before it.
  struct Shift {
    Time from;
    Time to;
    Time workBefore;
  };
  /// Apart and in order, with the working time before it, and the time that it and the earlier ones take from shifts.
  struct Closure {
    Time from;
    Time to;
    Time workBefore;
    Time lostAfter;
  };

  void setHours(const Hours& hours);
  const Shift* shiftAt(Time timeInPeriod) const;
  const Closure* closureFrom(Time time) const;
  Time shiftWorkBefore(Time time) const;
  /// The first time by which so much working time, more than 0, has passed.
  Time timeOfWork(Time work) const;

  /// 0 if only closures stop it.
  Time period_ = 0;
  Time perPeriod_ = 0;
  Time longestRun_ = kNever;
  std::vector<Shift> shifts_;
  std::vector<Closure> closures_;
};

}  // namespace duetime
