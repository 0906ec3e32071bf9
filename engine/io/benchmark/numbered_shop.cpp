#include "io/benchmark/numbered_shop.hpp"

#include "io/benchmark/word_rows.hpp"
#include "io/text/number_style.hpp"
#include "model/limits.hpp"

namespace duetime {

void NumberedShop::declare(std::int64_t jobs, std::int64_t machines, int line) {
  limits::checkCounts(jobs, machines, 0, line);
  declaredMachines_ = static_cast<MachineId>(machines);
  headerLine_ = line;
}

Draft::Job& NumberedShop::addJob(int line) {
  auto& jobs = reading_.draft.jobs;
  limits::checkCounts(std::ssize(jobs) + 1, 0, 0, line);
  return jobs.emplace_back(Draft::Job{.name = defaultJobName(static_cast<JobId>(jobs.size())), .line = line});
}

Draft::Operation& NumberedShop::addOperation(std::string_view machine, std::string_view duration, int line) {
  const auto number = wholeNumber(plainNumber(machine, decimalMark_));
  if (!number) throw InputError(line, "a machine must be a whole number from 0, not " + quote(machine));
  sawZero_ = sawZero_ || *number == 0;
  if (declaredMachines_ && *number > *declaredMachines_) throw noSuchMachine(line, *number);
  limits::checkCounts(0, *number, ++opCount_, line);
  if (*number > highest_) {
    highest_ = static_cast<MachineId>(*number);
    lineOfHighest_ = line;
  }
  return reading_.draft.jobs.back().route.emplace_back(Draft::Operation{
      .machine = static_cast<MachineId>(*number), .duration = time(duration, "a duration", line), .line = line});
}

Milli NumberedShop::time(std::string_view text, std::string_view what, int line) {
  return numbers_.time(plainNumber(text, decimalMark_), what, line);
}

Micro NumberedShop::weight(std::string_view text, int line) {
  return numbers_.weight(plainNumber(text, decimalMark_), "a weight", line);
}

InputError NumberedShop::noSuchMachine(int line, std::int64_t number) const {
  return {line, "there is no machine " + std::to_string(number) + " among the " + std::to_string(*declaredMachines_) +
                    (sawZero_ ? ", counted from 0," : "") + " that line " + std::to_string(headerLine_) + " declares"};
}

Reading NumberedShop::finish(const std::string& format, int usualFirst) {
  if (sawZero_ && highest_ == declaredMachines_) throw noSuchMachine(lineOfHighest_, highest_);
  const int first = sawZero_ ? 0 : !declaredMachines_ || highest_ == declaredMachines_ ? 1 : usualFirst;
  for (MachineId machine = 0; machine < declaredMachines_.value_or(highest_ + 1 - first); ++machine) {
    reading_.draft.machines.push_back({.name = defaultMachineName(machine)});
  }
  for (auto& job : reading_.draft.jobs) {
    for (auto& op : job.route) op.machine -= first;
  }
  reading_.format = format + (first == 1 ? ", machines counted from 1" : ", machines counted from 0 (0 is M1)");
  numbers_.addNoticeTo(reading_);
  return std::move(reading_);
}

void refuseFlexible(int line, JobId job, std::int64_t step, std::int64_t choices) {
  throw InputError(line, "this is a flexible job shop: operation " + std::to_string(step + 1) + " of job " +
                             std::to_string(job + 1) + " has a choice of " + counted(choices, "machine") +
                             ", and Duetime needs one machine for each operation");
}

}  // namespace duetime
