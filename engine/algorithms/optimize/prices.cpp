#include "algorithms/optimize/prices.hpp"

#include <cmath>

namespace duetime {
namespace {

/// Floors that keep the arithmetic away from 0 and from slow subnormal numbers.
constexpr double kLeastLikelihood = 1e-240;
constexpr float kLeastChance = 1e-12F;

/// e^-x within 0.3% for x from 0 to 80, in a form that compilers vectorise.
float decay(float x) {
  const float power = 127 - std::min(x, 80.0F) * 1.442695F;
  const auto whole = static_cast<std::int32_t>(power);
  const float part = power - static_cast<float>(whole);
  return __builtin_bit_cast(float, whole*(1 << 23)) * (1 + part * (0.6602F + part * 0.3398F));
}

/// A time as a whole cell and a share of the next.
struct Between {
  explicit Between(float time) : cell(static_cast<int>(time)), share(time - static_cast<float>(cell)) {}
  float read(const float* row, int offset) const {
    return row[cell + offset] * (1 - share) + row[cell + offset + 1] * share;
  }

  int cell;
  float share;
};

/// The cells of delay that a job makes up after this step, since it could not start the next one any sooner.
int recovery(const Remainder& remainder, int step, int window) {
  const auto& from = remainder.steps[step];
  const float slack = remainder.steps[step + 1].earliest - from.earliest - from.jobLag;
  return std::clamp(static_cast<int>(std::lround(slack)), 0, window);
}

}  // namespace

Prices::Prices(const TimeGrid& grid, MachineId machineCount)
    : grid_(grid),
      lastDelay_(static_cast<float>(grid.window - 2)),
      lastTime_(static_cast<float>(grid.cellCount - 2)),
      prices_(machineCount * grid.cellCount),
      sums_(prices_.size()),
      momentum_(prices_.size()),
      demandChange_(prices_.size()),
      affordable_(grid.window),
      starting_(grid.window),
      onward_(grid.window),
      ready_(grid.window),
      started_(grid.window + 2) {}

/// Sums the likelihoods of all plans, from the job's end to its start. Calls `onStep(step, offset)`, at which point
/// the step's cost to go is offset - temperature x log(onward_).
template <typename OnStep>
void Prices::planBackwards(const Remainder& remainder, const Remainder::Route& route, float temperature,
                           OnStep onStep) {
  const int window = grid_.window;
  const float coldness = 1 / temperature;
  const float earliestEnd = remainder.steps[route.end].earliest;
  const double perLateCell = std::exp(-route.weight * coldness);
  for (int delay = 0; delay < window; ++delay) {
    const float cost = route.cost(earliestEnd + static_cast<float>(delay));
    const bool wasLate = delay > 0 && cost > route.weight;
    onward_[delay] = kLeastLikelihood + (wasLate ? onward_[delay - 1] * perLateCell : decay(cost * coldness));
  }
  double offset = 0;
  for (int step = route.end - 1; step >= route.first; --step) {
    const auto& [machine, machineLag, jobLag, earliest, op] = remainder.steps[step];
    const float* sums = &sums_[machine * grid_.cellCount];
    const Between start(onGrid(earliest));
    const Between end(onGrid(earliest + machineLag));
    float* affordable = affordable_.data();
    for (int delay = 0; delay < window; ++delay) {
      affordable[delay] = decay((end.read(sums, delay) - start.read(sums, delay)) * coldness);
    }
    // Scaled so that the likelihoods stay within the range of a double.
    const double scale = 1 / onward_[0];
    offset += temperature * std::log(scale);
    const int recovered = recovery(remainder, step, window);
    for (int delay = 0; delay < recovered; ++delay) starting_[delay] = affordable[delay];
    for (int delay = recovered; delay < window; ++delay) {
      starting_[delay] = affordable[delay] * (onward_[delay - recovered] * scale) + kLeastLikelihood;
    }
    double sum = 0;
    for (int delay = window - 1; delay >= 0; --delay) onward_[delay] = sum += starting_[delay];
    onStep(step, offset);
  }
}

Work Prices::addDemand(const Remainder& remainder, const Remainder::Route& route, float temperature) {
  const int window = grid_.window;
  startChance_.resize((route.end - route.first) * window);
  planBackwards(remainder, route, temperature, [&](int step, double /*offset*/) {
    float* chance = &startChance_[(step - route.first) * window];
    for (int delay = 0; delay < window; ++delay)
      chance[delay] = static_cast<float>(starting_[delay] / onward_[delay] + kLeastChance);
  });

  std::fill(ready_.begin(), ready_.end(), 0.0F);
  ready_[0] = 1;
  // With a 0 on either side.
  float* started = started_.data() + 1;
  for (int step = route.first; step < route.end; ++step) {
    const auto& [machine, machineLag, jobLag, earliest, op] = remainder.steps[step];
    const float* chance = &startChance_[(step - route.first) * window];
    float waiting = 0;
    for (int delay = 0; delay < window; ++delay) {
      const float arriving = ready_[delay] + kLeastChance;
      started[delay] = (waiting + arriving) * chance[delay];
      waiting = waiting * (1 - chance[delay]) + arriving * (1 - chance[delay]);
    }
    for (const auto& [at, sign] :
         {std::pair(Between(onGrid(earliest)), 1.0F), std::pair(Between(onGrid(earliest + machineLag)), -1.0F)}) {
      float* change = &demandChange_[machine * grid_.cellCount + at.cell];
      const float here = sign * (1 - at.share);
      const float before = sign * at.share;
      for (int delay = 0; delay <= window; ++delay)
        change[delay] += started[delay] * here + started[delay - 1] * before;
    }
    const int recovered = recovery(remainder, step, window);
    std::fill(std::copy(started + recovered, started + window, ready_.begin()), ready_.end(), 0.0F);
    for (int delay = 0; delay < recovered; ++delay) ready_[0] += started[delay];
  }
  return Work{route.end - route.first + 1} * (60 + 4 * window);
}

Work Prices::adjust(float capacity, float stepSize) {
  constexpr float kInertia = 0.8F;
  for (std::size_t row = 0; row < prices_.size(); row += grid_.cellCount) {
    float demand = 0;
    float sum = 0;
    for (std::size_t cell = row; cell < row + grid_.cellCount; ++cell) {
      demand += demandChange_[cell];
      demandChange_[cell] = 0;
      // About the logarithm of the demand, to which a price responds linearly.
      const float excess = 2 * (demand - capacity) / (demand + capacity);
      const float price = std::max(0.0F, prices_[cell] + kInertia * momentum_[cell] + stepSize * excess);
      momentum_[cell] = price - prices_[cell];
      sums_[cell] = sum;
      sum += prices_[cell] = price;
    }
  }
  return 3 * std::ssize(prices_);
}

Work Prices::tabulate(const Remainder& remainder, const Remainder::Route& route, float temperature) {
  costToGo_.resize(remainder.steps.size() * grid_.window);
  planBackwards(remainder, route, temperature, [&](int step, double offset) {
    float* costs = &costToGo_[step * grid_.window];
    for (int delay = 0; delay < grid_.window; ++delay)
      costs[delay] = static_cast<float>(offset - temperature * std::log(onward_[delay]));
  });
  return Work{route.end - route.first + 1} * 8 * grid_.window;
}

}  // namespace duetime
