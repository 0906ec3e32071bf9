#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/read_options.hpp"
#include "model/timed_solution.hpp"

namespace duetime {

/// The schedule of a result file.
struct SavedResult {
  struct Job {
    std::string name{};
    std::vector<Milli> starts{};
    int line = 0;
    /// By operation, if known: the name of its machine, and its turn among operations of duration 0 at one instant.
    std::vector<std::string> machines{};
    std::vector<std::int64_t> turns{};
    /// They count only on a line, where a train may be held. kNone for one that is not known.
    std::vector<Milli> ends{};
  };

  std::string algorithm{};
  std::string objective{};
  std::vector<Job> jobs{};

  /// Throws an InputError unless it is a feasible schedule of this instance.
  TimedSolution withSavedTimes(const Instance& instance) const;
  /// The same, with each operation as early as its order allows.
  TimedSolution solutionOf(const Instance& instance) const { return {instance, withSavedTimes(instance).solution()}; }
  Schedule scheduleOf(const Instance& instance) const { return solutionOf(instance).starts(); }
};

/// What a reader made of its input.
struct Reading {
  Draft draft{};
  /// The format that was recognised, in words.
  std::string format{};
  /// What was assumed or rounded, in sentences.
  std::vector<std::string> notices{};
  /// Then the instance is in seconds, but its user thinks in minutes.
  bool isTimetable = false;
  /// If the input holds several instances: all their names, and the index of this one.
  std::vector<std::string> instances{};
  std::size_t chosen = 0;
  std::optional<SavedResult> saved{};
  /// Whether `instances` names several schedules of one instance.
  bool offersSchedules = false;
  /// The first due date that has no time, as "2026-03-04", if `ReadOptions::isDueAtEnd` settled what it means.
  std::optional<std::string> dueDay{};
  /// Whether the reader has applied `ReadOptions::hours`.
  bool hasTakenHours = false;
  /// The start of each table that was read, with the role of each column, as the question that would change them.
  std::vector<Ambiguity> tables{};
  /// Where the likelier of two readings was taken. Each is among the notices too.
  std::vector<Ambiguity> doubts{};

  void addDoubt(Ambiguity doubt) {
    notices.emplace_back(doubt.what());
    doubts.push_back(std::move(doubt));
  }

  /// Names the draft after the chosen one, and keeps the list if there is a choice.
  void setChoice(std::vector<std::string> names, std::size_t index);
};

/// What follows every reader: names the instance, checks the choice of it, and notes jobs that share a name.
Reading finishReading(Reading reading, const ReadOptions& options);

/// Reads the numbers of one input exactly, and remembers where it had to round.
class NumberReader {
 public:
  /// `what` names the field in a refusal: "the duration".
  Milli time(std::string_view text, std::string_view what, int line) { return read(text, what, line, kTimePlaces); }
  Micro weight(std::string_view text, std::string_view what, int line) { return read(text, what, line, kWeightPlaces); }

  void addNoticeTo(Reading& reading) const;

 private:
  std::int64_t read(std::string_view text, std::string_view what, int line, int places);

  std::int64_t roundedCount_ = 0;
  std::string firstRounded_;
};

}  // namespace duetime
