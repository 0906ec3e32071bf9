#pragma once

#include "algorithms/search.hpp"

namespace duetime {

/// The anytime search. It starts from the dispatching rules, follows a plan for its objective, and gives the prover a
/// small share of the first worker, so that it ends at once where a proof is easy.
std::unique_ptr<Search> startOptimize(const Task& task);

/// The same search, with most of the first worker given to the prover. The others supply it with good schedules.
std::unique_ptr<Search> startExact(const Task& task);

}  // namespace duetime
