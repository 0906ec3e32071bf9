#include "io/reading.hpp"

#include <unordered_map>
#include <unordered_set>

#include "model/input_error.hpp"

namespace duetime {

TimedSolution SavedResult::withSavedTimes(const Instance& instance) const {
  const std::string refusal = "the result does not belong to the instance";
  if (std::ssize(jobs) != instance.jobCount())
    throw InputError(refusal + ": it has " + counted(std::ssize(jobs), "job"));
  const Milli tick = powerOfTen(kTimePlaces - instance.places().time);
  std::unordered_map<std::string_view, MachineId> machineIds;
  for (const Machine& machine : instance.machines()) machineIds.emplace(machine.name, machineIds.size());
  Schedule schedule;
  Schedule ends;
  std::vector<MachineId> chosen;
  std::vector<std::int64_t> allTurns;
  for (JobId id = 0; id < instance.jobCount(); ++id) {
    const duetime::Job& job = instance.job(id);
    const auto isOnGrid = [&](Milli start) { return start % tick == 0; };
    const auto& [name, starts, line, machines, turns, statedEnds] = jobs[id];
    if ((!name.empty() && name != job.name) || std::ssize(starts) != job.last - job.first + 1 ||
        !std::all_of(starts.begin(), starts.end(), isOnGrid)) {
      throw InputError(refusal + ": its job on line " + std::to_string(line) + " is not " + quote(job.name));
    }
    for (std::size_t step = 0; step < starts.size(); ++step) {
      const OpId op = job.first + static_cast<OpId>(step);
      const auto named = step < machines.size() ? machineIds.find(machines[step]) : machineIds.end();
      schedule.push_back(starts[step] / tick);
      // Only a track holds a train, and an older result's ends need not agree with its starts.
      const Time end = instance.hasTracks() && step < statedEnds.size() ? statedEnds[step] / tick : 0;
      ends.push_back(std::max(end, schedule.back() + instance.op(op).duration));
      chosen.push_back(instance.optionCount(op) == 1 ? instance.op(op).machine
                       : named == machineIds.end()   ? kNone
                                                     : named->second);
      allTurns.push_back(step < turns.size() && turns[step] > 0 ? turns[step] : kNever);
    }
  }
  std::vector<OpId> order;
  if (std::count(allTurns.begin(), allTurns.end(), kNever) < instance.opCount()) {
    for (OpId op = 0; op < instance.opCount(); ++op) order.push_back(op);
    std::stable_sort(order.begin(), order.end(), [&](OpId a, OpId b) {
      return std::pair(schedule[a], allTurns[a]) < std::pair(schedule[b], allTurns[b]);
    });
  }
  return acceptSchedule(instance, schedule, chosen, order, refusal, ends);
}

void Reading::setChoice(std::vector<std::string> names, std::size_t index) {
  if (draft.name.empty()) draft.name = names[index];
  if (names.size() == 1) return;
  instances = std::move(names);
  chosen = index;
}

Reading finishReading(Reading reading, const ReadOptions& options) {
  if (reading.draft.jobs.empty() && reading.saved) {
    throw InputError("this is a result, which holds no instance; open it together with the instance that it came from");
  }
  if (reading.draft.name.empty()) reading.draft.name = numberedName(options, 0, 1);
  if (reading.instances.empty()) chooseInstance({reading.draft.name}, options);
  std::unordered_set<std::string_view> names;
  for (const auto& job : reading.draft.jobs) {
    if (names.insert(job.name).second) continue;
    reading.notices.push_back("Several jobs are named " + quote(job.name) + "; they stay separate jobs.");
    break;
  }
  return reading;
}

std::int64_t NumberReader::read(std::string_view text, std::string_view what, int line, int places) {
  const auto number = parseFixed(text, places);
  if (!number) throw InputError(line, std::string(what) + " must be a number, not " + quote(text));
  if (number->scaled >= powerOfTen(18) || -number->scaled >= powerOfTen(18)) {
    throw InputError(line, std::string(what) + " " + quote(text) + " is past the limit of " +
                               std::to_string(18 - places) + " digits");
  }
  const auto scaled = static_cast<std::int64_t>(number->scaled);
  if (number->rounded && roundedCount_++ == 0) {
    firstRounded_ = quote(text) + " on line " + std::to_string(line) + ", to " + formatFixed(scaled, places);
  }
  return scaled;
}

void NumberReader::addNoticeTo(Reading& reading) const {
  if (roundedCount_ == 0) return;
  reading.notices.push_back("Times keep 3 decimals and weights 6, so " + counted(roundedCount_, "number") +
                            (roundedCount_ == 1 ? " was rounded: " : " were rounded, the first being ") +
                            firstRounded_ + ".");
}

}  // namespace duetime
