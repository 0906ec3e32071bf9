#pragma once

#include "io/table/sheet.hpp"
#include "model/timed_solution.hpp"

/// What written files must say about a line's station tracks.
namespace duetime {

/// If the plan does not fit the tracks, the sheet gets a warning and a last column that says where, since a file is
/// handed on without its warnings.
void markIfUnrunnable(Sheet& sheet, const TimedSolution& plan);

/// For a form that has no room for the `end` of a begun operation.
void warnOfStatedEnds(const Instance& instance, std::vector<std::string>& warnings);

}  // namespace duetime
