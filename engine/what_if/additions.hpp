#pragma once

#include <vector>

#include "what_if/changes.hpp"

/// Adding machines and jobs to a draft. Their numbers here are places in the draft.
namespace duetime {

/// The machines of its group, or just itself.
std::vector<MachineId> workCentreOf(const Draft& draft, MachineId machine);

/// The routes keep their machines, whose numbers from `place` on rise by one.
void insertMachine(Draft& draft, MachineId place, Draft::Machine machine);

/// Adds a machine to the work centre of `model`, and returns its place. Whatever may take `model`, and has not begun,
/// may take it. Of the closures it shares only those of the whole shop, such as holidays.
MachineId addMachineLike(Draft& draft, MachineId model);

/// It copies the route of `model`, unless that is kNone.
void addNewJob(Draft& draft, const NewJob& job, Micro weight, JobId model);

}  // namespace duetime
