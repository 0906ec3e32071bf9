#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/types.hpp"

namespace duetime {

using StationId = std::int32_t;
/// Section s lies between stations s and s + 1.
using SectionId = std::int32_t;

/// Says which line an instance's machines form. Algorithms never look at it.
struct Railway {
  struct Station {
    std::string name{};
    /// Its kilometre mark, in thousandths.
    std::optional<std::int64_t> metres{};
    /// How many trains it holds at once; 0 if that is not known.
    int tracks = 0;
    bool operator==(const Station&) const = default;
  };
  /// A single track is one machine for both directions. Forward is the order of the stations.
  struct Section {
    MachineId forward = kNone;
    MachineId backward = kNone;
    bool isDouble() const { return forward != backward; }
    bool operator==(const Section&) const = default;
  };

  std::vector<Station> stations{};
  std::vector<Section> sections{};
  /// For each job, the station where it starts.
  std::vector<StationId> origins{};
  /// The instance's unit of time: 1, 60 or 3600, or 0 for a line with no clock.
  int unitSeconds = 0;
  /// What the clock shows at time 0, in seconds from midnight.
  int clockSeconds = 0;

  bool operator==(const Railway&) const = default;

  StationId stationCount() const { return static_cast<StationId>(stations.size()); }
  SectionId sectionCount() const { return static_cast<SectionId>(sections.size()); }
  /// For neighbouring stations.
  MachineId machineBetween(StationId from, StationId to) const {
    return from < to ? sections[from].forward : sections[to].backward;
  }
  /// The station that a train reaches from `from` over this machine, or kNone if the machine does not leave there.
  StationId across(StationId from, MachineId machine) const {
    if (from < sectionCount() && sections[from].forward == machine) return from + 1;
    return from > 0 && sections[from - 1].backward == machine ? from - 1 : kNone;
  }
};

/// "Alder–Birch" for a single track, and "Alder→Birch" for one direction of a double track.
inline std::string trackName(const std::string& from, const std::string& to, bool isDouble) {
  return from + (isDouble ? "→" : "–") + to;
}

}  // namespace duetime
