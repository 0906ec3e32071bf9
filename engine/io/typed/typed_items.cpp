#include "io/typed/typed_items.hpp"

#include "io/text/words.hpp"

namespace duetime::typed {

std::size_t findOutside(std::string_view text, char byte) {
  return findOutside(text, [&](std::size_t at) { return text[at] == byte ? 1U : 0U; }).first;
}

namespace {

/// In "4,5, Saw" the first comma is a decimal one. In "M1 4,2 5" it is not, since more than a number follows.
bool isInsideNumber(std::string_view text, std::size_t comma) {
  if (comma == 0 || comma + 1 == text.size() || !isDigit(text[comma - 1]) || !isDigit(text[comma + 1])) return false;
  const std::size_t end = std::min(text.size(), text.find_first_not_of("0123456789.", comma + 1));
  const std::string_view after = trimmed(text.substr(end, 12));
  return after.empty() || after.find_first_of(",;()-\t") == 0 || after.starts_with("→") ||
         timeUnitNamed(after.substr(0, after.find_first_of(" ,;")));
}

}  // namespace

std::string_view takeItem(std::string_view& text) {
  const auto [at, length] = findOutside(text, [&](std::size_t place) -> std::size_t {
    if (text[place] == ';' || text[place] == '\t' || (text[place] == ',' && !isInsideNumber(text, place))) return 1;
    const std::string_view rest = text.substr(place);
    // "(M1, 3) (M2, 2)" needs no commas.
    if (text.starts_with('(') && place > 0 && text[place - 1] == ')' && rest.starts_with(" (")) return 1;
    return rest.starts_with("->") ? 2 : rest.starts_with("→") ? std::string_view("→").size() : 0;
  });
  const std::string_view item = trimmed(text.substr(0, at));
  text.remove_prefix(at == kNowhere ? text.size() : at + length);
  return item;
}

std::string_view takeBrackets(std::string_view& item) {
  if (!item.ends_with(')')) return {};
  std::size_t open = kNowhere;
  findOutside(item, [&](std::size_t at) {
    if (item[at] == '(') open = at;
    return 0U;
  });
  if (open == kNowhere) return {};
  const std::string_view inside = item.substr(open + 1, item.size() - open - 2);
  item = trimmed(item.substr(0, open));
  return trimmed(inside);
}

NamedValue splitOperation(std::string_view item) {
  std::size_t end = item.size();
  const std::size_t lastDigit = item.find_last_of("0123456789");
  if (lastDigit != kNowhere && timeUnitNamed(trimmed(item.substr(lastDigit + 1)))) end = lastDigit + 1;
  std::size_t start = end == 0 ? 0 : item.find_last_not_of("0123456789.,:-'", end - 1) + 1;
  if (start < end && item[start] == ':') ++start;
  std::string_view name = item.substr(0, start);
  const bool isApart = trimmed(name).size() < name.size() || name.ends_with('=') || name.ends_with(':');
  name = trimmed(name);
  if (name.ends_with('=') || name.ends_with(':')) name = trimmed(name.substr(0, name.size() - 1));
  if (start == end || !isApart || name.empty()) return {item, {}};
  return {name, item.substr(start)};
}

std::string_view valueAfter(std::string_view item, std::string_view keywords) {
  const std::size_t start = item.find_first_of("0123456789-.");
  if (start == kNowhere || start == 0 || start > 20) return {};
  std::string keyword = folded(item.substr(0, start));
  const bool isEquation = keyword.ends_with('=');
  if (isEquation || keyword.ends_with(':'))
    keyword = std::string(trimmed(std::string_view(keyword).substr(0, keyword.size() - 1)));
  // "d 4" is an operation on machine D, and "d = 4" a due date.
  return (keyword.size() > 1 || (isEquation && item[0] >= 'a')) && isOneOf(keyword, keywords) ? item.substr(start) : "";
}

std::string_view textAfter(std::string_view item, std::string_view keywords) {
  constexpr std::size_t kLongestKeyword = 12;
  for (std::size_t end = item.find_first_of(" :="); end <= kLongestKeyword; end = item.find_first_of(" :=", end + 1)) {
    if (!isOneOf(folded(item.substr(0, end)), keywords)) continue;
    std::string_view text = trimmed(item.substr(end));
    if (!consume(text, ":")) consume(text, "=");
    return trimmed(text);
  }
  return {};
}

std::string_view unquoted(std::string_view name, WrittenShop& shop) {
  if (name.size() < 2 || !name.starts_with('"') || !name.ends_with('"')) return name;
  std::string plain;
  for (std::size_t at = 1; at + 1 < name.size(); at += name[at] == '"' ? 2 : 1) plain += name[at];
  return shop.keep(std::move(plain));
}

}  // namespace duetime::typed
