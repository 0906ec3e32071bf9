#include "algorithms/optimize/job_exchange.hpp"
#include "algorithms/optimize/plan.hpp"

namespace duetime {
namespace {

/// Each annealing starts from the best schedule, so that workers take up what the others found.
constexpr double kShare = 0.25;

class LateJobsPlan final : public Plan {
 public:
  explicit LateJobsPlan(const Task& task) : instance_(task.instance), random_(workerSeed(task)) {}

  Assignment next(const Situation& situation) override {
    return {std::make_unique<JobExchange>(instance_, situation.best.schedule, random_.next()), kShare};
  }

 private:
  const Instance& instance_;
  Random random_;
};

}  // namespace

std::unique_ptr<Plan> planForLateJobs(const Task& task) { return std::make_unique<LateJobsPlan>(task); }

}  // namespace duetime
