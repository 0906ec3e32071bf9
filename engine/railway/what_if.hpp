#pragma once

#include <span>
#include <vector>

#include "model/objective.hpp"

namespace duetime {

/// One answer to "what if". Links hold the numbers of the kinds.
struct Change {
  enum class Kind { kDelay = 0, kWeight = 1, kCancel = 2, kSlow = 3, kDouble = 4, kHeadway = 5 };
  static constexpr int kKindCount = 6;

  Kind kind;
  /// A job of the base instance, or a section. A headway has no subject: it holds for the whole line.
  std::int32_t subject = 0;
  /// A delay or a headway in thousandths, a weight in millionths, or the factor on running times in thousandths.
  std::int64_t amount = 0;

  bool operator==(const Change&) const = default;
};

/// An instance after changes.
struct Variant {
  Instance instance;
  /// For each of its jobs, that of the base instance.
  std::vector<JobId> baseJobs;
};

/// Due dates and timetabled departures stay, so every change shows as delay. Throws an InputError for a change that
/// does not fit.
Variant applyChanges(const Instance& base, std::span<const Change> changes);

/// A schedule of `to` that stays near a schedule of `from`. Both are variants of one instance. Of two ways to stay
/// near, the objective picks the better.
Schedule carryOver(const Variant& from, const Schedule& schedule, const Variant& to,
                   std::optional<Objective> objective = {});

}  // namespace duetime
