#pragma once

#include <string>

#include "io/json/tree.hpp"
#include "model/input_error.hpp"

namespace duetime::displib {

/// A JSON object whose refusals name its place, since DISPLIB's files have only one line.
class Fields {
 public:
  /// Refuses anything but an object with some of these keys, which "|" parts, and each at most once.
  Fields(const Tree::Value& object, std::string place, std::string_view keys);

  InputError fault(const std::string& cause) const { return {object_.line(), place_ + ": " + cause}; }
  bool has(std::string_view key) const { return object_.find(key).has_value(); }
  Tree::Value at(std::string_view key) const;
  std::vector<Tree::Value> list(std::string_view key) const;
  /// A whole number of at least 0. It saturates at 10^18.
  std::int64_t whole(const Tree::Value& value, const std::string& what) const;
  /// The same for a key, up to the limit of 12 digits.
  std::int64_t number(std::string_view key) const;
  std::int64_t numberOrZero(std::string_view key) const { return has(key) ? number(key) : 0; }

 private:
  Tree::Value object_;
  std::string place_;
};

/// "train 2, operation 17".
std::string placeOf(std::int64_t train, std::int64_t operation);

}  // namespace duetime::displib
