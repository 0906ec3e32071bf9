#include "model/limits.hpp"

#include "model/input_error.hpp"

namespace duetime::limits {

void checkCounts(std::int64_t jobs, std::int64_t machines, std::int64_t operations, int line) {
  if (jobs > kJobs) throw InputError(line, "there are more jobs than the limit of 10,000");
  if (machines > kMachines) throw InputError(line, "there are more machines than the limit of 10,000");
  if (operations > kOperations) throw InputError(line, "there are more operations than the limit of 1,000,000");
}

}  // namespace duetime::limits
