#include "io/table/written_shop.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "io/table/time_scale.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

bool isBlankValue(std::string_view text) {
  return text.empty() || (!isDigit(text.back()) && isOneOf(folded(text.substr(0, 8)), "-|–|—|n/a|na|none|null"));
}

template <typename Visit>
void forEachValue(const WrittenShop& shop, Visit visit) {
  for (const auto& route : shop.routes) {
    for (const auto& op : route) {
      visit(Role::kDuration, op.duration);
      if (op.dwell.line != 0) visit(Role::kDwell, op.dwell);
      if (op.release.line != 0) visit(Role::kEarliestStart, op.release);
    }
  }
  for (const auto& fact : shop.facts) visit(fact.role, fact.value);
}

class ShopCompiler {
 public:
  ShopCompiler(WrittenShop& shop, const ReadOptions& options, char usualDecimalMark)
      : shop_(shop), draft_(shop.reading.draft), scale_(shop.units), places_(shop.machinePlaces()) {
    forEachValue(shop, [&](Role role, WrittenShop::Value value) { scale_.observe(role, value.text, value.line); });
    scale_.settle(options, usualDecimalMark, shop.reading);
  }

  void compile() {
    draft_.machines.resize(places_.size());
    for (MachineId id = 0; id < std::ssize(places_); ++id)
      draft_.machines[places_[id]].name = shop_.machineNames.name(id);
    for (JobId id = 0; id < shop_.jobNames.size(); ++id) {
      Draft::Job& job =
          draft_.jobs.emplace_back(Draft::Job{.name = shop_.jobNames.name(id), .line = shop_.jobLines[id]});
      job.route.reserve(shop_.routes[id].size());
      for (const auto& op : shop_.routes[id]) {
        job.route.push_back({places_[op.machine], read(Role::kDuration, op.duration), read(Role::kDwell, op.dwell),
                             read(Role::kEarliestStart, op.release), op.duration.line});
      }
    }
    for (const auto& fact : shop_.facts) apply(fact);
    scale_.addNoticeTo(shop_.reading);
    noteSerialDates();
  }

 private:
  /// A date that has lost its format is the number of days since 1900.
  void noteSerialDates() {
    constexpr Milli kYear2000 = 36'526 * kTimeUnit;
    constexpr Milli kYear2100 = 73'051 * kTimeUnit;
    Wide work = 0;
    for (const auto& job : draft_.jobs) {
      if (job.due.value_or(0) < kYear2000 || job.due > kYear2100) return;
      for (const auto& op : job.route) work += op.duration;
    }
    if (work > kYear2000 / 4) return;
    shop_.reading.notices.emplace_back(
        "The due dates were read as plain times, but look like a spreadsheet's numbers for dates. If they are dates, "
        "format them so and save again.");
  }

  std::int64_t read(Role role, WrittenShop::Value value) {
    if (value.line == 0) return 0;
    try {
      return scale_.read(role, value.text, value.line);
    } catch (const InputError& error) {
      const std::string_view sheet = shop_.sheets.at(static_cast<std::size_t>(role));
      throw sheet.empty() ? error : error.within("sheet " + quote(sheet));
    }
  }

  void apply(const WrittenShop::Fact& fact) {
    const std::int64_t number = read(fact.role, fact.value);
    const auto [first, isNew] = given_.try_emplace({fact.role, fact.owner}, number, fact.value);
    const auto [firstNumber, firstValue] = first->second;
    if (!isNew) {
      if (number == firstNumber) return;
      const bool isMachine = fact.role == Role::kHeadway;
      throw InputError(fact.value.line, (isMachine ? "machine " : "job ") +
                                            quote((isMachine ? shop_.machineNames : shop_.jobNames).name(fact.owner)) +
                                            " has " + std::string(nameOf(fact.role)) + " " + quote(fact.value.text) +
                                            " here, and " + quote(firstValue.text) + " on line " +
                                            std::to_string(firstValue.line));
    }
    if (fact.role == Role::kHeadway) draft_.machines[places_[fact.owner]].headway = number;
    if (fact.role == Role::kRelease) draft_.jobs[fact.owner].release = number;
    if (fact.role == Role::kDue) draft_.jobs[fact.owner].due = number;
    if (fact.role == Role::kWeight) draft_.jobs[fact.owner].weight = number;
  }

  WrittenShop& shop_;
  Draft& draft_;
  TimeScale scale_;
  std::vector<MachineId> places_;
  std::map<std::pair<Role, std::int32_t>, std::pair<std::int64_t, WrittenShop::Value>> given_;
};

}  // namespace

JobId WrittenShop::addJob(std::string_view name, int line) {
  const JobId job = jobNames.add(name, line);
  if (job < std::ssize(routes)) return job;
  limits::checkCounts(job + 1, 0, 0, line);
  routes.emplace_back();
  jobLines.push_back(line);
  return job;
}

MachineId WrittenShop::addMachine(std::string_view name, int line) {
  const MachineId machine = machineNames.add(name, line);
  limits::checkCounts(0, machine + 1, 0, line);
  return machine;
}

void WrittenShop::addOperation(JobId job, Operation operation) {
  limits::checkCounts(0, 0, ++opCount, operation.duration.line);
  if (isBlankValue(operation.dwell.text)) operation.dwell = {};
  if (isBlankValue(operation.release.text)) operation.release = {};
  routes[job].push_back(operation);
}

void WrittenShop::addFact(Role role, std::int32_t owner, Value value) {
  if (isBlankValue(value.text)) return;
  limits::checkCounts(0, 0, std::ssize(facts) / 5, value.line);
  facts.push_back({role, owner, value});
}

void WrittenShop::setUnit(Role role, std::string_view unit) {
  units.at(static_cast<std::size_t>(role)) = timeUnitNamed(unit);
}

std::vector<MachineId> WrittenShop::machinePlaces() const {
  const NameIndex& names = machineNames;
  const auto prefix = [&](MachineId id) {
    return std::string_view(names.name(id)).substr(0, names.name(id).find_last_not_of("0123456789") + 1);
  };
  std::vector<MachineId> order(names.size());
  std::iota(order.begin(), order.end(), 0);
  if (!keepsMachineOrder &&
      std::all_of(order.begin(), order.end(), [&](MachineId id) { return prefix(id) == prefix(0); })) {
    std::sort(order.begin(), order.end(), [&](MachineId a, MachineId b) {
      return std::pair(names.name(a).size(), std::string_view(names.name(a))) <
             std::pair(names.name(b).size(), std::string_view(names.name(b)));
    });
  }
  std::vector<MachineId> places(order.size());
  for (MachineId place = 0; place < names.size(); ++place) places[order[place]] = place;
  return places;
}

Reading WrittenShop::finish(const ReadOptions& options, char usualDecimalMark) {
  ShopCompiler(*this, options, usualDecimalMark).compile();
  jobNames.addNoticeTo(reading, "job");
  machineNames.addNoticeTo(reading, "machine");
  return std::move(reading);
}

}  // namespace duetime
