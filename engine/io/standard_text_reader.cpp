#include "io/standard_text_reader.hpp"

#include <algorithm>

#include "io/word_scanner.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

std::optional<std::int64_t> wholeNumber(std::string_view word) {
  const auto number = parseFixed(word, 0);
  if (!number || number->rounded || number->scaled < 0) return std::nullopt;
  return static_cast<std::int64_t>(std::min<Wide>(number->scaled, powerOfTen(18)));
}

class StandardTextReader {
 public:
  explicit StandardTextReader(std::string_view text) : words_(text) {}

  Reading read() {
    readHeader();
    while (words_.nextLine()) readJob();
    checkComplete();
    numberMachines();
    numbers_.addNoticeTo(reading_);
    return std::move(reading_);
  }

 private:
  void readHeader() {
    if (!words_.nextLine()) throw InputError("the input holds nothing but comments");
    const std::string_view first = words_.nextWord();
    const auto jobs = wholeNumber(first);
    const auto machines = wholeNumber(words_.nextWord());
    if (!jobs) {
      throw InputError(words_.line(), "the format is not recognised at " + quote(first) +
                                          "; Duetime reads its own JSON, and standard job-shop text that starts with "
                                          "the numbers of jobs and machines");
    }
    if (!machines || !words_.nextWord().empty() || *jobs == 0 || *machines == 0) {
      throw InputError(words_.line(), "the first line must hold two numbers above 0: of jobs and of machines");
    }
    limits::checkCounts(*jobs, *machines, 0, words_.line());
    jobCount_ = static_cast<JobId>(*jobs);
    machineCount_ = static_cast<MachineId>(*machines);
    headerLine_ = words_.line();
  }

  void readJob() {
    auto& jobs = reading_.draft.jobs;
    const int line = words_.line();
    if (std::ssize(jobs) == jobCount_) throw InputError(line, "there are more rows than " + promise());
    Draft::Job job{.name = defaultJobName(static_cast<JobId>(jobs.size())), .line = line};
    for (std::string_view machine = words_.nextWord(); !machine.empty(); machine = words_.nextWord()) {
      const MachineId number = machineNumber(machine);
      const std::string_view duration = words_.nextWord();
      if (duration.empty()) throw InputError(line, "the last machine of this row has no duration");
      job.route.push_back({.machine = number, .duration = numbers_.time(duration, "a duration", line), .line = line});
      limits::checkCounts(0, 0, ++opCount_, line);
    }
    jobs.push_back(std::move(job));
  }

  MachineId machineNumber(std::string_view word) {
    const auto number = wholeNumber(word);
    if (!number) throw InputError(words_.line(), "a machine must be a whole number from 0, not " + quote(word));
    sawZero_ = sawZero_ || *number == 0;
    if (*number == machineCount_ && lineOfLastNumber_ == 0) lineOfLastNumber_ = words_.line();
    if (*number > machineCount_) throw noSuchMachine(words_.line(), *number);
    return static_cast<MachineId>(*number);
  }

  InputError noSuchMachine(int line, std::int64_t number) const {
    return {line, "there is no machine " + std::to_string(number) + " among the " + std::to_string(machineCount_) +
                      (sawZero_ ? ", counted from 0," : "") + " that line " + std::to_string(headerLine_) +
                      " declares"};
  }

  std::string promise() const {
    return "the " + counted(jobCount_, "job") + " that line " + std::to_string(headerLine_) + " declares";
  }

  void checkComplete() {
    const auto& jobs = reading_.draft.jobs;
    if (std::ssize(jobs) < jobCount_) {
      throw InputError(words_.line(), "the input ends after " + std::to_string(jobs.size()) + " of " + promise());
    }
    const auto isFull = [&](const Draft::Job& job) { return std::ssize(job.route) == machineCount_; };
    const auto lastLength = std::ssize(jobs.back().route);
    if (jobCount_ == 1 || lastLength >= machineCount_ || !std::all_of(jobs.begin(), jobs.end() - 1, isFull)) return;
    const std::string fact = "the last job has " + counted(lastLength, "operation") + " and every other one has " +
                             std::to_string(machineCount_);
    if (words_.endsAbruptly()) {
      throw InputError(jobs.back().line, "the input seems cut off, as " + fact + "; if that is right, end the line");
    }
    reading_.notices.push_back("Check that nothing is missing: " + fact + ".");
  }

  void numberMachines() {
    const bool fromOne = lineOfLastNumber_ != 0;
    if (fromOne && sawZero_) throw noSuchMachine(lineOfLastNumber_, machineCount_);
    for (MachineId machine = 0; machine < machineCount_; ++machine) {
      reading_.draft.machines.push_back({.name = defaultMachineName(machine)});
    }
    for (auto& job : reading_.draft.jobs) {
      for (auto& op : job.route) op.machine -= fromOne ? 1 : 0;
    }
    reading_.format = fromOne ? "Standard job-shop text, machines counted from 1"
                              : "Standard job-shop text, machines counted from 0 (0 is M1)";
  }

  WordScanner words_;
  NumberReader numbers_;
  Reading reading_;
  JobId jobCount_ = 0;
  MachineId machineCount_ = 0;
  std::int64_t opCount_ = 0;
  int headerLine_ = 0;
  bool sawZero_ = false;
  /// Where a machine's number first equals the count of machines, which means that they count from 1.
  int lineOfLastNumber_ = 0;
};

}  // namespace

Reading readStandardText(std::string_view text) { return StandardTextReader(text).read(); }

}  // namespace duetime
