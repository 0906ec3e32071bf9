#include "io/table/split_tables.hpp"

#include <algorithm>
#include <set>

#include "io/table/side_sheet.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

/// Rows and columns from the first up to the last, without it.
struct Area {
  int top;
  int bottom;
  int left;
  int right;
};

class TableSplitter {
 public:
  explicit TableSplitter(const Part& sheet)
      : name_(sheet.name), grid_(sheet.text, sheetDelimiter(sheet.text), kMostRows) {
    for (int row = 0; row < grid_.size(); ++row) width_ = std::max(width_, grid_[row].size());
  }

  std::vector<Part> split() const {
    constexpr std::size_t kMostTables = 12;
    constexpr int kMostColumns = 500;
    if (grid_.size() == kMostRows || width_ > kMostColumns) return {};
    std::vector<Area> areas;
    for (const Area& band : splitDown({0, grid_.size(), 0, width_})) {
      for (const Area& side : splitAcross(band)) {
        for (const Area& area : splitDown(side)) areas.push_back(area);
      }
      if (areas.size() > kMostTables) return {};
    }
    std::vector<Part> parts;
    for (std::size_t at = 0; areas.size() > 1 && at < areas.size(); ++at) parts.push_back(partOf(areas[at], at));
    return parts;
  }

 private:
  static constexpr int kMostRows = 100'000;

  std::vector<std::string_view> filled(int row, const Area& area) const {
    std::vector<std::string_view> cells;
    for (int column = area.left; row < area.bottom && column < std::min(area.right, grid_[row].size()); ++column) {
      if (!grid_[row][column].empty()) cells.push_back(grid_[row][column]);
    }
    return cells;
  }

  bool isHeader(int row, const Area& area) const {
    const auto cells = filled(row, area);
    const auto isKnown = [](std::string_view cell) { return cell.size() > 1 && !meaningsOf(cell).empty(); };
    return std::count_if(cells.begin(), cells.end(), isKnown) > 1 && std::none_of(cells.begin(), cells.end(), isAmount);
  }

  bool isMatrixTitle(int row, const Area& area) const {
    const auto cells = filled(row, area);
    return cells.size() == 1 && !isTotalLabel(cells[0]) && filled(row + 1, area).size() > 1 &&
           isNamedLike(cells[0], {"time", "duration", "zeit", "dauer", "mach", "masch", "rout", "sequence", "due"});
  }

  std::vector<Area> splitDown(const Area& whole) const {
    std::vector<Area> areas{whole};
    std::set<std::vector<std::string_view>> headers;
    int lastLine = 0;
    bool hasData = false;
    // Among rows of operations, a line such as "Machine 2" only heads a group of them.
    bool hasOperations = false;
    for (int row = whole.top; row < whole.bottom; ++row) {
      const auto cells = filled(row, whole);
      if (cells.empty()) continue;
      const bool followsGap = grid_[row].line() > std::exchange(lastLine, grid_[row].line()) + 1;
      const int header = cells.size() == 1 ? row + 1 : row;
      // A header that is repeated goes on with the same table.
      const bool isNew =
          (followsGap || !hasData) && isHeader(header, whole) && headers.insert(filled(header, whole)).second;
      const bool mayEnd = followsGap || isMatrixTitle(areas.back().top, whole);
      if (hasData && (isNew || (mayEnd && !hasOperations && isMatrixTitle(row, whole) && !isHeader(header, whole)))) {
        areas.back().bottom = row;
        areas.push_back({row, whole.bottom, whole.left, whole.right});
        hasData = false;
      }
      if (isNew) {
        const Columns columns(grid_[header], TableKind::kOperations);
        hasOperations = (columns.has(Role::kMachine) && columns.hasTimes()) ||
                        isHeadingOf(Role::kStation, filled(header, whole)[0]);
      }
      hasData = hasData || (cells.size() > 1 && std::any_of(cells.begin(), cells.end(), isAmount));
    }
    return areas;
  }

  /// An empty column inside one table has no second column of jobs or machines after it.
  bool startsTable(const Area& area) const {
    for (int row = area.top; row < std::min(area.bottom, area.top + 10); ++row) {
      const auto cells = filled(row, area);
      if (cells.size() < 2) continue;
      return isHeadingOf(Role::kJob, cells[0]) || isHeadingOf(Role::kMachine, cells[0]) ||
             (row > area.top && isMatrixTitle(row - 1, area));
    }
    return false;
  }

  bool holdsJobsAndTimes(const Area& area) const {
    for (int row = area.top; row < std::min(area.bottom, area.top + 10); ++row) {
      const auto cells = filled(row, area);
      if (cells.size() > 1 && std::any_of(cells.begin() + 1, cells.end(), isAmount))
        return startsTable(area) || cells.size() > 2;
    }
    return false;
  }

  std::vector<Area> splitAcross(const Area& whole) const {
    std::vector<bool> isUsed(whole.right);
    for (int row = whole.top; row < whole.bottom; ++row) {
      for (int column = 0; column < grid_[row].size(); ++column)
        isUsed[column] = isUsed[column] || !grid_[row][column].empty();
    }
    std::vector<Area> areas{whole};
    for (int column = 1; column < whole.right; ++column) {
      if (!isUsed[column] || isUsed[column - 1]) continue;
      const auto end = std::find(isUsed.begin() + column, isUsed.end(), false) - isUsed.begin();
      const Area before{whole.top, whole.bottom, areas.back().left, column};
      if (!holdsJobsAndTimes(before) || !startsTable({whole.top, whole.bottom, column, static_cast<int>(end)}))
        continue;
      areas.back() = before;
      areas.push_back({whole.top, whole.bottom, column, whole.right});
    }
    return areas;
  }

  Part partOf(const Area& area, std::size_t index) const {
    Part part;
    int line = 1;
    for (int row = area.top; row < area.bottom; ++row) {
      const auto cells = filled(row, area);
      if (cells.empty()) continue;
      if (line == 1 && part.text.empty() && cells.size() == 1) part.name = cells[0];
      part.text.append(grid_[row].line() - line, '\n');
      line = grid_[row].line();
      for (int column = area.left; column < std::min(area.right, std::max(grid_[row].size(), area.left + 2));
           ++column) {
        part.text += column > area.left ? "\t\"" : "\"";
        for (const char byte : grid_[row][column]) part.text.append(byte == '"' ? 2 : 1, byte == '\n' ? ' ' : byte);
        part.text += '"';
      }
    }
    if (part.name.empty())
      part.name = index == 0 && !name_.empty() ? std::string(name_) : "table " + std::to_string(index + 1);
    return part;
  }

  std::string_view name_;
  Grid grid_;
  int width_ = 0;
};

}  // namespace

std::vector<Part> splitTables(const Part& sheet) {
  return sheet.text.size() > kMostBytesToSplit ? std::vector<Part>{} : TableSplitter(sheet).split();
}

}  // namespace duetime
