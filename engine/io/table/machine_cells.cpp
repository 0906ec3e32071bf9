#include "io/table/machine_cells.hpp"

#include <algorithm>

#include "io/text/words.hpp"

namespace duetime {
namespace {

/// "Lathe " for "Lathe 12" and for "Lathe B".
std::string_view stemOfMachine(std::string_view name) {
  if (name.size() > 2 && name[name.size() - 2] == ' ') return name.substr(0, name.size() - 1);
  return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

bool mayBeChoice(std::string_view cell) {
  return cell.find_first_of("|,;/") != std::string_view::npos || cell.find(" or ") != std::string_view::npos ||
         cell.find(" OR ") != std::string_view::npos || cell.find(" oder ") != std::string_view::npos;
}

/// In "Lathe 1 or 2" the second is Lathe 2.
std::vector<std::string> spelledOut(const std::vector<std::string_view>& parts) {
  std::vector<std::string> names;
  for (const std::string_view part : parts) {
    const bool isNumber = !names.empty() && stemOfMachine(part).empty() && isDigit(parts.front().back());
    names.push_back(std::string(isNumber ? stemOfMachine(parts.front()) : "").append(part));
  }
  return names;
}

}  // namespace

std::vector<std::string_view> partsBetween(std::string_view text, std::initializer_list<std::string_view> marks) {
  std::vector<std::string_view> parts;
  for (std::size_t at = 0, start = 0; at <= text.size(); ++at) {
    const auto* mark = std::find_if(marks.begin(), marks.end(),
                                    [&](std::string_view one) { return text.substr(at).starts_with(one); });
    if (mark == marks.end() && at < text.size()) continue;
    if (const std::string_view part = trimmed(text.substr(start, at - start)); !part.empty()) parts.push_back(part);
    if (mark != marks.end()) at += mark->size() - 1;
    start = at + 1;
  }
  return parts;
}

void MachineCells::observe(std::string_view name) { known_.insert(folded(name)); }

bool MachineCells::areMachines(const std::vector<std::string>& parts, bool isList) const {
  const auto isKnown = [&](const std::string& part) { return known_.contains(folded(part)); };
  const auto isSibling = [&](const std::string& part) {
    return stemOfMachine(part) == stemOfMachine(parts.front()) && stemOfMachine(part) != part;
  };
  // "Lathe, large" is one machine, even beside "Lathe".
  const auto isCapital = [](const std::string& part) { return part[0] >= 'A' && part[0] <= 'Z'; };
  return std::all_of(parts.begin(), parts.end(), isKnown) || std::all_of(parts.begin(), parts.end(), isSibling) ||
         (isList && std::all_of(parts.begin(), parts.end(), isCapital) &&
          std::any_of(parts.begin(), parts.end(), isKnown));
}

std::vector<std::string> MachineCells::split(std::string_view cell) const {
  if (!mayBeChoice(cell)) return {std::string(cell)};
  const std::string_view inner = cell.substr(1, std::max<std::size_t>(cell.size(), 2) - 2);
  if (cell.size() > 2 && cell.starts_with('"') && cell.ends_with('"')) return {std::string(inner)};
  if ((cell.starts_with('[') && cell.ends_with(']')) || (cell.starts_with('{') && cell.ends_with('}'))) {
    std::vector<std::string> names;
    for (std::string_view part : partsBetween(inner, {",", ";", "|"})) {
      if (part.size() > 2 && (part[0] == '\'' || part[0] == '"') && part.back() == part[0])
        part = part.substr(1, part.size() - 2);
      names.emplace_back(part);
    }
    if (names.size() > 1) return names;
  }
  if (const auto parts = partsBetween(cell, {"|"}); parts.size() > 1) return spelledOut(parts);
  if (const auto parts = partsBetween(cell, {", or ", " or ", " OR ", " oder ", ","});
      parts.size() > 1 && partsBetween(cell, {" or ", " OR ", " oder "}).size() > 1)
    return spelledOut(parts);
  for (const std::string_view mark : {";", ",", "/"}) {
    const auto parts = partsBetween(cell, {mark});
    std::vector<std::string> names(parts.begin(), parts.end());
    // "1/2" and "100/200" are sizes more often than choices.
    const bool isSize = mark == "/" && !parts.empty() && isDigit(parts.front()[0]);
    if (names.size() > 1 && !isSize && areMachines(names, mark != "/")) return names;
  }
  return {std::string(cell)};
}

std::string MachineCells::write(const std::string& name) const {
  return split(name) == std::vector{name} ? name : '"' + name + '"';
}

}  // namespace duetime
