#pragma once

#include <algorithm>
#include <string_view>
#include <utility>

#include "io/table/written_shop.hpp"

/// The pieces of a typed line.
namespace duetime::typed {

inline constexpr auto kNowhere = std::string_view::npos;

/// The first place outside quotes and brackets at which `matches` gives a length above 0, and that length.
template <typename Matches>
std::pair<std::size_t, std::size_t> findOutside(std::string_view text, Matches matches) {
  bool isQuoted = false;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    isQuoted = isQuoted != (text[at] == '"');
    if (isQuoted) continue;
    if (const std::size_t length = depth == 0 ? matches(at) : 0) return {at, length};
    depth = std::max(0, depth + (text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0));
  }
  return {kNowhere, 0};
}

std::size_t findOutside(std::string_view text, char byte);

/// Takes what stands before the next comma, semicolon or arrow.
std::string_view takeItem(std::string_view& text);

/// Takes "(...)" off the end, and returns what is inside.
std::string_view takeBrackets(std::string_view& item);

struct NamedValue {
  std::string_view name;
  std::string_view value;
};

/// "Paint booth 2.5", "Saw = 3" or "Oven 90 min". The value is empty if the item does not end in one.
NamedValue splitOperation(std::string_view item);

/// "due 14", "due date: 2026-03-04" or "w = 2", if the item starts with one of the keywords.
std::string_view valueAfter(std::string_view item, std::string_view keywords);

/// The same for a value that need not be a number: "family white".
std::string_view textAfter(std::string_view item, std::string_view keywords);

/// Two quotes inside quotes stand for one. The shop keeps the text.
std::string_view unquoted(std::string_view name, WrittenShop& shop);

/// Reads what follows "machines:".
void readMachines(std::string_view items, int line, WrittenShop& shop);

/// Reads a line such as "hours: Mon-Fri 08:00-16:00". False if it is a job that has such a name.
bool readSetting(std::string_view name, std::string_view text, int line, WrittenShop& shop);

}  // namespace duetime::typed
