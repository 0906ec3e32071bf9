#include "io/gtfs/feed_table.hpp"

#include <algorithm>
#include <limits>

#include "io/text/calendar.hpp"
#include "io/text/words.hpp"
#include "model/input_error.hpp"

namespace duetime::gtfs {
namespace {

bool isWellFormedUtf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const auto lead = static_cast<unsigned char>(text[at++]);
    if (lead < 0x80) continue;
    if (lead < 0xC2 || lead > 0xF4) return false;
    unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; more > 0; --more, least = 0x80, most = 0xBF) {
      const unsigned byte = at < text.size() ? static_cast<unsigned char>(text[at++]) : 0;
      if (byte < least || byte > most) return false;
    }
  }
  return true;
}

}  // namespace

std::optional<int> dayIn(std::string_view text) {
  std::string iso(text);
  if (iso.size() == 8 && std::all_of(iso.begin(), iso.end(), isDigit)) iso.insert(6, "-").insert(4, "-");
  const auto date = iso.size() == 10 && iso[4] == '-' ? parseDate(iso) : std::nullopt;
  return date ? date->dayFirst : std::nullopt;
}

std::string asUtf8(std::string_view text) {
  if (isWellFormedUtf8(text)) return std::string(text);
  std::string converted;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte >= 0x80) converted += static_cast<char>(0xC0 | byte >> 6);
    converted += static_cast<char>(byte >= 0x80 ? byte & 0xBF : byte);
  }
  return converted;
}

bool FeedTable::take(std::span<const std::string_view> cells, int line) {
  cells_ = cells;
  line_ = line;
  if (hasHeader()) return true;
  for (const std::string_view heading : wanted_) {
    const auto found =
        std::find_if(cells.begin(), cells.end(), [&](std::string_view cell) { return folded(cell) == heading; });
    if (found == cells.end() && columns_.size() < requiredCount_) {
      throw InputError(line, "the column " + quote(heading) + " is missing");
    }
    columns_.push_back(found == cells.end() ? std::numeric_limits<std::size_t>::max() : found - cells.begin());
  }
  return false;
}

void FeedTable::refuse(int column, const std::string& expected) const {
  throw InputError(line_,
                   std::string(wanted_[column]) + " must be " + expected + ", not " + quote(asUtf8((*this)[column])));
}

std::int64_t FeedTable::number(int column, std::int64_t least, std::int64_t most) const {
  const auto number = parseFixed((*this)[column], 0);
  if (number && !number->rounded && number->scaled >= least && number->scaled <= most) {
    return static_cast<std::int64_t>(number->scaled);
  }
  refuse(column, most == least + 1 ? std::to_string(least) + " or " + std::to_string(most)
                                   : "a whole number of at least " + std::to_string(least));
}

int FeedTable::day(int column) {
  const std::string text((*this)[column]);
  if (const auto known = knownDays_.find(text); known != knownDays_.end()) return known->second;
  const auto day = dayIn(text);
  if (!day) refuse(column, "a date such as 20260304");
  return knownDays_[text] = *day;
}

Milli FeedTable::time(int column) const {
  const std::string_view text = (*this)[column];
  const auto time = text.find(':') == std::string_view::npos ? std::nullopt : parseClock(text);
  if (!time || *time >= 1000 * kHourLength) refuse(column, "a time such as 06:05:00 or 25:10:00");
  return *time / kTimeUnit * kTimeUnit;
}

std::optional<Position> FeedTable::position(int column) const {
  constexpr int kPlaces = 6;
  const auto degrees = [&](int at, int most) -> std::optional<double> {
    std::string text((*this)[at]);
    std::replace(text.begin(), text.end(), ',', '.');
    const auto number = parseFixed(text, kPlaces);
    const std::int64_t limit = most * powerOfTen(kPlaces);
    if (!number || number->scaled > limit || number->scaled < -limit) return std::nullopt;
    return toDouble(static_cast<std::int64_t>(number->scaled), kPlaces);
  };
  const auto latitude = degrees(column, 90);
  const auto longitude = degrees(column + 1, 180);
  // Feeds write 0, 0 for a place that they do not know.
  if (!latitude || !longitude || (*latitude == 0 && *longitude == 0)) return std::nullopt;
  return Position{*latitude, *longitude};
}

}  // namespace duetime::gtfs
