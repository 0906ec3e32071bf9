#include "model/railway_validation.hpp"

#include <unordered_set>

#include "model/input_error.hpp"

namespace duetime {
namespace {

void checkStations(const Railway& railway) {
  std::unordered_set<std::string_view> names;
  const Railway::Station* marked = nullptr;
  std::optional<bool> rising;
  for (const auto& station : railway.stations) {
    const std::string owner = "station " + quote(station.name);
    if (station.name.empty()) throw InputError("a station has no name");
    if (!names.insert(station.name).second) throw InputError(owner + " is listed twice");
    if (station.tracks < 0) throw InputError(owner + " has a negative number of tracks");
    if (!station.metres) continue;
    if (std::abs(*station.metres) > powerOfTen(12)) throw InputError(owner + " lies past the limit of 10^9 km");
    if (marked != nullptr) {
      const bool rises = *station.metres > *marked->metres;
      if (station.metres == marked->metres || rises != rising.value_or(rises)) {
        throw InputError(owner + " at km " + formatFixed(*station.metres, 3) + " cannot follow " + quote(marked->name) +
                         " at km " + formatFixed(*marked->metres, 3) + ": kilometres must rise or fall along the line");
      }
      rising = rises;
    }
    marked = &station;
  }
}

void checkSections(const Draft& draft, const Railway& railway) {
  if (railway.stationCount() < 2) throw InputError("a line needs at least two stations");
  if (railway.sectionCount() != railway.stationCount() - 1) {
    throw InputError("a line of " + counted(railway.stationCount(), "station") + " has " +
                     counted(railway.stationCount() - 1, "section") + ", not " +
                     std::to_string(railway.sectionCount()));
  }
  std::vector<bool> used(draft.machines.size(), false);
  const auto use = [&](MachineId machine) {
    if (machine < 0 || machine >= std::ssize(used)) throw InputError("a section of the line has no machine");
    if (used[machine]) throw InputError("machine " + quote(draft.machines[machine].name) + " is in two sections");
    used[machine] = true;
  };
  for (const auto& section : railway.sections) {
    use(section.forward);
    if (section.isDouble()) use(section.backward);
  }
}

void checkRoute(const Draft& draft, const Railway& railway, const Draft::Job& train, StationId at) {
  if (at < 0 || at >= railway.stationCount()) {
    throw InputError(train.line, "train " + quote(train.name) + " does not start at a station of the line");
  }
  for (const auto& op : train.route) {
    const StationId next = railway.across(at, op.machine);
    if (next == kNone) {
      throw InputError(op.line, "train " + quote(train.name) + " is at " + quote(railway.stations[at].name) + ", and " +
                                    quote(draft.machines[op.machine].name) + " does not lead away from there");
    }
    at = next;
  }
}

}  // namespace

void validateRailway(const Draft& draft, const Railway& railway) {
  checkSections(draft, railway);
  checkStations(railway);
  const int unit = railway.unitSeconds;
  if (unit != 0 && unit != 1 && unit != 60 && unit != 3600) {
    throw InputError("the unit of a line must be a second, a minute or an hour");
  }
  if (railway.clockSeconds < 0 || railway.clockSeconds >= 86'400) throw InputError("the clock must start within a day");
  if (railway.origins.size() != draft.jobs.size()) throw InputError("the line does not have one origin for each train");
  for (std::size_t job = 0; job < draft.jobs.size(); ++job) {
    checkRoute(draft, railway, draft.jobs[job], railway.origins[job]);
  }
}

}  // namespace duetime
