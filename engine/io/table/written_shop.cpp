#include "io/table/written_shop.hpp"

#include <algorithm>
#include <numeric>

#include "io/table/shop_compiler.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {

bool isBlankValue(std::string_view text) {
  return text.empty() ||
         (!isDigit(text.back()) &&
          isOneOf(folded(text.substr(0, 8)), "-|--|---|–|—|n/a|#n/a|#nv|na|<na>|nan|nat|none|null|(null)|nil|\\n|tbd"));
}

JobId WrittenShop::addJob(std::string_view name, int line) {
  const JobId job = jobNames.add(name, line);
  if (job < std::ssize(routes)) return job;
  limits::checkCounts(job + 1, 0, 0, line);
  routes.emplace_back();
  jobTexts.emplace_back();
  jobLines.push_back(line);
  return job;
}

MachineId WrittenShop::addMachine(std::string_view name, int line) {
  const MachineId machine = machineNames.add(name, line);
  limits::checkCounts(0, machine + 1, 0, line);
  return machine;
}

void WrittenShop::addOperation(JobId job, Operation operation) {
  limits::checkCounts(0, 0, opCount += operation.isAlternative ? 0 : 1, operation.duration.line);
  limits::checkShopCounts(++optionCount, 0, 0, operation.duration.line);
  if (isBlankValue(operation.dwell.text)) operation.dwell = {};
  if (isBlankValue(operation.release.text)) operation.release = {};
  routes[job].push_back(operation);
}

void WrittenShop::addFact(Role role, std::int32_t owner, Value value) {
  if (isBlankValue(value.text)) return;
  limits::checkCounts(0, 0, std::ssize(facts) / 5, value.line);
  facts.push_back({role, owner, value});
}

void WrittenShop::addNote(JobId job, std::string_view heading, std::string_view text, int step) {
  constexpr std::int64_t kMostBytes = 50'000'000;
  constexpr std::string_view kNoTime = " 00:00:00";
  if (text.empty() || noteBytes > kMostBytes) return;
  if (text.ends_with(kNoTime)) text.remove_suffix(kNoTime.size());
  jobTexts[job].notes.push_back({std::string(heading), std::string(text), step});
  noteBytes += static_cast<std::int64_t>(sizeof(Note) + heading.size() + text.size());
  if (noteBytes > kMostBytes)
    reading.notices.emplace_back("Extra columns are kept up to 50 MB, so exports lack those of the later jobs.");
}

std::int32_t WrittenShop::addDetail(const Detail& detail) {
  const auto given = [](Value value) { return isBlankValue(value.text) ? Value{} : value; };
  const Detail kept{given(detail.setup), given(detail.quantity), detail.family, given(detail.begun)};
  if (kept.setup.line == 0 && kept.quantity.line == 0 && kept.family.empty() && kept.begun.line == 0) return kNone;
  details.push_back(kept);
  return static_cast<std::int32_t>(details.size()) - 1;
}

int WrittenShop::addSource(Source source) {
  sources.push_back(source);
  return static_cast<int>(sources.size()) - 1;
}

WrittenShop::Traits& WrittenShop::traitsOf(MachineId machine, int line) {
  return traits.try_emplace(machine, Traits{.line = line}).first->second;
}

void WrittenShop::addMachinesTo(MachineId group, Value count) {
  const auto number = parseFixed(count.text, 0);
  if (!number || number->rounded || number->scaled < 1 || number->scaled > limits::kMachines)
    throw InputError(count.line, "the number of machines must be from 1 to 10,000, not " + quote(count.text));
  const std::string name = machineNames.name(group);
  for (int member = 1; member <= number->scaled && number->scaled > 1; ++member) {
    const std::string own = name + (isDigit(name.back()) ? "-" : " ") + std::to_string(member);
    traitsOf(addMachine(own, count.line), count.line).group = group;
  }
}

void WrittenShop::addClosure(MachineId machine, Closure closure) {
  limits::checkShopCounts(0, 0, ++closureCount, closure.from.line);
  traitsOf(machine, closure.from.line).closed.push_back(closure);
}

void WrittenShop::addChangeover(MachineId machine, Changeover changeover) {
  limits::checkShopCounts(0, ++pairCount, 0, changeover.time.line);
  traitsOf(machine, changeover.time.line).setups.push_back(changeover);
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
  compileShop(*this, options, usualDecimalMark);
  jobNames.addNoticeTo(reading, "job");
  machineNames.addNoticeTo(reading, "machine");
  return std::move(reading);
}

}  // namespace duetime
