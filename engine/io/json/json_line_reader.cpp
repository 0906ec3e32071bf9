#include "io/json/json_line_reader.hpp"

#include <unordered_map>

#include "io/table/columns.hpp"
#include "io/text/calendar.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

int trackCount(const JsonValue& value, int most) {
  const auto count = parseFixed(value.text, 0);
  if (count && !count->rounded && count->scaled >= 1 && count->scaled <= most) return static_cast<int>(count->scaled);
  throw InputError(value.line, "\"tracks\" must be from 1 to " + std::to_string(most) + ", not " + quote(value.text));
}

/// The end of the train's first section from which its whole route runs without a jump.
StationId impliedOrigin(const Railway& railway, const Draft::Job& train, SectionId firstSection) {
  StationId at = firstSection;
  for (auto op = train.route.begin(); op != train.route.end() && op->machine != kNone && at != kNone; ++op) {
    at = railway.across(at, op->machine);
  }
  return at == kNone ? firstSection + 1 : firstSection;
}

}  // namespace

bool JsonLineReader::value(const JsonValue& value, NumberReader& numbers) {
  if (value.kind == JsonValue::Kind::kNull) return false;
  try {
    if (!setField(value, numbers)) return false;
    path_.push_back(value.key.empty() ? path_.back() + "[]" : std::string(value.key));
    return true;
  } catch (const InputError& error) {
    if (!fault_) fault_ = error;
    return false;
  }
}

bool JsonLineReader::setField(const JsonValue& value, NumberReader& numbers) {
  const std::string field = path_.back() + "." + std::string(value.key);
  const bool isObject = value.kind == JsonValue::Kind::kObject;
  const bool isArray = value.kind == JsonValue::Kind::kArray;
  if (field == "line.stations" || field == "line.sections" || field == "sections[].machines") {
    if (!isArray) throw InputError(value.line, quote(value.key) + " must be a list in [ ], not " + quote(value.text));
    return true;
  }
  if (field == "stations." || field == "sections.") {
    limits::checkCounts(0, std::max(railway_.stationCount(), static_cast<int>(sections_.size())), 0, value.line);
    if (field == "stations.") railway_.stations.push_back({isObject || isArray ? "" : std::string(value.text)});
    if (field == "sections.")
      sections_.push_back({value.line, isObject ? std::nullopt : std::optional(trackCount(value, 2))});
    return isObject;
  }
  if (field == "line.unit") {
    railway_.unitSeconds = static_cast<int>(timeUnitNamed(value.text).value_or(kDayLength) / kTimeUnit);
    if (railway_.unitSeconds > 3600) {
      throw InputError(value.line, "the unit must be \"second\", \"minute\" or \"hour\", not " + quote(value.text));
    }
  } else if (field == "line.clock") {
    const Milli time = parseClock(value.text).value_or(kDayLength);
    if (time >= kDayLength)
      throw InputError(value.line, "the clock must be a time such as \"06:00\", not " + quote(value.text));
    railway_.clockSeconds = static_cast<int>(time / kTimeUnit);
    if (railway_.unitSeconds == 0) railway_.unitSeconds = 60;
  } else if (field == "line.headway") {
    headway_ = numbers.time(value.text, "a headway", value.line);
    if (headway_ < 0) throw InputError(value.line, "the line has a negative headway");
  } else if (field == "stations[].name") {
    railway_.stations.back().name = value.text;
  } else if (field == "stations[].km") {
    railway_.stations.back().metres = numbers.time(value.text, "a station's km", value.line);
  } else if (field == "stations[].tracks") {
    railway_.stations.back().tracks = trackCount(value, 1000);
  } else if (field == "sections[].tracks") {
    sections_.back().tracks = trackCount(value, 2);
  } else if (field == "machines.") {
    if (sections_.back().machines.size() == 2) throw InputError(value.line, "a section has one machine or two");
    sections_.back().machines.emplace_back(value.text);
  } else if (strayKey_.empty()) {
    strayKey_ = value.key;
  }
  return false;
}

std::vector<std::string_view> JsonLineReader::ignoredKeys() const {
  std::vector<std::string_view> keys;
  if (describesLine()) {
    if (!strayKey_.empty()) keys.emplace_back(strayKey_);
    return keys;
  }
  if (wasSeen_) keys.emplace_back("line");
  if (!origins_.empty()) keys.emplace_back("from");
  if (!destinations_.empty()) keys.emplace_back("to");
  return keys;
}

void JsonLineReader::compile(Draft& draft) const {
  if (fault_) throw InputError(*fault_);
  draft.railway = railway_;
  laySections(draft);
  routeTrains(draft);
}

void JsonLineReader::laySections(Draft& draft) const {
  const auto& stations = railway_.stations;
  if (!sections_.empty() && sections_.size() + 1 != stations.size()) {
    throw InputError(sections_.front().line, "a line of " + counted(std::ssize(stations), "station") + " has " +
                                                 counted(std::ssize(stations) - 1, "section") + ", not " +
                                                 std::to_string(sections_.size()));
  }
  std::unordered_map<std::string, MachineId> ids;
  for (MachineId id = 0; id < std::ssize(draft.machines); ++id) ids.emplace(draft.machines[id].name, id);
  const auto machineNamed = [&](const std::string& name) {
    const auto [entry, isNew] = ids.try_emplace(name, static_cast<MachineId>(draft.machines.size()));
    if (isNew) draft.machines.push_back({.name = name});
    Milli& headway = draft.machines[entry->second].headway;
    if (headway == 0) headway = headway_;
    return entry->second;
  };
  for (std::size_t at = 0; at + 1 < stations.size(); ++at) {
    auto [line, tracks, names] = sections_.empty() ? WrittenSection{0} : sections_[at];
    if (names.empty()) {
      names.push_back(trackName(stations[at].name, stations[at + 1].name, tracks == 2));
      if (tracks == 2) names.push_back(trackName(stations[at + 1].name, stations[at].name, true));
    }
    if (tracks && *tracks != std::ssize(names))
      throw InputError(line, "a section has one machine for each of its tracks");
    draft.railway->sections.push_back({machineNamed(names.front()), machineNamed(names.back())});
  }
}

void JsonLineReader::routeTrains(Draft& draft) const {
  Railway& railway = *draft.railway;
  std::unordered_map<std::string_view, StationId> stationIds;
  for (StationId id = 0; id < railway.stationCount(); ++id) stationIds.emplace(railway.stations[id].name, id);
  std::vector<SectionId> sectionOf(draft.machines.size(), kNone);
  for (SectionId id = 0; id < railway.sectionCount(); ++id) {
    sectionOf[railway.sections[id].forward] = sectionOf[railway.sections[id].backward] = id;
  }
  const auto stationOf = [&](const Mention& mention) {
    const auto found = stationIds.find(mention.name);
    if (found == stationIds.end()) throw InputError(mention.line, "the line has no station " + quote(mention.name));
    return found->second;
  };
  for (JobId id = 0; id < std::ssize(draft.jobs); ++id) {
    Draft::Job& train = draft.jobs[id];
    const MachineId first = train.route.empty() ? kNone : train.route.front().machine;
    StationId at = 0;
    if (const auto origin = origins_.find(id); origin != origins_.end()) {
      at = stationOf(origin->second);
    } else if (first != kNone && sectionOf[first] != kNone) {
      at = impliedOrigin(railway, train, sectionOf[first]);
    } else if (!train.route.empty()) {
      throw InputError(train.line, "train " + quote(train.name) +
                                       (first == kNone ? " needs \"from\", the station where it starts"
                                                       : " uses " + quote(draft.machines[first].name) +
                                                             ", which is not on the line"));
    }
    railway.origins.push_back(at);
    for (std::size_t step = 0; step < train.route.size(); ++step) {
      Draft::Operation& op = train.route[step];
      if (op.machine == kNone) {
        const Mention& next = destinations_.at({id, step});
        if (std::abs(stationOf(next) - at) != 1) {
          throw InputError(next.line, "train " + quote(train.name) + " is at " + quote(railway.stations[at].name) +
                                          ", and " + quote(next.name) + " is not the next station");
        }
        op.machine = railway.machineBetween(at, stationOf(next));
      }
      // Validation names a jump.
      if (const StationId next = railway.across(at, op.machine); next != kNone) at = next;
    }
  }
}

}  // namespace duetime
