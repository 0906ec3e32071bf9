#pragma once

#include <deque>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace duetime::gtfs {

/// Splits a comma-separated table that arrives in pieces, and keeps no more of it than one unfinished row.
class RowStream {
 public:
  /// Gets each row that is not blank, and its line. The cells have no spaces around them, and last only for the call.
  using Visit = std::function<void(std::span<const std::string_view> cells, int line)>;

  void push(std::string_view piece, bool isLast, const Visit& visit);

 private:
  bool start(bool isLast);
  /// Both return where they stopped, or null if the text ends too soon.
  const char* takeRow(const char* at, const char* end);
  const char* takeQuoted(const char* at, const char* end);

  std::string rest_;
  /// Zero until the header has come.
  char separator_ = 0;
  int line_ = 1;
  int linesInRow_ = 0;
  std::vector<std::string_view> cells_;
  std::deque<std::string> unquoted_;
};

}  // namespace duetime::gtfs
