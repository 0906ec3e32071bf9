#include "io/gtfs/row_stream.hpp"

#include <algorithm>

#include "model/input_error.hpp"

namespace duetime::gtfs {
namespace {

constexpr std::size_t kLongestFeedRow = 1'000'000;

}  // namespace

void RowStream::push(std::string_view piece, bool isLast, const Visit& visit) {
  rest_.append(piece);
  if (isLast) rest_.append("\n");
  if (separator_ != 0 || start(isLast)) {
    const char* at = rest_.data();
    // A carriage return at the end may yet be followed by its line feed.
    const char* const end = at + rest_.size() - (rest_.ends_with('\r') ? 1 : 0);
    while (const char* const next = takeRow(at, end)) {
      const auto isFilled = [](std::string_view cell) { return !cell.empty(); };
      if (std::any_of(cells_.begin(), cells_.end(), isFilled)) visit(cells_, line_);
      line_ += linesInRow_;
      at = next;
    }
    rest_.erase(0, at - rest_.data());
  }
  if (isLast && !rest_.empty()) throw InputError(line_, "a quotation mark is never closed");
  if (rest_.size() > kLongestFeedRow) throw InputError(line_, "a row is past the limit of 1 MB; is a quote left open?");
}

/// A spreadsheet may have saved the table with semicolons or tabs.
bool RowStream::start(bool isLast) {
  if (rest_.starts_with("\xEF\xBB\xBF")) rest_.erase(0, 3);
  const std::size_t mark = rest_.find_first_of(",;\t");
  if (mark == std::string::npos && !isLast) return false;
  separator_ = mark == std::string::npos ? ',' : rest_[mark];
  return true;
}

const char* RowStream::takeRow(const char* at, const char* end) {
  cells_.clear();
  if (!unquoted_.empty()) unquoted_.clear();
  linesInRow_ = 1;
  const char separator = separator_;
  for (;; ++at) {
    while (at != end && *at == ' ') ++at;
    const char* first = at;
    const bool isQuoted = at != end && *at == '"';
    if (isQuoted) first = at = takeQuoted(at + 1, end);
    if (at == nullptr) return nullptr;
    while (at != end && *at != separator && *at != '\n' && *at != '\r') ++at;
    if (at == end) return nullptr;
    const char* last = at;
    if (isQuoted) {
      const std::string& cell = unquoted_.back().append(first, at);
      first = cell.data();
      last = first + cell.size();
      while (first != last && *first == ' ') ++first;
    }
    while (last != first && last[-1] == ' ') --last;
    cells_.emplace_back(first, last - first);
    if (*at != separator) return at + (*at == '\r' && at + 1 != end && at[1] == '\n' ? 2 : 1);
  }
}

const char* RowStream::takeQuoted(const char* at, const char* end) {
  for (std::string& cell = unquoted_.emplace_back();; cell += '"', ++at) {
    const char* const first = at;
    for (; at != end && *at != '"'; ++at) linesInRow_ += *at == '\n' ? 1 : 0;
    if (end - at < 2) return nullptr;
    cell.append(first, at);
    if (*++at != '"') return at;
  }
}

}  // namespace duetime::gtfs
