#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "io/gtfs/feed.hpp"

namespace duetime::gtfs {

/// Reads 20260304 and 2026-03-04.
std::optional<int> dayIn(std::string_view text);

/// The text itself if it is UTF-8, and otherwise what it says in Latin-1.
std::string asUtf8(std::string_view text);

/// Finds a table's columns by their headings, and reads the cells of one row after another. Columns are numbered as in
/// the list of the wanted headings.
class FeedTable {
 public:
  /// The first `requiredCount` must be there.
  FeedTable(std::vector<std::string_view> wanted, std::size_t requiredCount)
      : wanted_(std::move(wanted)), requiredCount_(requiredCount) {}

  /// Turns to this row. False if it is the header.
  bool take(std::span<const std::string_view> cells, int line);
  bool hasHeader() const { return !columns_.empty(); }

  int line() const { return line_; }
  std::string_view operator[](int column) const {
    return columns_[column] < cells_.size() ? cells_[columns_[column]] : std::string_view{};
  }

  /// These throw an InputError for a cell that holds something else.
  std::int64_t number(int column, std::int64_t least, std::int64_t most) const;
  int day(int column);
  Milli time(int column) const;
  /// Empty unless this column and the next hold a latitude and a longitude.
  std::optional<Position> position(int column) const;

 private:
  [[noreturn]] void refuse(int column, const std::string& expected) const;

  std::vector<std::string_view> wanted_;
  std::size_t requiredCount_;
  std::vector<std::size_t> columns_;
  std::span<const std::string_view> cells_;
  int line_ = 0;
  /// Millions of rows share a few hundred dates.
  std::unordered_map<std::string, int> knownDays_;
};

}  // namespace duetime::gtfs
