#include "io/word_scanner.hpp"

namespace duetime {
namespace {

/// The length in bytes of the space at the start of the text, or 0. Pasted text brings non-breaking ones.
std::size_t spaceLength(std::string_view text) {
  if (text.empty()) return 0;
  // 0x1A ends a DOS text file.
  if (static_cast<unsigned char>(text.front()) <= ' ') return 1;
  if (text.starts_with("\xC2\xA0")) return 2;
  return text.starts_with("\xE2\x80\xAF") ? 3 : 0;
}

}  // namespace

void WordScanner::skipSpaces() {
  while (const std::size_t length = spaceLength(current_)) current_.remove_prefix(length);
}

bool WordScanner::nextLine() {
  while (!rest_.empty()) {
    const std::size_t end = rest_.find('\n');
    terminated_ = end != std::string_view::npos;
    current_ = rest_.substr(0, end);
    rest_.remove_prefix(terminated_ ? end + 1 : rest_.size());
    current_ = current_.substr(0, current_.find('#'));
    ++line_;
    skipSpaces();
    if (!current_.empty()) return true;
  }
  return false;
}

std::string_view WordScanner::nextWord() {
  std::size_t length = 0;
  while (length < current_.size() && spaceLength(current_.substr(length)) == 0) ++length;
  const std::string_view word = current_.substr(0, length);
  current_.remove_prefix(length);
  skipSpaces();
  return word;
}

}  // namespace duetime
