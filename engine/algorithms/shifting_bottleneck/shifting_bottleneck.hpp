#pragma once

#include "algorithms/search.hpp"

namespace duetime {

/// The shifting bottleneck procedure of Adams, Balas and Zawack (1988), and for tardiness that of Pinedo and Singer
/// (1999). It solves O(machines^2) one-machine problems. Cut short, it keeps the machines that it has sequenced and
/// dispatches the others.
std::unique_ptr<Search> startShiftingBottleneck(const Task& task);

}  // namespace duetime
