#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"
#include "model/timed_solution.hpp"
#include "what_if/carry_over.hpp"
#include "what_if/changes.hpp"

namespace duetime {

/// The bytes that links carry: one column of small whole numbers for each field, which deflates far better than
/// JSON. docs/formats.md gives the layout. `schedule` may be empty.
std::string writePacked(const Instance& instance, const Schedule& schedule = {});
/// The schedule is that of `changed`, which is the base instance after the changes.
std::string writePacked(const Instance& base, std::span<const Change> changes, const Instance& changed,
                        const Schedule& schedule);
/// The same for any instance. `solution` may be empty.
std::string writePackedSolution(const Instance& base, std::span<const Change> changes, const Instance& changed,
                                const Solution& solution);
/// The clock, families and notes of an instance of version 1, whose bytes have no room for them. Often empty.
std::string writePackedExtras(const Instance& instance);

struct Unpacked {
  Draft draft;
  std::vector<Change> changes{};
  /// Machine by machine, the job of each operation that it serves. Empty if no schedule was packed.
  std::vector<std::int64_t> servedJobs{};
  /// By operation, where the schedule had to choose.
  std::vector<MachineId> machines{};
  /// In place of the orders, where trains wait for a track. By operation, in ticks: how long its train stands ready
  /// before it, and how long it is held at its end.
  std::vector<Time> waits{};
  std::vector<Time> holds{};

  bool hasSchedule() const { return !servedJobs.empty() || !waits.empty(); }
  /// For the instance after the changes. Throws an InputError unless it is a schedule of that instance.
  TimedSolution solutionOf(const Instance& instance) const;
};

Unpacked readPacked(std::string_view packed, std::string_view extras = {});

/// Throws an InputError unless the orders are those of a schedule of this instance.
Schedule scheduleFromServedJobs(const Instance& instance, const std::vector<std::int64_t>& servedJobs);
Solution solutionFromServedJobs(const Instance& instance, std::span<const MachineId> machines,
                                const std::vector<std::int64_t>& servedJobs);

}  // namespace duetime
