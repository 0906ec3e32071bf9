#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/name_index.hpp"
#include "io/timetable/clock_reader.hpp"

namespace duetime {

/// A timetable as either form states it, before its stations are put in order. It views the cells of a Grid.
struct Timetable {
  struct Stop {
    StationId station;
    int line;
    /// Both are blank where the train passes at no given time.
    std::string_view arrival{};
    std::string_view departure{};
    std::optional<Milli> minStop{};
  };
  struct Train {
    std::string name;
    int line;
    std::vector<Stop> stops{};
    std::optional<Micro> weight{};
    /// The date of its first departure, if that stands apart from the time.
    std::string_view date{};
  };
  struct Station {
    std::optional<std::int64_t> metres{};
    int tracks = 0;
    /// Where the kilometres were given.
    int line = 0;
  };
  /// What holds for every section between two stations.
  struct Stretch {
    StationId from;
    StationId to;
    bool isDouble;
    Milli headway;
  };

  NameIndex stationNames{};
  std::vector<Station> stations{};
  std::vector<Train> trains{};
  std::vector<Stretch> stretches{};
  /// The rows of each printed table, which are in the line's order too.
  std::vector<Train> listings{};
  ClockReader clock{};
  NumberReader numbers{};
  Reading reading{};

  /// Adds a station, or more facts about it. The numbers are plain, or empty.
  StationId addStation(std::string_view name, std::string_view km, std::string_view tracks, int line);
  /// `headway` is in minutes, as a plain number or empty.
  void addStretch(StationId from, StationId to, std::string_view doubleTrack, std::string_view headway, int line);
  /// A length of time, such as "1.5" or "0:01:30". A plain number counts `unit`s.
  Milli readSpan(std::string_view text, std::string_view what, int line, Milli unit = kMinuteLength);
  /// "train "R1" at "Birch"", for messages.
  std::string describe(const Train& train, const Stop& stop) const;

  /// Set if one station has two different kilometres, as when each train counts from its own origin.
  std::string kilometreConflict{};
};

/// Orders the stations, fills in passing times, and makes the instance that docs/railway.md describes.
Reading compileTimetable(Timetable timetable);

}  // namespace duetime
