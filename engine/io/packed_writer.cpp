#include <algorithm>

#include "io/packed.hpp"

namespace duetime {
namespace {

/// Seven bits a byte, the lowest first; the top bit says that more follow.
std::string number(std::int64_t value) {
  std::string bytes;
  for (; value >= 0x80; value /= 0x80) bytes += static_cast<char>(0x80 + value % 0x80);
  return bytes + static_cast<char>(value);
}

std::string text(const std::string& value) { return number(std::ssize(value)) + value; }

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

std::int64_t dueCode(const Job& job) {
  if (!job.hasDue()) return 0;
  return job.due >= 0 ? 2 * job.due + 1 : -2 * job.due;
}

}  // namespace

std::string writePacked(const Instance& instance, const Schedule& schedule) {
  const auto jobs = instance.jobs();
  const auto ops = instance.operations();
  const Places places = instance.places();
  std::string bytes = text(instance.name()) + number(instance.jobCount()) + number(instance.machineCount()) +
                      number(places.time) + number(places.weight) + names(jobs) + names(instance.machines());
  bytes += column('h', instance.machines(), 0, [](const Machine& machine) { return machine.headway; });
  bytes += column('r', jobs, 0, [](const Job& job) { return job.release; });
  bytes += column('d', jobs, 0, dueCode);
  bytes += column('w', jobs, powerOfTen(places.weight), [](const Job& job) { return job.weight; });
  bytes += column('c', jobs, instance.machineCount(), [](const Job& job) { return job.last - job.first + 1; });
  bytes += column('o', ops, 0, [](const Operation& op) { return op.machine; });
  bytes += column('p', ops, 0, [](const Operation& op) { return op.duration; });
  bytes += column('l', ops, 0, [](const Operation& op) { return op.dwell; });
  bytes += column('e', ops, 0, [](const Operation& op) { return op.release; });
  if (schedule.empty()) return bytes;
  std::vector<OpId> served = startOrder(instance, schedule);
  std::stable_sort(served.begin(), served.end(), [&](OpId a, OpId b) { return ops[a].machine < ops[b].machine; });
  return bytes + column('q', served, kNone, [&](OpId op) { return ops[op].job; });
}

}  // namespace duetime
