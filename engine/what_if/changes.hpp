#pragma once

#include <span>
#include <string>
#include <vector>

#include "model/objective.hpp"

namespace duetime {

/// An operation that has begun. Those of one job are listed in route order, from its first.
struct Begun {
  JobId job = 0;
  /// kNone for the only one that it may take.
  MachineId machine = 0;
  Milli start = 0;
  /// For a train that was held and has left the section: when it did.
  std::optional<Milli> end{};
  bool operator==(const Begun&) const = default;
};

/// A job that a change adds.
struct NewJob {
  std::string name{};
  Milli release = 0;
  std::optional<Milli> due{};
  /// If empty, that of the job which it copies, or its name.
  std::string family{};
  /// Unless it copies a route. Each step may take any machine of its machine's work centre.
  std::vector<Option> steps{};
  bool operator==(const NewJob&) const = default;
};

/// One answer to "what if". Links hold the numbers of the kinds. Times are in thousandths and weights in millionths.
struct Change {
  enum class Kind {
    kDelay = 0,
    kWeight = 1,
    kCancel = 2,
    /// `amount` is the factor on a section's running times, in thousandths.
    kSlow = 3,
    kDouble = 4,
    /// It has no subject, and holds for the whole line.
    kHeadway = 5,
    /// A machine does not work `during` a stretch.
    kClose = 6,
    /// A job's next operation does not start before `amount`.
    kHold = 7,
    /// A machine's work centre also works `during` a stretch, which repeats every `amount` if that is above 0.
    kOvertime = 8,
    /// A machine's work centre works `amount` longer before each pause that is longer than that.
    kLonger = 9,
    /// Adds a machine `like` another.
    kMachine = 10,
    /// Adds `job`, with the weight `amount`, and the route of the job that it is `like` if there is one.
    kRush = 11,
    /// It is `amount` now, and `past` has begun. The changes after this one leave the time before it alone.
    kNow = 12,
    /// Takes a section's second track away.
    kSingle = 13,
    /// A station has `amount` tracks, or with 0 any number.
    kTracks = 14,
  };
  static constexpr int kKindCount = 15;
  /// Subjects are below this.
  static constexpr int kMostNumbers = 100'000;

  Kind kind;
  /// A section or station, or a job or machine by its number in the base instance. One that is added takes this number,
  /// which must be free, or the next free one for kNone.
  std::int32_t subject = 0;
  std::int64_t amount = 0;
  Stretch during{};
  std::int32_t like = kNone;
  NewJob job{};
  std::vector<Begun> past{};

  bool operator==(const Change&) const = default;
  /// Whether links of version 1 know its kind, which has only a subject and an amount.
  bool isOfVersion1() const { return kind <= Kind::kHeadway; }
};

/// An instance after changes.
struct Variant {
  Instance instance;
  /// For each of its jobs, that of the base instance, or the number that its change gave it.
  std::vector<JobId> baseJobs;
  /// The same for its machines. A second track has kNone.
  std::vector<MachineId> baseMachines{};
  /// The number that each change which adds a job or a machine gave it, in their order.
  std::vector<std::int32_t> addedNumbers{};
};

/// Applies them in order. Due dates and timetabled departures stay, so every change shows as delay. Throws an
/// InputError for a change that does not fit.
Variant applyChanges(const Instance& base, std::span<const Change> changes);

}  // namespace duetime
