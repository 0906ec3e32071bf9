#include "algorithms/reduction.hpp"

#include <numeric>
#include <utility>

namespace duetime {
namespace {

/// The longest operations first, each to the machine that would then have least to do for its working hours.
std::vector<MachineId> balancedMachines(const Instance& instance) {
  std::vector<OpId> ops(instance.opCount());
  std::iota(ops.begin(), ops.end(), 0);
  const auto turn = [&](OpId op) { return std::pair(instance.optionCount(op) > 1, -instance.op(op).duration); };
  std::stable_sort(ops.begin(), ops.end(), [&](OpId a, OpId b) { return turn(a) < turn(b); });
  std::vector<MachineId> machines(instance.opCount());
  std::vector<double> loads(instance.machineCount());
  for (const OpId op : ops) {
    std::pair least{std::numeric_limits<double>::infinity(), instance.op(op).machine};
    for (int index = 0; index < instance.optionCount(op); ++index) {
      const auto [machine, duration] = instance.option(op, index);
      const double time = duration == 0 || instance.hasBegun(op)
                              ? 0
                              : static_cast<double>(duration) / instance.machine(machine).calendar.share();
      least = std::min(least, {loads[machine] + time, machine});
    }
    loads[machines[op] = least.second] = least.first;
  }
  return machines;
}

/// The work that has not begun, as a classic instance.
struct Rest {
  Draft draft{};
  /// For each of its operations, the instance's.
  std::vector<OpId> ops{};
};

Rest restOf(const Instance& instance, const std::vector<MachineId>& machines) {
  const Milli tick = powerOfTen(kTimePlaces - instance.places().time);
  Timeline timeline(instance);
  for (const OpId op : instance.begun()) timeline.append(op, instance.option(op, 0));
  Rest rest;
  for (const Machine& machine : instance.machines())
    rest.draft.machines.push_back({machine.name, machine.headway * tick});
  for (const Job& job : instance.jobs()) {
    if (instance.hasBegun(job.last)) continue;
    Draft::Job& copy = rest.draft.jobs.emplace_back(
        Draft::Job{.name = job.name,
                   .release = job.release * tick,
                   .weight = job.weight * powerOfTen(kWeightPlaces - instance.places().weight)});
    if (job.hasDue()) copy.due = job.due * tick;
    for (OpId op = job.first; op <= job.last; ++op) {
      if (instance.hasBegun(op)) continue;
      const bool resumes = op > job.first && copy.route.empty();
      const Time release =
          std::max(resumes ? timeline.ready(op) : instance.op(op).release, timeline.state(machines[op]).free);
      copy.route.push_back({machines[op], instance.optionOn(op, machines[op])->duration * tick,
                            resumes ? 0 : instance.op(op).dwell * tick, release * tick});
      rest.ops.push_back(op);
    }
  }
  return rest;
}

class Reduced final : public Search {
 public:
  Reduced(StartSearch start, std::string_view label, const Task& task)
      : Search(task),
        begun_{balancedMachines(task.instance), {task.instance.begun().begin(), task.instance.begun().end()}} {
    const std::string name(label);
    if (instance().hasChoices())
      addNotice(name +
                " cannot choose machines. The longest operations first, each went to the machine with least to do.");
    if (instance().hasSetups() || instance().hasCalendars()) {
      addNotice(name + " knows no " + (instance().railway() ? "closures" : "setups or closed time") +
                ". It chose the orders without them, and the times count them.");
    }
    Rest rest = restOf(instance(), begun_.machines);
    ops_ = std::move(rest.ops);
    if (ops_.empty()) {
      reportSolution(begun_);
      return;
    }
    rest_.emplace(rest.draft);
    // Then the jobs that are left cannot change the value.
    const bool isMoot = findObstacle(*rest_, task.objective).has_value();
    objective_ = isMoot ? Objective::kMakespan : task.objective;
    inner_ = start({*rest_, objective_, task.seed, task.worker, task.workerCount});
  }

  std::int64_t step(Allowance allowance) override {
    const std::int64_t iterations = inner_->step(allowance);
    catchUp();
    return iterations;
  }

  bool isDone() const override { return !inner_ || outcome().isOptimal() || (inner_->isDone() && revision_ > 0); }
  double fractionDone() const override { return inner_ ? inner_->fractionDone() : 1; }

  void cutShort() override {
    inner_->cutShort();
    catchUp();
  }

  void offer(const Schedule& schedule) override { offerSolution(solutionOf(instance(), schedule)); }

  void offerSolution(const Solution& solution) override {
    if (!inner_ || !isClassicFromNow(instance())) return;
    std::vector<OpId> order;
    for (const OpId op : solution.order) {
      if (!instance().hasBegun(op))
        order.push_back(static_cast<OpId>(std::lower_bound(ops_.begin(), ops_.end(), op) - ops_.begin()));
    }
    inner_->offer(scheduleInOrder(*rest_, order));
    catchUp();
  }

 private:
  void catchUp() {
    const Outcome& inner = inner_->outcome();
    if (std::exchange(revision_, inner.revision) != inner.revision) {
      Solution solution = begun_;
      for (const OpId op : startOrder(*rest_, inner.schedule)) solution.order.push_back(ops_[op]);
      reportSolution(solution);
    }
    for (; noticeCount_ < inner.notices.size(); ++noticeCount_) addNotice(inner.notices[noticeCount_]);
    for (std::size_t next = outcome().examined.size(); next < inner.examined.size(); ++next) {
      addExamined(instance().op(ops_[rest_->job(inner.examined[next]).first]).job);
    }
    if (!isClassicFromNow(instance()) || objective_ != task().objective || !outcome().hasSchedule()) return;
    // The rest may need fewer decimals.
    Cost bound = inner.lowerBound * powerOfTen(costPlaces(instance(), objective_) - costPlaces(*rest_, objective_));
    if (std::exchange(innerBound_, bound) == bound) return;
    for (const Job& job : instance().jobs()) {
      if (instance().hasBegun(job.last))
        bound = accumulate(objective_, bound, job, endOf(instance(), outcome().schedule, job.last));
    }
    raiseLowerBound(bound);
  }

  Solution begun_;
  std::vector<OpId> ops_;
  std::optional<Instance> rest_;
  Objective objective_ = Objective::kMakespan;
  std::unique_ptr<Search> inner_;
  int revision_ = 0;
  std::size_t noticeCount_ = 0;
  Cost innerBound_ = -kNever;
};

}  // namespace

std::unique_ptr<Search> startReduced(StartSearch start, std::string_view label, const Task& task) {
  return std::make_unique<Reduced>(start, label, task);
}

}  // namespace duetime
