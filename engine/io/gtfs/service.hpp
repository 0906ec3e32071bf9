#pragma once

#include <optional>
#include <utility>
#include <vector>

namespace duetime::gtfs {

/// The days on which some trips run, counted from 1970-01-01.
class Service {
 public:
  /// Bit 0 of `weekdays` is Monday.
  void addPeriod(int first, int last, unsigned weekdays);
  void addException(int day, bool runs) { exceptions_.emplace_back(day, runs); }
  /// After the last exception, and before any question.
  void settle();

  bool runsOn(int day) const;
  /// The first day on which it runs from this one on, forwards for a `step` of 1 and backwards for -1.
  std::optional<int> nextDay(int day, int step) const;

 private:
  struct Period {
    int first;
    int last;
    unsigned weekdays;
  };

  std::vector<Period> periods_;
  std::vector<std::pair<int, bool>> exceptions_;
};

}  // namespace duetime::gtfs
