#pragma once

#include <string_view>
#include <vector>

#include "io/table/columns.hpp"

namespace duetime {

/// What a row of a printed timetable says that its times are.
enum class Marker { kUnmarked, kArrival, kDeparture };

Marker markerIn(std::string_view cell);

/// Takes "arr" or "(dep)" off the end of a station's name.
Marker takeMarker(std::string_view& name);

/// Which column of one printed table holds what.
struct PrintedLayout {
  PrintedLayout(const Grid& grid, int header, const ReadOptions& options = {});

  int station = 0;
  int marker = kNone;
  int km = kNone;
  int tracks = kNone;
  int doubleTrack = kNone;
  int headway = kNone;
  std::vector<int> trains;
  /// Whether the header says which column holds the stations.
  bool isHeaded = false;
};

}  // namespace duetime
