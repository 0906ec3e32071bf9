#include "io/code/literals.hpp"

#include <algorithm>
#include <utility>

#include "io/text/words.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

class LiteralScanner {
 public:
  LiteralScanner(std::string_view text, Tree& tree) : rest_(text), tree_(tree) {}

  void scan() {
    tree_.value({JsonValue::Kind::kObject, "", "", 1});
    std::string name;
    for (std::string_view previous, token = next(); !token.empty(); previous = token, token = next()) {
      if (token == "=") {
        name = folded(previous);
      } else if (token == ";") {
        name.clear();
      } else if (token == "[" && (previous == "=" || previous == "," || previous.empty() || previous == "]")) {
        scanList(std::exchange(name, ""), "]");
        token = "]";
      } else if (previous == "=" && isDigit(token[0]) && !rest_.starts_with("..")) {
        tree_.value({JsonValue::Kind::kNumber, std::exchange(name, ""), token, line_});
      }
    }
    tree_.close();
  }

 private:
  void skipTo(std::string_view end) {
    const std::size_t length = std::min(rest_.size(), rest_.find(end));
    line_ += static_cast<int>(std::count(rest_.begin(), rest_.begin() + length, '\n'));
    rest_.remove_prefix(length);
  }

  void skipSpaceAndComments() {
    while (true) {
      if (const std::size_t length = leadingSpace(rest_)) {
        line_ += rest_.front() == '\n' ? 1 : 0;
        rest_.remove_prefix(length);
      } else if (rest_.starts_with('#') || rest_.starts_with('%') || rest_.starts_with("//")) {
        skipTo("\n");
      } else if (consume(rest_, "/*")) {
        skipTo("*/");
        consume(rest_, "*/");
      } else {
        return;
      }
    }
  }

  /// A name, a number or one other character. Empty at the end.
  std::string_view next() {
    skipSpaceAndComments();
    const auto isWordByte = [&](std::size_t at) {
      const char byte = rest_[at];
      const bool isLetter = (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
      return isLetter || isDigit(byte) || byte == '_' || (byte == '-' && at == 0) ||
             (byte == '.' && rest_.substr(at, 2) != "..");
    };
    std::size_t length = 0;
    while (length < rest_.size() && isWordByte(length)) ++length;
    const std::string_view token = rest_.substr(0, std::max<std::size_t>(length, 1));
    rest_.remove_prefix(token.size());
    return token;
  }

  /// The tree refuses deep nesting, which bounds the recursion.
  void scanList(const std::string& key, std::string_view closing) {
    const int firstLine = line_;
    tree_.value({JsonValue::Kind::kArray, key, "[...]", line_});
    bool isInRow = false;
    bool hasRows = false;
    for (std::string_view token = next(); token != closing; token = next()) {
      if (token.empty())
        throw InputError(firstLine, "the list that starts here is never closed; the input may be cut off");
      if (token == "]" || token == ")") throw InputError(line_, quote(token) + " closes nothing here");
      if (token == "|") {
        if (std::exchange(isInRow, false)) tree_.close();
        hasRows = true;
        continue;
      }
      if (token == ",") continue;
      if (hasRows && !std::exchange(isInRow, true)) tree_.value({JsonValue::Kind::kArray, "", "[...]", line_});
      if (token == "[" || token == "(") {
        scanList("", token == "[" ? "]" : ")");
      } else {
        tree_.value({JsonValue::Kind::kNumber, "", token, line_});
      }
    }
    if (isInRow) tree_.close();
    tree_.close();
  }

  std::string_view rest_;
  Tree& tree_;
  int line_ = 1;
};

}  // namespace

void collectLiterals(std::string_view text, Tree& tree) { LiteralScanner(text, tree).scan(); }

}  // namespace duetime
