#include "io/benchmark/word_rows.hpp"

#include <algorithm>

#include "io/text/words.hpp"
#include "model/decimal.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

/// The widest form, the flexible one, has a word for each operation and two for each option.
constexpr auto kMostWords = static_cast<std::size_t>(2 * limits::kOperations + 2 * limits::kOptions);

bool looksLikeNumber(std::string_view word) {
  const auto isLetter = [](char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z' && (byte | 0x20) != 'e'; };
  const std::size_t first = word.find_first_not_of("+-.");
  return first < 3 && isDigit(word[first]) && isDigit(word.back() == '.' ? word[first] : word.back()) &&
         std::none_of(word.begin(), word.end(), isLetter) && word.find_first_of(":/") == std::string_view::npos;
}

/// Commas part words if a row of numbers has one that is not between digits, or has nothing else to part them.
bool commasPartWords(std::string_view text) {
  constexpr int kLinesToSample = 200;
  for (int count = 0; count < kLinesToSample && !text.empty(); ++count) {
    std::string_view line = takeLine(text);
    line = trimmed(line.substr(0, line.find('#')));
    if (line.find(',') == std::string_view::npos ||
        line.find_first_not_of("0123456789.,;-\" \t") != std::string_view::npos) {
      continue;
    }
    if (line.find_first_of(" \t;") == std::string_view::npos) return true;
    for (std::size_t at = line.find(','); at != std::string_view::npos; at = line.find(',', at + 1)) {
      if (at == 0 || at + 1 == line.size() || !isDigit(line[at - 1]) || !isDigit(line[at + 1])) return true;
    }
  }
  return false;
}

}  // namespace

std::string WordRows::Row::label() const {
  std::string text;
  for (const std::string_view word : words.first(std::min<std::size_t>(words.size(), 6))) {
    text.append(text.empty() ? "" : " ").append(folded(word.substr(0, 40)));
  }
  if (text.ends_with(':')) text.pop_back();
  return std::string(trimmed(text));
}

WordRows::WordRows(std::string_view text) {
  const bool commasPart = commasPartWords(text);
  std::vector<std::size_t> ends;
  bool hasData = false;
  for (int line = 1; !text.empty(); ++line) {
    line += skipLineEnds(text);
    const std::size_t left = text.size();
    const std::string_view content = takeLine(text);
    if (content.size() == left) openLine_ = line;
    const std::size_t first = words_.size();
    split(content.substr(0, std::min(content.find('#'), 16 * kMostWords)), commasPart);
    if (words_.size() == first) continue;
    if (words_.size() > kMostWords) {
      throw InputError(line, "there are more operations than the limit of 1,000,000, or more options than 2,000,000");
    }
    const auto words = std::span(words_).subspan(first);
    const bool isData =
        hasData ? looksLikeNumber(words.front()) : std::all_of(words.begin(), words.end(), looksLikeNumber);
    hasData = hasData || isData;
    rows_.push_back({{}, line, isData});
    ends.push_back(words_.size());
  }
  for (std::size_t row = 0, first = 0; row < rows_.size(); first = ends[row++]) {
    rows_[row].words = std::span(words_).subspan(first, ends[row] - first);
  }
}

void WordRows::split(std::string_view line, bool commasPart) {
  // Where cells are parted by something else, a non-breaking space inside one groups thousands.
  const bool hasCells = line.find_first_of(";\t") != std::string_view::npos;
  const auto groupsThousands = [&](std::string_view rest, std::size_t length) {
    return hasCells && length > 1 && rest.find_first_not_of("0123456789", length) == length + 3;
  };
  bool isQuoted = false;
  std::size_t start = 0;
  for (std::size_t at = 0; at <= line.size() && words_.size() <= kMostWords;) {
    const char byte = at < line.size() ? line[at] : ' ';
    std::size_t gap = 0;
    if (static_cast<unsigned char>(byte) <= ' ' || byte == ';' || byte == '"' ||
        (byte == ',' && commasPart && !isQuoted)) {
      gap = 1;
    } else if (!isDigit(byte)) {
      gap = leadingSpace(line.substr(at));
      if (at > start && groupsThousands(line.substr(at), gap)) gap = 0;
    }
    isQuoted = isQuoted != (byte == '"');
    if (gap > 0 && at > start) words_.push_back(line.substr(start, at - start));
    at += std::max<std::size_t>(gap, 1);
    if (gap > 0) start = at;
  }
}

std::optional<std::int64_t> wholeNumber(std::string_view word) {
  const auto number = parseFixed(word, 0);
  if (!number || number->rounded || number->scaled < 0) return std::nullopt;
  return static_cast<std::int64_t>(std::min<Wide>(number->scaled, powerOfTen(18)));
}

}  // namespace duetime
