#include "io/read.hpp"

#include <algorithm>
#include <unordered_set>

#include "io/json_reader.hpp"
#include "io/standard_text_reader.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

/// Drops byte-order marks at the start and makes every line end in one line feed, so that no reader has to.
void normalize(std::string& text) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  std::size_t from = 0;
  while (std::string_view(text).substr(from).starts_with(kByteOrderMark)) from += kByteOrderMark.size();
  std::size_t length = 0;
  for (; from < text.size(); ++from) {
    if (text[from] == '\r' && from + 1 < text.size() && text[from + 1] == '\n') continue;
    text[length++] = text[from] == '\r' ? '\n' : text[from];
  }
  text.resize(length);
}

void refuseBinary(std::string_view text) {
  const auto isControl = [](char byte) { return byte >= 0 && byte < '\t'; };
  const auto control = std::find_if(text.begin(), text.end(), isControl) - text.begin();
  if (control == std::ssize(text)) return;
  const auto line = 1 + std::count(text.begin(), text.begin() + control, '\n');
  throw InputError(static_cast<int>(line), "this is binary data, not Duetime JSON or standard job-shop text");
}

std::string stem(std::string_view path) {
  path.remove_prefix(path.find_last_of("/\\") + 1);
  const std::size_t dot = path.rfind('.');
  return std::string(dot == 0 ? path : path.substr(0, dot));
}

void noteRepeatedJobName(Reading& reading) {
  std::unordered_set<std::string_view> names;
  for (const auto& job : reading.draft.jobs) {
    if (names.insert(job.name).second) continue;
    reading.notices.push_back("Several jobs are named " + quote(job.name) + "; they stay separate jobs.");
    return;
  }
}

}  // namespace

Reading readInstance(std::string text, std::string_view fileName) {
  if (std::ssize(text) > limits::kInputBytes) throw InputError("the input is larger than the limit of 100 MB");
  normalize(text);
  refuseBinary(text);
  const std::size_t start = text.find_first_not_of(" \t\n");
  if (start == std::string::npos) throw InputError("the input is empty");

  Reading reading = text[start] == '{' || text[start] == '[' ? readJson(text) : readStandardText(text);
  if (reading.draft.name.empty()) reading.draft.name = stem(fileName);
  if (reading.draft.name.empty()) reading.draft.name = "Untitled";
  noteRepeatedJobName(reading);
  return reading;
}

void checkInstanceChoice(const Draft& draft, std::string_view choice) {
  if (choice == "1" || choice == draft.name) return;
  throw InputError("there is no instance " + quote(choice) + "; the input holds only " + quote(draft.name));
}

}  // namespace duetime
