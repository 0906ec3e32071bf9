#include "algorithms/shifting_bottleneck/shifting_bottleneck.hpp"

#include <algorithm>

#include "algorithms/dispatch/dispatcher.hpp"
#include "algorithms/dispatch/rules.hpp"
#include "algorithms/reduction.hpp"
#include "algorithms/shifting_bottleneck/subproblem.hpp"

namespace duetime {
namespace {

class ShiftingBottleneck final : public Search {
 public:
  explicit ShiftingBottleneck(const Task& task)
      : Search(task), graph_(task.instance), sequences_(task.instance.machineCount()) {
    for (MachineId machine = 0; machine < instance().machineCount(); ++machine) {
      if (!instance().machine(machine).operations.empty()) open_.push_back(machine);
    }
  }

  /// Solves one subproblem.
  std::int64_t step(Allowance /*allowance*/) override {
    if (cyclesLeft_ > 0) {
      reoptimizeNext();
    } else {
      examineNext();
    }
    if (cyclesLeft_ == 0 && open_.empty()) report(graph_.heads());
    return 0;
  }

  bool isDone() const override { return outcome().hasSchedule(); }

  void cutShort() override {
    Dispatcher dispatcher(instance(), prioritiesFor(task().objective, instance()), &graph_);
    report(dispatcher.finish());
    if (open_.empty()) {
      addNotice("The time limit came while shifting bottleneck was re-optimising its machines for the last time.");
      return;
    }
    addNotice("The time limit came when shifting bottleneck had sequenced " + std::to_string(sequenced_.size()) +
              " of " + std::to_string(sequenced_.size() + open_.size()) + " machines. It finished by dispatching.");
  }

  double fractionDone() const override {
    return static_cast<double>(sequenced_.size()) / static_cast<double>(sequenced_.size() + open_.size() + 1);
  }

 private:
  static constexpr int kCycles = 3;
  static constexpr int kFinalCycles = 20;

  MachineSolution solveSubproblem(MachineId machine) const {
    return (goal().isSum() ? sequenceForTardiness : sequenceForMakespan)(instance(), graph_, machine, task().objective);
  }

  Cost value() const { return evaluate(instance(), task().objective, graph_.heads()); }

  void orient(MachineId machine, std::vector<OpId> sequence) {
    graph_.orient(machine, sequence);
    if (!graph_.computeHeads()) {
      graph_.unorient(machine);
      sequence = graph_.withoutCircuit(sequence);
      graph_.orient(machine, sequence);
      graph_.computeHeads();
    }
    sequences_[machine] = std::move(sequence);
  }

  /// After the last open machine, sequences the one that does most harm.
  void examineNext() {
    MachineSolution solution = solveSubproblem(open_[cursor_]);
    if (observer() != nullptr) {
      observer()->solvedSubproblem(describeSubproblem(instance(), task().objective, graph_, solution));
    }
    if (cursor_ == 0 || solution.harm > bottleneck_.harm) bottleneck_ = std::move(solution);
    if (++cursor_ < open_.size()) return;
    const MachineId machine = instance().op(bottleneck_.sequence.front()).machine;
    orient(machine, bottleneck_.sequence);
    if (observer() != nullptr) observer()->sequencedBottleneck(machine, sequences_[machine]);
    std::erase(open_, machine);
    sequenced_.push_back(machine);
    cursor_ = 0;
    cyclesLeft_ = open_.empty() ? kFinalCycles : kCycles;
    valueBeforeCycle_ = value();
  }

  /// Sequences one machine anew against all the others, and keeps that unless it is worse.
  void reoptimizeNext() {
    const MachineId machine = sequenced_[cursor_];
    const Cost before = value();
    std::vector<OpId> previous = sequences_[machine];
    graph_.unorient(machine);
    graph_.computeHeads();
    orient(machine, solveSubproblem(machine).sequence);
    const Cost after = value();
    if (observer() != nullptr) observer()->reoptimized(machine, sequences_[machine], after, after <= before);
    if (after > before) orient(machine, std::move(previous));
    if (++cursor_ < sequenced_.size()) return;
    cursor_ = 0;
    cyclesLeft_ = value() < valueBeforeCycle_ ? cyclesLeft_ - 1 : 0;
    valueBeforeCycle_ = value();
  }

  MixedGraph graph_;
  std::vector<std::vector<OpId>> sequences_;
  std::vector<MachineId> open_;
  std::vector<MachineId> sequenced_;
  /// Into `sequenced_` while cycles of re-optimisation are left, and otherwise into `open_`.
  std::size_t cursor_ = 0;
  int cyclesLeft_ = 0;
  Cost valueBeforeCycle_ = 0;
  MachineSolution bottleneck_;
};

}  // namespace

std::unique_ptr<Search> startShiftingBottleneck(const Task& task) {
  if (!task.instance.isClassic()) return startReduced(startShiftingBottleneck, "Shifting bottleneck", task);
  return std::make_unique<ShiftingBottleneck>(task);
}

}  // namespace duetime
