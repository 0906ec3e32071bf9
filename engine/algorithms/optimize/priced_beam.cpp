#include "algorithms/optimize/priced_beam.hpp"

#include <cmath>

#include "generate/random.hpp"
#include "graph/mixed_graph.hpp"

namespace duetime {
namespace {

/// Steps of the prices, relative to the temperature.
constexpr double kFirstStep = 0.65;
constexpr double kLastStep = 0.13;

TimeGrid gridFor(const Instance& instance, const Schedule& schedule, const Scales& scales) {
  constexpr double kCellsPerOperation = 2.5;
  constexpr double kMostJobCells = 1.5e6;
  constexpr double kMostMachineCells = 1e6;
  const MixedGraph routes(instance);
  Time origin = kNever;
  Time end = 0;
  Time longestDelay = 0;
  Time longestLag = 0;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    origin = std::min(origin, routes.heads()[op]);
    end = std::max(end, schedule[op]);
    longestDelay = std::max(longestDelay, schedule[op] - routes.heads()[op]);
    longestLag = std::max(longestLag, instance.machineLag(op));
  }
  const double window = static_cast<double>(longestDelay) + 6 * scales.duration;
  const double span = static_cast<double>(end - origin + longestLag) + 2 * window;
  const double ticksPerCell =
      std::max({scales.duration / kCellsPerOperation, window * instance.opCount() / kMostJobCells,
                span * instance.machineCount() / kMostMachineCells});
  const int windowCells = static_cast<int>(window / ticksPerCell) + 3;
  return {origin, ticksPerCell, static_cast<int>(span / ticksPerCell) + 8, windowCells};
}

double loadOf(const Instance& instance, const Schedule& schedule, const Scales& scales) {
  const auto [first, last] = std::minmax_element(schedule.begin(), schedule.end());
  return scales.duration * instance.opCount() /
         (instance.machineCount() * (static_cast<double>(*last - *first) + scales.duration));
}

}  // namespace

Market::Market(const Instance& instance, const Schedule& schedule)
    : scales(instance),
      grid(gridFor(instance, schedule, scales)),
      prices(grid, instance.machineCount()),
      workPerRound(Work{instance.opCount()} * (60 + 4 * grid.window) +
                   Work{3} * instance.machineCount() * grid.cellCount),
      load(loadOf(instance, schedule, scales)) {}

PricedBeam::PricedBeam(const Instance& instance, Market& market, std::vector<OpId> beginning, Settings settings)
    : instance_(instance),
      prices_(market.prices),
      order_(std::move(beginning)),
      settings_(settings),
      remainder_(instance, order_, market.grid, market.scales.weight),
      temperature_(static_cast<float>(settings.temperature * market.scales.duration / market.grid.ticksPerCell)) {
  Random random(settings.seed);
  for (auto& route : remainder_.routes)
    route.weight *= static_cast<float>(std::exp(settings.weightNoise * (2 * random.unit() - 1)));
}

Work PricedBeam::priceNextJob() {
  const auto& route = remainder_.routes[nextJob_];
  const bool settled = round_ == settings_.priceRounds;
  Work work =
      settled ? prices_.tabulate(remainder_, route, temperature_) : prices_.addDemand(remainder_, route, temperature_);
  if (++nextJob_ < remainder_.routes.size()) return work;
  nextJob_ = 0;
  if (settled) {
    beam_.emplace(remainder_, prices_);
  } else {
    const double stepSize =
        kFirstStep * std::pow(kLastStep / kFirstStep, static_cast<double>(round_++) / settings_.priceRounds);
    work +=
        prices_.adjust(static_cast<float>(settings_.capacity), static_cast<float>(stepSize * settings_.temperature));
  }
  return work;
}

Work PricedBeam::addLayer(Work left) {
  // The layers that are left share the work that is left, at what a partial schedule has cost so far.
  const Work perState = std::max(beam_->workPerState(), statesAllowed_ > 0 ? beamWorkDone_ / statesAllowed_ : 0);
  const Work affordable = left / beam_->layersLeft() / perState;
  const auto width = static_cast<int>(std::clamp<Work>(affordable, 1, beam_->mostWidth()));
  const Work work = beam_->addLayer(width);
  beamWorkDone_ += work;
  statesAllowed_ += width;
  return work;
}

Work PricedBeam::advance(Work work, Work left) {
  Work done = 0;
  while (done < work && !isDone()) done += beam_ ? addLayer(left - done) : priceNextJob();
  return done;
}

Schedule PricedBeam::takeBest() {
  if (!isDone() || std::ssize(order_) == instance_.opCount()) return {};
  const std::vector<OpId> rest = beam_->bestOrder();
  order_.insert(order_.end(), rest.begin(), rest.end());
  return scheduleInOrder(instance_, order_);
}

}  // namespace duetime
