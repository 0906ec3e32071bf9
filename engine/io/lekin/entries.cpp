#include "io/lekin/entries.hpp"

#include <algorithm>
#include <set>

#include "io/text/words.hpp"

namespace duetime::lekin {
namespace {

/// A line without a colon is all key.
Entry entryOf(std::string_view line, int number) {
  constexpr std::size_t kLongestKey = 40;
  const std::size_t colon = std::min(line.find(':'), line.size());
  std::string key = folded(trimmed(line.substr(0, colon)).substr(0, kLongestKey));
  if (isOneOf(key, "work center|workcentre|work centre")) key = "workcenter";
  return {std::move(key), trimmed(line.substr(std::min(colon + 1, line.size()))), number};
}

}  // namespace

std::optional<FileKind> kindOf(std::string_view text) {
  constexpr std::size_t kBytesToSearch = 20'000;
  std::set<std::string> seen;
  for (text = text.substr(0, kBytesToSearch); !text.empty();) {
    const Entry entry = entryOf(takeLine(text), 0);
    const auto has = [&](const char* key) { return seen.contains(key); };
    // A job of the typed form may have any of these names, but not such a value.
    if (entry.key == "shop" && isOneOf(folded(entry.value), "single|flow|job")) seen.insert("shop");
    if (isOneOf(entry.key, "ordinary|flexible") && entry.value.empty()) seen.insert("kind");
    if (entry.key == "job" && has("shop")) return FileKind::kJobs;
    if (entry.key == "workcenter" && has("kind")) return FileKind::kMachines;
    if (entry.key == "oper" && has("schedule") && has("machine")) return FileKind::kSchedules;
    if (entry.key == "oper" && has("job")) {
      const auto fields = fieldsOf(entry.value);
      if (fields.size() > 1 && parseFixed(fields[1], 0)) return FileKind::kJobs;
    }
    if (isOneOf(entry.key, "job|schedule|machine")) seen.insert(entry.key);
  }
  return std::nullopt;
}

std::optional<Entry> Entries::next() {
  while (!rest_.empty()) {
    line_ += 1 + skipLineEnds(rest_);
    const std::string_view line = trimmed(takeLine(rest_));
    if (line.empty() || line.starts_with('#')) continue;
    Entry entry = entryOf(line, line_);
    hasBegun_ = hasBegun_ || entry.key == firstKey_;
    if (!hasBegun_ && isOneOf(entry.key, "oper|machine|release|due|weight|status|setup")) {
      throw InputError(line_, quote(line) + " stands before the first " + std::string(firstKey_));
    }
    if (!hasBegun_ || isOneOf(entry.key, "rgb|time|comment|comments")) continue;
    if (line.find(':') == std::string_view::npos) {
      throw InputError(line_, "a line of LEKIN's reads \"Key: value\", not " + quote(line));
    }
    return entry;
  }
  return std::nullopt;
}

std::string_view nameIn(const Entry& entry) {
  if (entry.value.empty()) throw InputError(entry.line, "this " + entry.key + " has no name");
  return entry.value;
}

std::vector<std::string_view> fieldsOf(std::string_view value) {
  constexpr std::size_t kMostFields = 8;
  std::vector<std::string_view> fields;
  for (std::size_t end = 0; end != std::string_view::npos && fields.size() < kMostFields;) {
    end = value.find(';');
    fields.push_back(trimmed(value.substr(0, end)));
    value.remove_prefix(end + 1);
  }
  return fields;
}

void noteUnknown(const Entry& entry, Reading& reading) {
  constexpr std::size_t kMostNotices = 3;
  auto& notices = reading.notices;
  const std::string notice = "Lines with the key " + quote(entry.key) + " were not used.";
  if (notices.size() < kMostNotices && std::find(notices.begin(), notices.end(), notice) == notices.end()) {
    notices.push_back(notice);
  }
}

}  // namespace duetime::lekin
