#include "io/text/routes.hpp"

#include <algorithm>
#include <array>

#include "io/text/calendar.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr auto kNotFound = std::string_view::npos;
constexpr std::array<std::string_view, 9> kArrows{"-->", "->", "=>", "→", "⇒", "➔", "⟶", ">", " then "};

/// Skips what stands between two steps.
void skipJoints(std::string_view& text) {
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    text.remove_prefix(leadingSpace(text));
    for (const std::string_view arrow : kArrows) consume(text, arrow);
    for (const std::string_view joint : {",", ";", "-", "–", "—", "then "}) consume(text, joint);
  }
}

std::string_view withoutQuotes(std::string_view name) {
  name = trimmed(name);
  const bool isQuoted = name.size() > 2 && (name[0] == '\'' || name[0] == '"') && name.back() == name[0];
  return isQuoted ? name.substr(1, name.size() - 2) : name;
}

std::string_view withoutListBrackets(std::string_view text) {
  const bool isList = (text.starts_with('[') && text.find(']') == text.size() - 1) ||
                      (text.starts_with('{') && text.find('}') == text.size() - 1);
  return isList ? text.substr(1, text.size() - 2) : text;
}

bool isStepName(std::string_view name) {
  return !name.empty() && name.find_first_of("\",;=>") == kNotFound && !name.ends_with(':') && !hasArrow(name);
}

/// What stands before a pair of brackets, and inside them.
WrittenStep stepInBrackets(std::string_view before, std::string_view inside) {
  if (!before.empty()) return isAmount(inside) ? WrittenStep{before, inside} : WrittenStep{inside, before};
  const std::size_t comma = inside.find_first_of(",;");
  if (comma == kNotFound) return {};
  const std::string_view first = withoutQuotes(inside.substr(0, comma));
  const std::string_view second = withoutQuotes(inside.substr(comma + 1));
  return isAmount(second) ? WrittenStep{first, second} : WrittenStep{second, first};
}

std::string_view takeWord(std::string_view& text) {
  std::size_t end = 0;
  for (; end < text.size() && leadingSpace(text.substr(end)) == 0 && text[end] != ';'; ++end) {
    const auto startsHere = [&](std::string_view arrow) { return text.substr(end).starts_with(arrow); };
    const std::size_t next = std::min(text.size(), text.find_first_not_of("0123456789", end + 1));
    const bool isDecimal = end > 0 && isDigit(text[end - 1]) && next > end + 1 &&
                           (next == text.size() || std::string_view(" ,;").find(text[next]) != kNotFound);
    if ((text[end] == ',' && !isDecimal) || std::any_of(kArrows.begin(), kArrows.end(), startsHere)) break;
  }
  const std::string_view word = text.substr(0, end);
  text.remove_prefix(end);
  return word;
}

/// "M1/4", or a name of one or more words, a number and perhaps a unit.
WrittenStep takePlainStep(std::string_view& text) {
  const std::string_view whole = text;
  const auto upTo = [&](std::string_view rest) { return trimmed(whole.substr(0, whole.size() - rest.size())); };
  for (std::string_view name; !text.empty(); name = upTo(text)) {
    text = trimmed(text).empty() ? text.substr(text.size()) : text.substr(trimmed(text).data() - text.data());
    const std::string_view word = takeWord(text);
    if (word.empty() || isOneOf(word, "|or") || word.find('|') != kNotFound) break;
    if (!name.empty() && isAmount(word)) {
      std::string_view rest = text;
      const std::string_view next = consume(rest, " ") ? takeWord(rest) : "";
      // "Lathe 2 45" takes 45, and in "A 4 d 3" the d is a machine.
      if (isAmount(next) && trimmed(rest).find_first_of("0123456789") != 0) continue;
      if (timeUnitNamed(next) && (next.size() > 1 || trimmed(rest).find_first_of("0123456789") != 0)) text = rest;
      if (name.ends_with(':') || name.ends_with('=')) name = trimmed(name.substr(0, name.size() - 1));
      return {name, upTo(text).substr(word.data() - whole.data())};
    }
    const std::size_t mark = std::min(word.find_first_of(":=/"), word.rfind('-'));
    if (mark == kNotFound || mark == 0 || !isAmount(word.substr(mark + 1))) continue;
    // "WC-1" is a name, and "M1-4" a step.
    if (word[mark] == '-' && (!isDigit(word[mark - 1]) || trimmed(text).find_first_of("0123456789") == 0)) continue;
    return {whole.substr(0, word.data() - whole.data() + mark), word.substr(mark + 1)};
  }
  return {};
}

}  // namespace

bool hasArrow(std::string_view text) {
  return std::any_of(kArrows.begin(), kArrows.end(), [&](auto arrow) { return text.find(arrow) != kNotFound; });
}

std::vector<WrittenStep> stepsIn(std::string_view text) {
  if (text.starts_with("[(") || text.starts_with("[[")) text = text.substr(1, text.size() - 2);
  std::vector<WrittenStep> steps;
  std::size_t open = 0;
  for (skipJoints(text); !text.empty(); skipJoints(text)) {
    if (open != kNotFound) open = text.find_first_of("([");
    WrittenStep step;
    if (open == kNotFound) {
      step = takePlainStep(text);
    } else if (const std::size_t close = text.find_first_of(")]", open); close != kNotFound) {
      step = stepInBrackets(trimmed(text.substr(0, open)), trimmed(text.substr(open + 1, close - open - 1)));
      text.remove_prefix(close + 1);
    }
    if (!isStepName(step.machine) || !isAmount(step.duration)) return {};
    steps.push_back(step);
  }
  return steps;
}

std::vector<WrittenStep> stepsInCell(std::string_view cell) {
  if (auto steps = stepsIn(cell); !steps.empty()) return steps;
  const WrittenStep step = stepInBrackets("", cell);
  const bool isStep = isStepName(step.machine) && !isAmount(step.machine) && isAmount(step.duration);
  return isStep ? std::vector{step} : std::vector<WrittenStep>{};
}

std::vector<std::string_view> itemsIn(std::string_view text) {
  text = withoutListBrackets(trimmed(text));
  if (text.starts_with('(') && text.find(')') == text.size() - 1) text = text.substr(1, text.size() - 2);
  const auto partedBy = [&](std::string_view mark) {
    std::vector<std::string_view> items;
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view item = rest.substr(0, rest.find(mark));
      rest.remove_prefix(std::min(rest.size(), item.size() + mark.size()));
      if (!trimmed(item).empty()) items.push_back(withoutQuotes(item.substr(item.find('=') + 1)));
    }
    return items;
  };
  for (const std::string_view mark : kArrows) {
    if (text.find(mark) != kNotFound) return partedBy(mark);
  }
  for (const std::string_view mark : {";", ", ", ",", "–", " - "}) {
    if (text.find(mark) != kNotFound) return partedBy(mark);
  }
  // "WC-1" and "Lathe 2" are names.
  for (const std::string_view mark : {"-", " ", "/"}) {
    auto items = partedBy(mark);
    const auto endsInDigit = [](std::string_view item) { return !item.empty() && isDigit(item.back()); };
    const auto isLetter = [](std::string_view item) { return item.size() == 1 && !isDigit(item[0]); };
    const bool areWords = mark == "-" && std::none_of(items.begin(), items.end(), endsInDigit);
    if (items.size() > 1 && (areWords || std::all_of(items.begin(), items.end(), endsInDigit) ||
                             std::all_of(items.begin(), items.end(), isLetter)))
      return items;
  }
  return partedBy("\n");
}

}  // namespace duetime
