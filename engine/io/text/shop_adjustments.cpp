#include "io/text/shop_adjustments.hpp"

#include "io/text/hours.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

TimeBase settledBase(Draft& draft, const ReadOptions& options) {
  if (!draft.clock && !draft.railway && options.start && options.unit) {
    if (!parseDate(*options.start))
      throw InputError("the start must be a date such as 2026-03-04 08:00, not " + quote(*options.start));
    const TimeBase inSeconds{.unit = kTimeUnit, .hasDates = true, .order = options.dateOrder};
    draft.clock =
        Clock{parseMoment(*options.start, inSeconds) / kTimeUnit, static_cast<int>(*options.unit / kTimeUnit)};
  }
  TimeBase base = timeBaseOf(draft);
  if (!base.unit) base.unit = options.unit;
  base.order = options.dateOrder;
  return base;
}

/// Few keyboards have the dash and the arrow of a section's own name.
std::vector<MachineId> tracksNamed(const Railway& railway, const std::string& key) {
  for (SectionId id = 0; id < railway.sectionCount(); ++id) {
    const auto [forward, backward] = railway.sections[id];
    const auto joins = [&](int from, std::string_view sign, int to) {
      return key == folded(railway.stations[from].name + std::string(sign) + railway.stations[to].name);
    };
    for (const std::string_view dash : {"-", "–", " - ", " – "}) {
      if (!joins(id, dash, id + 1) && !joins(id + 1, dash, id)) continue;
      return forward == backward ? std::vector{forward} : std::vector{forward, backward};
    }
    if (joins(id, "->", id + 1)) return {forward};
    if (joins(id + 1, "->", id)) return {backward};
  }
  return {};
}

std::vector<MachineId> machinesNamed(const Draft& draft, std::string_view name) {
  const std::string key = folded(name);
  std::vector<MachineId> exact;
  std::vector<MachineId> alike;
  for (MachineId id = 0; id < std::ssize(draft.machines) && !key.empty(); ++id) {
    const Draft::Machine& machine = draft.machines[id];
    if (machine.name == name || machine.traits.group == name) exact.push_back(id);
    if (folded(machine.name) == key || folded(machine.traits.group) == key) alike.push_back(id);
  }
  return !exact.empty() ? exact : !alike.empty() || !draft.railway ? alike : tracksNamed(*draft.railway, key);
}

}  // namespace

void applyHours(Draft& draft, const ReadOptions& options) {
  if (!options.hours) return;
  if (draft.railway) throw InputError("a line has no working hours, but its sections may be closed");
  const auto hours = parseHours(*options.hours, settledBase(draft, options));
  if (hours) limits::checkShopCounts(0, 0, std::ssize(hours->open) * std::ssize(draft.machines));
  for (auto& machine : draft.machines) {
    if (!machine.traits.hours) machine.traits.hours = hours;
  }
}

void applyClosure(Draft& draft, std::string_view name, const WrittenStretch& stretch, const ReadOptions& options) {
  const std::vector<MachineId> machines = machinesNamed(draft, name);
  if (machines.empty()) {
    throw InputError(std::string("there is no ") + (draft.railway ? "section " : "machine or work centre ") +
                     quote(name) + " to close" +
                     (draft.machines.empty() ? "" : "; the first is " + quote(draft.machines.front().name)));
  }
  const Stretch closed = parseStretch(stretch, settledBase(draft, options));
  for (const MachineId machine : machines) draft.machines[machine].traits.closed.push_back(closed);
}

}  // namespace duetime
