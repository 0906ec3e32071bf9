#pragma once

#include "algorithms/search.hpp"

namespace duetime {

/// The shortest-release-time algorithm of Sotskov, Gholami and Werner, "Heuristic Algorithms for a Job-Shop Problem
/// with Minimizing Total Job Tardiness". It looks at neither due dates nor weights. Memory is O(operations), and each
/// job costs about one sweep over the operations that it delays.
std::unique_ptr<Search> startSrt(const Task& task);

}  // namespace duetime
