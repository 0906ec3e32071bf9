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
    // The last name on the left of a sign, as in `job 2 =`, `model.due =`, `data["due"] =` and `due: list[int] =`.
    std::string left;
    bool isAnnotated = false;
    int line = 0;
    for (std::string_view previous, token = next(); !token.empty(); previous = token, token = next()) {
      if (std::exchange(line, line_) != line_) isAnnotated = false;
      const bool mayOpen = isOneOf(previous, "|=|,|]|}") || (previous == "(" && !name.empty());
      if (token == "=") {
        name = previous == "]" || !isAnnotated ? left : std::string(previous);
      } else if (token == ";") {
        name.clear();
        isAnnotated = false;
      } else if (((token == "[" || token == "{") && mayOpen) || (token == "(" && previous == "=" && startsLiteral())) {
        scanValue(token, std::exchange(name, ""));
        token = "]";
      } else if (previous == "=" && isDigit(token[0]) && !rest_.starts_with("..")) {
        tree_.value({JsonValue::Kind::kNumber, std::exchange(name, ""), token, line_});
      } else if (token == ":") {
        isAnnotated = true;
      } else if (!isAnnotated && isDigit(token[0])) {
        left = std::string(previous.substr(0, 20)).append(" ").append(token);
      } else if (!isAnnotated && token != "]" && token != "[") {
        left = isText(token) ? unquoted(token) : std::string(token.substr(token.rfind('.') + 1));
      }
    }
    tree_.close();
  }

 private:
  static bool isText(std::string_view token) { return token.size() > 1 && (token[0] == '"' || token[0] == '\''); }

  static std::string unquoted(std::string_view token) {
    std::string text;
    for (std::size_t at = 1; at + 1 < token.size(); ++at) text += token[token[at] == '\\' ? ++at : at];
    return std::string(trimmed(text));
  }

  /// With its quotes. 0 unless they close, on this line if they are not triple.
  std::size_t lengthOfText() const {
    constexpr std::size_t kLongestText = 500;
    if (rest_.empty() || (rest_[0] != '"' && rest_[0] != '\'')) return 0;
    if (const std::string mark(3, rest_[0]); rest_.starts_with(mark))
      return std::min(rest_.size() - 3, rest_.find(mark, 3)) + 3;
    for (std::size_t at = 1; at < std::min(rest_.size(), kLongestText) && rest_[at] != '\n';
         at += rest_[at] == '\\' ? 2 : 1) {
      if (rest_[at] == rest_[0]) return at + 1;
    }
    return 0;
  }

  std::string_view peek(int ahead = 1) {
    const auto saved = std::pair(rest_, line_);
    std::string_view token;
    while (ahead-- > 0) token = next();
    std::tie(rest_, line_) = saved;
    return token;
  }

  bool startsLiteral() { return peek().find_first_of("0123456789[(") == 0 && peek(2) != ")"; }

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

  /// A name, a number, a text in its quotes or one other character. Empty at the end.
  std::string_view next() {
    skipSpaceAndComments();
    if (const std::size_t length = lengthOfText()) {
      const std::string_view text = rest_.substr(0, length);
      line_ += static_cast<int>(std::count(text.begin(), text.end(), '\n'));
      rest_.remove_prefix(length);
      return text;
    }
    const auto isWordByte = [&](std::size_t at) {
      const char byte = rest_[at];
      const bool isLetter = (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
      return isLetter || isDigit(byte) || static_cast<unsigned char>(byte) >= 0x80U || byte == '_' ||
             (byte == '-' && at == 0) || (byte == '.' && rest_.substr(at, 2) != "..");
    };
    std::size_t length = 0;
    while (length < rest_.size() && isWordByte(length)) ++length;
    const std::string_view token = rest_.substr(0, std::max<std::size_t>(length, 1));
    rest_.remove_prefix(token.size());
    return token;
  }

  /// The tree refuses deep nesting, which bounds the recursion.
  void scanValue(std::string_view token, const std::string& key) {
    // Of np.array([1, 2]) only the list counts, and Task(machine=1) is a record.
    const bool isCall = token.size() > 1 && !isText(token) && !isDigit(token[0]) && rest_.starts_with('(');
    if (isCall) token = next();
    if (isCall && peek() == "[") {
      scanValue(next(), key);
      skipTo(")");
      next();
    } else if (token == "[" || token == "(" || token == "{") {
      const bool isObject = token == "{" || (isCall && peek(2) == "=");
      tree_.value(
          {isObject ? JsonValue::Kind::kObject : JsonValue::Kind::kArray, key, isObject ? "{...}" : "[...]", line_});
      scanItems(token == "[" ? "]" : token == "(" ? ")" : "}", isObject);
      tree_.close();
    } else if (isText(token)) {
      tree_.value({JsonValue::Kind::kString, key, unquoted(token), line_});
    } else {
      tree_.value(
          {isOneOf(token, "None|null|np.nan") ? JsonValue::Kind::kNull : JsonValue::Kind::kNumber, key, token, line_});
    }
  }

  /// Takes the key that starts with this token, and its sign. Empty, with nothing taken, if there is none.
  std::string takeKey(std::string_view token) {
    const auto plain = [](std::string_view one) { return isText(one) ? unquoted(one) : std::string(one); };
    const bool isPair = token == "(" && peek(2) == "," && peek(4) == ")" && peek(5) == ":";
    if (!isPair && peek() != ":" && peek() != "=") return "";
    std::string key = isPair ? plain(peek(1)) + kKeyJoint + plain(peek(3)) : plain(token);
    for (int taken = 0; taken < (isPair ? 5 : 1); ++taken) next();
    return key.empty() ? " " : key;
  }

  void scanItems(std::string_view closing, bool hasKeys) {
    const int firstLine = line_;
    bool isInRow = false;
    bool hasRows = false;
    std::string key;
    for (std::string_view token = next(); token != closing; token = next()) {
      if (token.empty())
        throw InputError(firstLine, "the list that starts here is never closed; the input may be cut off");
      if (token == "]" || token == ")" || token == "}") throw InputError(line_, quote(token) + " closes nothing here");
      if (token == "|") {
        if (std::exchange(isInRow, false)) tree_.close();
        hasRows = true;
        continue;
      }
      if (token == "," || (hasKeys && key.empty() && !(key = takeKey(token)).empty())) continue;
      if (hasRows && !std::exchange(isInRow, true)) tree_.value({JsonValue::Kind::kArray, "", "[...]", line_});
      scanValue(token, std::exchange(key, ""));
    }
    if (isInRow) tree_.close();
  }

  std::string_view rest_;
  Tree& tree_;
  int line_ = 1;
};

}  // namespace

void collectLiterals(std::string_view text, Tree& tree) { LiteralScanner(text, tree).scan(); }

}  // namespace duetime
