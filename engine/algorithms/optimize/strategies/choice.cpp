#include "algorithms/optimize/strategies/choice.hpp"

#include <array>

namespace duetime {
namespace {

// Each is about where the better approach changes on generated shops and lines.
constexpr OpId kMostOpsIfSmall = 1500;
constexpr double kIdleLoad = 0.3;
constexpr double kBusyLoad = 0.33;
constexpr JobId kManyJobsIfBusy = 60;
constexpr JobId kManyJobs = 500;

bool pricesDoNotFit(const Findings& findings) { return !findings.pricesFit; }

/// With few enough jobs and enough time, a wide beam catches up with any lead.
bool wideBeamIsAffordable(const Findings& findings) {
  constexpr double kWorkPerChoice = 1800;
  constexpr JobId kMostJobs = 128;
  const double choices = static_cast<double>(findings.operations) * findings.jobs;
  return findings.jobs <= kMostJobs && static_cast<double>(findings.total) > kWorkPerChoice * choices;
}

bool ruleBeatsBeams(const Findings& findings) {
  // A wider beam makes up this much. Among very many jobs further fitting often gains more, so workers try both.
  constexpr double kTolerated = 1.05;
  constexpr double kToleratedByEveryOther = 0.85;
  if (!findings.valueOfRule || !findings.valueOfBeam || wideBeamIsAffordable(findings)) return false;
  const double tolerated = findings.jobs >= kManyJobs && findings.worker % 2 == 1 ? kToleratedByEveryOther : kTolerated;
  return *findings.valueOfBeam > tolerated * *findings.valueOfRule;
}

struct Row {
  bool (*applies)(const Findings&);
  Approach approach;
};

/// The first row that applies decides. If none does, the run goes to one wide beam.
constexpr std::array kChoices{
    Row{pricesDoNotFit, Approach::kFittedRule},
    Row{ruleBeatsBeams, Approach::kFittedRule},
    Row{isSmallAndIdle, Approach::kEpisodes},
};

}  // namespace

Approach chooseApproach(const Findings& findings) {
  for (const Row& row : kChoices) {
    if (row.applies(findings)) return row.approach;
  }
  return Approach::kWideBeam;
}

bool isBusy(const Findings& findings) {
  return findings.jobs >= (findings.load > kBusyLoad ? kManyJobsIfBusy : kManyJobs);
}

bool isSmall(const Findings& findings) { return findings.operations <= kMostOpsIfSmall; }

bool isSmallAndIdle(const Findings& findings) { return isSmall(findings) && findings.load < kIdleLoad; }

}  // namespace duetime
