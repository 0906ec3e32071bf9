#include "io/table/operations_writer.hpp"

#include <algorithm>

#include "io/table/extra_columns.hpp"
#include "io/table/machine_cells.hpp"
#include "io/table/machine_sheets_writer.hpp"
#include "io/table/track_warnings.hpp"
#include "io/table/written_shop.hpp"
#include "model/groups.hpp"

namespace duetime {
namespace {

/// Whether a reader, which meets machines in the routes, would list them as the draft does.
bool keepsMachineList(const Draft& draft) {
  WrittenShop shop;
  std::vector<MachineId> ids(draft.machines.size(), kNone);
  for (const auto& job : draft.jobs) {
    for (const auto& op : job.route) {
      for (const auto [machine, duration] : optionsOf(op)) {
        if (ids[machine] == kNone) ids[machine] = shop.addMachine(draft.machines[machine].name, 0);
      }
    }
  }
  const std::vector<MachineId> places = shop.machinePlaces();
  for (MachineId machine = 0; machine < std::ssize(ids); ++machine) {
    if (ids[machine] == kNone || places[ids[machine]] != machine) return false;
  }
  return true;
}

bool hasMachineTraits(const Draft& draft) {
  return std::any_of(draft.machines.begin(), draft.machines.end(),
                     [](const auto& machine) { return machine.traits != MachineTraits{}; });
}

/// A note's heading that a reader would take for something else gets a mark.
std::string headingForNote(const std::string& heading) {
  const auto hasRole = [&](Role role) { return isHeadingOf(role, heading); };
  const std::vector<Role> roles = rolesOf(TableKind::kOperations);
  const auto role = std::find_if(roles.begin(), roles.end(), hasRole);
  const Grid header("\"" + heading + "\"\tx", '\t', 1);
  // These have a column of their own in every table with notes, whose heading is clearer.
  const bool isOutranked =
      role != roles.end() && *role <= Role::kWeight && Columns(header[0], TableKind::kOperations).isLoose(*role);
  const bool isSafe = role == roles.end() || *role == Role::kQuantity || isOutranked;
  const bool isTimetable = isHeadingOf(Role::kTrain, heading) || isHeadingOf(Role::kStation, heading);
  return isSafe && !isTimetable && !isResultHeading(heading) && !heading.starts_with(kNoteMark)
             ? heading
             : std::string(kNoteMark) + heading;
}

class OperationsWriter {
 public:
  /// Which other sheets there are.
  struct Beside {
    bool machines = false;
    bool settings = false;
  };

  OperationsWriter(const ShopCells& cells, const Schedule& starts, const TimedSolution* plan, Beside beside)
      : cells_(cells),
        instance_(cells.instance()),
        draft_(cells.draft()),
        starts_(starts),
        plan_(plan),
        beside_(beside) {
    listRows();
  }

  Sheet write() const {
    Sheet sheet{.warnings = cells_.warnings(), .name = instance_.name()};
    SheetColumns columns(sheet, rows_);
    columns.add("job", [&](const Row& row) { return Cell{cells_.jobOf(row.op).name}; });
    if (isSolved() || cells_.hasOwnSteps() || !cells_.noteHeadings().empty() || std::ssize(rows_) > instance_.opCount())
      columns.add("step", [&](const Row& row) { return cells_.step(row.op); });
    columns.add("machine", [](const Row& row) { return Cell{row.machines}; });
    if (isSolved()) addTimes(columns);
    columns.add(cells_.withUnit("duration"), [](const Row& row) { return ShopCells::length(row.duration); });
    addJobFacts(columns);
    addRareFields(columns);
    for (const std::string& heading : cells_.noteHeadings())
      columns.add(headingForNote(heading), [&](const Row& row) { return cells_.note(row.op, heading); });
    if (!isSolved() && instance_.railway())
      sheet.warnings.emplace_back("A table of operations has no stations and no clock.");
    if (!isSolved() && beside_.settings) warnOfStatedEnds(instance_, sheet.warnings);
    if (!isSolved() && !beside_.settings) warnOfLosses(sheet.warnings);
    return sheet;
  }

 private:
  using Cell = Sheet::Cell;
  struct Row {
    OpId op;
    std::string machines;
    Milli duration;
    bool isFirstOption;
    /// Of a machine that no earlier row has.
    Milli headway = 0;
  };

  bool isSolved() const { return !starts_.empty(); }

  void listRows() {
    const Groups groups(draft_.machines);
    MachineCells names;
    for (const auto& machine : draft_.machines) names.observe(machine.name);
    std::vector<Milli> headways;
    for (const auto& machine : draft_.machines) headways.push_back(beside_.machines ? 0 : machine.headway);
    const bool mayJoin = std::all_of(headways.begin(), headways.end(), [](Milli headway) { return headway == 0; });
    for (OpId op = 0; op < instance_.opCount(); ++op) {
      const Operation& taken = instance_.op(op);
      const std::vector<Option> options =
          isSolved() ? std::vector<Option>{{taken.machine, cells_.milli(taken.duration)}} : optionsOf(cells_.op(op));
      std::vector<Groups::Named> named = groups.name(options);
      if (!beside_.machines) {
        named.clear();
        for (const auto [machine, duration] : options) named.push_back({draft_.machines[machine].name, duration});
      }
      bool mayFollow = false;
      for (std::size_t at = 0; at < named.size(); ++at) {
        const std::string name(named[at].name);
        // After a bar, a bare number would go on from the name before it.
        const bool isPlain = name.find_first_of("|\"[{") == std::string::npos &&
                             name.find_first_not_of("0123456789") != std::string::npos;
        if (mayFollow && isPlain && rows_.back().duration == named[at].duration) {
          rows_.back().machines += " | " + name;
          continue;
        }
        const Milli headway = mayJoin ? 0 : std::exchange(headways[options[at].machine], 0);
        rows_.push_back({op, beside_.machines ? name : names.write(name), named[at].duration, at == 0, headway});
        mayFollow = mayJoin && isPlain && rows_.back().machines == name;
      }
    }
  }

  void addTimes(SheetColumns<Row>& columns) const {
    const auto moment = [&](Time ticks) { return cells_.moment(cells_.milli(ticks)); };
    columns.addIfUsed("setup start", [&](const Row& row) {
      const auto work = plan_ != nullptr ? plan_->setupWork(row.op) : std::nullopt;
      return work ? moment(work->from) : Cell{};
    });
    columns.add("start", [&](const Row& row) { return moment(starts_[row.op]); });
    columns.add("end", [&](const Row& row) { return moment(endOf(instance_, starts_, row.op)); });
    columns.addIfUsed(cells_.withUnit("setup length"),
                      [&](const Row& row) { return plan_ != nullptr ? cells_.setupLength(*plan_, row.op) : Cell{}; });
  }

  void addJobFacts(SheetColumns<Row>& columns) const {
    const auto on = [&](bool isAtEnd, const std::function<Cell(const Draft::Job&, OpId)>& cellOf) {
      return [this, isAtEnd, cellOf](const Row& row) {
        const bool isThere = row.isFirstOption && (isAtEnd ? instance_.isLast(row.op) : instance_.isFirst(row.op));
        return isThere ? cellOf(cells_.jobOf(row.op), row.op) : Cell{};
      };
    };
    columns.add("release", on(false, [&](const auto& job, OpId) { return cells_.moment(job.release); }));
    columns.add(cells_.dueHeading(), on(isSolved(), [&](const auto& job, OpId) { return cells_.due(job); }));
    columns.add("weight", on(isSolved(), [](const auto& job, OpId) { return numberCell(job.weight, kWeightPlaces); }));
    if (isSolved()) {
      const auto end = [&](OpId op) { return endOf(instance_, starts_, op); };
      columns.addIfUsed(cells_.withUnit("tardiness"), on(true, [&](const auto& job, OpId op) {
                          return job.due ? ShopCells::length(std::max<Milli>(0, cells_.milli(end(op)) - *job.due))
                                         : Cell{};
                        }));
      columns.addIfUsed("late by", on(true, [&](const auto& job, OpId op) { return cells_.lateBy(job, end(op)); }));
    }
    columns.addIfUsed("family", [&](const Row& row) { return Cell{cells_.jobOf(row.op).family}; });
  }

  void addRareFields(SheetColumns<Row>& columns) const {
    const auto add = [&](const std::string& heading, const std::function<Cell(const Draft::Operation&)>& cellOf) {
      columns.addIfUsed(heading,
                        [&](const Row& row) { return row.isFirstOption ? cellOf(cells_.op(row.op)) : Cell{}; });
    };
    add("operation family", [](const auto& op) { return Cell{op.family}; });
    add(cells_.withUnit("dwell"), [](const auto& op) { return ShopCells::lengthUnlessZero(op.dwell); });
    add("operation release", [&](const auto& op) { return op.release == 0 ? Cell{} : cells_.moment(op.release); });
    if (beside_.settings) add("begun", [&](const auto& op) { return op.start ? cells_.moment(*op.start) : Cell{}; });
    columns.addIfUsed(cells_.withUnit("headway"),
                      [](const Row& row) { return ShopCells::lengthUnlessZero(row.headway); });
  }

  void warnOfLosses(std::vector<std::string>& warnings) const {
    if (hasMachineTraits(draft_))
      warnings.emplace_back(
          "One table has no work centres, hours, closures or setups of machines. A workbook holds them.");
    if (!keepsMachineList(draft_))
      warnings.emplace_back("A table has no list of machines, so it drops their order and any that no job uses.");
    if (draft_.now) warnings.emplace_back("One table does not say when now is, or what has begun. A workbook does.");
    const auto& jobs = draft_.jobs;
    if (draft_.clock && std::none_of(jobs.begin(), jobs.end(), [](const auto& job) { return job.release == 0; }))
      warnings.emplace_back("One table counts its times from the first release date. A workbook keeps the start.");
  }

  const ShopCells& cells_;
  const Instance& instance_;
  const Draft& draft_;
  const Schedule& starts_;
  const TimedSolution* plan_;
  Beside beside_;
  std::vector<Row> rows_;
};

std::vector<Sheet> workbookOf(const Instance& instance, const Schedule& starts, const TimedSolution* plan) {
  const ShopCells cells(instance);
  const bool listsMachines =
      hasMachineTraits(cells.draft()) || (plan == nullptr && (instance.clock() || !keepsMachineList(cells.draft())));
  std::vector<Sheet> sheets;
  sheets.push_back(OperationsWriter(cells, starts, plan, {listsMachines, true}).write());
  if (listsMachines) sheets.push_back(writeMachineSheet(cells));
  addShopSheets(cells, sheets);
  return sheets;
}

}  // namespace

Sheet writeOperationsTable(const Instance& instance, const Schedule& schedule) {
  const ShopCells cells(instance);
  return OperationsWriter(cells, schedule, nullptr, {}).write();
}

Sheet writeScheduleTable(const TimedSolution& plan) {
  const ShopCells cells(plan.settled());
  return OperationsWriter(cells, plan.starts(), &plan, {}).write();
}

std::vector<Sheet> writeShopWorkbook(const Instance& instance) { return workbookOf(instance, {}, nullptr); }

std::vector<Sheet> writeScheduleWorkbook(const TimedSolution& plan) {
  return workbookOf(plan.settled(), plan.starts(), &plan);
}

}  // namespace duetime
