#include "io/json/tree.hpp"

#include "io/text/words.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {

bool Tree::value(const JsonValue& value) {
  constexpr std::size_t kDeepest = 100;
  constexpr std::size_t kLongestKey = 255;
  // No format has more values than this for each operation.
  if (std::ssize(nodes_) > 7 * limits::kOperations) limits::checkCounts(0, 0, limits::kOperations + 1, value.line);
  const auto index = static_cast<std::uint32_t>(nodes_.size());
  const std::string_view key = value.key.substr(0, kLongestKey);
  nodes_.push_back({static_cast<std::uint32_t>(content_.size()), static_cast<std::uint32_t>(value.text.size()),
                    index + 1, value.line, static_cast<std::uint8_t>(key.size()), value.kind});
  content_.append(key).append(value.text);
  if (value.kind != JsonValue::Kind::kArray && value.kind != JsonValue::Kind::kObject) return false;
  if (open_.size() == kDeepest) throw InputError(value.line, "this is nested deeper than the limit of 100 levels");
  open_.push_back(index);
  return true;
}

void Tree::close() {
  nodes_[open_.back()].end = static_cast<std::uint32_t>(nodes_.size());
  open_.pop_back();
}

std::vector<Tree::Value> Tree::Value::children() const {
  std::vector<Value> values;
  for (std::uint32_t child = index_ + 1; child < node().end; child = tree_->nodes_[child].end) {
    values.push_back({*tree_, child});
  }
  return values;
}

std::vector<Tree::Value> Tree::Value::items(std::string_view what) const {
  if (!isList()) throw InputError(line(), std::string(what) + " must be a list, not " + quote(text()));
  return children();
}

std::optional<Tree::Value> Tree::Value::find(std::string_view keys) const {
  for (std::uint32_t child = index_ + 1; child < node().end; child = tree_->nodes_[child].end) {
    const Value field(*tree_, child);
    if (!field.isNull() && isOneOf(field.key(), keys)) return field;
  }
  return std::nullopt;
}

Tree::Value Tree::Value::at(std::string_view keys) const {
  if (const auto field = find(keys)) return *field;
  throw InputError(line(), quote(keys.substr(0, keys.find('|'))) + " is missing here");
}

}  // namespace duetime
