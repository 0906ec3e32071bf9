#include "algorithms/exact/partial_schedule.hpp"

#include <algorithm>
#include <tuple>

#include "generate/random.hpp"
#include "graph/mixed_graph.hpp"

namespace duetime {

PartialSchedule::PartialSchedule(const Instance& instance, Objective objective)
    : goal_(goalOf(objective)), paid_(goal_.floor(instance)) {
  const MixedGraph routes(instance);
  const std::vector<Time> tails = routes.tails();
  Random codes(1);
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const Operation& operation = instance.op(op);
    steps_.push_back({operation.machine, operation.duration, instance.machineLag(op), instance.jobLag(op),
                      routes.heads()[op], completionOf(instance, routes.heads(), operation.job), tails[op],
                      codes.next()});
  }
  for (const Job& job : instance.jobs()) jobs_.push_back({&job, job.first, steps_[job.first].earliest});
  // Among equal releases the heaviest come last, and so are the first to be solved together.
  std::partial_sort(jobs_.begin(), jobs_.end(), jobs_.end(), [](const Progress& a, const Progress& b) {
    return std::tuple(a.ready, a.job->weight, a.job) < std::tuple(b.ready, b.job->weight, b.job);
  });
  machineFree_.assign(instance.machineCount(), 0);
  firstRank_ = jobCount();
}

void PartialSchedule::reset(int firstRank) {
  undoTo(0);
  for (int rank = std::min(firstRank, firstRank_); rank < std::max(firstRank, firstRank_); ++rank) {
    for (OpId op = jobs_[rank].job->first; op <= jobs_[rank].job->last; ++op) key_ ^= steps_[op].code;
  }
  firstRank_ = firstRank;
}

std::vector<OpId> PartialSchedule::placedOrder() const {
  std::vector<OpId> order;
  for (const Change& change : trail_) {
    if (change.placed) order.push_back(change.job.next);
  }
  return order;
}

void PartialSchedule::place(int rank) {
  Progress& job = jobs_[rank];
  const Step& step = steps_[job.next];
  const Time start = head(rank);
  trail_.push_back({rank, job, machineFree_[step.machine], paid_, true});
  machineFree_[step.machine] = start + step.machineLag;
  key_ ^= step.code;
  job.ready = start + step.jobLag;
  ++job.next;
  if (job.isOpen()) {
    job.ready = std::max(job.ready, steps_[job.next].earliest);
  } else {
    paid_ = goal_.combine(paid_, goal_.cost(*job.job, job.ready));
  }
}

void PartialSchedule::postpone(int rank, Time time) {
  trail_.push_back({rank, jobs_[rank], 0, paid_, false});
  jobs_[rank].ready = time;
}

void PartialSchedule::giveUp(int rank) {
  postpone(rank, kNever);
  Progress& job = jobs_[rank];
  for (; job.isOpen(); ++job.next) key_ ^= steps_[job.next].code;
  paid_ = goal_.combine(paid_, goal_.cost(*job.job, job.ready));
}

void PartialSchedule::undoTo(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) {
    const Change& change = trail_.back();
    for (OpId op = change.job.next; op < jobs_[change.rank].next; ++op) key_ ^= steps_[op].code;
    jobs_[change.rank] = change.job;
    paid_ = change.paid;
    if (change.placed) machineFree_[steps_[change.job.next].machine] = change.machineFree;
  }
}

}  // namespace duetime
