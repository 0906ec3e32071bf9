#include "io/timetable/timetable.hpp"

#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {

StationId Timetable::addStation(std::string_view name, std::string_view km, std::string_view tracks, int line) {
  const StationId id = stationNames.add(name, line);
  limits::checkCounts(0, id, 0, line);
  stations.resize(stationNames.size());
  Station& station = stations[id];
  if (!km.empty()) {
    const std::int64_t metres = numbers.time(km, "the km", line);
    if (!station.metres) station = {metres, station.tracks, line};
    if (metres != station.metres && kilometreConflict.empty()) {
      kilometreConflict = quote(name) + " is at km " + formatFixed(*station.metres, 3) + " on line " +
                          std::to_string(station.line) + " and at km " + formatFixed(metres, 3) + " on line " +
                          std::to_string(line);
    }
  }
  if (!tracks.empty()) {
    const auto count = parseFixed(tracks, 0);
    if (!count || count->rounded || count->scaled < 1 || count->scaled > 1000) {
      throw InputError(
          line, "the tracks of " + quote(name) + " must be a whole number from 1 to 1,000, not " + quote(tracks));
    }
    if (station.tracks != 0 && station.tracks != count->scaled) {
      throw InputError(line, quote(name) + " has " + counted(station.tracks, "track") + " on an earlier line, and " +
                                 std::string(tracks) + " here");
    }
    station.tracks = static_cast<int>(count->scaled);
  }
  return id;
}

void Timetable::addStretch(StationId from, StationId to, std::string_view doubleTrack, std::string_view headway,
                           int line) {
  if (doubleTrack.empty() && headway.empty()) return;
  const bool isDouble = isOneOf(folded(doubleTrack), "yes|y|x|true|double|ja|1|2");
  if (!isDouble && !isOneOf(folded(doubleTrack), "|no|n|-|false|single|nein|0")) {
    throw InputError(line, "\"double track\" must be yes or no, not " + quote(doubleTrack));
  }
  stretches.push_back({from, to, isDouble, headway.empty() ? 0 : readSpan(headway, "the headway", line)});
}

Milli Timetable::readSpan(std::string_view text, std::string_view what, int line, Milli unit) {
  if (text.find(':') != std::string_view::npos) {
    if (const auto span = parseClock(text)) return *span;
  }
  // Six places hold every whole second of a minute to within the rounding below.
  const Micro millionths = numbers.weight(text, what, line);
  if (millionths < 0 || millionths > powerOfTen(12)) {
    throw InputError(line, std::string(what) + " must be from 0 to 1,000,000, not " + quote(text));
  }
  return static_cast<Milli>((Wide{millionths} * unit + kWeightUnit / 2) / kWeightUnit);
}

std::string Timetable::describe(const Train& train, const Stop& stop) const {
  return "train " + quote(train.name) + " at " + quote(stationNames.name(stop.station));
}

}  // namespace duetime
