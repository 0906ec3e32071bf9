#include "railway_values.hpp"

#include <array>

#include "export.hpp"
#include "model/limits.hpp"
#include "railway/layout.hpp"

namespace duetime::js {
namespace {

/// In the order of Change::Kind. A field's name is null where the kind has no such field.
struct ChangeFields {
  const char* kind;
  const char* subject;
  const char* amount;
  int places;
};
constexpr std::array<ChangeFields, Change::kKindCount> kChangeFields{{{"delay", "job", "time", kTimePlaces},
                                                                      {"weight", "job", "weight", kWeightPlaces},
                                                                      {"cancel", "job", nullptr, 0},
                                                                      {"slow", "section", "factor", 3},
                                                                      {"double", "section", nullptr, 0},
                                                                      {"headway", nullptr, "time", kTimePlaces}}};

}  // namespace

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

val fromVariant(const Variant& variant) {
  val instance = fromInstance(variant.instance);
  for (JobId job = 0; job < variant.instance.jobCount(); ++job) {
    if (variant.baseJobs[job] != job) instance["jobs"][job].set("baseIndex", variant.baseJobs[job]);
  }
  return instance;
}

val fromChange(const Change& change) {
  const ChangeFields& fields = kChangeFields.at(static_cast<std::size_t>(change.kind));
  val item = val::object();
  item.set("kind", std::string(fields.kind));
  if (fields.subject != nullptr) item.set(fields.subject, change.subject);
  if (fields.amount != nullptr) item.set(fields.amount, toDouble(change.amount, fields.places));
  return item;
}

std::vector<Change> toChanges(const val& changes) {
  std::vector<Change> result;
  for (const val& item : emscripten::vecFromJSArray<val>(changes)) {
    const auto kind = item["kind"].as<std::string>();
    const auto fields = std::find_if(kChangeFields.begin(), kChangeFields.end(),
                                     [&](const ChangeFields& one) { return one.kind == kind; });
    if (fields == kChangeFields.end()) throw InputError("there is no change of the kind " + quote(kind));
    Change& change = result.emplace_back(Change{static_cast<Change::Kind>(fields - kChangeFields.begin())});
    if (fields->subject != nullptr) change.subject = indexOf(item[fields->subject], limits::kJobs, fields->subject);
    if (fields->amount != nullptr) change.amount = scaled(item[fields->amount].as<double>(), fields->places);
  }
  return result;
}

}  // namespace duetime::js
