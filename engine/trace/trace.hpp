#pragma once

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "algorithms/observer.hpp"
#include "algorithms/registry.hpp"

namespace duetime {

struct Arc {
  OpId from;
  OpId to;
};

/// One decision of an algorithm and what it does to the mixed graph. Each kind fills the fields that it needs.
struct Step {
  enum class Kind { kStart, kCritical, kCompare, kRaise, kSubproblem, kBottleneck, kReoptimize, kDispatch, kEnd };
  enum class Verdict { kSame, kKept, kWorse };

  Kind kind;
  JobId job = kNone;
  MachineId machine = kNone;
  OpId op = kNone;
  OpId other = kNone;
  Time time = 0;
  std::vector<Candidate> candidates{};
  std::vector<OpId> sequence{};
  std::optional<SolvedSubproblem> subproblem{};
  Cost tried = 0;
  Verdict verdict = Verdict::kSame;

  /// A machine whose arcs turn back into edges before `arcs` are added.
  MachineId reopened = kNone;
  std::vector<Arc> arcs{};
  /// The operations whose heads change, with their new heads.
  std::vector<std::pair<OpId, Time>> moved{};
  /// The objective's value at the heads after this step.
  Cost value = 0;
};

std::string_view nameOf(Step::Kind kind);
std::string_view nameOf(Step::Verdict verdict);

struct Trace {
  /// From the routes alone.
  Schedule heads{};
  std::vector<Step> steps{};
  std::optional<ScoreMeaning> score{};
  Outcome outcome{};
};

/// Runs an algorithm to its end and records its steps. Throws an InputError for one that has none, for one that is not
/// classic, and for an instance past the size of a class: a trace holds every arc, and their number is quadratic.
Trace traceAlgorithm(const Algorithm& algorithm, const Instance& instance, Objective objective);

}  // namespace duetime
