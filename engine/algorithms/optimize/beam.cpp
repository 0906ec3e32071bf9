#include "algorithms/optimize/beam.hpp"

#include <algorithm>
#include <bit>

#include "generate/random.hpp"

namespace duetime {
namespace {

constexpr float kFar = 1e30F;

}  // namespace

Beam::Beam(const Remainder& remainder, const Prices& prices)
    : remainder_(remainder),
      prices_(prices),
      jobCount_(static_cast<int>(remainder.routes.size())),
      codes_(remainder.steps.size()),
      states_{{}, std::vector<float>(remainder.machineCount), {0}, {0}},
      isOpen_(jobCount_),
      waiting_(jobCount_),
      nextArrival_(remainder.machineCount + 1) {
  Random random(1);
  for (auto& code : codes_) code = random.next();
  for (const auto& route : remainder.routes)
    states_.jobs.push_back({route.first, remainder.steps[route.first].earliest});
}

int Beam::mostWidth() const {
  constexpr int kMostHistory = 12'000'000;
  constexpr int kMostStateWords = 3'000'000;
  return std::max(1, std::min(kMostHistory / remainder_.opCount(),
                              kMostStateWords / (2 * jobCount_ + remainder_.machineCount + 20)));
}

Work Beam::workPerState() const {
  return 80 + 5 * std::ssize(activeJobs_) + 2 * remainder_.machineCount + jobCount_ / 8;
}

void Beam::updateActiveJobs() {
  std::erase_if(activeJobs_, [&](int job) { return isOpen_[job] == 0; });
  for (const int job : activeJobs_) isOpen_[job] = 0;
  for (; activatedCount_ < jobCount_; ++activatedCount_) {
    const auto& route = remainder_.routes[activatedCount_];
    const auto& first = remainder_.steps[route.first];
    const bool isNeeded = activatedOps_ <= std::ssize(layerStarts_);
    if (isNeeded) latestEnd_ = std::max(latestEnd_, first.earliest + first.machineLag);
    if (first.earliest > latestEnd_) break;
    activeJobs_.push_back(activatedCount_);
    activatedOps_ += route.end - route.first;
  }
}

inline float Beam::costFrom(int job, int step, float ready) const {
  const auto& route = remainder_.routes[job];
  if (step == route.end) return route.cost(ready);
  return prices_.costToGo(step, ready - remainder_.steps[step].earliest, route.weight);
}

void Beam::expand(int parent) {
  const Remainder::Step* steps = remainder_.steps.data();
  const JobState* jobs = &states_.jobs[parent * jobCount_];
  const float* machineFree = &states_.machineFree[parent * remainder_.machineCount];
  // A machine's time is lost until an operation can reach it. Two steps of each job are looked at, and a third could
  // go anywhere. The slot before the first machine takes the completions.
  std::fill(nextArrival_.begin(), nextArrival_.end(), kFar);
  float* nextArrival = nextArrival_.data() + 1;
  float thirdArrival = kFar;
  float firstEnd = kFar;
  int firstToEnd = 0;
  int count = 0;
  float estimate = states_.paid[parent];
  for (const int job : activeJobs_) {
    const Remainder::Step* step = &steps[jobs[job].step];
    if (step->machine == kNone) continue;
    isOpen_[job] = 1;
    const float head = std::max(jobs[job].ready, machineFree[step->machine]);
    const float costToGo = prices_.costToGo(jobs[job].step, head - step->earliest, remainder_.routes[job].weight);
    estimate += costToGo;
    firstToEnd = head + step->machineLag < firstEnd ? count : firstToEnd;
    firstEnd = std::min(firstEnd, head + step->machineLag);
    waiting_[count++] = {job, step->machine, head, costToGo};
    nextArrival[step->machine] = std::min(nextArrival[step->machine], head);
    nextArrival[step[1].machine] = std::min(nextArrival[step[1].machine], head + step->jobLag);
    thirdArrival = std::min(thirdArrival, step[1].machine == kNone ? kFar : head + step->jobLag + step[1].jobLag);
  }
  latestEnd_ = std::max(latestEnd_, thirdArrival < kFar ? thirdArrival : firstEnd);
  const auto lostPrice = [&](MachineId machine) {
    return prices_.priceUntil(machine, std::max(machineFree[machine], std::min(nextArrival[machine], thirdArrival)));
  };
  for (MachineId machine = 0; machine < remainder_.machineCount; ++machine) estimate += lostPrice(machine);

  const Waiting first = waiting_[firstToEnd];
  estimate -= lostPrice(first.machine);
  int rivalCount = 0;
  for (int index = 0; index < count; ++index) {
    waiting_[rivalCount] = waiting_[index];
    rivalCount += waiting_[index].machine == first.machine ? 1 : 0;
  }
  const std::span rivals(waiting_.data(), rivalCount);
  for (const Waiting& chosen : rivals) {
    if (chosen.head >= firstEnd && chosen.job != first.job) continue;
    const int step = jobs[chosen.job].step;
    const float free = chosen.head + steps[step].machineLag;
    float ready = std::max(chosen.head + steps[step].jobLag, steps[step + 1].earliest);
    if (steps[step + 1].machine != kNone) ready = std::max(ready, machineFree[steps[step + 1].machine]);
    float change = prices_.priceUntil(first.machine, free) + costFrom(chosen.job, step + 1, ready) - chosen.costToGo;
    for (const Waiting& other : rivals) {
      if (&other != &chosen && other.head < free)
        change += costFrom(other.job, jobs[other.job].step, free) - other.costToGo;
    }
    work_ += 20 + 4 * rivalCount;
    propose(states_.keys[parent] ^ codes_[step], {estimate + change, parent, chosen.job});
  }
}

void Beam::propose(std::uint64_t key, Child child) {
  const std::size_t mask = childTable_.size() - 1;
  auto slot = static_cast<std::size_t>(key & mask);
  while (childTable_[slot] != kNone && childKeys_[childTable_[slot]] != key) slot = (slot + 1) & mask;
  if (childTable_[slot] != kNone) {
    Child& twin = children_[childTable_[slot]];
    if (child.estimate < twin.estimate) twin = child;
    return;
  }
  // A table that is half full takes no more keys.
  if (2 * children_.size() < mask) childTable_[slot] = static_cast<int>(children_.size());
  children_.push_back(child);
  childKeys_.push_back(key);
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
  nextStates_.paid.resize(count);
  nextStates_.keys.resize(count);
  layerStarts_.push_back(history_.size());
  for (std::size_t index = 0; index < count; ++index) {
    const auto [estimate, parent, served] = children_[index];
    JobState* jobs = &nextStates_.jobs[index * jobCount_];
    float* machineFree = &nextStates_.machineFree[index * machineCount];
    std::copy_n(&states_.jobs[parent * jobCount_], jobCount_, jobs);
    std::copy_n(&states_.machineFree[parent * machineCount], machineCount, machineFree);
    JobState& job = jobs[served];
    const Remainder::Step* step = &remainder_.steps[job.step];
    const float start = std::max(job.ready, machineFree[step->machine]);
    machineFree[step->machine] = start + step->machineLag;
    nextStates_.keys[index] = states_.keys[parent] ^ codes_[job.step];
    job = {job.step + 1, std::max(start + step->jobLag, step[1].earliest)};
    nextStates_.paid[index] =
        states_.paid[parent] + (step[1].machine == kNone ? remainder_.routes[served].cost(job.ready) : 0);
    history_.push_back(static_cast<std::uint32_t>(parent) * jobCount_ + served);
  }
  std::swap(states_, nextStates_);
}

Work Beam::addLayer(int width) {
  updateActiveJobs();
  const auto count = static_cast<int>(states_.keys.size());
  children_.clear();
  childKeys_.clear();
  childTable_.assign(std::bit_ceil(8U * count), kNone);
  work_ = 50 + count * workPerState();
  for (int parent = 0; parent < count; ++parent) expand(parent);
  keepBest(width);
  return work_;
}

std::vector<OpId> Beam::bestOrder() const {
  std::vector<int> ends;
  for (const auto& route : remainder_.routes) ends.push_back(route.end);
  std::vector<OpId> order(layerStarts_.size());
  auto state =
      static_cast<std::uint32_t>(std::min_element(states_.paid.begin(), states_.paid.end()) - states_.paid.begin());
  for (std::size_t layer = order.size(); layer-- > 0;) {
    const std::uint32_t entry = history_[layerStarts_[layer] + state];
    order[layer] = remainder_.steps[--ends[entry % jobCount_]].op;
    state = entry / jobCount_;
  }
  return order;
}

}  // namespace duetime
