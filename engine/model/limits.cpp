#include "model/limits.hpp"

#include "model/input_error.hpp"

namespace duetime::limits {

void checkCounts(std::int64_t jobs, std::int64_t machines, std::int64_t operations, int line) {
  if (jobs > kJobs) throw InputError(line, "there are more jobs than the limit of 10,000");
  if (machines > kMachines) throw InputError(line, "there are more machines than the limit of 10,000");
  if (operations > kOperations) throw InputError(line, "there are more operations than the limit of 1,000,000");
}

void checkShopCounts(std::int64_t options, std::int64_t setupPairs, std::int64_t stretches, int line) {
  if (options > kOptions) throw InputError(line, "there are more options of machines than the limit of 2,000,000");
  if (setupPairs > kSetupPairs) throw InputError(line, "there are more setup pairs than the limit of 1,000,000");
  if (stretches > kStretches)
    throw InputError(line, "there are more stretches of hours and closures than the limit of 100,000");
}

}  // namespace duetime::limits
