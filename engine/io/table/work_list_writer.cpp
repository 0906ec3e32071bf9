#include <algorithm>

#include "io/table/operations_writer.hpp"
#include "io/table/shop_cells.hpp"

namespace duetime {
namespace {

/// By machine, and on each in the order of service.
std::vector<OpId> inOrderOfWork(const TimedSolution& plan) {
  const Instance& instance = plan.settled();
  std::vector<OpId> first(instance.machineCount(), kNone);
  std::vector<OpId> next(instance.opCount(), kNone);
  for (OpId op = 0; op < instance.opCount(); ++op)
    (plan.before(op) == kNone ? first[instance.op(op).machine] : next[plan.before(op)]) = op;
  std::vector<OpId> order;
  for (OpId op : first) {
    for (; op != kNone; op = next[op]) order.push_back(op);
  }
  return order;
}

Sheet workListOf(const TimedSolution& plan, const ShopCells& cells, const std::vector<OpId>& ops, bool namesMachines) {
  using Cell = Sheet::Cell;
  const Instance& instance = plan.settled();
  const auto machineOf = [&](OpId op) { return Cell{cells.draft().machines[instance.op(op).machine].name}; };
  const auto moment = [&](Time ticks) { return cells.moment(cells.milli(ticks)); };
  Sheet sheet{.name = namesMachines ? "Work list" : machineOf(ops.front()).text};
  SheetColumns columns(sheet, ops);
  if (namesMachines) columns.add("machine", machineOf);
  columns.add("job", [&](OpId op) { return Cell{cells.jobOf(op).name}; });
  columns.add("step", [&](OpId op) { return cells.step(op); });
  columns.addIfUsed("family", [&](OpId op) {
    return Cell{cells.op(op).family.empty() ? cells.jobOf(op).family : cells.op(op).family};
  });
  columns.addIfUsed("setup start",
                    [&](OpId op) { return plan.setupWork(op) ? moment(plan.setupWork(op)->from) : Cell{}; });
  columns.add("start", [&](OpId op) { return moment(plan.starts()[op]); });
  columns.add("end", [&](OpId op) { return moment(plan.end(op)); });
  columns.addIfUsed(cells.withUnit("setup length"), [&](OpId op) { return cells.setupLength(plan, op); });
  columns.add(cells.withUnit("duration"),
              [&](OpId op) { return ShopCells::length(cells.milli(instance.op(op).duration)); });
  columns.addIfUsed("next machine", [&](OpId op) { return instance.isLast(op) ? Cell{} : machineOf(op + 1); });
  columns.addIfUsed(cells.dueHeading(), [&](OpId op) { return cells.due(cells.jobOf(op)); });
  columns.addIfUsed("late by", [&](OpId op) {
    const JobId job = instance.op(op).job;
    if (cells.base().hasDates) return cells.lateBy(cells.jobOf(op), plan.completion(job));
    return ShopCells::lengthUnlessZero(cells.milli(instance.job(job).tardiness(plan.completion(job))));
  });
  for (const std::string& heading : cells.noteHeadings())
    columns.addIfUsed(heading, [&](OpId op) { return cells.note(op, heading); });
  return sheet;
}

}  // namespace

Sheet writeWorkList(const TimedSolution& plan) {
  const ShopCells cells(plan.settled());
  Sheet sheet = workListOf(plan, cells, inOrderOfWork(plan), true);
  sheet.warnings = cells.warnings();
  return sheet;
}

std::vector<Sheet> writeWorkLists(const TimedSolution& plan) {
  constexpr int kMostSheets = 250;
  if (plan.settled().machineCount() > kMostSheets) {
    std::vector<Sheet> one{writeWorkList(plan)};
    one.front().warnings.emplace_back("With more than 250 machines, all work lists share one sheet.");
    return one;
  }
  const ShopCells cells(plan.settled());
  std::vector<std::vector<OpId>> ofMachine(plan.settled().machineCount());
  for (const OpId op : inOrderOfWork(plan)) ofMachine[plan.settled().op(op).machine].push_back(op);
  std::vector<Sheet> sheets;
  for (const auto& ops : ofMachine) {
    if (!ops.empty()) sheets.push_back(workListOf(plan, cells, ops, false));
  }
  sheets.front().warnings = cells.warnings();
  return sheets;
}

}  // namespace duetime
