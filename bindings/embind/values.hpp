#pragma once

#include <emscripten/val.h>

#include <optional>
#include <string>
#include <vector>

#include "algorithms/search.hpp"

/// Converts between the engine's types and the plain JavaScript values of bindings/api/types.ts. Everything is copied.
namespace duetime::js {

using emscripten::val;

template <typename Item>
std::optional<Item> optional(const val& value) {
  if (value.isUndefined() || value.isNull()) return std::nullopt;
  return value.as<Item>();
}

val typedArray(const std::vector<std::int32_t>& numbers);
val stringArray(const std::vector<std::string>& strings);
val byteArray(const std::string& bytes);
std::string fromByteArray(const val& bytes);

val fromInstance(const Instance& instance);
Draft toDraft(const val& instance);

/// A `Schedule` of the API, with SRT's examined jobs.
val fromOutcome(const Instance& instance, Objective objective, const Outcome& outcome);
/// Throws an InputError unless the starts are a feasible schedule of the instance.
Schedule toSchedule(const Instance& instance, const val& starts);
Outcome toOutcome(const Instance& instance, Objective objective, const val& solution);

}  // namespace duetime::js
