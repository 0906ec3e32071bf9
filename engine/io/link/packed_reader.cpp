#include <algorithm>
#include <utility>

#include "graph/mixed_graph.hpp"
#include "io/link/packed.hpp"
#include "io/link/packed_bytes.hpp"
#include "model/feasibility.hpp"

namespace duetime::packing {
namespace {

void readReleasesAsStops(Bytes& bytes, Milli tick, Draft& draft) {
  for (auto& job : draft.jobs) {
    Milli ready = job.release;
    for (auto& op : job.route) {
      const std::int64_t code = bytes.number();
      if (code != 0) op.release = scaled(ready + op.dwell + scaled(fromSignedCode(code), tick), 1);
      ready = op.release + op.duration;
    }
  }
}

Railway readLine(Bytes& bytes, std::int64_t jobCount) {
  Railway railway{.unitSeconds = atMost(bytes.number(), 3600), .clockSeconds = atMost(bytes.number(), 86'400)};
  const StationId count = atMost(bytes.number(), limits::kMachines + 1);
  require(count >= 2);
  const auto names = bytes.names(count);
  const auto marks = bytes.column('k', count, 0);
  const auto tracks = bytes.column('t', count, 0);
  const auto forward = bytes.column('f', count - 1, 0);
  const auto backward = bytes.column('b', count - 1, 0);
  for (StationId id = 0; id < count; ++id) {
    railway.stations.push_back({names[id], std::nullopt, atMost(tracks[id], 1000)});
    if (marks[id] != 0) railway.stations.back().metres = fromSignedCode(marks[id]);
    if (id > 0)
      railway.sections.push_back(
          {atMost(forward[id - 1], limits::kMachines), atMost(backward[id - 1], limits::kMachines)});
  }
  for (const std::int64_t origin : bytes.column('s', jobCount, 0)) railway.origins.push_back(atMost(origin, count));
  return railway;
}

std::vector<Change> readChanges(Bytes& bytes) {
  std::vector<Change> changes(atMost(bytes.number(), 1000));
  for (Change& change : changes) {
    change.kind = static_cast<Change::Kind>(atMost(bytes.number(), Change::kKindCount - 1));
    if (change.isOfVersion1()) {
      change.subject = atMost(bytes.number(), Change::kMostNumbers);
      change.amount = fromSignedCode(bytes.number());
    } else {
      readChange(bytes, change);
    }
  }
  return changes;
}

void readRoutes(Bytes& bytes, Milli tick, Draft& draft) {
  const auto lengths = bytes.column('c', std::ssize(draft.jobs), std::ssize(draft.machines));
  std::int64_t count = 0;
  for (const std::int64_t length : lengths) limits::checkCounts(0, 0, count += length);
  const auto machines = bytes.column('o', count, 0);
  const auto durations = bytes.column('p', count, 0, tick);
  const auto dwells = bytes.column('l', count, 0, tick);
  const auto releases = bytes.column('e', count, 0, tick);
  std::size_t op = 0;
  for (std::size_t job = 0; job < lengths.size(); ++job) {
    for (auto& route = draft.jobs[job].route; std::ssize(route) < lengths[job]; ++op) {
      require(machines[op] < std::ssize(draft.machines));
      route.push_back({static_cast<MachineId>(machines[op]), durations[op], dwells[op], releases[op]});
    }
  }
  if (bytes.take('E')) readReleasesAsStops(bytes, tick, draft);
}

void readStatedEnds(Bytes& bytes, Milli tick, Draft& draft) {
  for (auto& job : draft.jobs) {
    for (auto& op : job.route) {
      const std::int64_t code = bytes.number();
      require(code == 0 || op.start);
      if (code != 0 && op.start) op.end = *op.start + scaled(code - 1, tick);
    }
  }
}

void readTrackTimes(Bytes& bytes, Unpacked& result) {
  const OpId count = atMost(bytes.number(), limits::kOperations);
  for (auto* column : {&result.waits, &result.holds}) {
    while (std::ssize(*column) < count) column->push_back(bytes.number());
  }
}

}  // namespace
}  // namespace duetime::packing

namespace duetime {

Unpacked readPacked(std::string_view packed, std::string_view extras) {
  using namespace packing;
  Bytes bytes(packed);
  Unpacked result{.draft = {.name = bytes.text()}};
  const std::int64_t jobCount = bytes.number();
  const std::int64_t machineCount = bytes.number();
  const std::int64_t timePlaces = bytes.number();
  const std::int64_t weightPlaces = bytes.number();
  require(jobCount > 0 && machineCount > 0 && timePlaces <= kTimePlaces && weightPlaces <= kWeightPlaces);
  limits::checkCounts(jobCount, machineCount, 0);
  const Milli tick = powerOfTen(kTimePlaces - static_cast<int>(timePlaces));
  const Micro weightStep = powerOfTen(kWeightPlaces - static_cast<int>(weightPlaces));

  const auto jobNames = bytes.names(jobCount);
  const auto machineNames = bytes.names(machineCount);
  const auto headways = bytes.column('h', machineCount, 0, tick);
  const auto releases = bytes.column('r', jobCount, 0, tick);
  const auto dues = bytes.column('d', jobCount, 0);
  const auto weights = bytes.column('w', jobCount, kWeightUnit, weightStep);
  for (MachineId id = 0; id < machineCount; ++id) result.draft.machines.push_back({machineNames[id], headways[id]});
  for (JobId id = 0; id < jobCount; ++id) {
    result.draft.jobs.push_back({.name = jobNames[id], .release = releases[id], .weight = weights[id]});
    if (jobNames[id].empty()) result.draft.jobs.back().name = defaultJobName(id);
    if (dues[id] != 0) result.draft.jobs.back().due = scaled(fromSignedCode(dues[id]), tick);
  }
  readRoutes(bytes, tick, result.draft);
  if (bytes.take('L')) result.draft.railway = readLine(bytes, jobCount);
  if (bytes.take('S')) {
    readShop(bytes, tick, result.draft);
    if (bytes.take('n')) readStatedEnds(bytes, tick, result.draft);
  } else if (Bytes beside(extras); !beside.atEnd()) {
    readShop(beside, tick, result.draft);
  }
  if (bytes.take('x')) result.changes = readChanges(bytes);
  if (bytes.take('m')) {
    result.machines.resize(atMost(bytes.number(), limits::kOperations));
    for (MachineId& machine : result.machines) machine = atMost(bytes.number(), limits::kMachines);
  }
  if (bytes.take('T')) {
    readTrackTimes(bytes, result);
  } else if (bytes.take('q')) {
    do {
      result.servedJobs.push_back(bytes.number());
    } while (!bytes.atEnd() && std::ssize(result.servedJobs) < limits::kOperations);
  }
  require(bytes.atEnd());
  return result;
}

TimedSolution Unpacked::solutionOf(const Instance& instance) const {
  if (waits.empty()) return {instance, solutionFromServedJobs(instance, machines, servedJobs)};
  packing::require(instance.railway() && std::ssize(waits) == instance.opCount());
  Schedule starts;
  Schedule ends;
  for (OpId op = 0; op < instance.opCount(); ++op) {
    const Time arrival = instance.isFirst(op) ? instance.job(instance.op(op).job).release : ends.back();
    starts.push_back(instance.earliestStart(op, arrival) + waits[op]);
    ends.push_back(starts.back() + instance.op(op).duration + holds[op]);
    packing::require(ends.back() <= kNever / 2);
  }
  return acceptSchedule(instance, std::move(starts), {}, {}, "the link's schedule does not fit its instance",
                        std::move(ends));
}

Solution solutionFromServedJobs(const Instance& stated, std::span<const MachineId> machines,
                                const std::vector<std::int64_t>& servedJobs) {
  using packing::require;
  require(!stated.hasChoices() || !findWrongMachine(stated, machines));
  std::optional<Instance> chosen;
  const Instance& instance = stated.hasChoices() ? chosen.emplace(stated.withMachines(machines)) : stated;
  require(std::ssize(servedJobs) == instance.opCount());
  const MixedGraph routes(instance);
  std::vector<std::vector<OpId>> sequences;
  std::vector<OpId> nextVisit(instance.jobCount(), kNone);
  auto served = servedJobs.begin();
  for (const Machine& machine : instance.machines()) {
    for (const OpId op : machine.operations) {
      if (routes.machineBefore(op) == kNone) nextVisit[instance.op(op).job] = op;
    }
    for (OpId& op : sequences.emplace_back(machine.operations)) {
      const std::int64_t job = *served++;
      require(job >= 0 && job < instance.jobCount() && nextVisit[job] != kNone);
      op = std::exchange(nextVisit[job], routes.machineAfter(nextVisit[job]));
    }
  }
  const auto solution = solutionFromSequences(instance, sequences);
  require(solution.has_value());
  require(!instance.now() || !findViolation(instance, scheduleOf(instance, *solution), solution->order));
  return *solution;
}

Schedule scheduleFromServedJobs(const Instance& instance, const std::vector<std::int64_t>& servedJobs) {
  return scheduleOf(instance, solutionFromServedJobs(instance, {}, servedJobs));
}

}  // namespace duetime
