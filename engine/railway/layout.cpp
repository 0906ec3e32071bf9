#include "railway/layout.hpp"

#include <numeric>

#include "model/input_error.hpp"
#include "railway/chain.hpp"

namespace duetime {
namespace {

/// A section that nothing runs on, or that takes no time, still gets some room.
std::vector<double> typicalRunningTimes(const Instance& instance, const Railway& railway) {
  std::vector<double> times(railway.sections.size(), 0);
  std::vector<double> counts(times.size(), 0);
  const std::vector<Leg> legs = legsOf(instance, railway);
  double mean = 0;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const auto duration = static_cast<double>(instance.op(op).duration);
    times[legs[op].section()] += duration;
    ++counts[legs[op].section()];
    mean += duration / instance.opCount();
  }
  if (mean == 0) mean = 1;
  for (std::size_t at = 0; at < times.size(); ++at) {
    times[at] = counts[at] == 0 ? mean : std::max(times[at] / counts[at], mean / 10);
  }
  return times;
}

}  // namespace

std::optional<Railway> railwayOf(const Instance& instance) {
  if (instance.railway()) return instance.railway();
  const auto isOfAShop = [](const Machine& one) {
    return one.traits.hours || one.traits.hasSetups() || !one.traits.group.empty();
  };
  if (instance.hasChoices() || std::any_of(instance.machines().begin(), instance.machines().end(), isOfAShop))
    return std::nullopt;
  return findChain(instance);
}

Railway requireRailway(const Instance& instance) {
  if (auto railway = railwayOf(instance)) return std::move(*railway);
  throw InputError("this instance is not a railway: its routes do not run along one line");
}

std::vector<Leg> legsOf(const Instance& instance, const Railway& railway) {
  std::vector<Leg> legs;
  legs.reserve(instance.opCount());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const StationId from = instance.isFirst(op) ? railway.origins[instance.op(op).job] : legs.back().to;
    legs.push_back({from, railway.across(from, instance.op(op).machine)});
  }
  return legs;
}

std::vector<double> stationPositions(const Instance& instance, const Railway& railway) {
  std::vector<double> lengths = typicalRunningTimes(instance, railway);
  const auto timeBetween = [&](StationId from, StationId to) {
    return std::accumulate(lengths.begin() + from, lengths.begin() + to, 0.0);
  };
  const auto scale = [&](StationId from, StationId to, double factor) {
    for (SectionId section = from; section < to; ++section) lengths[section] *= factor;
  };
  std::vector<StationId> marked;
  for (StationId station = 0; station < railway.stationCount(); ++station) {
    if (railway.stations[station].metres) marked.push_back(station);
  }
  const auto speedBetween = [&](StationId from, StationId to) {
    return toDouble(std::abs(*railway.stations[to].metres - *railway.stations[from].metres), 3) / timeBetween(from, to);
  };
  if (marked.size() >= 2) {
    const double meanSpeed = speedBetween(marked.front(), marked.back());
    scale(0, marked.front(), meanSpeed);
    scale(marked.back(), railway.sectionCount(), meanSpeed);
    for (std::size_t at = 1; at < marked.size(); ++at) {
      scale(marked[at - 1], marked[at], speedBetween(marked[at - 1], marked[at]));
    }
  }
  std::vector<double> positions{0};
  for (const double length : lengths) positions.push_back(positions.back() + length);
  return positions;
}

}  // namespace duetime
