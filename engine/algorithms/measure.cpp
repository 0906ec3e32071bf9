#include "algorithms/measure.hpp"

namespace duetime {

Measurement measure(const Algorithm& algorithm, const Task& task, Limits limits, double leastSeconds) {
  const auto started = std::chrono::steady_clock::now();
  Measurement result;
  double elapsed = 0;
  while (elapsed == 0 || elapsed < leastSeconds) {
    Run run(algorithm, task, limits);
    run.advance(std::numeric_limits<double>::infinity());
    if (result.repeats++ == 0) {
      result.value = run.outcome().value;
      result.status = run.status();
    }
    elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
  }
  result.seconds = elapsed / result.repeats;
  return result;
}

}  // namespace duetime
