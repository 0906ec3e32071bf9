#include "io/table/sheet.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "io/text/words.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

void appendCell(std::string& csv, const Sheet::Cell& cell) {
  const std::string_view content = trimmed(cell.text);
  const bool needsGuard = !cell.isNumber && content.find_first_of("=+-@'") == 0;
  const bool needsQuotes = content.find_first_of(",;\"\t\r\n") != std::string_view::npos;
  if (needsQuotes) csv += '"';
  if (needsGuard) csv += '\'';
  for (const char byte : content) csv.append(byte == '"' ? 2 : 1, byte);
  if (needsQuotes) csv += '"';
}

}  // namespace

std::string writeCsv(const Sheet& sheet) {
  std::string csv;
  for (const auto& row : sheet.rows) {
    for (const Sheet::Cell& cell : row) {
      if (&cell != row.data()) csv += ',';
      appendCell(csv, cell);
    }
    csv += '\n';
  }
  return csv;
}

std::vector<std::string> distinctNames(std::vector<std::string> names, std::vector<std::string>& warnings) {
  std::unordered_map<std::string, int> uses;
  bool hasWarned = false;
  for (std::string& name : names) {
    const std::string given = name;
    name = trimmed(name).empty() ? "?" : trimmed(name);
    std::replace_if(
        name.begin(), name.end(), [](char byte) { return byte >= 0 && byte < ' '; }, ' ');
    const std::string stem = name;
    for (int& count = uses[folded(name)]; count++ > 0;) {
      name = stem + " (" + std::to_string(count) + ")";
      if (uses.try_emplace(folded(name), 1).second) break;
    }
    if (name == given || std::exchange(hasWarned, true)) continue;
    warnings.push_back("Names in this form have no outer spaces or line breaks, and differ in more than case, so " +
                       quote(given) + " is written as " + quote(name) + ".");
  }
  return names;
}

}  // namespace duetime
