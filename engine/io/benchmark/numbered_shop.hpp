#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/reading.hpp"
#include "model/input_error.hpp"

namespace duetime {

/// Builds an instance from a format that numbers its machines, and works out whether they count from 0 or from 1.
class NumberedShop {
 public:
  explicit NumberedShop(char decimalMark = '.') : decimalMark_(decimalMark) {}

  /// The counts that a header states. Throws an InputError past the limits.
  void declare(std::int64_t jobs, std::int64_t machines, int line);

  Draft::Job& addJob(int line);
  /// To the latest job.
  Draft::Operation& addOperation(std::string_view machine, std::string_view duration, int line);
  /// The first option starts an operation of the latest job, and the others give it a choice.
  void addOption(bool isFirst, std::string_view machine, std::string_view duration, int line);

  Milli time(std::string_view text, std::string_view what, int line);
  Micro weight(std::string_view text, int line);
  Reading& reading() { return reading_; }

  /// `usualFirst` is the number of the first machine where the numbers do not show it.
  Reading finish(const std::string& format, int usualFirst = 0);

 private:
  MachineId machineNumbered(std::string_view text, int line);
  InputError noSuchMachine(int line, std::int64_t number) const;

  char decimalMark_;
  Reading reading_;
  NumberReader numbers_;
  std::optional<MachineId> declaredMachines_;
  int headerLine_ = 0;
  std::int64_t opCount_ = 0;
  std::int64_t optionCount_ = 0;
  bool sawZero_ = false;
  MachineId highest_ = 0;
  int lineOfHighest_ = 0;
};

/// Throws the InputError for an operation whose choice of machines cannot be taken, as when it has none.
[[noreturn]] void refuseFlexible(int line, JobId job, std::int64_t step, std::int64_t choices);

}  // namespace duetime
