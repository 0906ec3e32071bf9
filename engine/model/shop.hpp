#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/types.hpp"

/// The parts of a real shop. Their times are thousandths in a Draft, and ticks in an Instance.
namespace duetime {

/// It includes its start and not its end.
struct Stretch {
  std::int64_t from = 0;
  std::int64_t to = 0;
  bool operator==(const Stretch&) const = default;
};

/// The stretches in which a machine works, in order, repeated every period. The last may end in the next period.
struct Hours {
  std::int64_t period = 0;
  std::vector<Stretch> open{};
  bool operator==(const Hours&) const = default;
};

struct Setup {
  std::string from{};
  std::string to{};
  std::int64_t time = 0;
  bool operator==(const Setup&) const = default;
};

/// What a machine has beyond the classic job shop. An empty name means none.
struct MachineTraits {
  /// Its work centre.
  std::string group{};
  std::optional<Hours> hours{};
  /// When it does not work, whatever its hours. They may overlap, and come in any order.
  std::vector<Stretch> closed{};
  /// Whether an operation may pause while it does not work.
  bool pauses = true;
  /// The time for a change of family, and for particular pairs.
  std::int64_t setup = 0;
  std::vector<Setup> setups{};
  /// What it is set up for at first.
  std::string family{};
  /// Whether a setup must wait for its job.
  bool attached = false;

  bool operator==(const MachineTraits&) const = default;
  bool hasCalendar() const { return hours || !closed.empty(); }
  bool hasSetups() const { return setup > 0 || !setups.empty(); }

  /// Calls `visit` with each of its times. `Self` may be const.
  template <typename Self, typename Visit>
  static void forEachTime(Self& traits, Visit visit) {
    const auto visitAll = [&](auto& stretches) {
      for (auto& stretch : stretches) visit(stretch.from), visit(stretch.to);
    };
    if (traits.hours) visit(traits.hours->period), visitAll(traits.hours->open);
    visitAll(traits.closed);
    visit(traits.setup);
    for (auto& pair : traits.setups) visit(pair.time);
  }
};

/// A machine that an operation may take, and its duration there.
struct Option {
  MachineId machine = kNone;
  std::int64_t duration = 0;
  bool operator==(const Option&) const = default;
};

/// It only changes how times are shown. It is wall-clock time, with no zone and no summer time.
struct Clock {
  /// Time 0, in seconds from 1970-01-01 00:00.
  std::int64_t start = 0;
  /// 1, 60, 3600 or 86400.
  int unitSeconds = 0;
  bool operator==(const Clock&) const = default;
};

/// Text of the user's that scheduling ignores and exports give back, such as a customer or a step's own number.
struct Note {
  std::string heading{};
  std::string text{};
  /// The operation's place in its route, from 0, or kNone for the whole job.
  int step = kNone;
  bool operator==(const Note&) const = default;
};

}  // namespace duetime
