#include <algorithm>

#include "io/json_events.hpp"
#include "io/packed.hpp"

namespace duetime {
namespace {

template <typename Items, typename Format>
std::string list(const Items& items, Format format) {
  std::string text;
  for (const auto& item : items) text.append(text.empty() ? "[" : ",").append(format(item));
  return text + "]";
}

/// Names such as J1, J2, J3 shrink to their prefix.
template <typename Items>
std::string names(const Items& items) {
  const std::string prefix = items.front().name.substr(0, items.front().name.size() - 1);
  int number = 0;
  const auto follows = [&](const auto& item) { return item.name == prefix + std::to_string(++number); };
  if (std::all_of(items.begin(), items.end(), follows)) return jsonString(prefix);
  return list(items, [](const auto& item) { return jsonString(item.name); });
}

/// Left out if every value is the default.
template <typename Items, typename Get>
std::string column(const char* key, const Items& items, std::int64_t byDefault, Get get) {
  if (std::all_of(items.begin(), items.end(), [&](const auto& item) { return get(item) == byDefault; })) return "";
  const auto format = [&](const auto& item) { return get(item) == kNever ? "null" : std::to_string(get(item)); };
  return ",\"" + std::string(key) + "\":" + list(items, format);
}

}  // namespace

std::string writePacked(const Instance& instance, const Schedule& schedule) {
  const auto jobs = instance.jobs();
  const auto ops = instance.operations();
  const Places places = instance.places();
  std::string text = "{\"n\":" + jsonString(instance.name()) + ",\"j\":" + names(jobs) +
                     ",\"m\":" + names(instance.machines()) + ",\"s\":[" + std::to_string(instance.jobCount()) + "," +
                     std::to_string(instance.machineCount()) + "," + std::to_string(places.time) + "," +
                     std::to_string(places.weight) + "]";
  text += column("h", instance.machines(), 0, [](const Machine& machine) { return machine.headway; });
  text += column("r", jobs, 0, [](const Job& job) { return job.release; });
  text += column("d", jobs, kNever, [](const Job& job) { return job.due; });
  text += column("w", jobs, powerOfTen(places.weight), [](const Job& job) { return job.weight; });
  text += column("c", jobs, instance.machineCount(), [](const Job& job) -> Time { return job.last - job.first + 1; });
  text += column("o", ops, kNone, [](const Operation& op) -> Time { return op.machine; });
  text += column("p", ops, 0, [](const Operation& op) { return op.duration; });
  text += column("l", ops, 0, [](const Operation& op) { return op.dwell; });
  text += column("e", ops, 0, [](const Operation& op) { return op.release; });
  if (!schedule.empty()) {
    std::vector<OpId> served = startOrder(instance, schedule);
    std::stable_sort(served.begin(), served.end(), [&](OpId a, OpId b) { return ops[a].machine < ops[b].machine; });
    text += column("q", served, kNone, [&](OpId op) -> Time { return ops[op].job; });
  }
  return text + "}";
}

}  // namespace duetime
