#include <algorithm>
#include <utility>

#include "graph/mixed_graph.hpp"
#include "io/packed.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

void require(bool condition) {
  if (!condition) throw InputError("the link's content is not a Duetime instance");
}

Milli scaled(std::int64_t number, std::int64_t scale) {
  require(std::abs(number) < powerOfTen(18) / scale);
  return number * scale;
}

class Bytes {
 public:
  explicit Bytes(std::string_view bytes) : rest_(bytes) {}

  bool atEnd() const { return rest_.empty(); }

  std::int64_t number() {
    std::uint64_t value = 0;
    for (unsigned shift = 0;; shift += 7) {
      require(!rest_.empty() && shift < 56);
      const auto byte = static_cast<unsigned char>(rest_.front());
      rest_.remove_prefix(1);
      value |= std::uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80U) return static_cast<std::int64_t>(value);
    }
  }

  std::string text() {
    const std::int64_t length = number();
    require(length <= std::ssize(rest_));
    std::string text(rest_.substr(0, static_cast<std::size_t>(length)));
    rest_.remove_prefix(text.size());
    return text;
  }

  /// Takes the tag if it comes next.
  bool take(char tag) {
    if (!rest_.starts_with(tag)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  /// The column's `count` numbers times `scale`, or as many defaults if it was left out.
  std::vector<std::int64_t> column(char tag, std::int64_t count, std::int64_t byDefault, std::int64_t scale = 1) {
    std::vector<std::int64_t> numbers(static_cast<std::size_t>(count), byDefault);
    if (take(tag)) std::generate(numbers.begin(), numbers.end(), [&] { return scaled(number(), scale); });
    return numbers;
  }

  std::vector<std::string> names(std::int64_t count) {
    const bool numbered = number() == 0;
    const std::string prefix = numbered ? text() : "";
    require(std::ssize(prefix) <= limits::kInputBytes / count);
    std::vector<std::string> names;
    for (int number = 1; number <= count; ++number)
      names.push_back(numbered ? prefix + std::to_string(number) : text());
    return names;
  }

 private:
  std::string_view rest_;
};

/// Returns the number of operations.
std::int64_t readRoutes(Bytes& bytes, Milli tick, Draft& draft) {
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
  return count;
}

}  // namespace

Unpacked readPacked(std::string_view packed) {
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
    if (dues[id] != 0) result.draft.jobs.back().due = scaled(dues[id] % 2 == 1 ? dues[id] / 2 : -dues[id] / 2, tick);
  }
  const std::int64_t opCount = readRoutes(bytes, tick, result.draft);
  if (!bytes.atEnd()) result.servedJobs = bytes.column('q', opCount, 0);
  require(bytes.atEnd());
  return result;
}

Schedule scheduleFromServedJobs(const Instance& instance, const std::vector<std::int64_t>& servedJobs) {
  require(std::ssize(servedJobs) == instance.opCount());
  MixedGraph graph(instance);
  std::vector<OpId> nextVisit(instance.jobCount(), kNone);
  auto served = servedJobs.begin();
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
    std::vector<OpId> sequence = instance.machine(machine).operations;
    for (const OpId op : sequence) {
      if (graph.machineBefore(op) == kNone) nextVisit[instance.op(op).job] = op;
    }
    for (OpId& op : sequence) {
      const std::int64_t job = *served++;
      require(job >= 0 && job < instance.jobCount() && nextVisit[job] != kNone);
      op = std::exchange(nextVisit[job], graph.machineAfter(nextVisit[job]));
    }
    graph.orient(machine, sequence);
  }
  require(graph.computeHeads());
  return graph.heads();
}

}  // namespace duetime
