#pragma once

#include <optional>

#include "algorithms/optimize/stage.hpp"

namespace duetime {

/// What the survey at the start of a run has found out.
struct Findings {
  JobId jobs = 0;
  OpId operations = 0;
  /// The share of the time that a machine is busy.
  double load = 0;
  bool pricesFit = true;
  /// The values of the fitted rule's trial, if there was one, and then of the last narrow beam, if that has run.
  std::optional<double> valueOfRule{};
  std::optional<double> valueOfBeam{};
  /// All the work that this worker's run holds.
  Work total = 0;
  int worker = 0;
};

enum class Approach { kFittedRule, kEpisodes, kWideBeam };

/// How the rest of a run for a total delay is spent.
Approach chooseApproach(const Findings& findings);

/// Whether a fitted rule deserves a trial: with long queues a beam has many choices at each step, and may be too
/// narrow.
bool isBusy(const Findings& findings);
/// Whether passes over all operations are cheap enough to make thousands of them.
bool isSmall(const Findings& findings);
/// On a short railway, prices say little and splices fit well: many narrow beams of all kinds beat a wide one.
bool isSmallAndIdle(const Findings& findings);

}  // namespace duetime
