#pragma once

#include <memory>
#include <string_view>

#include "io/json/json_events.hpp"
#include "io/reading.hpp"

namespace duetime {

/// Duetime's own format, `duetime/instance`. Keys may come in any order.
Reading readJson(std::string_view text);

/// Takes the values of one instance, which may lie inside other JSON.
class InstanceJsonHandler : public JsonHandler {
 public:
  virtual Reading finish() = 0;
};

std::unique_ptr<InstanceJsonHandler> makeInstanceHandler();

/// Returns the "version", and throws an InputError unless this release reads it.
int checkFormatVersion(const JsonValue& value);

}  // namespace duetime
