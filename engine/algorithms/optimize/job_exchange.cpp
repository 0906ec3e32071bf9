#include "algorithms/optimize/job_exchange.hpp"

#include <cmath>
#include <utility>

#include "algorithms/optimize/gap_filler.hpp"

namespace duetime {
namespace {

/// In mean weights: at first a move that loses an ordinary job is taken now and then, and at the end hardly ever.
constexpr double kHot = 0.2;
constexpr double kCold = 0.08;
/// Results hardly change with these four. The first two keep a move as cheap in a large shop as in a small one.
constexpr int kMostRemoved = 3;
constexpr int kMostOthersTried = 6;
constexpr double kMostChanceToPass = 0.3;
constexpr double kPromiseNoise = 1;
constexpr Work kWorkPerMove = 300;

/// Filling gaps looks at each gap of a machine for each operation.
std::int64_t gapsToSearch(const Instance& instance) {
  std::int64_t count = 0;
  for (const Machine& machine : instance.machines())
    count += std::ssize(machine.operations) * std::ssize(machine.operations);
  return count;
}
constexpr std::int64_t kMostGapsToSearch = 30'000'000;

}  // namespace

Schedule scheduleAheadOfOthers(const Instance& instance, std::vector<OpId> first, std::span<const OpId> all) {
  std::vector<char> isFirst(instance.opCount());
  for (const OpId op : first) isFirst[op] = 1;
  std::copy_if(all.begin(), all.end(), std::back_inserter(first), [&](OpId op) { return isFirst[op] == 0; });
  return gapsToSearch(instance) > kMostGapsToSearch ? scheduleInOrder(instance, first)
                                                    : GapFiller(instance).fill(first);
}

JobExchange::JobExchange(const Instance& instance, const Schedule& start, std::uint64_t seed)
    : instance_(instance),
      random_(seed),
      onTime_(instance, start),
      firstOrder_(startOrder(instance, start)),
      meanWeight_(Scales(instance).weight) {
  for (JobId id = 0; id < instance.jobCount(); ++id) {
    const Job& job = instance.job(id);
    double work = 1;
    for (OpId op = job.first; op <= job.last; ++op) work += static_cast<double>(instance.machineLag(op));
    promise_.push_back(static_cast<double>(job.weight) / work);
    if (!onTime_.has(id) && job.weight > 0 && onTime_.canMeetDueDate(id)) untried_.push_back(id);
  }
  sortByPromise(untried_, 0);
  std::reverse(untried_.begin(), untried_.end());
}

void JobExchange::sortByPromise(std::vector<JobId>& jobs, double noise) {
  std::vector<std::pair<double, JobId>> keyed;
  keyed.reserve(jobs.size());
  for (const JobId job : jobs) keyed.emplace_back(-promise_[job] * (1 + noise * random_.unit()), job);
  std::sort(keyed.begin(), keyed.end());
  std::transform(keyed.begin(), keyed.end(), jobs.begin(), [](const auto& entry) { return entry.second; });
}

Work JobExchange::advance(Work work, Work left) {
  const Work begin = this->work();
  const double progress = static_cast<double>(begin) / static_cast<double>(begin + left + 1);
  const double temperature = meanWeight_ * kHot * std::pow(kCold / kHot, progress);
  for (; !untried_.empty() && this->work() - begin < work; untried_.pop_back()) {
    const bool fits = onTime_.tryToAdd(untried_.back(), 0, random_);
    onTime_.keepChanges();
    if (fits) gain_ += instance_.job(untried_.back()).weight;
    if (!fits) late_.push_back(untried_.back());
  }
  keepIfBest();
  while (!late_.empty() && this->work() - begin < work) exchange(temperature);
  isDone_ = (late_.empty() && untried_.empty()) || this->work() - begin >= left;
  return this->work() - begin;
}

/// Takes out jobs that hold one of its machines at a time when it might need it.
void JobExchange::makeRoomFor(JobId job) {
  const Job& late = instance_.job(job);
  for (int count = random_.between(1, kMostRemoved); count > 0; --count) {
    const OpId op = random_.between(late.first, late.last);
    const MachineId machine = instance_.op(op).machine;
    const auto sequence = onTime_.sequence(machine);
    if (sequence.empty()) continue;
    const auto [from, to] = onTime_.window(op);
    const int place = random_.between(onTime_.placeAt(machine, from), onTime_.placeAt(machine, to));
    tried_.push_back(instance_.op(sequence[std::min<std::size_t>(place, sequence.size() - 1)]).job);
    onTime_.remove(tried_.back());
  }
}

void JobExchange::exchange(double temperature) {
  work_ += kWorkPerMove;
  // The late jobs that take part move to the end of their list.
  const auto draw = [&](int drawn) {
    JobId& slot = late_[late_.size() - 1 - drawn];
    std::swap(slot, late_[random_.below(static_cast<int>(late_.size()) - drawn)]);
    return slot;
  };
  const JobId favoured = draw(0);
  tried_.clear();
  makeRoomFor(favoured);
  Cost change = 0;
  for (const JobId job : tried_) change -= instance_.job(job).weight;
  const int drawn = std::min<int>(1 + kMostOthersTried, static_cast<int>(late_.size()));
  for (int other = 1; other < drawn; ++other) tried_.push_back(draw(other));
  sortByPromise(tried_, kPromiseNoise);
  tried_.insert(tried_.begin(), favoured);

  const double chanceToPass = kMostChanceToPass * random_.unit();
  for (const JobId job : tried_) change += onTime_.tryToAdd(job, chanceToPass, random_) ? instance_.job(job).weight : 0;
  if (static_cast<double>(change) < temperature * std::log(1 - random_.unit())) return onTime_.undoChanges();
  onTime_.keepChanges();
  gain_ += change;
  late_.resize(late_.size() - drawn);
  std::copy_if(tried_.begin(), tried_.end(), std::back_inserter(late_), [&](JobId job) { return !onTime_.has(job); });
  keepIfBest();
}

void JobExchange::keepIfBest() {
  if (gain_ <= bestGain_) return;
  bestGain_ = gain_;
  unreportedBest_ = onTime_.order();
  work_ += instance_.opCount() + 10 * std::ssize(unreportedBest_);
}

Schedule JobExchange::takeBest() {
  if (unreportedBest_.empty() || (!isDone_ && work() < nextReport_)) return {};
  // Completing a schedule is dear in a large shop, so the search goes on for some times as long before the next.
  nextReport_ = work() + 100 * Work{instance_.opCount()} + 3 * std::min(gapsToSearch(instance_), kMostGapsToSearch);
  return scheduleAheadOfOthers(instance_, std::exchange(unreportedBest_, {}), firstOrder_);
}

}  // namespace duetime
