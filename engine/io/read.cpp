#include "io/read.hpp"

#include <algorithm>
#include <unordered_set>

#include "io/json_reader.hpp"
#include "io/standard_text_reader.hpp"
#include "io/timetable/listed_reader.hpp"
#include "io/timetable/printed_reader.hpp"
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

Reading readByContent(std::string_view text, const ReadOptions& options) {
  const char first = text[text.find_first_not_of(" \t\n")];
  if (first == '{' || first == '[') return readJson(text);
  if (const auto table = findTable(text, options)) {
    if (table->form == TableForm::kListedTimetable) return readListedTimetable(*table, options);
    if (table->form == TableForm::kPrintedTimetable) return readPrintedTimetable(*table, options);
  }
  return readStandardText(text);
}

}  // namespace

Reading readInstance(std::string text, std::string_view fileName) {
  return readInstance(std::move(text), ReadOptions{.fileName = std::string(fileName)});
}

Reading readInstance(std::string text, const ReadOptions& options) {
  if (std::ssize(text) > limits::kInputBytes) throw InputError("the input is larger than the limit of 100 MB");
  normalize(text);
  refuseBinary(text);
  if (text.find_first_not_of(" \t\n") == std::string::npos) throw InputError("the input is empty");

  Reading reading = readByContent(text, options);
  if (reading.draft.name.empty()) reading.draft.name = stem(options.fileName);
  if (reading.draft.name.empty()) reading.draft.name = "Untitled";
  noteRepeatedJobName(reading);
  return reading;
}

void checkInstanceChoice(const Draft& draft, std::string_view choice) {
  if (choice == "1" || choice == draft.name) return;
  throw InputError("there is no instance " + quote(choice) + "; the input holds only " + quote(draft.name));
}

}  // namespace duetime
