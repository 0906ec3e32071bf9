#include "algorithms/dispatch/dispatcher.hpp"

#include <array>

namespace duetime {

Dispatcher::Dispatcher(const Instance& instance, Prioritize prioritize, const MixedGraph* graph)
    : instance_(instance),
      prioritize_(std::move(prioritize)),
      graph_(graph),
      stations_(instance.machineCount()),
      parked_(instance.opCount(), false),
      schedule_(instance.opCount(), kNever) {
  for (const Job& job : instance.jobs()) events_.push({instance.earliestStart(job.first, job.release), job.first});
}

void Dispatcher::advance(OpId count) {
  const OpId target = startedCount_ + std::min(count, instance_.opCount() - startedCount_);
  while (startedCount_ < target) {
    const Event event = events_.top();
    events_.pop();
    if (event.subject < instance_.opCount()) {
      arrive(event.subject, event.time);
    } else {
      choose(event.subject - instance_.opCount(), event.time);
    }
  }
}

const Schedule& Dispatcher::finish() {
  advance(instance_.opCount());
  return schedule_;
}

void Dispatcher::arrive(OpId op, Time now) {
  const OpId before = graph_ != nullptr ? graph_->machineBefore(op) : kNone;
  if (before != kNone && schedule_[before] == kNever) {
    parked_[op] = true;
    return;
  }
  if (instance_.isFirst(op)) stations_[instance_.op(op).machine].backlog += instance_.machineLag(op);
  stations_[instance_.op(op).machine].queue.push(op, prioritize_(op, now));
  planChoice(instance_.op(op).machine, now);
}

void Dispatcher::planChoice(MachineId machine, Time now) {
  Station& station = stations_[machine];
  if (station.choiceIsDue || station.queue.isEmpty()) return;
  station.choiceIsDue = true;
  events_.push({std::max(now, station.free), instance_.opCount() + machine});
}

OpId Dispatcher::takeLookingAhead(WaitingQueue& queue, Time now) {
  std::array<OpId, 8> shortlist{};
  std::size_t count = 0;
  while (count < shortlist.size() && !queue.isEmpty()) shortlist[count++] = queue.pop(now);
  std::pair best{std::numeric_limits<double>::infinity(), kNone};
  for (const OpId op : std::span(shortlist).first(count)) {
    double ahead = 0;
    if (!instance_.isLast(op)) {
      const Station& next = stations_[instance_.op(op + 1).machine];
      ahead = static_cast<double>(std::max<Time>(0, next.free - now) + next.backlog);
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
  schedule_[op] = now;
  ++startedCount_;
  lastStarted_ = op;
  station.free = now + instance_.machineLag(op);
  station.choiceIsDue = false;
  planChoice(machine, now);
  if (!instance_.isLast(op)) {
    events_.push({readyTime(instance_, schedule_, op + 1), op + 1});
    stations_[instance_.op(op + 1).machine].backlog += instance_.machineLag(op + 1);
  }
  const OpId after = graph_ != nullptr ? graph_->machineAfter(op) : kNone;
  if (after != kNone && parked_[after]) arrive(after, now);
}

}  // namespace duetime
