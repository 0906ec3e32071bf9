#include "trace/trace.hpp"

#include <array>

#include "model/input_error.hpp"
#include "trace/arc_graph.hpp"

namespace duetime {
namespace {

/// Turns an algorithm's decisions into steps, and works out what each does to the heads.
class Recorder final : public Observer {
 public:
  Recorder(const Instance& instance, Objective objective)
      : instance_(instance),
        objective_(objective),
        graph_(instance),
        heads_(graph_.heads()),
        settled_(instance.opCount(), false),
        sequences_(instance.machineCount()),
        trace_{.heads = heads_} {
    add({.kind = Step::Kind::kStart});
  }

  Trace finish(const Outcome& outcome) {
    add({.kind = Step::Kind::kEnd});
    trace_.outcome = outcome;
    return std::move(trace_);
  }

  void tookCriticalJob(JobId job, std::span<const JobId> candidates) override {
    Step step{.kind = Step::Kind::kCritical, .job = job};
    for (const JobId other : candidates) {
      step.candidates.push_back({other, toDouble(completionOf(instance_, heads_, other), instance_.places().time)});
    }
    add(std::move(step));
  }

  void examined(OpId op, const std::function<bool(OpId)>& goesFirst) override {
    for (const OpId other : settle(op)) {
      const Arc arc = goesFirst(other) ? Arc{other, op} : Arc{op, other};
      add({.kind = Step::Kind::kCompare, .op = op, .other = other, .arcs = {arc}});
    }
    add({.kind = Step::Kind::kRaise, .op = op});
    updateHeads();
  }

  void solvedSubproblem(SolvedSubproblem subproblem) override {
    harms_.push_back({subproblem.machine, toDouble(subproblem.harm, costPlaces(instance_, objective_))});
    Step step{.kind = Step::Kind::kSubproblem, .machine = subproblem.machine, .sequence = subproblem.sequence};
    step.subproblem = std::move(subproblem);
    add(std::move(step));
  }

  void sequencedBottleneck(MachineId machine, std::span<const OpId> sequence) override {
    addSequencing({.kind = Step::Kind::kBottleneck,
                   .machine = machine,
                   .candidates = std::exchange(harms_, {}),
                   .sequence = {sequence.begin(), sequence.end()}});
  }

  void reoptimized(MachineId machine, std::span<const OpId> sequence, Cost value, bool kept) override {
    Step step{.kind = Step::Kind::kReoptimize,
              .machine = machine,
              .sequence = {sequence.begin(), sequence.end()},
              .tried = value};
    if (!kept) step.verdict = Step::Verdict::kWorse;
    if (!kept || step.sequence == sequences_[machine]) return add(std::move(step));
    step.verdict = Step::Verdict::kKept;
    step.reopened = machine;
    addSequencing(std::move(step));
  }

  void dispatched(Time now, std::vector<Candidate> queue, ScoreMeaning meaning) override {
    const OpId op = queue.front().index;
    Step step{.kind = Step::Kind::kDispatch,
              .machine = instance_.op(op).machine,
              .op = op,
              .time = now,
              .candidates = std::move(queue)};
    for (const OpId other : settle(op)) step.arcs.push_back({op, other});
    trace_.score = meaning;
    add(std::move(step));
    updateHeads();
  }

 private:
  /// Returns the other ends of the edges that the operation still had.
  std::vector<OpId> settle(OpId op) {
    settled_[op] = true;
    std::vector<OpId> others = instance_.machine(instance_.op(op).machine).operations;
    std::erase_if(others, [&](OpId other) { return settled_[other] || isSameJob(op, other); });
    return others;
  }

  bool isSameJob(OpId a, OpId b) const { return instance_.op(a).job == instance_.op(b).job; }

  void addSequencing(Step step) {
    const std::vector<OpId>& sequence = sequences_[step.machine] = step.sequence;
    for (auto from = sequence.begin(); from != sequence.end(); ++from) {
      for (auto to = from + 1; to != sequence.end(); ++to) {
        if (!isSameJob(*from, *to)) step.arcs.push_back({*from, *to});
      }
    }
    add(std::move(step));
    updateHeads();
  }

  void add(Step step) {
    if (step.reopened != kNone) graph_.reopen(step.reopened);
    for (const Arc& arc : step.arcs) graph_.addArc(arc.from, arc.to);
    step.value = evaluate(instance_, objective_, heads_);
    trace_.steps.push_back(std::move(step));
  }

  /// As an effect of the latest step.
  void updateHeads() {
    const Schedule before = std::exchange(heads_, graph_.heads());
    Step& step = trace_.steps.back();
    for (OpId op = 0; op < instance_.opCount(); ++op) {
      if (heads_[op] != before[op]) step.moved.emplace_back(op, heads_[op]);
    }
    step.value = evaluate(instance_, objective_, heads_);
  }

  const Instance& instance_;
  Objective objective_;
  ArcGraph graph_;
  Schedule heads_;
  /// Operations with no edge left.
  std::vector<bool> settled_;
  std::vector<std::vector<OpId>> sequences_;
  /// Of the subproblems since the last bottleneck.
  std::vector<Candidate> harms_;
  Trace trace_;
};

void checkClassic(const Instance& instance) {
  std::vector<std::string> parts;
  if (instance.hasChoices()) parts.emplace_back("a choice of machines");
  if (instance.hasSetups()) parts.emplace_back("setups");
  if (instance.hasCalendars()) parts.emplace_back("closed time");
  if (instance.now()) parts.emplace_back("work that has begun");
  if (parts.empty()) return;
  std::string list = parts.front();
  for (std::size_t at = 1; at < parts.size(); ++at) list += (at + 1 == parts.size() ? " or " : ", ") + parts[at];
  throw InputError("the steps are those of the classic job shop, so they cannot show " + list);
}

void checkClassSize(const Instance& instance) {
  const auto check = [](std::int64_t count, std::int64_t most, std::string_view noun) {
    if (count <= most) return;
    throw InputError("this instance is too large to step through: it has " + counted(count, noun) +
                     ", and the limit is " + counted(most, noun));
  };
  check(instance.opCount(), 2'000, "operation");
  check(instance.machineCount(), 100, "machine");
  std::int64_t edges = 0;
  for (const Machine& machine : instance.machines()) {
    edges += std::ssize(machine.operations) * (std::ssize(machine.operations) - 1) / 2;
  }
  check(edges, 30'000, "edge");
}

}  // namespace

std::string_view nameOf(Step::Kind kind) {
  constexpr std::array kNames{"start",      "critical",   "compare",  "raise", "subproblem",
                              "bottleneck", "reoptimize", "dispatch", "end"};
  return kNames.at(static_cast<std::size_t>(kind));
}

std::string_view nameOf(Step::Verdict verdict) {
  constexpr std::array kNames{"same", "kept", "worse"};
  return kNames.at(static_cast<std::size_t>(verdict));
}

Trace traceAlgorithm(const Algorithm& algorithm, const Instance& instance, Objective objective) {
  if (!algorithm.supports.steps) {
    throw InputError(quote(algorithm.name) + " has no steps to show; choose SRT, shifting bottleneck or a rule");
  }
  checkClassic(instance);
  checkClassSize(instance);
  requireValue(instance, objective);
  Recorder recorder(instance, objective);
  const auto search = algorithm.start({.instance = instance, .objective = objective, .observer = &recorder});
  while (!search->isDone()) search->step({1, 0});
  return recorder.finish(search->outcome());
}

}  // namespace duetime
