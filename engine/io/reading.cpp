#include "io/reading.hpp"

#include "model/input_error.hpp"

namespace duetime {

std::int64_t NumberReader::read(std::string_view text, std::string_view what, int line, int places) {
  const auto number = parseFixed(text, places);
  if (!number) throw InputError(line, std::string(what) + " must be a number, not " + quote(text));
  if (number->scaled >= powerOfTen(18) || -number->scaled >= powerOfTen(18)) {
    throw InputError(line, std::string(what) + " " + quote(text) + " is past the limit of " +
                               std::to_string(18 - places) + " digits");
  }
  const auto scaled = static_cast<std::int64_t>(number->scaled);
  if (number->rounded && roundedCount_++ == 0) {
    firstRounded_ = quote(text) + " on line " + std::to_string(line) + ", to " + formatFixed(scaled, places);
  }
  return scaled;
}

void NumberReader::addNoticeTo(Reading& reading) const {
  if (roundedCount_ == 0) return;
  reading.notices.push_back("Times keep 3 decimals and weights 6, so " + counted(roundedCount_, "number") +
                            (roundedCount_ == 1 ? " was rounded: " : " were rounded, the first being ") +
                            firstRounded_ + ".");
}

}  // namespace duetime
