#include "algorithms/optimize/beam.hpp"

#include <algorithm>
#include <bit>

#include "generate/random.hpp"

namespace duetime {
namespace {

constexpr float kFar = 1e30F;
/// Jobs take part from this many cells before they can start.
constexpr float kForesight = 6;

}  // namespace

Beam::Beam(const Remainder& remainder, const Prices& prices)
    : remainder_(remainder),
      prices_(prices),
      jobCount_(static_cast<int>(remainder.routes.size())),
      codes_(remainder.steps.size()),
      states_{{}, std::vector<float>(remainder.machineCount), {Totals{}}},
      waiting_(jobCount_),
      nextArrival_(remainder.machineCount + 1) {
  Random random(1);
  for (auto& code : codes_) code = random.next();
  for (const auto& route : remainder.routes)
    states_.jobs.push_back({route.first, remainder.steps[route.first].earliest});
}

int Beam::mostWidth() const {
  constexpr int kMostHistory = 10'000'000;
  constexpr int kMostStateWords = 2'000'000;
  return std::max(1, std::min(kMostHistory / remainder_.opCount(),
                              kMostStateWords / (2 * jobCount_ + remainder_.machineCount + 20)));
}

Work Beam::workPerState() const {
  return 60 + 3 * std::ssize(activeJobs_) + (remainder_.machineCount + 2 * jobCount_) / 8;
}

void Beam::updateActiveJobs() {
  std::erase_if(activeJobs_, [&](int job) {
    for (std::size_t at = job; at < states_.jobs.size(); at += jobCount_) {
      if (states_.jobs[at].step != remainder_.routes[job].end) return false;
    }
    return true;
  });
  for (; activatedCount_ < jobCount_; ++activatedCount_) {
    const auto& route = remainder_.routes[activatedCount_];
    const auto& first = remainder_.steps[route.first];
    const bool isNeeded = activatedOps_ <= std::ssize(layerStarts_);
    if (isNeeded) latestEnd_ = std::max(latestEnd_, first.earliest + first.machineLag);
    if (first.earliest > latestEnd_ + kForesight) break;
    activeJobs_.push_back(activatedCount_);
    activatedOps_ += route.end - route.first;
  }
}

inline float Beam::costFrom(int job, int step, float ready) const {
  const auto& route = remainder_.routes[job];
  if (step == route.end) return route.cost(ready);
  return prices_.costToGo(step, ready - remainder_.steps[step].earliest, route.weight);
}

/// A machine's time is lost until an operation can reach it. Two steps of each job are looked at, and a third could go
/// anywhere. Returns the price of the time that is used or lost, on all machines but one.
float Beam::priceOfLostTime(int state, std::span<const Waiting> waiting, MachineId except) {
  const JobState* jobs = &states_.jobs[state * jobCount_];
  const float* machineFree = &states_.machineFree[state * remainder_.machineCount];
  std::fill(nextArrival_.begin(), nextArrival_.end(), kFar);
  // The slot before the first machine takes the completions.
  float* nextArrival = nextArrival_.data() + 1;
  float thirdArrival = kFar;
  for (const auto& [job, machine, head] : waiting) {
    const Remainder::Step* step = &remainder_.steps[jobs[job].step];
    nextArrival[machine] = std::min(nextArrival[machine], head);
    nextArrival[step[1].machine] = std::min(nextArrival[step[1].machine], head + step->jobLag);
    thirdArrival = std::min(thirdArrival, step[1].machine == kNone ? kFar : head + step->jobLag + step[1].jobLag);
  }
  float price = 0;
  for (MachineId machine = 0; machine < remainder_.machineCount; ++machine) {
    const float lostUntil = std::max(machineFree[machine], std::min(nextArrival[machine], thirdArrival));
    price += machine == except ? 0 : prices_.priceUntil(machine, lostUntil);
  }
  work_ += 3 * (std::ssize(waiting) + remainder_.machineCount);
  return price;
}

void Beam::expand(int parent, bool looksAhead) {
  const Remainder::Step* steps = remainder_.steps.data();
  const JobState* jobs = &states_.jobs[parent * jobCount_];
  const float* machineFree = &states_.machineFree[parent * remainder_.machineCount];
  Waiting* waiting = waiting_.data();
  float firstEnd = kFar;
  int firstToEnd = 0;
  int count = 0;
  for (const int job : activeJobs_) {
    const Remainder::Step& step = steps[jobs[job].step];
    if (step.machine == kNone) continue;
    const float head = std::max(jobs[job].ready, machineFree[step.machine]);
    firstToEnd = head + step.machineLag < firstEnd ? count : firstToEnd;
    firstEnd = std::min(firstEnd, head + step.machineLag);
    waiting[count++] = {job, step.machine, head};
  }
  latestEnd_ = std::max(latestEnd_, firstEnd);
  const Waiting first = waiting[firstToEnd];
  const Totals totals = states_.totals[parent];
  const float usedElsewhere = totals.usedTime - prices_.priceUntil(first.machine, machineFree[first.machine]);
  const float lostElsewhere =
      looksAhead ? priceOfLostTime(parent, std::span(waiting, count), first.machine) : usedElsewhere;

  int rivalCount = 0;
  for (int index = 0; index < count; ++index) {
    if (waiting[index].machine == first.machine) waiting[rivalCount++] = waiting[index];
  }
  const std::span rivals(waiting, rivalCount);
  float withoutRivals = totals.costToGo;
  for (const Waiting& rival : rivals) withoutRivals -= costFrom(rival.job, jobs[rival.job].step, rival.head);
  for (const Waiting& chosen : rivals) {
    if (chosen.head >= firstEnd && chosen.job != first.job) continue;
    const int step = jobs[chosen.job].step;
    const float free = chosen.head + steps[step].machineLag;
    const MachineId nextMachine = steps[step + 1].machine;
    float ready = std::max(chosen.head + steps[step].jobLag, steps[step + 1].earliest);
    if (nextMachine != kNone) ready = std::max(ready, nextMachine == first.machine ? free : machineFree[nextMachine]);
    float costToGo = withoutRivals + costFrom(chosen.job, step + 1, ready);
    for (const Waiting& other : rivals) {
      if (&other != &chosen) costToGo += costFrom(other.job, jobs[other.job].step, std::max(other.head, free));
    }
    const float used = prices_.priceUntil(first.machine, free);
    work_ += 30 + 4 * rivalCount;
    // Once all is placed, machine time is worth nothing.
    const float estimate = layersLeft() == 1 ? costToGo : costToGo + lostElsewhere + used;
    propose({estimate, parent, chosen.job, {totals.key ^ codes_[step], costToGo, usedElsewhere + used}});
  }
}

void Beam::propose(const Child& child) {
  const std::uint64_t key = child.totals.key;
  const std::size_t mask = childTable_.size() - 1;
  auto slot = static_cast<std::size_t>(key & mask);
  while (childTable_[slot] != kNone && children_[childTable_[slot]].totals.key != key) slot = (slot + 1) & mask;
  if (childTable_[slot] != kNone) {
    Child& twin = children_[childTable_[slot]];
    if (child.estimate < twin.estimate) twin = child;
    return;
  }
  // A table that is half full takes no more keys.
  if (2 * children_.size() < mask) childTable_[slot] = static_cast<int>(children_.size());
  children_.push_back(child);
}

void Beam::keepBest(int width) {
  if (std::ssize(children_) > width) {
    const auto byEstimate = [](const Child& a, const Child& b) { return a.estimate < b.estimate; };
    std::nth_element(children_.begin(), children_.begin() + width, children_.end(), byEstimate);
    children_.resize(width);
  }
  const MachineId machineCount = remainder_.machineCount;
  const std::size_t count = children_.size();
  nextStates_.jobs.resize(count * jobCount_);
  nextStates_.machineFree.resize(count * machineCount);
  nextStates_.totals.resize(count);
  const Totals origin = children_.front().totals;
  layerStarts_.push_back(history_.size());
  for (std::size_t index = 0; index < count; ++index) {
    const auto& [estimate, parent, served, totals] = children_[index];
    JobState* jobs = &nextStates_.jobs[index * jobCount_];
    float* machineFree = &nextStates_.machineFree[index * machineCount];
    std::copy_n(&states_.jobs[parent * jobCount_], jobCount_, jobs);
    std::copy_n(&states_.machineFree[parent * machineCount], machineCount, machineFree);
    JobState& job = jobs[served];
    const Remainder::Step* step = &remainder_.steps[job.step];
    const float start = std::max(job.ready, machineFree[step->machine]);
    machineFree[step->machine] = start + step->machineLag;
    // Only differences matter, and small floats keep them exact.
    nextStates_.totals[index] = {totals.key, totals.costToGo - origin.costToGo, totals.usedTime - origin.usedTime};
    job = {job.step + 1, std::max(start + step->jobLag, step[1].earliest)};
    history_.push_back(static_cast<std::uint32_t>(parent) * jobCount_ + served);
  }
  std::swap(states_, nextStates_);
}

Work Beam::addLayer(int width) {
  const auto count = static_cast<int>(states_.totals.size());
  // On a railway most layers hold no choice. The beam swells a little between prunings, and only those look ahead.
  const bool prunes = count * growth_ > 1.25 * width;
  work_ = 0;
  do {
    updateActiveJobs();
    children_.clear();
    childTable_.assign(std::bit_ceil(8U * count), kNone);
    work_ += 50 + count * workPerState();
    for (int parent = 0; parent < count; ++parent) expand(parent, prunes);
    // After a leap in time, a job that was left out may have been a rival.
  } while (activatedCount_ < jobCount_ &&
           remainder_.steps[remainder_.routes[activatedCount_].first].earliest < latestEnd_);
  growth_ = static_cast<double>(children_.size()) / count;
  keepBest(prunes ? width : 2 * width);
  return work_;
}

std::vector<OpId> Beam::bestOrder() const {
  std::vector<int> ends;
  for (const auto& route : remainder_.routes) ends.push_back(route.end);
  std::vector<OpId> order(layerStarts_.size());
  // All complete schedules share one key, so only the best is left.
  std::uint32_t state = 0;
  for (std::size_t layer = order.size(); layer-- > 0;) {
    const std::uint32_t entry = history_[layerStarts_[layer] + state];
    order[layer] = remainder_.steps[--ends[entry % jobCount_]].op;
    state = entry / jobCount_;
  }
  return order;
}

}  // namespace duetime
