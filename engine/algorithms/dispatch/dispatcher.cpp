#include "algorithms/dispatch/dispatcher.hpp"

#include <array>

namespace duetime {

Dispatcher::Dispatcher(const Instance& instance, Prioritize prioritize, const MixedGraph* graph)
    : instance_(instance),
      prioritize_(std::move(prioritize)),
      graph_(graph),
      floor_(instance),
      stations_(instance.machineCount()),
      parked_(instance.opCount(), false) {}

void Dispatcher::advance(OpId count) {
  floor_.advance(
      count, [this](OpId op, Time now) { arrive(op, now); },
      [this](MachineId machine, Time now) { choose(machine, now); });
}

const Schedule& Dispatcher::finish() {
  advance(instance_.opCount());
  return starts();
}

void Dispatcher::arrive(OpId op, Time now) {
  const OpId before = graph_ != nullptr ? graph_->machineBefore(op) : kNone;
  if (before != kNone && starts()[before] == kNever) {
    parked_[op] = true;
    return;
  }
  Station& station = stations_[instance_.op(op).machine];
  if (instance_.isFirst(op)) station.backlog += instance_.machineLag(op);
  station.queue.push(op, prioritize_(op, now));
  floor_.join(op, now);
}

OpId Dispatcher::takeLookingAhead(WaitingQueue& queue, Time now) {
  std::array<OpId, 8> shortlist{};
  std::size_t count = 0;
  while (count < shortlist.size() && !queue.isEmpty()) shortlist[count++] = queue.pop(now);
  std::pair best{std::numeric_limits<double>::infinity(), kNone};
  for (const OpId op : std::span(shortlist).first(count)) {
    double ahead = 0;
    if (!instance_.isLast(op)) {
      const MachineId next = instance_.op(op + 1).machine;
      ahead = static_cast<double>(floor_.busyFor(next, now) + stations_[next].backlog);
    }
    const double penalty = lookAheadWeight_ * ahead * lookAheadHorizon_ / (ahead + lookAheadHorizon_);
    best = std::min(best, {prioritize_(op, now).at(static_cast<double>(now)) + penalty, op});
  }
  for (const OpId op : std::span(shortlist).first(count)) {
    if (op != best.second) queue.push(op, prioritize_(op, now));
  }
  return best.second;
}

void Dispatcher::choose(MachineId machine, Time now) {
  Station& station = stations_[machine];
  const OpId op = lookAheadWeight_ > 0 ? takeLookingAhead(station.queue, now) : station.queue.pop(now);
  station.backlog -= instance_.machineLag(op);
  floor_.start(op, now);
  lastStarted_ = op;
  if (!instance_.isLast(op)) stations_[instance_.op(op + 1).machine].backlog += instance_.machineLag(op + 1);
  const OpId after = graph_ != nullptr ? graph_->machineAfter(op) : kNone;
  if (after != kNone && parked_[after]) arrive(after, now);
}

}  // namespace duetime
