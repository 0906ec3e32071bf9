#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// The form that links carry: JSON with one column of whole numbers for each field, which deflates to about half of
/// what `duetime/instance` does. docs/formats.md lists the columns. `schedule` may be empty.
std::string writePacked(const Instance& instance, const Schedule& schedule = {});

struct Unpacked {
  Draft draft;
  /// Machine by machine, the job of each operation that it serves. Empty if no schedule was packed.
  std::vector<std::int64_t> servedJobs;
};

Unpacked readPacked(std::string_view text);

/// Throws an InputError unless the orders are those of a schedule of this instance.
Schedule scheduleFromServedJobs(const Instance& instance, const std::vector<std::int64_t>& servedJobs);

}  // namespace duetime
