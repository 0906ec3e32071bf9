#include "model/input_error.hpp"

#include <cctype>

namespace duetime {
namespace {

std::string sentence(int line, std::string cause) {
  if (line > 0) return "Line " + std::to_string(line) + ": " + cause + ".";
  cause[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(cause[0])));
  return cause + ".";
}

bool continuesCharacter(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

}  // namespace

InputError::InputError(int line, std::string cause)
    : std::runtime_error(sentence(line, std::move(cause))), line_(line) {}

InputError InputError::within(const std::string& place) const {
  std::string message = what();
  message[0] = static_cast<char>(std::tolower(static_cast<unsigned char>(message[0])));
  message = place + (line_ > 0 ? ", " : ": ") + message;
  message[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(message[0])));
  return {message, line_};
}

std::string quote(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::size_t length = std::min(text.size(), kLongest);
  while (length > 0 && length < text.size() && continuesCharacter(text[length])) --length;
  std::string shown = "\"";
  for (const char byte : text.substr(0, length)) shown += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
  return shown + (length < text.size() ? "...\"" : "\"");
}

std::string counted(std::int64_t count, std::string_view noun) {
  std::string digits = std::to_string(count);
  for (auto at = std::ssize(digits) - 3; at > (count < 0 ? 1 : 0); at -= 3) digits.insert(at, ",");
  return digits + " " + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace duetime
