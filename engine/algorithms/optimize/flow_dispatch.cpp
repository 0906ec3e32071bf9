#include "algorithms/optimize/flow_dispatch.hpp"

#include <cmath>
#include <utility>

#include "algorithms/dispatch/rules.hpp"

namespace duetime {
namespace {

constexpr Work kWorkPerFlowStep = 1200;
constexpr std::size_t kShortlist = 12;
/// Of a list of rivals, only so many are looked at.
constexpr std::size_t kRivals = 8;
constexpr int kQueuesAhead = 3;

template <typename Item>
std::span<const Item> lastOf(const std::vector<Item>& items, std::size_t most) {
  return std::span(items).last(std::min(most, items.size()));
}

}  // namespace

FlowDispatch::FlowDispatch(const Instance& instance, const Parameters& parameters)
    : instance_(instance),
      parameters_(parameters),
      scales_(instance),
      remaining_(remainingWork(instance)),
      sharpness_(static_cast<float>(1 / (parameters[kRankBlur] * scales_.duration))),
      stations_(instance.machineCount()),
      floor_(instance) {
  for (int step = 0; step < kForesight; ++step) nearness_[step] = std::exp(-step / parameters[kPressureReach]);
  for (const Job& job : instance.jobs()) meanWork_ += remaining_[job.first];
  meanWork_ = std::max(1.0, meanWork_ / instance.jobCount());
  for (const Job& job : instance.jobs()) send(job.first);
}

Work FlowDispatch::advance(Work work, Work /*left*/) {
  const OpId before = floor_.startedCount();
  floor_.advance(
      static_cast<OpId>(1 + work / kWorkPerFlowStep),
      [this](OpId op, Time now) { admit(instance_.op(op).machine, now); },
      [this](MachineId machine, Time now) { choose(machine, now); });
  return (floor_.startedCount() - before) * kWorkPerFlowStep;
}

Schedule FlowDispatch::takeBest() {
  // A machine may have waited for one operation, and then taken another.
  return isDone() && !std::exchange(isTaken_, true) ? semiActive(instance_, floor_.starts()) : Schedule{};
}

void FlowDispatch::send(OpId op) {
  const Time arrival = readyTime(instance_, floor_.starts(), op);
  auto& coming = stations_[instance_.op(op).machine].coming;
  const auto place =
      std::partition_point(coming.begin(), coming.end(), [&](const Visit& other) { return other.arrival > arrival; });
  coming.insert(place, {op, rankOf(op, arrival), static_cast<float>(instance_.machineLag(op)), arrival});
}

void FlowDispatch::admit(MachineId machine, Time now) {
  auto& waiting = stations_[machine].waiting;
  const Visit visit = stations_[machine].coming.back();
  stations_[machine].coming.pop_back();
  const auto isBehind = [&](const Visit& other) { return other.rank > visit.rank; };
  waiting.insert(std::partition_point(waiting.begin(), waiting.end(), isBehind), visit);
  floor_.join(visit.op, now);
}

void FlowDispatch::choose(MachineId machine, Time now) {
  Station& station = stations_[machine];
  const Visit* best = nullptr;
  double least = 0;
  for (const Visit& visit : lastOf(station.waiting, kShortlist)) {
    const double cost = costOf(visit, station, now);
    if (best != nullptr && cost > least) continue;
    best = &visit;
    least = cost;
  }
  for (const Visit& visit : lastOf(station.coming, kRivals)) {
    const auto idle = static_cast<double>(visit.arrival - now);
    // Its arrival calls for the next choice.
    if (idle < scales_.duration / 2 && costOf(visit, station, now) + parameters_[kIdling] * idle < least) return;
  }
  const OpId op = best->op;
  station.waiting.erase(station.waiting.begin() + (best - station.waiting.data()));
  start(op, now);
}

void FlowDispatch::start(OpId op, Time now) {
  floor_.start(op, now);
  addPressure(op, -1);
  if (instance_.isLast(op)) return;
  addPressure(op + 1, 1);
  send(op + 1);
}

void FlowDispatch::addPressure(OpId op, double sign) {
  constexpr double kProgressForFullPressure = 0.3;
  const Job& job = instance_.job(instance_.op(op).job);
  // A job that has hardly begun will mostly stand still.
  const double progress = static_cast<double>(op - job.first) / (job.last - job.first + 1);
  const double share = sign * std::min(1.0, progress / kProgressForFullPressure);
  for (int step = 0; step < kForesight && op + step <= job.last; ++step) {
    const Operation& operation = instance_.op(op + step);
    const double work = share * nearness_[step] * static_cast<double>(operation.duration);
    stations_[operation.machine].pressure += work;
    totalPressure_ += work;
  }
}

float FlowDispatch::rankOf(OpId op, Time now) const {
  constexpr double kLastRank = 1e30;
  const Job& job = instance_.job(instance_.op(op).job);
  if (!job.hasDue() || job.weight == 0) return kLastRank;
  const double slack = std::max(0.0, static_cast<double>(job.due - now) - remaining_[op]);
  const double lightness = std::pow(scales_.weight / static_cast<double>(job.weight), parameters_[kWeightPower]);
  const double work = (remaining_[op] + parameters_[kSlackShare] * slack) * lightness / meanWork_;
  // Past an ordinary job's work, a power would let differences of rank drown everything else.
  const double power = parameters_[kRankPower];
  const double rank = work < 1 ? std::pow(work, power) / power : work - 1 + 1 / power;
  return static_cast<float>(std::min(kLastRank, parameters_[kRankScale] * scales_.duration * rank));
}

float FlowDispatch::precedence(const Visit& other, float rank) const {
  return std::clamp(0.5F + (rank - other.rank) * sharpness_, 0.0F, 1.0F);
}

double FlowDispatch::waitAt(MachineId machine, float rank, Time now) const {
  const Station& station = stations_[machine];
  auto wait = static_cast<float>(floor_.busyFor(machine, now));
  for (const Visit& other : lastOf(station.waiting, kRivals)) wait += other.length * precedence(other, rank);
  for (const Visit& other : lastOf(station.coming, kRivals)) {
    if (!instance_.isFirst(other.op)) wait += other.length * precedence(other, rank);
  }
  return wait;
}

double FlowDispatch::costOf(const Visit& visit, const Station& station, Time now) const {
  double cost = visit.rank + parameters_[kDuration] * visit.length;
  for (const Visit& other : lastOf(station.waiting, kRivals)) {
    if (other.op != visit.op) cost += parameters_[kBlocking] * visit.length * precedence(other, visit.rank);
  }
  const Time begin = std::max(now, visit.arrival);
  for (const Visit& other : lastOf(station.coming, kRivals)) {
    const float overlap = visit.length - static_cast<float>(other.arrival - begin);
    if (other.op != visit.op && overlap > 0)
      cost += parameters_[kBlockingArrivals] * overlap * precedence(other, visit.rank);
  }

  const int stepsLeft = instance_.job(instance_.op(visit.op).job).last - visit.op;
  const double meanPressure = totalPressure_ / instance_.machineCount();
  double costOfWaiting = parameters_[kWaitAhead];
  for (int step = 1; step < kForesight && step <= stepsLeft; ++step) {
    const Operation& operation = instance_.op(visit.op + step);
    const Station& ahead = stations_[operation.machine];
    const double size = static_cast<double>(operation.duration) / scales_.duration;
    cost += parameters_[kPressure] * nearness_[step] * (ahead.pressure - meanPressure) * size;
    if (step > kQueuesAhead) continue;
    cost += costOfWaiting * waitAt(operation.machine, visit.rank, now);
    costOfWaiting *= parameters_[kWaitFade];
  }
  return cost;
}

}  // namespace duetime
