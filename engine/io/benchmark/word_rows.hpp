#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace duetime {

/// The words of a text line by line, without blank lines and comments that start with #. Spaces, tabs and semicolons
/// part words, and so do commas where they are no decimal commas. It views the text.
class WordRows {
 public:
  struct Row {
    std::span<const std::string_view> words;
    int line;
    /// Whether it starts with a number. Before the first such row, whether it holds only numbers.
    bool isData;

    int size() const { return static_cast<int>(words.size()); }
    /// Its words in lower case, with single spaces, for a row that is a label.
    std::string label() const;
  };

  explicit WordRows(std::string_view text);
  WordRows(const WordRows&) = delete;
  WordRows& operator=(const WordRows&) = delete;

  std::span<const Row> rows() const { return rows_; }
  /// Whether the text stops on this row, with no line end.
  bool endsAbruptlyAt(const Row& row) const { return row.line == openLine_; }

 private:
  void split(std::string_view line, bool commasPart);

  std::vector<std::string_view> words_;
  std::vector<Row> rows_;
  int openLine_ = 0;
};

using Rows = std::span<const WordRows::Row>;

/// Empty unless the word is a whole number, at least 0.
std::optional<std::int64_t> wholeNumber(std::string_view word);

}  // namespace duetime
