#include "io/text/words.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace duetime {
namespace {

constexpr std::array<std::string_view, 9> kWideSpaces{"\u00A0", "\u2002", "\u2003", "\u2007", "\u2009",
                                                      "\u200B", "\u202F", "\u3000", "\uFEFF"};

constexpr bool isAsciiSpace(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }
constexpr bool isAscii(char byte) { return static_cast<unsigned char>(byte) < 0x80U; }

std::size_t trailingSpace(std::string_view text) {
  if (text.empty() || isAscii(text.back())) return !text.empty() && isAsciiSpace(text.back()) ? 1 : 0;
  for (const std::string_view space : kWideSpaces) {
    if (text.ends_with(space)) return space.size();
  }
  return 0;
}

constexpr char smallAscii(char byte) {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte + ('a' - 'A')) : byte;
}

/// East Asian keyboards type ASCII's characters in a wide form, from U+FF01 to U+FF5E.
std::optional<char> narrowForm(std::string_view text) {
  if (text.size() < 3 || !(text.starts_with("\xEF\xBC") || text.starts_with("\xEF\xBD"))) return std::nullopt;
  const unsigned offset = (text[1] == '\xBD' ? 0x40U : 0U) + (static_cast<unsigned char>(text[2]) & 0x3FU);
  return offset >= 1 && offset <= 0x5E ? std::optional(static_cast<char>(offset + 0x20)) : std::nullopt;
}

/// For letters of two bytes in UTF-8, whose small forms also have two.
unsigned smallLetter(unsigned letter) {
  const auto within = [&](unsigned first, unsigned last) { return letter >= first && letter <= last; };
  if ((within(0xC0, 0xDE) && letter != 0xD7) || within(0x391, 0x3AB) || within(0x410, 0x42F)) return letter + 0x20;
  if (within(0x400, 0x40F)) return letter + 0x50;
  if (within(0x531, 0x556)) return letter + 0x30;
  if (within(0x388, 0x38A)) return letter + 0x25;
  if (within(0x38E, 0x38F)) return letter + 0x3F;
  if (within(0x139, 0x148) || within(0x179, 0x17E)) return letter + letter % 2;
  if (within(0x100, 0x12F) || within(0x132, 0x177) || within(0x218, 0x21B) || within(0x48A, 0x4BF)) return letter | 1U;
  if (letter == 0x386) return 0x3AC;
  if (letter == 0x38C) return 0x3CC;
  return letter == 0x3C2 ? 0x3C3 : letter;
}

}  // namespace

std::size_t leadingSpace(std::string_view text) {
  if (text.empty() || isAscii(text.front())) return !text.empty() && isAsciiSpace(text.front()) ? 1 : 0;
  for (const std::string_view space : kWideSpaces) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

std::string_view trimmed(std::string_view text) {
  while (const std::size_t length = leadingSpace(text)) text.remove_prefix(length);
  while (const std::size_t length = trailingSpace(text)) text.remove_suffix(length);
  return text;
}

std::string folded(std::string_view text) {
  std::string key;
  for (text = trimmed(text); !text.empty();) {
    const auto byte = static_cast<unsigned char>(text.front());
    std::size_t length = leadingSpace(text);
    if (length > 0) {
      if (!key.ends_with(' ')) key += ' ';
    } else if (const auto ascii = narrowForm(text)) {
      key += smallAscii(*ascii);
      length = 3;
    } else if (byte >= 0xC2U && byte < 0xE0U && text.size() > 1) {
      const unsigned letter = smallLetter((byte & 0x1FU) << 6U | (static_cast<unsigned char>(text[1]) & 0x3FU));
      key += {static_cast<char>(0xC0U | letter >> 6U), static_cast<char>(0x80U | (letter & 0x3FU))};
      length = 2;
    } else {
      key += smallAscii(text.front());
      length = 1;
    }
    text.remove_prefix(length);
  }
  return key;
}

bool isOneOf(std::string_view word, std::string_view list) {
  for (std::size_t end = 0; end != std::string_view::npos; list.remove_prefix(end + 1)) {
    end = list.find('|');
    if (list.substr(0, end) == word) return true;
  }
  return false;
}

std::string_view takeLine(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

int skipLineEnds(std::string_view& text) {
  const std::size_t count = std::min(text.size(), text.find_first_not_of('\n'));
  text.remove_prefix(count);
  return static_cast<int>(count);
}

bool consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

}  // namespace duetime
