#pragma once

#include <emscripten/val.h>

#include <optional>
#include <string>
#include <vector>

#include "algorithms/search.hpp"
#include "io/read_options.hpp"

/// Converts between the engine's types and the plain JavaScript values of bindings/api/types.ts. Everything is copied.
namespace duetime::js {

using emscripten::val;

inline bool isMissing(const val& value) { return value.isUndefined() || value.isNull(); }

template <typename Item>
std::optional<Item> optional(const val& value) {
  if (isMissing(value)) return std::nullopt;
  return value.as<Item>();
}

inline std::optional<std::string> text(const val& value) { return optional<std::string>(value); }
inline std::int64_t whole(const val& value) { return static_cast<std::int64_t>(value.as<double>()); }
inline double inUnits(const Instance& instance, Time ticks) { return toDouble(ticks, instance.places().time); }

/// Exact for every decimal of up to 15 digits.
std::int64_t scaled(double value, int places);
inline Milli toMilli(const val& value) { return scaled(value.as<double>(), kTimePlaces); }
/// Both are empty for a missing array.
std::vector<std::int32_t> toIndices(const val& array);
std::vector<double> toNumbers(const val& array);

/// An array of what `convert` makes of each item.
template <typename Items, typename Convert>
val arrayOf(const Items& items, Convert convert) {
  val array = val::array();
  for (const auto& item : items) array.call<void>("push", convert(item));
  return array;
}

val typedArray(const std::vector<std::int32_t>& numbers);
/// kNever becomes Infinity.
val timeArray(const Instance& instance, const std::vector<Time>& times);
val stringArray(const std::vector<std::string>& strings);
val byteArray(const std::string& bytes);
std::string fromByteArray(const val& bytes);

val fromAmbiguity(const Ambiguity& ambiguity);

val fromInstance(const Instance& instance);
Draft toDraft(const val& instance);

/// A `Schedule` of the API, with SRT's examined jobs.
val fromOutcome(const Instance& instance, Objective objective, const Outcome& outcome);
/// With the quick lower bound.
val fromSolution(const TimedSolution& timed, Objective objective);
/// Throws an InputError unless the `starts`, `machines` and `order` of this value are a feasible schedule. It keeps any
/// idle time in them.
TimedSolution toTimedSolution(const Instance& instance, const val& decisions);
/// The same, with each operation as early as its order allows.
inline TimedSolution toSemiActive(const Instance& instance, const val& decisions) {
  return {instance, toTimedSolution(instance, decisions).solution()};
}
Outcome toOutcome(const Instance& instance, Objective objective, const val& solution);

}  // namespace duetime::js
