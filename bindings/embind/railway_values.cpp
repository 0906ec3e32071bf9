#include "railway_values.hpp"

#include "export.hpp"
#include "railway/layout.hpp"

namespace duetime::js {

val fromRailway(const Instance& instance, const Railway& railway) {
  const std::vector<double> positions = stationPositions(instance, railway);
  const auto fromStation = [&](const Railway::Station& station) {
    val item = val::object();
    item.set("name", station.name);
    item.set("km", station.metres ? val(toDouble(*station.metres, 3)) : val::null());
    item.set("tracks", station.tracks > 0 ? val(station.tracks) : val::null());
    item.set("position", positions[&station - railway.stations.data()]);
    return item;
  };
  const auto fromSection = [](const Railway::Section& section) {
    val item = val::object();
    item.set("forward", section.forward);
    item.set("backward", section.backward);
    return item;
  };
  std::vector<StationId> destinations;
  for (const Leg& leg : legsOf(instance, railway)) destinations.push_back(leg.to);

  val line = val::object();
  line.set("inferred", !instance.railway());
  line.set("unitSeconds", railway.unitSeconds > 0 ? val(railway.unitSeconds) : val::null());
  line.set("clockSeconds", railway.clockSeconds);
  line.set("stations", arrayOf(railway.stations, fromStation));
  line.set("sections", arrayOf(railway.sections, fromSection));
  line.set("origins", typedArray(railway.origins));
  line.set("destinations", typedArray(destinations));
  return line;
}

std::optional<Railway> toRailway(const val& line) {
  if (line.isUndefined() || line.isNull() || line["inferred"].as<bool>()) return std::nullopt;
  Railway railway{.origins = toIndices(line["origins"]),
                  .unitSeconds = optional<int>(line["unitSeconds"]).value_or(0),
                  .clockSeconds = line["clockSeconds"].as<int>()};
  for (const val& item : emscripten::vecFromJSArray<val>(line["stations"])) {
    railway.stations.push_back(
        {item["name"].as<std::string>(), std::nullopt, optional<int>(item["tracks"]).value_or(0)});
    if (const auto km = optional<double>(item["km"])) railway.stations.back().metres = scaled(*km, 3);
  }
  for (const val& item : emscripten::vecFromJSArray<val>(line["sections"])) {
    railway.sections.push_back({item["forward"].as<int>(), item["backward"].as<int>()});
  }
  return railway;
}

}  // namespace duetime::js
