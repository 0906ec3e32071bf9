#pragma once

#include "model/adjustments.hpp"
#include "values.hpp"

/// What both modules need to read an instance.
namespace duetime::js {

/// Times in the request count `timeFactor` units of the instance. Returns whether anything was asked.
inline bool adjustDraft(Draft& draft, const val& request, int timeFactor = 1) {
  const auto factor = text(request["dueFactor"]);
  if (factor) applyDueFactor(draft, *factor);
  const auto headway = text(request["headway"]);
  if (headway) applyHeadway(draft, *headway, timeFactor);
  const auto delays = emscripten::vecFromJSArray<val>(request["delays"]);
  for (const val& delay : delays) {
    applyDelay(draft, delay["job"].as<std::string>(), delay["time"].as<std::string>(), timeFactor);
  }
  return factor || headway || !delays.empty();
}

inline val readingOf(const Instance& instance, const std::string& format, const std::vector<std::string>& notices) {
  val result = val::object();
  result.set("instance", fromInstance(instance));
  result.set("format", format);
  result.set("notices", stringArray(notices));
  result.set("schedule", val::null());
  return result;
}

}  // namespace duetime::js
