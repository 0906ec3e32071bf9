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

MachineId NumberedShop::machineNumbered(std::string_view text, int line) {
  const auto number = wholeNumber(plainNumber(text, decimalMark_));
  if (!number) throw InputError(line, "a machine must be a whole number from 0, not " + quote(text));
  sawZero_ = sawZero_ || *number == 0;
  if (declaredMachines_ && *number > *declaredMachines_) throw noSuchMachine(line, *number);
  limits::checkCounts(0, *number, 0, line);
  limits::checkShopCounts(++optionCount_, 0, 0, line);
  if (*number > highest_) {
    highest_ = static_cast<MachineId>(*number);
    lineOfHighest_ = line;
  }
  return static_cast<MachineId>(*number);
}

Draft::Operation& NumberedShop::addOperation(std::string_view machine, std::string_view duration, int line) {
  limits::checkCounts(0, 0, ++opCount_, line);
  return reading_.draft.jobs.back().route.emplace_back(Draft::Operation{
      .machine = machineNumbered(machine, line), .duration = time(duration, "a duration", line), .line = line});
}

void NumberedShop::addOption(bool isFirst, std::string_view machine, std::string_view duration, int line) {
  if (isFirst) {
    addOperation(machine, duration, line);
    return;
  }
  Draft::Operation& op = reading_.draft.jobs.back().route.back();
  if (op.options.empty()) op.options.push_back({op.machine, op.duration});
  op.options.push_back({machineNumbered(machine, line), time(duration, "a duration", line)});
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
  int lineOfRepeat = 0;
  for (auto& job : reading_.draft.jobs) {
    for (auto& op : job.route) {
      op.machine -= first;
      for (Option& option : op.options) option.machine -= first;
      const std::size_t stated = op.options.size();
      if (stated > 0) setOptions(op, op.options);
      if (lineOfRepeat == 0 && op.options.size() < stated) lineOfRepeat = op.line;
    }
  }
  if (lineOfRepeat > 0) {
    reading_.notices.push_back("Where an operation lists a machine twice, as on line " + std::to_string(lineOfRepeat) +
                               ", the first duration was used.");
  }
  reading_.format = format + (first == 1 ? ", machines counted from 1" : ", machines counted from 0 (0 is M1)");
  numbers_.addNoticeTo(reading_);
  return std::move(reading_);
}

void refuseFlexible(int line, JobId job, std::int64_t step, std::int64_t choices) {
  throw InputError(line, "operation " + std::to_string(step + 1) + " of job " + std::to_string(job + 1) +
                             " has a choice of " + counted(choices, "machine"));
}

}  // namespace duetime
