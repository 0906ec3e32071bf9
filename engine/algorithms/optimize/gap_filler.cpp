#include "algorithms/optimize/gap_filler.hpp"

#include <algorithm>

namespace duetime {

GapFiller::GapFiller(const Instance& instance)
    : instance_(instance), jobReady_(instance.jobCount()), schedule_(instance.opCount()) {
  for (const Machine& machine : instance.machines()) {
    timelines_.push_back({static_cast<int>(gaps_.size()), 0, 0, machine.headway});
    gaps_.resize(gaps_.size() + machine.operations.size() + 2, {-1, -1});
  }
}

inline Time GapFiller::occupy(Timeline& timeline, Time ready, Time length) {
  int fitting = kNone;
  for (int gap = timeline.lastGap; gaps_[gap].to >= ready + length; --gap) {
    if (gaps_[gap].to - gaps_[gap].from >= length) fitting = gap;
  }
  if (fitting == kNone) {
    const Time start = std::max(ready, timeline.free);
    gaps_[timeline.lastGap + 1] = {timeline.free, start};
    timeline.lastGap += start > timeline.free ? 1 : 0;
    timeline.free = start + length;
    return start;
  }
  const Time start = std::max(ready, gaps_[fitting].from);
  if (start > gaps_[fitting].from) {
    for (int gap = timeline.lastGap++; gap >= fitting; --gap) gaps_[gap + 1] = gaps_[gap];
    gaps_[fitting++].to = start;
  }
  gaps_[fitting].from = start + length;
  return start;
}

const Schedule& GapFiller::fill(std::span<const OpId> order, int kept) {
  for (JobId job = 0; job < instance_.jobCount(); ++job) jobReady_[job] = instance_.job(job).release;
  for (Timeline& timeline : timelines_) {
    timeline.lastGap = timeline.firstGap;
    timeline.free = 0;
  }
  for (int position = 0; position < std::ssize(order); ++position) {
    const OpId id = order[position];
    const Operation& op = instance_.op(id);
    Timeline& timeline = timelines_[op.machine];
    const Time ready = instance_.earliestStart(id, jobReady_[op.job]);
    if (position < kept) {
      schedule_[id] = std::max(ready, timeline.free);
      timeline.free = schedule_[id] + op.duration + timeline.headway;
    } else {
      schedule_[id] = occupy(timeline, ready, op.duration + timeline.headway);
    }
    jobReady_[op.job] = schedule_[id] + op.duration;
  }
  return schedule_;
}

}  // namespace duetime
