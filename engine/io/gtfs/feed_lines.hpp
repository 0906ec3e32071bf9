#pragma once

#include "io/gtfs/feed.hpp"
#include "io/reading.hpp"

namespace duetime::gtfs {

/// One corridor of the chosen routes, with all that runs along it.
struct FeedLine {
  /// "Alder – Cedar", unlike that of any other.
  std::string name;
  Reading reading;
  /// Of the feed's calls, those that it holds.
  int callCount = 0;
};

/// The lines of a feed that was read for some routes and this day, the one with the most calls first.
std::vector<FeedLine> linesOf(const Feed& feed, int day);

}  // namespace duetime::gtfs
