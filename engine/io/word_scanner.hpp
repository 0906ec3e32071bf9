#pragma once

#include <string_view>

namespace duetime {

/// Walks the words of a text line by line, without copying. Skips blank lines and comments that start with #.
class WordScanner {
 public:
  explicit WordScanner(std::string_view text) : rest_(text) {}

  /// Moves to the next line that has a word. False at the end of the text.
  bool nextLine();
  /// The next word of the current line, or nothing at its end.
  std::string_view nextWord();

  int line() const { return line_; }
  /// Whether the text stops on the current line, with no line end.
  bool endsAbruptly() const { return !terminated_; }

 private:
  void skipSpaces();

  std::string_view rest_;
  std::string_view current_;
  int line_ = 0;
  bool terminated_ = true;
};

}  // namespace duetime
