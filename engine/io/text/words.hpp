#pragma once

#include <string>
#include <string_view>

namespace duetime {

constexpr bool isDigit(char byte) { return byte >= '0' && byte <= '9'; }

/// The length in bytes of the space that the text starts with, or 0. Non-breaking and zero-width spaces count.
std::size_t leadingSpace(std::string_view text);

std::string_view trimmed(std::string_view text);

/// A key under which names that differ only in case, width or spaces are equal. It knows the case of Latin, Greek,
/// Cyrillic and Armenian letters.
std::string folded(std::string_view text);

/// Whether the word is one of those in the list, which are separated by "|".
bool isOneOf(std::string_view word, std::string_view list);

/// Removes the first line and its line feed, and returns it without.
std::string_view takeLine(std::string_view& text);

/// Removes the line feeds at the start, and returns their number.
int skipLineEnds(std::string_view& text);

/// Removes the prefix if the text starts with it.
bool consume(std::string_view& text, std::string_view prefix);

}  // namespace duetime
