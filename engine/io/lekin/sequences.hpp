#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/lekin/workspace.hpp"

/// A .seq file: schedules, each as the order of the jobs on every machine.
namespace duetime::lekin {

std::vector<std::string> scheduleNames(std::string_view text);

/// Times the schedule with this index. Throws an InputError unless it is one of the workspace, whose instance is given.
SavedResult readSchedule(std::string_view text, std::size_t index, const Workspace& workspace,
                         const Instance& instance);

}  // namespace duetime::lekin
