#pragma once

#include "io/gtfs/feed.hpp"

namespace duetime::gtfs {

/// The trains of one day, and the stations at which they call. Within each list, names differ by more than case.
struct ServiceDay {
  struct Station {
    std::string name;
    std::optional<Position> position;
  };
  /// Its calls are in order, each at another station than the last, and their times never fall.
  struct Train {
    std::string name;
    std::vector<Call> calls;
  };

  std::vector<Station> stations{};
  /// By departure.
  std::vector<Train> trains{};
  std::vector<std::string> notices{};
};

/// Joins platforms into stations, spells frequencies out, and names the trains.
ServiceDay serviceDayOf(const Feed& feed);

}  // namespace duetime::gtfs
