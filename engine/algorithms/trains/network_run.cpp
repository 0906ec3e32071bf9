#include "algorithms/trains/network_run.hpp"

#include "algorithms/optimize/plan.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

/// Only the first worker proves.
double provingShareOf(const Algorithm& algorithm, int worker) {
  if (!algorithm.isAnytime()) {
    throw InputError("the algorithm " + quote(algorithm.name) +
                     " knows neither a choice of routes nor trains that hold their place; choose optimize or exact");
  }
  return worker != 0 ? 0 : algorithm.supports.proof ? 0.9 : 0.2;
}

/// The search as a Pacer wants it.
struct PacedTrains {
  TrainSearch& search;

  std::int64_t step(Allowance allowance) const {
    const Work work = std::min(allowance.iterations, kWorkPerStep / kWorkPerIteration) * kWorkPerIteration;
    return 1 + (search.advance(work, allowance.spent) - 1) / kWorkPerIteration;
  }
  bool isDone() const { return search.isDone(); }
  static void cutShort() {}
};

}  // namespace

NetworkRun::NetworkRun(const Network& network, const Algorithm& algorithm, std::uint64_t seed, int worker,
                       Limits limits)
    : pacer_(algorithm, limits), search_(network, workerSeed(seed, worker), provingShareOf(algorithm, worker)) {}

Pacer::Status NetworkRun::advance(double sliceSeconds, std::int64_t pauseAt) {
  PacedTrains paced{search_};
  return pacer_.advance(paced, sliceSeconds, pauseAt);
}

}  // namespace duetime
