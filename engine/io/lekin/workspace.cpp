#include "io/lekin/workspace.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime::lekin {
namespace {

/// What LEKIN gives a machine or an operation that has no status.
constexpr std::string_view kUsualStatus = "A";

/// LEKIN's letters are capitals.
std::string statusFrom(std::string_view text) {
  std::string status(text.empty() ? kUsualStatus : text);
  if (status.size() == 1 && status[0] >= 'a' && status[0] <= 'z') status[0] = static_cast<char>(status[0] - 'a' + 'A');
  return status;
}

}  // namespace

void Workspace::readMachines(std::string_view text) {
  // A work centre's own record, then those of its machines.
  std::vector<Record> records;
  std::vector<Setup> setups;
  Entries entries(text, "workcenter");
  while (const auto entry = entries.next()) {
    if (entry->key == "workcenter" && !records.empty()) {
      addCentre(records, setups);
      records.clear();
      setups.clear();
    }
    if (entry->key == "workcenter" || entry->key == "machine") {
      limits::checkCounts(0, std::ssize(records), 0, entry->line);
      records.push_back({std::string(nameIn(*entry)), entry->line});
    } else if (entry->key == "release") {
      records.back().release = numbers_.time(entry->value, "a release date", entry->line);
    } else if (entry->key == "status") {
      records.back().status = entry->value;
    } else if (entry->key == "setup") {
      readSetups(*entry, setups);
    } else if (entry->key != "batch" || entry->value != "1") {
      noteUnknown(*entry, reading_);
    }
  }
  if (!records.empty()) addCentre(records, setups);
  makeNamesDistinct();
}

void Workspace::readSetups(const Entry& entry, std::vector<Setup>& setups) {
  for (std::string_view rest = entry.value; !rest.empty();) {
    std::size_t length = 0;
    while (length < rest.size() && leadingSpace(rest.substr(length)) == 0) ++length;
    const auto fields = fieldsOf(rest.substr(0, length));
    if (fields.size() != 3 || fields[0].empty() || fields[1].empty()) {
      throw InputError(entry.line, "a setup reads from;to;time, as in A;B;2, not " + quote(rest.substr(0, length)));
    }
    limits::checkShopCounts(0, std::ssize(setups) + 1, 0, entry.line);
    const Milli time = numbers_.time(fields[2], "a setup time", entry.line);
    if (time < 0) throw InputError(entry.line, "a setup time must not be negative");
    setups.push_back({statusFrom(fields[0]), statusFrom(fields[1]), time});
    rest = trimmed(rest.substr(length));
  }
}

void Workspace::addCentre(const std::vector<Record>& records, const std::vector<Setup>& setups) {
  const Record& own = records.front();
  auto& machines = reading_.draft.machines;
  if (centreNames_.add(own.name, own.line) != std::ssize(centres_)) {
    throw InputError(own.line, "work centre " + quote(own.name) + " is listed twice");
  }
  Centre& centre = centres_.emplace_back(Centre{.first = static_cast<MachineId>(machines.size())});
  // A work centre without machines is its own one.
  for (const Record& record : std::span(records).subspan(records.size() > 1 ? 1 : 0)) {
    if (centre.machines.find(record.name) != kNone) {
      throw InputError(record.line, "machine " + quote(record.name) + " is listed twice");
    }
    centre.machines.add(record.name, record.line);
    limits::checkCounts(0, std::ssize(machines) + 1, 0, record.line);
    limits::checkShopCounts(0, pairCount_ += std::ssize(setups), 0, record.line);
    MachineTraits traits;
    if (records.size() > 2 || record.name != own.name) traits.group = own.name;
    if (const Milli release = record.release.value_or(own.release.value_or(0)); release > 0) {
      traits.closed.push_back({0, release});
    }
    if (!setups.empty()) {
      traits.setups = setups;
      traits.family = statusFrom(record.status.empty() ? own.status : record.status);
      traits.attached = true;
    }
    machines.push_back({.name = record.name, .traits = std::move(traits)});
  }
}

/// LEKIN knows a machine by its work centre, so two may share a name, and one may have a work centre's.
void Workspace::makeNamesDistinct() {
  std::map<std::string, int> uses;
  for (const auto& machine : reading_.draft.machines) ++uses[machine.name];
  for (auto& machine : reading_.draft.machines) {
    const bool isTaken = uses[machine.name] > 1 || centreNames_.find(machine.name) != kNone;
    if (isTaken && !machine.traits.group.empty()) machine.name = machine.traits.group + ": " + machine.name;
  }
}

const Workspace::Centre& Workspace::centreNamed(std::string_view name, int line) const {
  const auto centre = centreNames_.find(name);
  if (centre == kNone) throw InputError(line, "the .mch file has no work centre " + quote(name));
  return centres_[centre];
}

Draft::Operation Workspace::operationOf(const Entry& entry) {
  const auto fields = fieldsOf(entry.value);
  if (fields.size() < 2 || fields.size() > 3) {
    throw InputError(entry.line, "an operation reads workcenter;duration;status, not " + quote(entry.value));
  }
  const Centre& centre = centreNamed(fields[0], entry.line);
  const Milli duration = numbers_.time(fields[1], "a duration", entry.line);
  limits::checkCounts(0, 0, ++opCount_, entry.line);
  limits::checkShopCounts(optionCount_ += centre.machines.size(), 0, 0, entry.line);
  std::vector<Option> options;
  options.reserve(centre.machines.size());
  for (MachineId member = 0; member < centre.machines.size(); ++member) {
    options.push_back({centre.first + member, duration});
  }
  Draft::Operation op{.line = entry.line};
  setOptions(op, std::move(options));
  // Every operation has a status, but it means something only where there are setups.
  if (reading_.draft.machines[centre.first].traits.hasSetups())
    op.family = statusFrom(fields.size() > 2 ? fields[2] : "");
  return op;
}

void Workspace::readJobs(std::string_view text) {
  auto& jobs = reading_.draft.jobs;
  std::set<std::string> given;
  Entries entries(text, "job");
  while (const auto entry = entries.next()) {
    const auto& [key, value, line] = *entry;
    if (isOneOf(key, "release|due|weight") && !given.insert(key).second) {
      throw InputError(line, "job " + quote(jobs.back().name) + " has " + quote(key) + " twice");
    }
    if (key == "job") {
      limits::checkCounts(std::ssize(jobs) + 1, 0, 0, line);
      jobs.push_back({.name = std::string(nameIn(*entry)), .line = line});
      given.clear();
    } else if (key == "release") {
      jobs.back().release = numbers_.time(value, "a release date", line);
    } else if (key == "due") {
      jobs.back().due = numbers_.time(value, "a due date", line);
    } else if (key == "weight") {
      jobs.back().weight = numbers_.weight(value, "a weight", line);
    } else if (key == "oper") {
      jobs.back().route.push_back(operationOf(*entry));
    } else {
      noteUnknown(*entry, reading_);
    }
  }
  numbers_.addNoticeTo(reading_);
}

}  // namespace duetime::lekin
