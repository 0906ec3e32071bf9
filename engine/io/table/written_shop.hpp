#pragma once

#include <array>
#include <deque>
#include <map>
#include <optional>
#include <string>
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
    /// Its place in `sources`, if it has one.
    int source = kNone;
  };
  /// A column of some sheet.
  struct Source {
    std::string_view sheet{};
    std::optional<Milli> unit{};
  };
  /// What few operations have. With these, the duration is `setup` + `duration` x `quantity`.
  struct Detail {
    Value setup{};
    Value quantity{};
    std::string_view family{};
    Value begun{};
  };
  struct Operation {
    /// Or a group.
    MachineId machine;
    Value duration;
    Value dwell{};
    Value release{};
    /// Its place in `details`.
    std::int32_t detail = kNone;
    /// Whether it is one more option of the operation before it.
    bool isAlternative = false;
  };
  struct Closure {
    Value from;
    std::string_view to{};
    bool includesLastDay = true;
  };
  struct Changeover {
    std::string_view from;
    std::string_view to;
    Value time;
  };
  /// Of a machine, a group or the whole shop. A machine's own count first, and then those of its group.
  struct Traits {
    MachineId group = kNone;
    int line = 0;
    Value hours{};
    std::vector<Closure> closed{};
    std::optional<bool> pauses{};
    Value setup{};
    std::vector<Changeover> setups{};
    std::string_view family{};
    std::optional<bool> attached{};
  };
  struct JobText {
    std::string_view family{};
    std::vector<Note> notes{};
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
  /// Past a limit it drops the note, and says so once.
  void addNote(JobId job, std::string_view heading, std::string_view text, int step = kNone);
  std::int32_t addDetail(const Detail& detail);
  int addSource(Source source);
  /// Of the whole shop for kNone.
  Traits& traitsOf(MachineId machine, int line);
  /// Makes a group of machines that are named after it, if `count` is above 1.
  void addMachinesTo(MachineId group, Value count);
  void addClosure(MachineId machine, Closure closure);
  void addChangeover(MachineId machine, Changeover changeover);
  /// A view of a text that stands nowhere in the input.
  std::string_view keep(std::string text) { return keptTexts.emplace_back(std::move(text)); }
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
  /// Otherwise machines named M1, M2, M10 are put in the order of their numbers.
  bool keepsMachineOrder = false;
  std::int64_t opCount = 0;

  std::vector<JobText> jobTexts{};
  std::deque<Detail> details{};
  std::vector<Source> sources{};
  std::map<MachineId, Traits> traits{};
  std::optional<Clock> clock{};
  Value now{};
  /// If the input itself says what a due date without a time means.
  std::optional<bool> isDueAtEnd{};
  /// Otherwise families that differ only in case or spaces are one.
  bool keepsFamilySpelling = false;
  std::deque<std::string> keptTexts{};
  std::int64_t optionCount = 0;
  std::int64_t pairCount = 0;
  std::int64_t closureCount = 0;
  std::int64_t noteBytes = 0;
};

/// Whether a cell is empty, or says so: "-", "n/a".
bool isBlankValue(std::string_view text);

}  // namespace duetime
