#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace duetime {

/// The cells of delimited text, without their quotes and surrounding spaces. Empty rows are left out.
class Grid {
 public:
  class Row {
   public:
    /// Empty past the row's end, and for a negative column.
    std::string_view operator[](int column) const;
    /// Up to the last cell that is not empty.
    int size() const { return size_; }
    /// With the empty cells at its end.
    int width() const { return width_; }
    int line() const { return line_; }

   private:
    friend class Grid;
    Row(const Grid& grid, std::uint32_t first, int size, int width, int line)
        : grid_(&grid), first_(first), size_(size), width_(width), line_(line) {}

    const Grid* grid_;
    std::uint32_t first_;
    int size_;
    int width_;
    int line_;
  };

  /// Lines end in a line feed. The delimiter ' ' stands for any run of spaces and tabs. With `mostRows`, this is only
  /// a look at the beginning, which forgives a quote that is never closed.
  Grid(std::string_view text, char delimiter, int mostRows = std::numeric_limits<int>::max());

  /// An empty one, to be filled by `addRow`.
  explicit Grid(char delimiter = '\t') : delimiter_(delimiter), isWhole_(true) {}

  /// The cells must not view this grid.
  void addRow(std::span<const std::string_view> cells, int line, int width = 0);
  /// Its rows from `first` on as columns. They all have the line of the first.
  Grid turned(int first) const;
  /// With each row as `edit` leaves its cells. A row that it empties is left out.
  Grid edited(const std::function<void(int row, std::vector<std::string>& cells)>& edit) const;

  char delimiter() const { return delimiter_; }
  int size() const { return static_cast<int>(rows_.size()); }
  Row operator[](int row) const;

 private:
  struct RowStart {
    std::uint32_t firstCell;
    int width;
    int line;
  };

  void readRow(std::string_view& text, int& line);
  void readCell(std::string_view& text, int& line);
  bool readQuoted(std::string_view& text, int& line);
  bool endsCell(char byte) const { return byte == delimiter_ || byte == '\n' || (delimiter_ == ' ' && byte == '\t'); }
  void skipPadding(std::string_view& text) const;

  char delimiter_;
  bool isWhole_;
  std::string content_;
  /// Cell i is the content from bounds_[i] to bounds_[i + 1].
  std::deque<std::uint32_t> bounds_{0};
  std::vector<RowStart> rows_;
};

}  // namespace duetime
