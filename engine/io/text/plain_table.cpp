#include "io/text/plain_table.hpp"

#include <algorithm>

#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr std::size_t kBytesToSample = 20'000;

void replaceEvery(std::string& text, std::string_view part, std::string_view replacement) {
  if (text.find(part) == std::string::npos) return;
  std::string result;
  std::string_view rest = text;
  for (std::size_t at = rest.find(part); at != std::string_view::npos; at = rest.find(part)) {
    result.append(rest.substr(0, at)).append(replacement);
    rest.remove_prefix(at + part.size());
  }
  text = result.append(rest);
}

bool isRule(std::string_view line) {
  const bool isDrawn = line.find("──") != std::string_view::npos || line.find("══") != std::string_view::npos;
  const bool hasDashes = line.find("--") != std::string_view::npos || line.find("==") != std::string_view::npos ||
                         line.find(":-") != std::string_view::npos || line.find("|-|") != std::string_view::npos;
  return isDrawn || (hasDashes && line.find_first_not_of("-=+|: ") == std::string_view::npos);
}

std::string cellsOfLatex(std::string line) {
  for (const std::string_view markup :
       {"\\\\", "\\hline", "\\toprule", "\\midrule", "\\bottomrule", "\\textbf", "\\text"})
    replaceEvery(line, markup, "");
  if (line.find('&') == std::string::npos) return "";
  replaceEvery(line, "\\rightarrow", "→");
  replaceEvery(line, "\\to", "→");
  std::erase_if(line, [](char byte) { return std::string_view("${}\\\t").find(byte) != std::string_view::npos; });
  std::replace(line.begin(), line.end(), '&', '\t');
  return line;
}

std::string cellsBetweenBars(std::string_view line) {
  consume(line, "|");
  if (line.ends_with('|')) line.remove_suffix(1);
  std::string cells(line);
  for (const std::string_view markup : {"**", "`", "$", "<sub>", "</sub>"}) replaceEvery(cells, markup, "");
  replaceEvery(cells, "|", "\t");
  replaceEvery(cells, "\\\t", "|");
  return cells;
}

}  // namespace

void keepFencedText(std::string& text) {
  constexpr std::string_view kFence = "```";
  if (!text.starts_with(kFence) && text.substr(0, kBytesToSample).find("\n```") == std::string::npos) return;
  std::string kept;
  bool isInside = false;
  for (std::string_view rest = text; !rest.empty(); kept += '\n') {
    const std::string_view line = takeLine(rest);
    if (line.starts_with(kFence)) {
      isInside = !isInside;
    } else if (isInside) {
      kept += line;
    }
  }
  if (!trimmed(kept).empty()) text = std::move(kept);
}

std::optional<std::string> withoutRules(std::string_view text) {
  std::string_view start = text.substr(0, kBytesToSample);
  const bool isLatex =
      start.find('&') != std::string_view::npos && start.find("\\\\") != std::string_view::npos &&
      (start.find("\\hline") != std::string_view::npos || start.find("tabular") != std::string_view::npos);
  bool isRuled = isLatex;
  while (!isRuled && !start.empty()) {
    const std::string_view line = trimmed(takeLine(start));
    isRuled = isRule(line) || (line.size() > 2 && line.starts_with('|') && line.ends_with('|'));
  }
  if (!isRuled) return std::nullopt;
  // A choice of machines in delimited text has bars too.
  std::optional<bool> hasBars;
  std::string plain;
  for (; !text.empty(); plain += '\n') {
    std::string line(takeLine(text));
    if (isRule(trimmed(line))) continue;
    for (const std::string_view bar : {"│", "┃", "║"}) replaceEvery(line, bar, "|");
    if (!hasBars && line.find_first_of("|,;\t") != std::string::npos && !trimmed(line).ends_with(':') &&
        !trimmed(line).ends_with('.'))
      hasBars = line.find('|') != std::string::npos;
    const bool isRow = trimmed(line).starts_with('|') || (hasBars == true && line.find('|') != std::string::npos);
    plain += isLatex ? cellsOfLatex(line) : isRow ? cellsBetweenBars(trimmed(line)) : line;
  }
  return plain;
}

std::string withTabsForGaps(std::string_view text) {
  std::string tabbed;
  for (; !text.empty(); tabbed += '\n') {
    std::string_view line = trimmed(takeLine(text));
    for (std::size_t gap = line.find("  "); gap != std::string_view::npos; gap = line.find("  ")) {
      tabbed.append(line.substr(0, gap)).append("\t");
      line = trimmed(line.substr(gap));
    }
    tabbed += line;
  }
  return tabbed;
}

}  // namespace duetime
