#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/optimize/remainder.hpp"
#include "algorithms/optimize/stage.hpp"

namespace duetime {

/// A price for each machine and cell of time, at which the jobs, each planning alone, together ask for no more than
/// the machine has. This is the Lagrangian relaxation of capacity (Fisher, 1973; Hoitomt, Luh and Pattipati, 1993),
/// smoothed: a job takes each of its plans with a probability that falls exponentially with the plan's cost. The
/// smoothing stands for all that is not yet decided, and makes the prices a far better guide.
class Prices {
 public:
  Prices(const TimeGrid& grid, MachineId machineCount);

  /// Lets one job plan, and counts its demand.
  Work addDemand(const Remainder& remainder, const Remainder::Route& route, float temperature);
  /// After all jobs have planned: raises prices where demand passes capacity, and lowers them elsewhere.
  Work adjust(float capacity, float stepSize);

  /// Fills in `costToGo` for one job.
  Work tabulate(const Remainder& remainder, const Remainder::Route& route, float temperature);

  /// What a job still pays, in prices and tardiness, if this step can start `delay` cells after its earliest time.
  float costToGo(int step, float delay, float weight) const {
    const float inside = std::min(delay, lastDelay_);
    return interpolate(&costToGo_[step * grid_.window], inside) + weight * (delay - inside);
  }
  /// The price of all of a machine's time before `time`.
  float priceUntil(MachineId machine, float time) const {
    return interpolate(&sums_[machine * grid_.cellCount], std::min(time, lastTime_));
  }

 private:
  static float interpolate(const float* row, float at) {
    const auto cell = static_cast<int>(at);
    return row[cell] + (at - static_cast<float>(cell)) * (row[cell + 1] - row[cell]);
  }

  /// Keeps a whole window from this time on within the grid.
  float onGrid(float time) const { return std::min(time, static_cast<float>(grid_.cellCount - grid_.window - 2)); }

  template <typename OnStep>
  void planBackwards(const Remainder& remainder, const Remainder::Route& route, float temperature, OnStep onStep);

  TimeGrid grid_;
  float lastDelay_;
  float lastTime_;
  /// By machine, then cell. Demand is kept as its change from cell to cell.
  std::vector<float> prices_;
  std::vector<float> sums_;
  std::vector<float> momentum_;
  std::vector<float> demandChange_;
  /// By step, then cell of delay.
  std::vector<float> costToGo_;
  std::vector<float> startChance_;
  /// By cell of delay, for the step at hand: the likelihood of its price, of all plans that start it just then, and of
  /// all that start it then or later; and the chance that it is ready, and that it starts.
  std::vector<float> affordable_;
  std::vector<double> starting_;
  std::vector<double> onward_;
  std::vector<float> ready_;
  std::vector<float> started_;
};

}  // namespace duetime
