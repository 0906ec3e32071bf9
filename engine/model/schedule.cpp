#include "model/schedule.hpp"

#include <algorithm>
#include <utility>

namespace duetime {
namespace {

/// Lists operations while replaying the machines, so as to order those of duration 0 that share an instant: one that
/// is held at that instant only by its machine must come after the one that holds it, and one that would need a setup
/// after one that spares it.
class OrderReplay {
 public:
  OrderReplay(const Instance& instance, const Schedule& schedule)
      : instance_(instance),
        schedule_(schedule),
        listed_(instance.opCount(), false),
        last_(instance.machineCount(), kNone),
        waiting_(instance.machineCount()) {
    order_.reserve(instance.opCount());
  }

  void list(OpId op) {
    listed_[op] = true;
    order_.push_back(op);
    last_[instance_.op(op).machine] = op;
  }

  /// `group` is in the order of ids.
  void listInstant(std::span<const OpId> group) {
    const Time instant = schedule_[group.front()];
    std::vector<OpId> open;
    for (auto op = group.rbegin(); op != group.rend(); ++op) {
      if (instance_.isFirst(*op) || listed_[*op - 1]) open.push_back(*op);
    }
    while (!open.empty()) {
      const OpId op = open.back();
      open.pop_back();
      const MachineId machine = instance_.op(op).machine;
      const Time start = startAfter(instance_, schedule_, op, last_[machine]);
      if (start < instant || (start > instant && instance_.hasSetups())) {
        waiting_[machine].push_back(op);
        continue;
      }
      list(op);
      open.insert(open.end(), waiting_[machine].begin(), waiting_[machine].end());
      waiting_[machine].clear();
      if (!instance_.isLast(op) && endOf(instance_, schedule_, op + 1) == instant) open.push_back(op + 1);
    }
    for (const OpId op : group) {
      waiting_[instance_.op(op).machine].clear();
      if (!listed_[op]) list(op);
    }
  }

  std::vector<OpId> take() { return std::move(order_); }

 private:
  const Instance& instance_;
  const Schedule& schedule_;
  std::vector<bool> listed_;
  std::vector<OpId> last_;
  std::vector<std::vector<OpId>> waiting_;
  std::vector<OpId> order_;
};

}  // namespace

Solution solutionInOrder(const Instance& instance, std::span<const OpId> order) {
  Solution solution{std::vector<MachineId>(instance.opCount()), {order.begin(), order.end()}};
  for (OpId op = 0; op < instance.opCount(); ++op) solution.machines[op] = instance.op(op).machine;
  return solution;
}

std::vector<OpId> startOrder(const Instance& instance, const Schedule& schedule) {
  // An even key marks duration 0, which goes first among equal starts.
  std::vector<std::pair<Time, OpId>> keyed(instance.opCount());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    keyed[op] = {2 * schedule[op] + (instance.op(op).duration > 0 ? 1 : 0), op};
  }
  std::sort(keyed.begin(), keyed.end());

  OrderReplay replay(instance, schedule);
  std::vector<OpId> group;
  for (auto entry = keyed.begin(); entry != keyed.end(); ++entry) {
    if (entry->first % 2 != 0) {
      replay.list(entry->second);
      continue;
    }
    group.push_back(entry->second);
    if (entry + 1 != keyed.end() && entry[1].first == entry->first) continue;
    replay.listInstant(group);
    group.clear();
  }
  return replay.take();
}

std::vector<std::vector<OpId>> sequencesOf(const Instance& instance, const Solution& solution) {
  std::vector<std::vector<OpId>> sequences(instance.machineCount());
  for (const OpId op : solution.order) sequences[solution.machines[op]].push_back(op);
  return sequences;
}

}  // namespace duetime
