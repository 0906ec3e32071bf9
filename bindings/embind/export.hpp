#pragma once

#include <emscripten/bind.h>

#include "model/input_error.hpp"
#include "values.hpp"

/// What the module's functions share; engine.d.ts gives their types. Each takes one value, the request, and returns
/// one. Only values cross, so no caller frees anything.
namespace duetime::js {

inline Instance instanceOf(const val& request) { return Instance(toDraft(request["instance"])); }

inline Objective objectiveOf(const Instance& instance, const val& request) {
  const auto name = text(request["objective"]);
  const Objective objective = name ? objectiveNamed(*name) : defaultObjective(instance);
  requireValue(instance, objective);
  return objective;
}

/// Empty if the request has no starts.
inline std::optional<TimedSolution> scheduleIn(const Instance& instance, const val& request) {
  if (request["starts"].isUndefined()) return std::nullopt;
  return toTimedSolution(instance, request);
}

inline std::int32_t indexOf(const val& value, std::int64_t count, const std::string& noun) {
  const std::int64_t index = whole(value);
  if (index < 0 || index >= count) throw InputError("there is no " + noun + " with index " + std::to_string(index));
  return static_cast<std::int32_t>(index);
}

/// Thrown where `core` lacks a search. The host then repeats the call in `formats`, which has them all.
struct LeftOut : std::exception {};

/// Turns a refusal into a value. Any other exception leaves the module, which its host then throws away.
template <val (*kFunction)(const val&)>
val guarded(const val& request) {
  val reply = val::object();
  try {
    reply.set("value", kFunction(request));
  } catch (const Ambiguity& ambiguity) {
    reply.set("refused", std::string(ambiguity.what()));
    reply.set("line", ambiguity.line());
    reply.set("question", fromAmbiguity(ambiguity));
  } catch (const InputError& error) {
    reply.set("refused", std::string(error.what()));
    reply.set("line", error.line());
  } catch (const LeftOut&) {
    reply.set("leftOut", true);
  } catch (const std::bad_alloc&) {
    reply.set("outOfMemory", true);
  }
  return reply;
}

template <val (*kFunction)(const val&)>
void expose(const char* name) {
  emscripten::function(name, guarded<kFunction>);
}

}  // namespace duetime::js
