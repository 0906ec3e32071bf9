#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/json/json_events.hpp"

namespace duetime {

/// Nested lists and objects from JSON, Python or MiniZinc. Unlike a JSON library's tree it keeps each value's line and
/// exact digits, in 20 bytes a value.
class Tree final : public JsonHandler {
 public:
  class Value {
   public:
    JsonValue::Kind kind() const { return node().kind; }
    bool isList() const { return kind() == JsonValue::Kind::kArray; }
    bool isNull() const { return kind() == JsonValue::Kind::kNull; }
    std::string_view key() const { return std::string_view(tree_->content_).substr(node().offset, node().keyLength); }
    std::string_view text() const {
      return std::string_view(tree_->content_).substr(node().offset + node().keyLength, node().textLength);
    }
    int line() const { return node().line; }
    /// Whether it is the same value, and not only an equal one.
    bool operator==(const Value&) const = default;

    std::vector<Value> children() const;
    /// The children of a list. Throws an InputError, in which `what` names it, for anything else.
    std::vector<Value> items(std::string_view what) const;
    /// The first field whose key is one of those in `keys`, parted by "|", unless it is null.
    std::optional<Value> find(std::string_view keys) const;
    /// The same, or an InputError.
    Value at(std::string_view keys) const;

   private:
    friend class Tree;
    struct Node {
      std::uint32_t offset;
      std::uint32_t textLength;
      /// The index after its last descendant.
      std::uint32_t end;
      int line;
      std::uint8_t keyLength;
      JsonValue::Kind kind;
    };

    Value(const Tree& tree, std::uint32_t index) : tree_(&tree), index_(index) {}
    const Node& node() const { return tree_->nodes_[index_]; }

    const Tree* tree_;
    std::uint32_t index_;
  };

  bool value(const JsonValue& value) override;
  void close() override;
  bool isOpen() const { return !open_.empty(); }
  Value root() const { return {*this, 0}; }

 private:
  std::deque<Value::Node> nodes_;
  std::string content_;
  std::vector<std::uint32_t> open_;
};

}  // namespace duetime
