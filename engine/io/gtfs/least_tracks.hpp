#pragma once

#include <vector>

#include "model/draft.hpp"

/// The least on which a line's timetable runs. Each operation of the draft starts at its release.
namespace duetime::gtfs {

/// The sections in which opposing trains overlap.
std::vector<SectionId> sectionsWithMeets(const Draft& draft);

/// For each station, the most trains that it holds at once and at least 1, or 0 for no limit at the line's ends. A
/// train that runs through, starts or ends takes a track for an instant. The moves of one instant happen one after
/// another, so a train may take the track that another leaves, but two cannot swap places.
std::vector<int> leastStationTracks(const Draft& draft);

}  // namespace duetime::gtfs
