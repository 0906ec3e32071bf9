#pragma once

#include <optional>

#include "algorithms/optimize/beam.hpp"
#include "algorithms/optimize/prices.hpp"
#include "algorithms/optimize/stage.hpp"

namespace duetime {

/// Prices that are kept from one beam to the next, on a grid fit for an instance.
struct Market {
  /// The schedule shows how long jobs are held up.
  Market(const Instance& instance, const Schedule& schedule);

  /// Whether busy machines need prices, but jobs wait so long that a grid that fits in memory cannot tell operations
  /// apart. Where machines are mostly idle, a beam does well even with coarse prices.
  bool isTooCrowded() const { return load > 0.5 && grid.ticksPerCell > 10 * scales.duration; }

  Scales scales;
  TimeGrid grid;
  Prices prices;
  /// What one adjustment of the prices costs.
  Work workPerRound;
  /// The share of the time that a machine is busy.
  double load;
};

/// Keeps the beginning of an order, adjusts the prices to what is left, and schedules that with the widest beam
/// that its work allows.
class PricedBeam final : public Stage {
 public:
  struct Settings {
    int priceRounds;
    /// In ordinary costs; see Scales.
    double temperature;
    /// The demand for a machine that prices aim at, at most 1.
    double capacity;
    /// Each job's weight is taken as up to e^this times larger or smaller, which leads to other kinds of schedule.
    double weightNoise = 0;
    std::uint64_t seed = 1;
  };

  PricedBeam(const Instance& instance, Market& market, std::vector<OpId> beginning, Settings settings);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return beam_ && beam_->layersLeft() == 0; }
  Schedule takeBest() override;

 private:
  Work priceNextJob();
  Work addLayer(Work left);

  const Instance& instance_;
  Prices& prices_;
  std::vector<OpId> order_;
  Settings settings_;
  Remainder remainder_;
  float temperature_;
  int round_ = 0;
  std::size_t nextJob_ = 0;
  std::optional<Beam> beam_;
  Work beamWorkDone_ = 0;
  std::int64_t statesAllowed_ = 0;
};

}  // namespace duetime
