// Stands in for the searches that the first screen does not need. CMakeLists.txt names their sources.

#include "algorithms/dispatch/choosing_dispatcher.hpp"
#include "algorithms/optimize/plan.hpp"
#include "algorithms/reduction.hpp"
#include "algorithms/shifting_bottleneck/shifting_bottleneck.hpp"
#include "algorithms/shop/shop_optimizer.hpp"
#include "algorithms/srt/srt.hpp"
#include "algorithms/trains/line_fitting.hpp"
#include "algorithms/trains/line_optimizer.hpp"
#include "export.hpp"

namespace duetime {

using Started = std::unique_ptr<Search>;

Started startSrt(const Task&) { throw js::LeftOut(); }
Started startShiftingBottleneck(const Task&) { throw js::LeftOut(); }
Started startChoosingDispatch(Rule, const Task&) { throw js::LeftOut(); }
Started startShopOptimizer(const Task&, bool) { throw js::LeftOut(); }
Started startLineOptimizer(const Task&, bool) { throw js::LeftOut(); }
Started startReduced(StartSearch, std::string_view, const Task&) { throw js::LeftOut(); }
Fitting fitToTracks(const Instance&, Objective, const Solution&) { throw js::LeftOut(); }
std::unique_ptr<Plan> planForMakespan(const Task&) { throw js::LeftOut(); }
std::unique_ptr<Plan> planForLateJobs(const Task&) { throw js::LeftOut(); }

}  // namespace duetime
