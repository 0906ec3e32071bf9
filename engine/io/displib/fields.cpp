#include "io/displib/fields.hpp"

#include <utility>

#include "io/benchmark/word_rows.hpp"
#include "io/displib/problem.hpp"
#include "io/text/words.hpp"

namespace duetime::displib {

Fields::Fields(const Tree::Value& object, std::string place, std::string_view keys)
    : object_(object), place_(std::move(place)) {
  if (object.kind() != JsonValue::Kind::kObject) throw fault("this must be an object, not " + quote(object.text()));
  std::vector<std::string_view> seen;
  for (const Tree::Value& field : object.children()) {
    if (!isOneOf(field.key(), keys)) throw fault("DISPLIB has no key " + quote(field.key()) + " here");
    if (std::find(seen.begin(), seen.end(), field.key()) != seen.end())
      throw fault(quote(field.key()) + " is given twice");
    seen.push_back(field.key());
  }
}

Tree::Value Fields::at(std::string_view key) const {
  if (const auto field = object_.find(key)) return *field;
  throw fault(quote(key) + " is missing");
}

std::vector<Tree::Value> Fields::list(std::string_view key) const {
  const Tree::Value field = at(key);
  if (!field.isList()) throw fault(quote(key) + " must be a list, not " + quote(field.text()));
  return field.children();
}

std::int64_t Fields::whole(const Tree::Value& value, const std::string& what) const {
  const bool isText = value.kind() == JsonValue::Kind::kString;
  if (const auto number = wholeNumber(value.text()); number && !isText) return *number;
  throw fault(what + " must be a whole number of at least 0, not " + (isText ? "the text " : "") + quote(value.text()));
}

std::int64_t Fields::number(std::string_view key) const {
  const std::int64_t number = whole(at(key), quote(key));
  if (number > kLastTime) throw fault(quote(key) + " is past the limit of 12 digits");
  return number;
}

std::string placeOf(std::int64_t train, std::int64_t operation) {
  return "train " + std::to_string(train) + ", operation " + std::to_string(operation);
}

}  // namespace duetime::displib
