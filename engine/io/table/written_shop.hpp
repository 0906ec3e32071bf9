#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "io/table/columns.hpp"
#include "io/text/name_index.hpp"

namespace duetime {

/// A shop as people write it, with names, and with numbers, clock times or dates still as text. Tables, workbooks and
/// the typed form all fill one, since what a value means can depend on all the others. It views their text.
struct WrittenShop {
  /// `line` is 0 for a value that is not given.
  struct Value {
    std::string_view text{};
    int line = 0;
  };
  struct Operation {
    MachineId machine;
    Value duration;
    Value dwell{};
    Value release{};
  };
  /// A release, due date, weight or headway. It may be given more than once, if always alike.
  struct Fact {
    Role role;
    std::int32_t owner;
    Value value;
  };

  JobId addJob(std::string_view name, int line);
  MachineId addMachine(std::string_view name, int line);
  void addOperation(JobId job, Operation operation);
  /// Does nothing for an empty value.
  void addFact(Role role, std::int32_t owner, Value value);
  /// From a heading such as "Duration (min)".
  void setUnit(Role role, std::string_view unit);

  /// For each machine by first mention, its place in the instance.
  std::vector<MachineId> machinePlaces() const;
  /// Throws an Ambiguity for a number, date or unit that `options` must settle.
  Reading finish(const ReadOptions& options, char usualDecimalMark);

  Reading reading{};
  NameIndex jobNames{};
  NameIndex machineNames{};
  std::vector<std::vector<Operation>> routes{};
  std::vector<int> jobLines{};
  std::vector<Fact> facts{};
  std::array<std::optional<Milli>, kRoleCount> units{};
  /// For a workbook, the sheet that each role comes from.
  std::array<std::string_view, kRoleCount> sheets{};
  /// Otherwise machines named M1, M2, M10 are put in the order of their numbers.
  bool keepsMachineOrder = false;
  std::int64_t opCount = 0;
};

}  // namespace duetime
