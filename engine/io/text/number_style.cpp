#include "io/text/number_style.hpp"

#include <algorithm>

#include "io/text/words.hpp"
#include "model/decimal.hpp"

namespace duetime {
namespace {

/// The length of the thousands separator that the text starts with, or 0.
std::size_t groupSeparator(std::string_view text, char decimalMark) {
  if (text.starts_with(decimalMark == '.' ? ',' : '.') || text.starts_with('\'')) return 1;
  return text.starts_with("’") ? std::string_view("’").size() : leadingSpace(text);
}

std::optional<std::string> readWithMark(std::string_view text, char decimalMark) {
  const std::string narrow = text.starts_with('\xEF') ? folded(text) : "";
  if (!narrow.empty()) text = narrow;
  std::string plain = consume(text, "-") || consume(text, "−") ? "-" : "";
  const auto takeGroup = [&] {
    const std::size_t length = std::min(text.size(), text.find_first_not_of("0123456789"));
    plain += text.substr(0, length);
    text.remove_prefix(length);
    return length;
  };
  const bool mayGroup = !text.starts_with('0');
  const std::size_t lead = takeGroup();
  std::size_t group = 3;
  while (const std::size_t separator = groupSeparator(text, decimalMark)) {
    text.remove_prefix(separator);
    group = takeGroup();
    // In India, all groups but the last have two digits.
    if (!mayGroup || lead < 1 || lead > 3 || group < 2 || group > 3) return std::nullopt;
  }
  if (text.starts_with(decimalMark)) {
    plain += '.';
    text.remove_prefix(1);
  }
  plain += text;
  if (group != 3 || !parseFixed(plain, 0)) return std::nullopt;
  return plain;
}

}  // namespace

void DecimalMarkFinder::observe(std::string_view text, int line) {
  if (text.find_first_of(".,") == std::string_view::npos) {
    hasWholeNumber_ = hasWholeNumber_ || !text.empty();
    return;
  }
  const bool withPoint = readWithMark(text, '.').has_value();
  const bool withComma = readWithMark(text, ',').has_value();
  if (withPoint != withComma) (withPoint ? hasPoint_ : hasComma_) = true;
  hasFinalZero_ = hasFinalZero_ || (withPoint && withComma && text.ends_with('0'));
  if (withPoint && withComma && doubtful_.empty()) {
    doubtful_ = text;
    doubtfulLine_ = line;
  }
}

char DecimalMarkFinder::decide(const ReadOptions& options, std::optional<char> usual) const {
  if (options.decimalMark) return *options.decimalMark;
  if (hasPoint_ != hasComma_ || doubtful_.empty()) return hasComma_ ? ',' : '.';
  if (!hasPoint_ && usual && doubtful_.find(*usual) != std::string::npos) return *usual;
  // A file that writes 4 and not 4,000 would write 1,2 and not 1,200.
  if (!hasPoint_ && hasWholeNumber_ && hasFinalZero_) return doubtful_.find(',') != std::string::npos ? '.' : ',';
  const std::string withPoint = plainNumber(doubtful_, '.');
  const std::string withComma = plainNumber(doubtful_, ',');
  throw Ambiguity(doubtfulLine_,
                  "the number " + quote(doubtful_) + " is " + withPoint + " with a decimal point, and " + withComma +
                      " with a decimal comma",
                  "decimal", {{"point", "Decimal point: " + withPoint}, {"comma", "Decimal comma: " + withComma}});
}

std::string plainNumber(std::string_view text, char decimalMark) {
  if (std::all_of(text.begin(), text.end(), isDigit)) return std::string(text);
  if (auto plain = readWithMark(text, decimalMark)) return std::move(*plain);
  // 4.5 among decimal commas can still mean only one thing.
  return readWithMark(text, decimalMark == '.' ? ',' : '.').value_or(std::string(text));
}

}  // namespace duetime
