#include "what_if/additions.hpp"

#include <algorithm>

#include "model/input_error.hpp"

namespace duetime {
namespace {

/// "Lathe 3", or "M1 (2)" where the stem ends in a number already.
std::string unusedName(const Draft& draft, const std::string& stem, std::size_t number) {
  const bool endsInDigit = stem.back() >= '0' && stem.back() <= '9';
  for (;; ++number) {
    std::string name = stem + (endsInDigit ? " (" + std::to_string(number) + ")" : " " + std::to_string(number));
    const auto hasIt = [&](const Draft::Machine& one) { return one.name == name || one.traits.group == name; };
    if (std::none_of(draft.machines.begin(), draft.machines.end(), hasIt)) return name;
  }
}

bool closesWholeShop(const Draft& draft, Stretch closure) {
  return draft.machines.size() > 1 && std::all_of(draft.machines.begin(), draft.machines.end(), [&](const auto& one) {
           return std::count(one.traits.closed.begin(), one.traits.closed.end(), closure) > 0;
         });
}

void openToWorkCentre(const Draft& draft, Draft::Operation& op) {
  std::vector<Option> options;
  for (const MachineId machine : workCentreOf(draft, op.machine)) options.push_back({machine, op.duration});
  setOptions(op, std::move(options));
}

}  // namespace

std::vector<MachineId> workCentreOf(const Draft& draft, MachineId machine) {
  const std::string& group = draft.machines[machine].traits.group;
  std::vector<MachineId> centre;
  for (MachineId other = 0; other < std::ssize(draft.machines); ++other) {
    if (other == machine || (!group.empty() && draft.machines[other].traits.group == group)) centre.push_back(other);
  }
  return centre;
}

void insertMachine(Draft& draft, MachineId place, Draft::Machine machine) {
  const auto renumber = [&](MachineId& id) { id += id >= place ? 1 : 0; };
  for (Draft::Job& job : draft.jobs) {
    for (Draft::Operation& op : job.route) {
      renumber(op.machine);
      for (Option& option : op.options) renumber(option.machine);
    }
  }
  draft.machines.insert(draft.machines.begin() + place, std::move(machine));
}

MachineId addMachineLike(Draft& draft, MachineId model) {
  const std::vector<MachineId> centre = workCentreOf(draft, model);
  Draft::Machine twin = draft.machines[model];
  const std::string stem = twin.traits.group.empty() ? twin.name : twin.traits.group;
  if (twin.traits.group.empty()) {
    const auto isTaken = [&](const Draft::Machine& one) {
      return one.name == twin.traits.group || one.traits.group == twin.traits.group;
    };
    twin.traits.group = stem + " centre";
    if (std::any_of(draft.machines.begin(), draft.machines.end(), isTaken))
      twin.traits.group = unusedName(draft, twin.traits.group, 2);
    draft.machines[model].traits.group = twin.traits.group;
  }
  twin.name = unusedName(draft, stem, centre.size() + 1);
  std::erase_if(twin.traits.closed, [&](Stretch closure) { return !closesWholeShop(draft, closure); });

  const MachineId added = centre.back() + 1;
  insertMachine(draft, added, std::move(twin));
  for (Draft::Job& job : draft.jobs) {
    for (Draft::Operation& op : job.route) {
      std::vector<Option> options = optionsOf(op);
      const auto onModel =
          std::find_if(options.begin(), options.end(), [&](Option one) { return one.machine == model; });
      if (op.start || onModel == options.end()) continue;
      const Option extra{added, onModel->duration};
      // Right after the others of its work centre, so that writers can still name the group.
      const auto isOutside = [&](Option one) { return std::count(centre.begin(), centre.end(), one.machine) == 0; };
      options.insert(std::find_if(onModel, options.end(), isOutside), extra);
      setOptions(op, std::move(options));
    }
  }
  return added;
}

void addNewJob(Draft& draft, const NewJob& job, Micro weight, JobId model) {
  if (job.name.empty()) throw InputError("a new job needs a name");
  if (job.steps.empty() == (model == kNone))
    throw InputError("job " + quote(job.name) + " needs either steps or a job whose route it copies");
  Draft::Job added{.name = job.name, .release = job.release, .due = job.due, .weight = weight, .family = job.family};
  for (const auto& [machine, duration] : job.steps)
    openToWorkCentre(draft, added.route.emplace_back(Draft::Operation{machine, duration}));
  if (model != kNone) {
    const Draft::Job& original = draft.jobs[model];
    if (added.family.empty()) added.family = original.family.empty() ? original.name : original.family;
    added.route = original.route;
    for (Draft::Operation& op : added.route) {
      // One that has begun no longer tells which machines it could have taken.
      if (op.start) openToWorkCentre(draft, op);
      op.start.reset();
      op.release = 0;
    }
    // The notes of the whole job, such as its customer, are not this one's.
    added.notes = original.notes;
    std::erase_if(added.notes, [](const Note& note) { return note.step == kNone; });
  }
  draft.jobs.push_back(std::move(added));
  validate(draft);
}

}  // namespace duetime
