#pragma once

#include <string>
#include <string_view>

#include "algorithms/search.hpp"

namespace duetime {

/// `duetime/instance`, with every decimal exact.
std::string writeInstanceJson(const Instance& instance);

struct Result {
  std::string_view algorithm;
  Objective objective;
  const Outcome& outcome;
  double seconds;
  /// Adds the field "instance", so that the file opens on its own.
  bool withInstance = false;
};

/// `duetime/result`, with every decimal exact.
std::string writeResultJson(const Instance& instance, const Result& result);

}  // namespace duetime
