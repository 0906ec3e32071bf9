#pragma once

#include <optional>
#include <string_view>

#include "io/benchmark/word_rows.hpp"
#include "io/reading.hpp"

/// Benchmarks in which every job is one operation.
namespace duetime {

/// OR-Library's one-machine files are a bare run of numbers: n durations, n weights and n due dates, again and again.
/// Returns n if the numbers have the ranges of those files.
std::optional<JobId> oneMachineJobCount(Rows rows);
Reading readOneMachineRun(Rows rows, JobId jobCount, const ReadOptions& options);

/// Whether the first rows read "number duration due", as in Tanaka and Araki's files for parallel machines.
bool fitsParallelMachines(Rows jobs);
Reading readParallelMachines(Rows jobs, MachineId machineCount, char decimalMark);

/// Cicirello's files: one machine, with a setup time for every pair of jobs.
bool hasSetupSections(std::string_view text);
Reading readSetupSections(const WordRows& text);

}  // namespace duetime
