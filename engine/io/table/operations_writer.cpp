#include "io/table/operations_writer.hpp"

#include <functional>

#include "io/table/written_shop.hpp"

namespace duetime {
namespace {

/// Whether a reader, which meets machines in the routes, would list them as the instance does.
bool keepsMachineList(const Instance& instance, const std::vector<std::string>& names) {
  WrittenShop shop;
  std::vector<MachineId> ids(names.size(), kNone);
  for (const Operation& op : instance.operations()) {
    if (ids[op.machine] == kNone) ids[op.machine] = shop.addMachine(names[op.machine], 0);
  }
  const std::vector<MachineId> places = shop.machinePlaces();
  for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
    if (ids[machine] == kNone || places[ids[machine]] != machine) return false;
  }
  return true;
}

}  // namespace

Sheet writeOperationsTable(const Instance& instance, const Schedule& schedule) {
  using Cell = Sheet::Cell;
  Sheet sheet;
  const auto jobNames = distinctNames(namesOf(instance.jobs()), sheet.warnings);
  const auto machineNames = distinctNames(namesOf(instance.machines()), sheet.warnings);
  if (schedule.empty() && instance.railway())
    sheet.warnings.emplace_back("A table of operations has no stations and no clock.");
  if (schedule.empty() && !keepsMachineList(instance, machineNames)) {
    sheet.warnings.emplace_back("A table has no list of machines, so it drops their order and any that no job uses.");
  }
  sheet.rows.resize(instance.opCount() + 1);
  const auto addColumn = [&](const char* heading, bool isKeptEmpty,
                             const std::function<Cell(OpId, const Job&)>& cellOf) {
    const auto cell = [&](OpId op) { return cellOf(op, instance.job(instance.op(op).job)); };
    OpId filled = 0;
    while (!isKeptEmpty && filled < instance.opCount() && cell(filled).text.empty()) ++filled;
    if (filled == instance.opCount()) return;
    sheet.rows.front().push_back({heading});
    for (OpId op = 0; op < instance.opCount(); ++op) sheet.rows[op + 1].push_back(cell(op));
  };
  const auto time = [&](Time ticks) { return numberCell(ticks, instance.places().time); };
  const auto timeUnlessZero = [&](Time ticks) { return ticks == 0 ? Cell{} : time(ticks); };
  const bool isSolved = !schedule.empty();

  addColumn("job", true, [&](OpId op, const Job&) { return Cell{jobNames[instance.op(op).job]}; });
  if (isSolved) addColumn("step", true, [&](OpId op, const Job& job) { return numberCell(op - job.first + 1, 0); });
  addColumn("machine", true, [&](OpId op, const Job&) { return Cell{machineNames[instance.op(op).machine]}; });
  if (isSolved) addColumn("start", true, [&](OpId op, const Job&) { return time(schedule[op]); });
  if (isSolved) addColumn("end", true, [&](OpId op, const Job&) { return time(endOf(instance, schedule, op)); });
  addColumn("duration", true, [&](OpId op, const Job&) { return time(instance.op(op).duration); });
  addColumn("release", true, [&](OpId op, const Job& job) { return op == job.first ? time(job.release) : Cell{}; });
  addColumn("due", true, [&](OpId op, const Job& job) {
    return op == (isSolved ? job.last : job.first) && job.hasDue() ? time(job.due) : Cell{};
  });
  addColumn("weight", true, [&](OpId op, const Job& job) {
    return op == (isSolved ? job.last : job.first) ? numberCell(job.weight, instance.places().weight) : Cell{};
  });
  addColumn("tardiness", false, [&](OpId op, const Job& job) {
    return isSolved && op == job.last && job.hasDue() ? time(job.tardiness(endOf(instance, schedule, op))) : Cell{};
  });
  addColumn("dwell", false, [&](OpId op, const Job&) { return timeUnlessZero(instance.op(op).dwell); });
  addColumn("operation release", false, [&](OpId op, const Job&) { return timeUnlessZero(instance.op(op).release); });
  addColumn("headway", false, [&](OpId op, const Job&) {
    const Machine& machine = instance.machine(instance.op(op).machine);
    return op == machine.operations.front() ? timeUnlessZero(machine.headway) : Cell{};
  });
  return sheet;
}

}  // namespace duetime
