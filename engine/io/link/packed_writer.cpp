#include <algorithm>

#include "io/link/packed.hpp"
#include "io/link/packed_bytes.hpp"
#include "io/version.hpp"

namespace duetime::packing {
namespace {

/// Names such as J1, J2, J3 shrink to their prefix.
template <typename Items>
std::string names(const Items& items) {
  const std::string prefix = items.front().name.substr(0, items.front().name.size() - 1);
  int count = 0;
  const auto follows = [&](const auto& item) { return item.name == prefix + std::to_string(++count); };
  if (std::all_of(items.begin(), items.end(), follows)) return number(0) + text(prefix);
  std::string bytes = number(1);
  for (const auto& item : items) bytes += text(item.name);
  return bytes;
}

/// Left out if every value is the default.
template <typename Items, typename Get>
std::string column(char tag, const Items& items, std::int64_t byDefault, Get get) {
  if (std::all_of(items.begin(), items.end(), [&](const auto& item) { return get(item) == byDefault; })) return "";
  std::string bytes(1, tag);
  for (const auto& item : items) bytes += number(get(item));
  return bytes;
}

std::int64_t dueCode(const Job& job) { return job.hasDue() ? signedCode(job.due) : 0; }

std::string packLine(const Railway& railway) {
  std::string bytes = "L" + number(railway.unitSeconds) + number(railway.clockSeconds) +
                      number(railway.stationCount()) + names(railway.stations);
  using Station = Railway::Station;
  bytes +=
      column('k', railway.stations, 0, [](const Station& one) { return one.metres ? signedCode(*one.metres) : 0; });
  bytes += column('t', railway.stations, 0, [](const Station& one) { return one.tracks; });
  bytes += column('f', railway.sections, 0, [](const Railway::Section& one) { return one.forward; });
  bytes += column('b', railway.sections, 0, [](const Railway::Section& one) { return one.backward; });
  return bytes + column('s', railway.origins, 0, [](StationId origin) { return origin; });
}

/// A timetable's releases follow from its running times and stops, so what is left deflates to almost nothing.
std::string packReleasesAsStops(const Instance& instance) {
  std::string bytes = "E";
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const Time ready = instance.isFirst(op) ? instance.job(instance.op(op).job).release
                                            : instance.op(op - 1).release + instance.statedDuration(op - 1);
    bytes +=
        number(instance.op(op).release == 0 ? 0 : signedCode(instance.op(op).release - ready - instance.op(op).dwell));
  }
  return bytes;
}

std::string packInstance(const Instance& instance) {
  const auto jobs = instance.jobs();
  const auto ops = instance.operations();
  const auto idOf = [&](const Operation& op) { return static_cast<OpId>(&op - ops.data()); };
  const Places places = instance.places();
  std::string bytes = text(instance.name()) + number(instance.jobCount()) + number(instance.machineCount()) +
                      number(places.time) + number(places.weight) + names(jobs) + names(instance.machines());
  bytes += column('h', instance.machines(), 0, [](const Machine& machine) { return machine.headway; });
  bytes += column('r', jobs, 0, [](const Job& job) { return job.release; });
  bytes += column('d', jobs, 0, dueCode);
  bytes += column('w', jobs, powerOfTen(places.weight), [](const Job& job) { return job.weight; });
  bytes += column('c', jobs, instance.machineCount(), [](const Job& job) { return job.last - job.first + 1; });
  bytes += column('o', ops, 0, [](const Operation& op) { return op.machine; });
  bytes += column('p', ops, 0, [&](const Operation& op) { return instance.statedDuration(idOf(op)); });
  bytes += column('l', ops, 0, [](const Operation& op) { return op.dwell; });
  if (instance.railway()) return bytes + packReleasesAsStops(instance) + packLine(*instance.railway());
  return bytes + column('e', ops, 0, [](const Operation& op) { return op.release; });
}

std::string packStatedEnds(const Instance& instance) {
  const auto ops = instance.operations();
  return column('n', ops, 0, [&](const Operation& op) {
    return instance.hasStatedEnd(static_cast<OpId>(&op - ops.data())) ? op.duration + 1 : 0;
  });
}

/// Nearly all of these numbers are 0.
std::string packTrackTimes(const Instance& instance, const Solution& solution) {
  const Instance settled = instance.withRuns(solution.starts, solution.ends);
  std::string waits;
  std::string holds;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    waits += number(solution.starts[op] - readyTime(settled, solution.starts, op));
    holds += number(settled.op(op).duration - instance.op(op).duration);
  }
  return "T" + number(instance.opCount()) + waits + holds;
}

}  // namespace
}  // namespace duetime::packing

namespace duetime {

std::string writePacked(const Instance& instance, const Schedule& schedule) {
  return writePacked(instance, {}, instance, schedule);
}

std::string writePacked(const Instance& base, std::span<const Change> changes, const Instance& changed,
                        const Schedule& schedule) {
  return writePackedSolution(base, changes, changed, schedule.empty() ? Solution{} : solutionOf(changed, schedule));
}

std::string writePackedSolution(const Instance& base, std::span<const Change> changes, const Instance& changed,
                                const Solution& solution) {
  using namespace packing;
  std::string bytes = packInstance(base);
  if (versionFor(base) > 1) bytes += "S" + packShop(base) + packStatedEnds(base);
  if (!changes.empty()) bytes += "x" + number(std::ssize(changes));
  for (const Change& change : changes) {
    bytes += number(static_cast<int>(change.kind));
    bytes += change.isOfVersion1() ? number(change.subject) + number(signedCode(change.amount)) : packChange(change);
  }
  if (solution.order.empty()) return bytes;
  if (!solution.ends.empty()) return bytes + packTrackTimes(changed, solution);
  if (changed.hasChoices()) {
    bytes += "m" + number(changed.opCount());
    for (const MachineId machine : solution.machines) bytes += number(machine);
  }
  bytes += "q";
  for (const auto& sequence : sequencesOf(changed, solution)) {
    for (const OpId op : sequence) bytes += number(changed.op(op).job);
  }
  return bytes;
}

std::string writePackedExtras(const Instance& instance) {
  return versionFor(instance) > 1 ? "" : packing::packShop(instance);
}

}  // namespace duetime
