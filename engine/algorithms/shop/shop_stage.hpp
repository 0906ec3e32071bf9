#pragma once

#include <optional>

#include "algorithms/dispatch/rule_priorities.hpp"
#include "algorithms/optimize/stage.hpp"
#include "model/objective.hpp"

namespace duetime {

/// A stage for a shop with a choice of machines, setups or closed time, where start times alone do not tell a solution.
class ShopStage : public Effort {
 public:
  /// Its best solution, if that has changed since the last call.
  virtual std::optional<Solution> takeBest() = 0;
};

/// Whether every job is one operation that is ready at once, and no machine ever closes. A job then has its operation's
/// id.
inline bool isOneBusyStage(const Instance& instance) {
  const auto isReady = [&](const Job& job) { return instance.earliestStart(job.first, job.release) == 0; };
  return instance.opCount() == instance.jobCount() && !instance.hasCalendars() && !instance.now() &&
         std::all_of(instance.jobs().begin(), instance.jobs().end(), isReady);
}

/// The sizes by which such a shop's temperatures and distances are measured.
struct ShopScales {
  ShopScales(const Instance& instance, const Goal& goal) : meanSetups(meanSetupsOf(instance)) {
    for (OpId op = 0; op < instance.opCount(); ++op) {
      const Machine& machine = instance.machine(instance.op(op).machine);
      const double work = static_cast<double>(instance.machineLag(op)) + meanSetups[instance.op(op).machine] / 2;
      duration += work;
      stay += machine.calendar.longestRun() > 0 ? work / machine.calendar.share() : 0;
    }
    duration = std::max(1.0, duration / instance.opCount());
    stay = std::max(1.0, stay / instance.opCount());
    int count = 0;
    for (const Job& job : instance.jobs()) {
      weight += goal.counts(job) ? static_cast<double>(job.weight) : 0;
      count += goal.counts(job) ? 1 : 0;
    }
    weight = count > 0 && goal.isSum() ? weight / count : 1;
  }

  /// By machine.
  std::vector<double> meanSetups;
  /// The working time that an ordinary operation takes with its setup, and the time that passes meanwhile.
  double duration = 0;
  double stay = 0;
  double weight = 0;
};

}  // namespace duetime
