#pragma once

#include "algorithms/search.hpp"

namespace duetime {

/// `optimize` and `exact` for a shop with a choice of machines, setups or closed time.
std::unique_ptr<Search> startShopOptimizer(const Task& task, bool mainlyProves);

}  // namespace duetime
