#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/draft.hpp"

namespace duetime {

/// What a reader made of its input.
struct Reading {
  Draft draft{};
  /// The format that was recognised, in words.
  std::string format{};
  /// What was assumed or rounded, in sentences.
  std::vector<std::string> notices{};
  /// Then the instance is in seconds, but its user thinks in minutes.
  bool isTimetable = false;
};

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
