#include "io/table/grid.hpp"

#include <algorithm>

#include "io/text/words.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

/// Room for the most operations that an instance may have, with as many rows again that hold none.
constexpr int kMostGridRows = 2'100'000;
constexpr int kMostGridColumns = 20'000;

/// Undoes what keeps a text from being taken for a formula, and Excel's ="007".
std::string_view withoutGuard(std::string_view cell) {
  if (cell.size() > 1 && cell[0] == '\'' && std::string_view("=+-@'").find(cell[1]) != std::string_view::npos) {
    return cell.substr(1);
  }
  return cell.size() > 2 && cell.starts_with("=\"") && cell.ends_with('"') ? cell.substr(2, cell.size() - 3) : cell;
}

}  // namespace

std::string_view Grid::Row::operator[](int column) const {
  if (column < 0 || column >= size_) return {};
  const std::uint32_t from = grid_->bounds_[first_ + column];
  return std::string_view(grid_->content_).substr(from, grid_->bounds_[first_ + column + 1] - from);
}

Grid::Grid(std::string_view text, char delimiter, int mostRows)
    : delimiter_(delimiter), isWhole_(mostRows > kMostGridRows) {
  if (isWhole_) content_.reserve(text.size());
  for (int line = 1; !text.empty() && size() < mostRows; ++line) {
    line += skipLineEnds(text);
    readRow(text, line);
    if (size() > kMostGridRows) throw InputError(line, "the table is past the limit of 1,000,000 operations");
  }
}

Grid::Row Grid::operator[](int row) const {
  const std::size_t end = row + 1 < size() ? rows_[row + 1].firstCell : bounds_.size() - 1;
  return {*this, rows_[row].firstCell, static_cast<int>(end - rows_[row].firstCell), rows_[row].width, rows_[row].line};
}

void Grid::addRow(std::span<const std::string_view> cells, int line, int width) {
  constexpr std::size_t kMostBytes = 400'000'000;
  width = std::max(width, static_cast<int>(cells.size()));
  while (!cells.empty() && cells.back().empty()) cells = cells.first(cells.size() - 1);
  if (cells.empty()) return;
  if (cells.size() > kMostGridColumns) throw InputError(line, "this row is past the limit of 20,000 columns");
  if (size() == kMostGridRows || content_.size() + 4 * bounds_.size() > kMostBytes)
    throw InputError(line, "the table is past the limit of 1,000,000 operations");
  rows_.push_back({static_cast<std::uint32_t>(bounds_.size() - 1), width, line});
  for (const std::string_view cell : cells) bounds_.push_back(static_cast<std::uint32_t>(content_.append(cell).size()));
}

Grid Grid::turned(int first) const {
  if (size() - first > kMostGridColumns) throw InputError("a table with a column for each job may have 20,000 rows");
  Grid grid(delimiter_);
  int width = 0;
  for (int row = first; row < size(); ++row) width = std::max(width, (*this)[row].size());
  std::vector<std::string_view> cells(size() - first);
  for (int column = 0; column < width; ++column) {
    for (int row = first; row < size(); ++row) cells[row - first] = (*this)[row][column];
    grid.addRow(cells, rows_[first].line);
  }
  return grid;
}

Grid Grid::edited(const std::function<void(int, std::vector<std::string>&)>& edit) const {
  Grid grid(delimiter_);
  std::vector<std::string> cells;
  for (int index = 0; index < size(); ++index) {
    const Row row = (*this)[index];
    cells.resize(row.size());
    for (int column = 0; column < row.size(); ++column) cells[column] = row[column];
    edit(index, cells);
    grid.addRow(std::vector<std::string_view>(cells.begin(), cells.end()), row.line(), row.width());
  }
  return grid;
}

void Grid::readRow(std::string_view& text, int& line) {
  RowStart start{static_cast<std::uint32_t>(bounds_.size() - 1), 0, line};
  std::size_t emptyCells = 0;
  for (bool more = true; more; ++start.width) {
    if (delimiter_ != ' ' && text.starts_with(delimiter_)) {
      const std::size_t run = std::min(text.size(), text.find_first_not_of(delimiter_));
      text.remove_prefix(run);
      emptyCells += run;
      start.width += static_cast<int>(run);
    }
    readCell(text, line);
    if (content_.size() == bounds_.back()) {
      ++emptyCells;
    } else if (bounds_.size() - start.firstCell + emptyCells <= kMostGridColumns) {
      for (; emptyCells > 0; --emptyCells) bounds_.push_back(bounds_.back());
      bounds_.push_back(static_cast<std::uint32_t>(content_.size()));
    } else {
      if (isWhole_) throw InputError(line, "this row is past the limit of 20,000 columns");
      content_.resize(bounds_.back());
    }
    more = !text.empty() && text.front() != '\n';
    text.remove_prefix(text.empty() ? 0 : 1);
  }
  if (bounds_.size() - 1 > start.firstCell) rows_.push_back(start);
}

void Grid::skipPadding(std::string_view& text) const {
  while (const std::size_t length = leadingSpace(text)) {
    if (text.front() == '\n' || (text.front() == '\t' && delimiter_ == '\t')) return;
    text.remove_prefix(length);
  }
}

void Grid::readCell(std::string_view& text, int& line) {
  skipPadding(text);
  if (text.starts_with('"') && readQuoted(text, line)) return;
  const auto length = std::find_if(text.begin(), text.end(), [&](char byte) { return endsCell(byte); }) - text.begin();
  content_ += withoutGuard(trimmed(text.substr(0, length)));
  text.remove_prefix(length);
}

/// False, with nothing read, if the quotes are only a part of the cell's text.
bool Grid::readQuoted(std::string_view& text, int& line) {
  std::string cell;
  std::string_view rest = text.substr(1);
  while (true) {
    const std::size_t closing = rest.find('"');
    if (closing == std::string_view::npos) {
      if (isWhole_) throw InputError(line, "a quote opens here and is never closed; the file may be cut off");
      return false;
    }
    cell += rest.substr(0, closing);
    rest.remove_prefix(closing + 1);
    if (!consume(rest, "\"")) break;
    cell += '"';
  }
  if (delimiter_ != ' ') skipPadding(rest);
  if (!rest.empty() && !endsCell(rest.front())) return false;
  line += static_cast<int>(std::count(cell.begin(), cell.end(), '\n'));
  content_ += withoutGuard(trimmed(cell));
  text = rest;
  return true;
}

}  // namespace duetime
