#include <algorithm>
#include <map>
#include <utility>

#include "graph/mixed_graph.hpp"
#include "io/json_events.hpp"
#include "io/packed.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

using Kind = JsonValue::Kind;

void require(bool condition) {
  if (!condition) throw InputError("the link's content is not a Duetime instance");
}

struct Column {
  bool isList = false;
  std::vector<std::string> strings;
  /// kNever stands for null.
  std::vector<std::int64_t> numbers;
};

/// Collects an object of scalars and flat lists.
class Columns final : public JsonHandler {
 public:
  bool value(const JsonValue& value) override {
    if (depth_ == 0) return enter(value.kind == Kind::kObject);
    if (depth_ == 1) {
      require(value.key.size() == 1 && std::string_view("njmshrdwcopleq").find(value.key) != std::string_view::npos);
      current_ = &columns_[value.key.front()];
      current_->isList = value.kind == Kind::kArray;
      if (current_->isList) return enter(true);
    }
    if (value.kind == Kind::kString) {
      current_->strings.emplace_back(value.text);
      require(++stringCount_ <= limits::kJobs + limits::kMachines + 1);
    } else {
      current_->numbers.push_back(numberFrom(value));
      limits::checkCounts(0, 0, std::ssize(current_->numbers));
    }
    return false;
  }

  void close() override { --depth_; }

  Column& operator[](char key) { return columns_[key]; }

  /// The column's `count` numbers times `scale`, or as many defaults if it was left out.
  std::vector<std::int64_t> numbers(char key, std::int64_t count, std::int64_t byDefault, std::int64_t scale = 1) {
    std::vector<std::int64_t> numbers = std::move(columns_[key].numbers);
    if (numbers.empty()) {
      numbers.assign(count, byDefault);
      return numbers;
    }
    require(std::ssize(numbers) == count);
    for (std::int64_t& number : numbers) {
      require(number == kNever ? byDefault == kNever : std::abs(number) < powerOfTen(18) / scale);
      if (number != kNever) number *= scale;
    }
    return numbers;
  }

  std::vector<std::string> names(char key, std::int64_t count) {
    Column& column = columns_[key];
    require(std::ssize(column.strings) == (column.isList ? count : 1));
    if (column.isList) return std::move(column.strings);
    require(std::ssize(column.strings.front()) <= limits::kInputBytes / count);
    std::vector<std::string> names;
    for (int number = 1; number <= count; ++number) names.push_back(column.strings.front() + std::to_string(number));
    return names;
  }

 private:
  bool enter(bool allowed) {
    require(allowed);
    ++depth_;
    return true;
  }

  static std::int64_t numberFrom(const JsonValue& value) {
    if (value.kind == Kind::kNull) return kNever;
    const Fixed number = parseFixed(value.text, 0).value_or(Fixed{.rounded = true});
    require(!number.rounded && number.scaled <= limits::kTicks && -number.scaled <= limits::kTicks);
    return static_cast<std::int64_t>(number.scaled);
  }

  std::map<char, Column> columns_;
  Column* current_ = nullptr;
  int depth_ = 0;
  std::int64_t stringCount_ = 0;
};

void readRoutes(Columns& columns, Milli tick, Draft& draft) {
  const auto lengths = columns.numbers('c', std::ssize(draft.jobs), std::ssize(draft.machines));
  std::int64_t count = 0;
  for (const std::int64_t length : lengths) {
    require(length > 0);
    limits::checkCounts(0, 0, count += length);
  }
  const auto machines = columns.numbers('o', count, kNone);
  const auto durations = columns.numbers('p', count, 0, tick);
  const auto dwells = columns.numbers('l', count, 0, tick);
  const auto releases = columns.numbers('e', count, 0, tick);
  std::size_t op = 0;
  for (std::size_t job = 0; job < lengths.size(); ++job) {
    for (auto& route = draft.jobs[job].route; std::ssize(route) < lengths[job]; ++op) {
      require(machines[op] >= 0 && machines[op] < std::ssize(draft.machines));
      route.push_back({static_cast<MachineId>(machines[op]), durations[op], dwells[op], releases[op]});
    }
  }
}

}  // namespace

Unpacked readPacked(std::string_view text) {
  Columns columns;
  parseJson(text, columns);
  const auto sizes = columns.numbers('s', 4, 0);
  const std::int64_t jobCount = sizes[0];
  const std::int64_t machineCount = sizes[1];
  require(jobCount > 0 && machineCount > 0 && columns['n'].strings.size() == 1);
  require(sizes[2] >= 0 && sizes[2] <= kTimePlaces && sizes[3] >= 0 && sizes[3] <= kWeightPlaces);
  limits::checkCounts(jobCount, machineCount, 0);
  const Milli tick = powerOfTen(kTimePlaces - static_cast<int>(sizes[2]));

  Draft draft{.name = columns['n'].strings.front()};
  const auto machineNames = columns.names('m', machineCount);
  const auto headways = columns.numbers('h', machineCount, 0, tick);
  for (MachineId id = 0; id < machineCount; ++id) draft.machines.push_back({machineNames[id], headways[id]});

  const auto jobNames = columns.names('j', jobCount);
  const auto releases = columns.numbers('r', jobCount, 0, tick);
  const auto dues = columns.numbers('d', jobCount, kNever, tick);
  const auto weights =
      columns.numbers('w', jobCount, kWeightUnit, powerOfTen(kWeightPlaces - static_cast<int>(sizes[3])));
  for (JobId id = 0; id < jobCount; ++id) {
    draft.jobs.push_back({.name = jobNames[id], .release = releases[id], .weight = weights[id]});
    if (dues[id] != kNever) draft.jobs.back().due = dues[id];
  }
  readRoutes(columns, tick, draft);
  return {std::move(draft), std::move(columns['q'].numbers)};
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
