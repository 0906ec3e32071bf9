#include "io/lekin/sequences.hpp"

#include <algorithm>
#include <map>

#include "graph/mixed_graph.hpp"
#include "io/text/words.hpp"

namespace duetime::lekin {
namespace {

/// Collects which operations each machine serves. LEKIN names only the job, and the work centre tells which operation.
class Assignment {
 public:
  explicit Assignment(const Instance& instance)
      : instance_(instance), machines_(instance.opCount(), kNone), sequences_(instance.machineCount()) {
    for (OpId op = instance.opCount() - 1; op >= 0; --op) {
      const auto options = instance.statedOptions(op);
      const MachineId first = options.empty() ? instance.op(op).machine : options.front().machine;
      waiting_[{folded(instance.job(instance.op(op).job).name), first}].push_back(op);
    }
  }

  void serve(const Entry& job, const Workspace::Centre& centre, MachineId machine) {
    auto& waiting = waiting_[{folded(job.value), centre.first}];
    if (waiting.empty()) {
      throw InputError(
          job.line, "job " + quote(job.value) + " has no operation left for " + quote(instance_.machine(machine).name));
    }
    machines_[waiting.back()] = machine;
    sequences_[machine].push_back(waiting.back());
    waiting.pop_back();
  }

  Solution solution() const {
    if (const auto op = std::find(machines_.begin(), machines_.end(), kNone) - machines_.begin();
        op < instance_.opCount()) {
      const Job& job = instance_.job(instance_.op(static_cast<OpId>(op)).job);
      throw InputError("it leaves out operation " + std::to_string(op - job.first + 1) + " of job " + quote(job.name));
    }
    auto solution = solutionFromSequences(instance_.withMachines(machines_), sequences_);
    if (!solution) throw InputError("its orders contradict the routes of the jobs");
    return std::move(*solution);
  }

 private:
  const Instance& instance_;
  std::vector<MachineId> machines_;
  std::vector<std::vector<OpId>> sequences_;
  /// By a job's name and a work centre's first machine, the operations not yet served, the next one last.
  std::map<std::pair<std::string, MachineId>, std::vector<OpId>> waiting_;
};

SavedResult savedResultOf(const TimedSolution& timed) {
  const Instance& instance = timed.instance();
  const Milli tick = powerOfTen(kTimePlaces - instance.places().time);
  std::vector<std::int64_t> turns(instance.opCount());
  std::int64_t turn = 0;
  for (const OpId op : timed.solution().order) turns[op] = ++turn;
  SavedResult saved;
  saved.jobs.resize(instance.jobCount());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    SavedResult::Job& job = saved.jobs[instance.op(op).job];
    job.starts.push_back(timed.starts()[op] * tick);
    job.machines.push_back(instance.machine(timed.solution().machines[op]).name);
    job.turns.push_back(turns[op]);
  }
  return saved;
}

}  // namespace

std::vector<std::string> scheduleNames(std::string_view text) {
  constexpr std::size_t kMostSchedules = 1000;
  std::vector<std::string> names;
  Entries entries(text, "schedule");
  while (const auto entry = entries.next()) {
    if (entry->key != "schedule") continue;
    if (names.size() == kMostSchedules)
      throw InputError(entry->line, "there are more schedules than the limit of 1,000");
    names.push_back(entry->value.empty() ? "Schedule " + std::to_string(names.size() + 1) : std::string(entry->value));
  }
  return names;
}

SavedResult readSchedule(std::string_view text, std::size_t index, const Workspace& workspace,
                         const Instance& instance) {
  Assignment assignment(instance);
  const Workspace::Centre* centre = nullptr;
  MachineId member = kNone;
  std::size_t begun = 0;
  Entries entries(text, "schedule");
  while (const auto entry = entries.next()) {
    if (entry->key == "schedule") ++begun;
    if (begun != index + 1) continue;
    if (entry->key == "machine") {
      const auto fields = fieldsOf(entry->value);
      centre = &workspace.centreNamed(fields[0], entry->line);
      member = centre->machines.size() == 1 ? 0 : centre->machines.find(fields.back());
      if (member == kNone) throw InputError(entry->line, "the .mch file has no machine " + quote(entry->value));
    } else if (entry->key == "oper") {
      if (centre == nullptr) throw InputError(entry->line, "this operation stands before the first machine");
      assignment.serve(*entry, *centre, centre->first + member);
    }
  }
  return savedResultOf({instance, assignment.solution()});
}

}  // namespace duetime::lekin
