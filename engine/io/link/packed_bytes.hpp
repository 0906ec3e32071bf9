#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "model/input_error.hpp"
#include "model/instance.hpp"
#include "model/limits.hpp"
#include "what_if/changes.hpp"

/// The numbers and texts of which a link's bytes consist.
namespace duetime::packing {

/// Seven bits a byte, the lowest first; the top bit says that more follow.
inline std::string number(std::int64_t value) {
  std::string bytes;
  for (; value >= 0x80; value /= 0x80) bytes += static_cast<char>(0x80 + value % 0x80);
  return bytes + static_cast<char>(value);
}

inline std::string text(const std::string& value) { return number(std::ssize(value)) + value; }

/// Leaves 0 for "none".
inline std::int64_t signedCode(std::int64_t value) { return value >= 0 ? 2 * value + 1 : -2 * value; }

inline void require(bool condition) {
  if (!condition) throw InputError("the link's content is not a Duetime instance");
}

inline Milli scaled(std::int64_t number, std::int64_t scale) {
  require(std::abs(number) < powerOfTen(18) / scale);
  return number * scale;
}

class Bytes {
 public:
  explicit Bytes(std::string_view bytes) : rest_(bytes) {}

  bool atEnd() const { return rest_.empty(); }

  std::int64_t number() {
    std::uint64_t value = 0;
    for (unsigned shift = 0;; shift += 7) {
      require(!rest_.empty() && shift < 56);
      const auto byte = static_cast<unsigned char>(rest_.front());
      rest_.remove_prefix(1);
      value |= std::uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80U) return static_cast<std::int64_t>(value);
    }
  }

  std::string text() {
    const std::int64_t length = number();
    require(length <= std::ssize(rest_));
    std::string text(rest_.substr(0, static_cast<std::size_t>(length)));
    rest_.remove_prefix(text.size());
    return text;
  }

  /// Takes the tag if it comes next.
  bool take(char tag) {
    if (!rest_.starts_with(tag)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  /// The column's `count` numbers times `scale`, or as many defaults if it was left out.
  std::vector<std::int64_t> column(char tag, std::int64_t count, std::int64_t byDefault, std::int64_t scale = 1) {
    std::vector<std::int64_t> numbers(static_cast<std::size_t>(count), byDefault);
    if (take(tag)) std::generate(numbers.begin(), numbers.end(), [&] { return scaled(number(), scale); });
    return numbers;
  }

  std::vector<std::string> names(std::int64_t count) {
    const bool numbered = number() == 0;
    const std::string prefix = numbered ? text() : "";
    require(std::ssize(prefix) <= limits::kInputBytes / count);
    std::vector<std::string> names;
    for (int number = 1; number <= count; ++number)
      names.push_back(numbered ? prefix + std::to_string(number) : text());
    return names;
  }

 private:
  std::string_view rest_;
};

inline std::int64_t fromSignedCode(std::int64_t code) { return code % 2 == 1 ? code / 2 : -code / 2; }

inline std::int32_t atMost(std::int64_t number, std::int64_t most) {
  require(number <= most);
  return static_cast<std::int32_t>(number);
}

/// All that a real shop adds to the columns of a classic one, or nothing if there is no such thing.
std::string packShop(const Instance& instance);
void readShop(Bytes& bytes, Milli tick, Draft& draft);

/// All fields but the kind of a change that version 1 does not know.
std::string packChange(Change change);
void readChange(Bytes& bytes, Change& change);

}  // namespace duetime::packing
