#include "railway/chain.hpp"

#include <numeric>
#include <unordered_set>

namespace duetime {
namespace {

/// For each machine, its place along the line. Empty for a machine that no job uses.
using ChainPlaces = std::vector<std::optional<int>>;

/// Starts from the longest route, and lays each other route over the machines that it shares with those before.
class ChainPlacer {
 public:
  explicit ChainPlacer(const Instance& instance)
      : instance_(instance), places_(instance.machineCount()), shared_(instance.jobCount(), 0) {}

  ChainPlaces placeAll() {
    const auto isShorter = [](const Job& a, const Job& b) { return a.last - a.first < b.last - b.first; };
    const Job& longest = *std::max_element(instance_.jobs().begin(), instance_.jobs().end(), isShorter);
    lay(longest, longest.first, 0, 1);
    while (!anchoredTwice_.empty() || !anchoredOnce_.empty()) {
      // One shared machine leaves the direction open, so such routes wait for as long as they can.
      std::vector<JobId>& open = anchoredTwice_.empty() ? anchoredOnce_ : anchoredTwice_;
      const Job& job = instance_.job(open.back());
      open.pop_back();
      layAtAnchors(job);
    }
    return std::move(places_);
  }

 private:
  std::optional<int>& placeOf(OpId op) { return places_[instance_.op(op).machine]; }

  void layAtAnchors(const Job& job) {
    OpId first = job.first;
    OpId last = job.last;
    while (!placeOf(first)) ++first;
    while (!placeOf(last)) --last;
    const int place = *placeOf(first);
    const auto overlap = [&](int direction) {
      int count = 0;
      for (OpId op = job.first; op <= job.last; ++op)
        count += taken_.contains(place + direction * (op - first)) ? 1 : 0;
      return count;
    };
    const bool isForward = first == last ? overlap(1) <= overlap(-1) : place < *placeOf(last);
    lay(job, first, place, isForward ? 1 : -1);
  }

  void lay(const Job& job, OpId anchor, int place, int direction) {
    for (OpId op = job.first; op <= job.last; ++op) {
      if (placeOf(op)) continue;
      taken_.insert(placeOf(op).emplace(place + direction * (op - anchor)));
      for (const OpId visit : instance_.machine(instance_.op(op).machine).operations) {
        const JobId other = instance_.op(visit).job;
        if (++shared_[other] <= 2) (shared_[other] == 1 ? anchoredOnce_ : anchoredTwice_).push_back(other);
      }
    }
  }

  const Instance& instance_;
  ChainPlaces places_;
  std::unordered_set<int> taken_;
  /// For each job, how many of its machines have a place.
  std::vector<int> shared_;
  std::vector<JobId> anchoredOnce_;
  std::vector<JobId> anchoredTwice_;
};

/// The line that these places make, if every route fits it.
std::optional<Railway> chainAt(const Instance& instance, const ChainPlaces& places) {
  int lowest = 0;
  int highest = 0;
  for (const auto& place : places) {
    lowest = std::min(lowest, place.value_or(0));
    highest = std::max(highest, place.value_or(0));
  }
  const auto sectionOf = [&](OpId op) { return *places[instance.op(op).machine] - lowest; };
  for (const Operation& op : instance.operations()) {
    if (!places[op.machine]) return std::nullopt;
  }
  Railway railway{.sections = std::vector<Railway::Section>(highest - lowest + 1)};
  for (const Job& job : instance.jobs()) {
    if (job.first == job.last) continue;
    const int direction = sectionOf(job.first) < sectionOf(job.last) ? 1 : -1;
    for (OpId op = job.first; op <= job.last; ++op) {
      if (sectionOf(op) != sectionOf(job.first) + direction * (op - job.first)) return std::nullopt;
      Railway::Section& section = railway.sections[sectionOf(op)];
      MachineId& track = direction > 0 ? section.forward : section.backward;
      if (track != kNone && track != instance.op(op).machine) return std::nullopt;
      track = instance.op(op).machine;
    }
  }
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
    if (!places[machine]) continue;
    Railway::Section& section = railway.sections[*places[machine] - lowest];
    if (section.forward == kNone) section.forward = section.backward == kNone ? machine : section.backward;
    if (section.backward == kNone) section.backward = section.forward;
  }
  for (const Job& job : instance.jobs()) {
    const SectionId section = sectionOf(job.first);
    const bool isForward = job.first == job.last ? railway.sections[section].forward == instance.op(job.first).machine
                                                 : section < sectionOf(job.last);
    railway.origins.push_back(isForward ? section : section + 1);
  }
  for (int number = 1; number <= railway.sectionCount() + 1; ++number) {
    railway.stations.push_back({"Station " + std::to_string(number)});
  }
  return railway;
}

}  // namespace

std::optional<Railway> findChain(const Instance& instance) {
  if (instance.opCount() == instance.jobCount()) return std::nullopt;
  ChainPlaces asListed(instance.machineCount());
  std::iota(asListed.begin(), asListed.end(), 0);
  if (auto railway = chainAt(instance, asListed)) return railway;
  return chainAt(instance, ChainPlacer(instance).placeAll());
}

}  // namespace duetime
