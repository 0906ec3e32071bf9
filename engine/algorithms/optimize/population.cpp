#include "algorithms/optimize/population.hpp"

#include <algorithm>
#include <utility>

namespace duetime {

int Population::distance(const Member& a, const Member& b) {
  int count = 0;
  for (std::size_t op = 0; op < a.before.size(); ++op) count += a.before[op] != b.before[op] ? 1 : 0;
  return count;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is released
void Population::add(Schedule schedule, Cost value, int capacity, double spent) {
  addSolution(solutionOf(instance_, schedule), value, capacity, spent);
}

void Population::addSolution(const Solution& solution, Cost value, int capacity, double spent) {
  Member member{scheduleOf(instance_, solution), solution.machines, value, std::vector<OpId>(instance_.opCount())};
  std::vector<OpId> last(instance_.machineCount(), kNone);
  for (const OpId op : solution.order) member.before[op] = std::exchange(last[solution.machines[op]], op);
  const auto place =
      std::find_if(members_.begin(), members_.end(), [&](const Member& other) { return other.value >= value; });
  members_.insert(place, std::move(member));
  if (size() <= capacity) return;

  // The worse of the two closest goes if they are too close, and otherwise the worst.
  int closest = instance_.opCount();
  int crowded = size() - 1;
  double sum = 0;
  for (int worse = 1; worse < size(); ++worse) {
    for (int better = 0; better < worse; ++better) {
      const int apart = distance(members_[better], members_[worse]);
      sum += apart;
      if (apart <= closest) crowded = worse;
      closest = std::min(closest, apart);
    }
  }
  if (firstSpread_ < 0) firstSpread_ = 2 * sum / (size() * (size() - 1));
  // As a share of the first spread, at the start of the run.
  constexpr double kLeastDistance = 0.4;
  const bool tooClose = closest <= kLeastDistance * firstSpread_ * (1 - spent);
  members_.erase(members_.begin() + (tooClose ? crowded : size() - 1));
}

Solution Population::blendSolutions(Random& random) const {
  const int first = random.below(size());
  const int second = size() == 1 ? 0 : (first + random.between(1, size() - 1)) % size();
  const Time share = random.between(5, 11);
  Schedule blended(instance_.opCount());
  for (OpId op = 0; op < instance_.opCount(); ++op) {
    blended[op] = (share * members_[first].schedule[op] + (16 - share) * members_[second].schedule[op]) / 16;
  }
  Solution solution{members_[first].machines, startOrder(instance_, blended)};
  for (OpId op = 0; op < instance_.opCount(); ++op) {
    const MachineId other = members_[second].machines[op];
    if (other != solution.machines[op] && random.below(16) >= share) solution.machines[op] = other;
  }
  return solution;
}

}  // namespace duetime
