#include "io/table/extra_columns.hpp"

#include <algorithm>
#include <set>

#include "io/text/words.hpp"

namespace duetime {

bool isResultHeading(std::string_view cell) {
  return isOneOf(splitHeading(cell).key,
                 "start|end|tardiness|lateby|completion|setupstart|setuplength|nextmachine|cannotrun");
}

std::vector<int> extraColumnsOf(const Table& table, std::span<const Role> idle) {
  constexpr std::size_t kMostKept = 60;
  const Grid::Row header = table.grid[table.header];
  std::vector<int> columns;
  std::set<std::string_view> headings;
  for (int column = 0; table.hasHeadings() && column < header.size() && columns.size() < kMostKept; ++column) {
    const auto role = table.columns.roleOf(column);
    const bool isFree = !role || std::find(idle.begin(), idle.end(), *role) != idle.end();
    if (!isFree || header[column].empty() || isResultHeading(header[column])) continue;
    if (headings.insert(noteHeadingOf(table, column)).second) columns.push_back(column);
  }
  return columns;
}

std::string_view noteHeadingOf(const Table& table, int column) {
  std::string_view heading = table.grid[table.header][column];
  consume(heading, kNoteMark);
  return heading;
}

}  // namespace duetime
