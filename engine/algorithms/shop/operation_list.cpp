#include "algorithms/shop/operation_list.hpp"

#include <algorithm>

#include "model/schedule.hpp"

namespace duetime {
namespace {

/// Annealing seldom strays further than this from where it began.
Time horizonNear(const Instance& instance, const Solution& solution) {
  const Schedule starts = scheduleOf(instance, solution);
  return 2 * *std::max_element(starts.begin(), starts.end()) + 1;
}

}  // namespace

OperationList::OperationList(const Instance& instance, const Solution& solution)
    : instance_(instance),
      timing_(instance, horizonNear(instance, solution)),
      entries_(instance.opCount()),
      positions_(instance.opCount()),
      wishes_(instance.opCount(), kStays),
      fronts_(instance.machineCount(), {kNone, trial_, 0}),
      oldEntries_(instance.opCount()) {
  Timeline begun(instance);
  for (const OpId op : instance.begun()) entries_[op].end = begun.append(op, instance.option(op, 0)).end;
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine)
    firstStates_.push_back(timing_.stateOf(machine, begun.state(machine)));
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const bool follows = !instance.isFirst(op) && !instance.hasBegun(op - 1);
    steps_.push_back({follows ? instance.op(op).release : begun.ready(op), instance.op(op).dwell, instance.familyOf(op),
                      instance.op(op).job, static_cast<std::int32_t>(options_.size()), instance.optionCount(op),
                      follows, instance.isLast(op)});
    for (int index = 0; index < instance.optionCount(op); ++index) options_.push_back(instance.option(op, index));
    entries_[op].machine = solution.machines[op];
    entries_[op].duration = instance.optionOn(op, solution.machines[op])->duration;
  }
  for (const OpId op : solution.order) {
    if (instance.hasBegun(op)) continue;
    order_.push_back(op);
    retime(op, solution.machines[op]);
    fronts_[solution.machines[op]].last = op;
  }
  std::stable_sort(order_.begin(), order_.end(), [&](OpId a, OpId b) { return start(a) < start(b); });
  reach_ = size();
  keep();
}

int OperationList::slotAt(Time time) const {
  return static_cast<int>(
      std::partition_point(order_.begin(), order_.end(), [&](OpId op) { return start(op) < time; }) - order_.begin());
}

std::pair<OperationList::Shift, Time> OperationList::foresee(OpId op, Time ready, bool chooses) {
  const Step& step = steps_[op];
  const int slot = slotAt(ready);
  std::pair<Shift, Time> soonest{{}, kNever};
  for (const Option option : std::span(&options_[step.firstOption], step.optionCount)) {
    if (!chooses && option.machine != machine(op)) continue;
    int position = slot - 1;
    while (position >= 0 && (machine(at(position)) != option.machine || steps_[at(position)].job == step.job))
      --position;
    const QuickTiming::Result placed = place(op, option, ready, position < 0 ? kNone : at(position));
    work_ += 50 + slot - position;
    if (placed.end < soonest.second) soonest = {{op, slot, option.machine}, placed.end};
  }
  return soonest;
}

Solution OperationList::solution() const {
  Solution solution = solutionInOrder(instance_, instance_.begun());
  solution.order.insert(solution.order.end(), order_.begin(), order_.end());
  for (const OpId op : order_) solution.machines[op] = machine(op);
  return solution;
}

void OperationList::rearrange(std::span<Shift> shifts) {
  constexpr Work kWorkPerTrial = 150;
  std::sort(shifts.begin(), shifts.end(),
            [](const Shift& a, const Shift& b) { return std::pair(a.slot, a.op) < std::pair(b.slot, b.op); });
  first_ = shifts.front().slot;
  int last = shifts.back().slot;
  for (const auto& [op, slot, machine] : shifts) {
    wishes_[op] = machine;
    first_ = std::min(first_, positions_[op]);
    last = std::max(last, positions_[op] + 1);
  }
  oldOrder_.assign(order_.begin() + first_, order_.begin() + last);
  auto out = order_.begin() + first_;
  auto next = shifts.begin();
  for (int position = first_; position <= last; ++position) {
    for (; next != shifts.end() && next->slot == position; ++next) *out++ = next->op;
    if (position < last && wishes_[oldOrder_[position - first_]] == kStays) *out++ = oldOrder_[position - first_];
  }
  lookedBackTo_ = first_;
  ++trial_;
  reach_ = last;
  stirredCount_ = 0;
  for (const Shift& shift : shifts) stir(machine(shift.op), true);
  work_ += kWorkPerTrial + 2 * (last - first_);
}

void OperationList::lookBackFor(MachineId machine) {
  while (lookedBackTo_ > 0) {
    const OpId op = order_[--lookedBackTo_];
    Front& front = fronts_[entries_[op].machine];
    if (front.knownIn != trial_) front = {op, trial_, front.stirredIn};
    if (entries_[op].machine == machine) return;
  }
  fronts_[machine] = {kNone, trial_, fronts_[machine].stirredIn};
}

/// Sorting by start changes no machine's order, and keeps shifts in the list close to shifts in time.
void OperationList::keep() {
  for (int next = first_; next < size(); ++next) {
    const OpId op = order_[next];
    if (next > reach_ && start(order_[next - 1]) <= start(op)) break;
    int position = next;
    for (; position > 0 && start(order_[position - 1]) > start(op); --position)
      positions_[order_[position] = order_[position - 1]] = position;
    positions_[order_[position] = op] = position;
    work_ += 2 + 2 * (next - position);
  }
  oldCount_ = 0;
}

void OperationList::undo() {
  work_ += 2 * static_cast<Work>(oldCount_);
  for (; oldCount_ > 0; --oldCount_) entries_[oldEntries_[oldCount_ - 1].first] = oldEntries_[oldCount_ - 1].second;
  std::copy(oldOrder_.begin(), oldOrder_.end(), order_.begin() + first_);
}

}  // namespace duetime
