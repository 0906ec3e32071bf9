#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace duetime {

/// One value of a JSON text, or the start of one.
struct JsonValue {
  enum class Kind : std::uint8_t { kNull, kBoolean, kNumber, kString, kArray, kObject };
  Kind kind;
  /// The value's key in its object; empty in an array.
  std::string_view key;
  /// A string's content, or a number exactly as it is written.
  std::string_view text;
  int line;
};

class JsonHandler {
 public:
  virtual ~JsonHandler() = default;
  /// For an array or an object, returning false skips all that is inside it, and its `close`.
  virtual bool value(const JsonValue& value) = 0;
  virtual void close() = 0;
};

/// Streams a JSON text to a handler, so that no tree is built and every value knows its line.
/// Throws an InputError for bad syntax.
void parseJson(std::string_view text, JsonHandler& handler);

/// A JSON string literal. Bytes that are not UTF-8 become U+FFFD.
std::string jsonString(std::string_view text);

}  // namespace duetime
