#include "algorithms/optimize/on_time_jobs.hpp"

#include <algorithm>

#include "graph/mixed_graph.hpp"

namespace duetime {
namespace {

constexpr Work kWorkPerUpdate = 14;
constexpr Work kWorkPerLink = 50;

}  // namespace

OnTimeJobs::OnTimeJobs(const Instance& instance, const Schedule& schedule)
    : instance_(instance),
      heads_(schedule),
      sequences_(instance.machineCount()),
      before_(instance.opCount(), kNone),
      after_(instance.opCount(), kNone),
      isLinked_(instance.opCount()),
      isQueued_(instance.opCount()) {
  const MixedGraph routes(instance);
  earliest_ = routes.heads();
  for (const Time tail : routes.tails(Objective::kMaxLateness)) lastChance_.push_back(-tail);
  latest_ = lastChance_;
  std::vector<OpId> order = startOrder(instance, schedule);
  std::erase_if(order, [&](OpId op) {
    const Job& job = instance.job(instance.op(op).job);
    return !goalOf(Objective::kLateJobs).counts(job) || endOf(instance, schedule, job.last) > job.due;
  });
  for (const OpId op : order) {
    link(op, static_cast<int>(sequences_[instance.op(op).machine].size()));
    enqueue(op);
  }
  updateHeads();
  std::for_each(order.rbegin(), order.rend(), [&](OpId op) { enqueue(op); });
  updateLatestStarts();
  keepChanges();
}

bool OnTimeJobs::canMeetDueDate(JobId job) const {
  const Job& its = instance_.job(job);
  return its.hasDue() && endOf(instance_, earliest_, its.last) <= its.due;
}

int OnTimeJobs::placeAt(MachineId machine, Time time) const {
  const auto& sequence = sequences_[machine];
  const auto hasEnded = [&](OpId op) { return endOf(instance_, heads_, op) <= time; };
  return static_cast<int>(std::partition_point(sequence.begin(), sequence.end(), hasEnded) - sequence.begin());
}

std::vector<OpId> OnTimeJobs::order() const {
  std::vector<OpId> order;
  std::vector<char> isListed(instance_.opCount());
  const auto listIfFree = [&](OpId op) {
    if (op == kNone || !isLinked_[op] || isListed[op]) return;
    if ((!instance_.isFirst(op) && !isListed[op - 1]) || (before_[op] != kNone && !isListed[before_[op]])) return;
    isListed[op] = 1;
    order.push_back(op);
  };
  for (const Job& job : instance_.jobs()) listIfFree(job.first);
  for (std::size_t next = 0; next < order.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows meanwhile
    listIfFree(instance_.isLast(order[next]) ? kNone : order[next] + 1);
    listIfFree(after_[order[next]]);
  }
  return order;
}

void OnTimeJobs::link(OpId op, int place) {
  auto& sequence = sequences_[instance_.op(op).machine];
  before_[op] = place > 0 ? sequence[place - 1] : kNone;
  after_[op] = place < std::ssize(sequence) ? sequence[place] : kNone;
  if (before_[op] != kNone) after_[before_[op]] = op;
  if (after_[op] != kNone) before_[after_[op]] = op;
  sequence.insert(sequence.begin() + place, op);
  isLinked_[op] = 1;
  work_ += kWorkPerLink;
}

/// Returns the place that it had. It still knows its old neighbours.
int OnTimeJobs::unlink(OpId op) {
  auto& sequence = sequences_[instance_.op(op).machine];
  const auto place = sequence.erase(std::find(sequence.begin(), sequence.end(), op)) - sequence.begin();
  if (before_[op] != kNone) after_[before_[op]] = after_[op];
  if (after_[op] != kNone) before_[after_[op]] = before_[op];
  isLinked_[op] = 0;
  work_ += kWorkPerLink + place / 2;
  return static_cast<int>(place);
}

inline void OnTimeJobs::set(Time& time, Time value) {
  oldTimes_.emplace_back(&time, time);
  time = value;
}

inline void OnTimeJobs::enqueue(OpId op) {
  if (op == kNone || !isLinked_[op] || isQueued_[op]) return;
  isQueued_[op] = 1;
  queue_.push_back(op);
}

void OnTimeJobs::updateHeads() {
  for (std::size_t next = 0; next < queue_.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows meanwhile
    const OpId op = queue_[next];
    isQueued_[op] = 0;
    const Time head = startAfter(instance_, heads_, op, before_[op]);
    if (head == heads_[op]) continue;
    set(heads_[op], head);
    enqueue(instance_.isLast(op) ? kNone : op + 1);
    enqueue(after_[op]);
  }
  work_ += kWorkPerUpdate * std::ssize(queue_);
  queue_.clear();
}

void OnTimeJobs::updateLatestStarts() {
  for (std::size_t next = 0; next < queue_.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows meanwhile
    const OpId op = queue_[next];
    isQueued_[op] = 0;
    Time latest = instance_.isLast(op) ? lastChance_[op] : latest_[op + 1] - instance_.jobLag(op);
    if (after_[op] != kNone) latest = std::min(latest, latest_[after_[op]] - instance_.machineLag(op));
    if (latest == latest_[op]) continue;
    set(latest_[op], latest);
    enqueue(instance_.isFirst(op) ? kNone : op - 1);
    enqueue(before_[op]);
  }
  work_ += kWorkPerUpdate * std::ssize(queue_);
  queue_.clear();
}

bool OnTimeJobs::tryToAdd(JobId job, double chanceToPass, Random& random) {
  const Mark mark{oldTimes_.size(), oldLinks_.size()};
  const Job& added = instance_.job(job);
  for (OpId op = added.first; op <= added.last; ++op) {
    const auto& sequence = sequences_[instance_.op(op).machine];
    // An operation that ends after this one is ready cannot lead to it, so no circuit arises.
    int place = placeAt(instance_.op(op).machine, readyTime(instance_, heads_, op));
    Time start = 0;
    for (;; ++place) {
      work_ += kWorkPerUpdate;
      start = startAfter(instance_, heads_, op, place > 0 ? sequence[place - 1] : kNone);
      if (start > lastChance_[op]) return undoTo(mark), false;
      if (place == std::ssize(sequence)) break;
      const Time free = start + instance_.machineLag(op);
      if (free <= heads_[sequence[place]]) break;
      const bool couldFollow = freeAfter(instance_, heads_, sequence[place]) <= lastChance_[op];
      if (free <= latest_[sequence[place]] && !(couldFollow && random.chance(chanceToPass))) break;
    }
    link(op, place);
    oldLinks_.emplace_back(op, kNone);
    set(heads_[op], start);
    enqueue(after_[op]);
    updateHeads();
  }
  for (OpId op = added.last; op >= added.first; --op) enqueue(op);
  for (OpId op = added.last; op >= added.first; --op) enqueue(before_[op]);
  updateLatestStarts();
  return true;
}

void OnTimeJobs::remove(JobId job) {
  const Job& removed = instance_.job(job);
  for (OpId op = removed.first; op <= removed.last; ++op) oldLinks_.emplace_back(op, unlink(op));
  for (OpId op = removed.first; op <= removed.last; ++op) enqueue(after_[op]);
  updateHeads();
  for (OpId op = removed.last; op >= removed.first; --op) enqueue(before_[op]);
  updateLatestStarts();
}

void OnTimeJobs::keepChanges() {
  oldTimes_.clear();
  oldLinks_.clear();
}

void OnTimeJobs::undoTo(Mark mark) {
  for (; oldTimes_.size() > mark.times; oldTimes_.pop_back()) *oldTimes_.back().first = oldTimes_.back().second;
  for (; oldLinks_.size() > mark.links; oldLinks_.pop_back()) {
    const auto [op, place] = oldLinks_.back();
    if (place == kNone) unlink(op);
    if (place != kNone) link(op, place);
  }
}

}  // namespace duetime
