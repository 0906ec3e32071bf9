#include "io/read.hpp"

#include <algorithm>

#include "io/benchmark/benchmark_reader.hpp"
#include "io/benchmark/one_stage.hpp"
#include "io/code/code_reader.hpp"
#include "io/json/any_json.hpp"
#include "io/lekin/lekin_reader.hpp"
#include "io/table/layouts.hpp"
#include "io/table/operations_reader.hpp"
#include "io/table/side_sheet.hpp"
#include "io/table/split_tables.hpp"
#include "io/table/workbook_reader.hpp"
#include "io/text/plain_table.hpp"
#include "io/text/words.hpp"
#include "io/timetable/listed_reader.hpp"
#include "io/timetable/printed_reader.hpp"
#include "io/typed/typed_form.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

/// Drops byte-order marks at the start and makes every line end in one line feed, so that no reader has to.
void normalize(std::string& text) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  // 0x1A ends a DOS text file.
  if (text.ends_with('\x1A')) text.pop_back();
  std::size_t from = 0;
  while (std::string_view(text).substr(from).starts_with(kByteOrderMark)) from += kByteOrderMark.size();
  std::size_t length = 0;
  for (; from < text.size(); ++from) {
    if (text[from] == '\r' && from + 1 < text.size() && text[from + 1] == '\n') continue;
    text[length++] = text[from] == '\r' ? '\n' : text[from];
  }
  text.resize(length);
  if (!trimmed(text).starts_with('{')) keepFencedText(text);
}

void refuseBinary(std::string_view text) {
  const auto isControl = [](char byte) { return byte >= 0 && byte < '\t'; };
  const auto control = std::find_if(text.begin(), text.end(), isControl) - text.begin();
  if (control == std::ssize(text)) return;
  const auto line = 1 + std::count(text.begin(), text.begin() + control, '\n');
  throw InputError(static_cast<int>(line), "this is binary data, not text, a workbook or an archive");
}

/// The preview of an input that has no columns.
Ambiguity firstLinesOf(std::string_view text) {
  constexpr std::size_t kMostLines = 7;
  constexpr std::size_t kLongestLine = 120;
  Ambiguity view(0, "", "columns", {});
  while (view.preview.size() < kMostLines && !text.empty()) {
    skipLineEnds(text);
    const std::string_view line = takeLine(text);
    std::size_t end = std::min(line.size(), kLongestLine);
    while (end > 0 && end < line.size() && (static_cast<unsigned char>(line[end]) & 0xC0U) == 0x80U) --end;
    view.preview.push_back({std::string(line.substr(0, end))});
  }
  return view;
}

/// Other layouts of tables, typed jobs, rows of numbers, or failing those whatever can be said about the text.
Reading readLooseText(std::string_view text, std::string_view cells, const ReadOptions& options) {
  constexpr std::size_t kBytesToSearch = 200'000;
  const WordRows start(text.substr(0, kBytesToSearch));
  if (start.rows().empty() && text.size() <= kBytesToSearch) throw InputError("the input holds nothing but comments");
  const bool hasNumbers =
      std::any_of(start.rows().begin(), start.rows().end(), [](const auto& row) { return row.isData; });
  if (!hasBenchmarkLabels(start)) {
    if (auto table = findOtherLayout(cells, options)) return readOperationsTable(std::move(*table), options);
    if (!hasNumbers && looksTyped(text)) return readTypedForm(text, options);
    askAboutUnknownTable(cells, options);
  }
  if (hasNumbers || start.rows().empty()) return readBenchmark(WordRows(text), options);
  throw InputError(start.rows().front().line,
                   "the format is not recognised at " + quote(start.rows().front().words.front()) +
                       "; a table needs the headings job, machine and duration, and a typed job looks like "
                       "\"Chair: Saw 4, Lathe 2; due 9\"");
}

/// Text that may hold tables.
Reading readText(std::string_view text, const ReadOptions& options) {
  const auto unruled = withoutRules(text);
  const std::string_view cells = unruled ? *unruled : text;
  // With the user's columns, any line with commas passes for a header.
  if (looksLikeCode(text) && !findTable(cells, {})) return readCode(text, options);
  if (cells.size() <= kMostBytesToSplit && !hasBenchmarkLabels(WordRows(text.substr(0, 2000)))) {
    const std::array sheets{Part{"", std::string(cells)}};
    if (auto reading = readLinkedSheets(sheets, options)) return std::move(*reading);
  }
  auto table = findTable(cells, options);
  if (!table) return readLooseText(text, cells, options);
  if (table->form == TableForm::kListedTimetable) return readListedTimetable(*table, options);
  if (table->form == TableForm::kPrintedTimetable) return readPrintedTimetable(*table, options);
  return readOperationsTable(std::move(*table), options);
}

Reading readByContent(std::string_view text, const ReadOptions& options) {
  refuseBinary(text);
  if (trimmed(text).empty()) throw InputError("the input is empty");
  if (trimmed(text).starts_with('{')) return isBracedCode(text) ? readCode(text, options) : readAnyJson(text, options);
  if (isLekinFile(text)) return readLekin(std::vector<Part>{{options.fileName, std::string(text)}}, options);
  Reading reading = hasSetupSections(text) ? readSetupSections(WordRows(text)) : readText(text, options);
  if (reading.tables.empty()) reading.tables.push_back(firstLinesOf(text));
  return reading;
}

/// What a look at each of several parts found.
struct Survey {
  /// For each instance its name, its part, and its number within that part.
  std::vector<std::string> names;
  std::vector<std::pair<const Part*, std::size_t>> sources;
  std::optional<SavedResult> saved;
  std::vector<std::string> skipped;
  std::optional<InputError> firstError;
};

ReadOptions optionsFor(const Part& part, ReadOptions options, std::optional<std::string> choice) {
  options.fileName = part.name;
  options.choice = std::move(choice);
  return options;
}

Survey surveyParts(const std::vector<Part>& parts, const ReadOptions& options) {
  Survey survey;
  std::size_t largestFailure = 0;
  for (const Part& part : parts) {
    const ReadOptions own = optionsFor(part, options, std::nullopt);
    std::vector<std::string> names{numberedName(own, 0, 1)};
    try {
      Reading reading = readByContent(part.text, own);
      if (reading.draft.jobs.empty() && reading.saved) {
        survey.saved = std::move(reading.saved);
        continue;
      }
      if (!reading.instances.empty()) names = std::move(reading.instances);
    } catch (const Ambiguity& question) {
      // A table of something else is no instance, unless there is nothing better.
      if (question.option == "columns" && &part != &parts.front()) continue;
    } catch (const InputError& error) {
      survey.skipped.emplace_back(error.within(quote(part.name)).what());
      if (part.text.size() >= largestFailure) survey.firstError = error.within(quote(part.name));
      largestFailure = std::max(largestFailure, part.text.size());
      continue;
    }
    for (std::size_t index = 0; index < names.size(); ++index) survey.sources.emplace_back(&part, index);
    survey.names.insert(survey.names.end(), names.begin(), names.end());
  }
  return survey;
}

/// An exported schedule has a sheet of figures after one of its jobs. They only repeat what the other sheets say.
void dropReports(std::vector<Part>& parts) {
  const auto isSummary = [](const Part& part) {
    if (part.text.substr(0, 10).find("figure") == std::string::npos) return false;
    const SideSheet sheet(part);
    return sheet.grid().size() > 0 && sheet.grid()[0][0] == "figure" && sheet.grid()[0][1] == "value";
  };
  const auto summary = std::find_if(parts.begin() + 1, parts.end(), isSummary);
  if (summary == parts.end()) return;
  const bool followsJobs = summary - parts.begin() > 1 && (summary[-1].name == "Jobs" || summary[-1].name == "Trains");
  parts.erase(summary - (followsJobs ? 1 : 0), summary + 1);
}

/// Of the other parts, only a result has a use beside a workspace.
Reading readLekinAmong(std::span<const Part> files, const std::vector<Part>& others, const ReadOptions& options) {
  Reading reading = readLekin(files, options);
  Survey survey = surveyParts(others, options);
  if (survey.saved) reading.saved = std::move(survey.saved);
  if (!survey.sources.empty()) {
    reading.notices.push_back("Not used: " + quote(survey.sources.front().first->name) +
                              ", which is not one of LEKIN's files.");
  }
  // The choice was checked, and it may have named a schedule.
  return finishReading(std::move(reading), {});
}

}  // namespace

Reading readInstance(std::string text, std::string_view fileName) {
  return readInstance(std::move(text), ReadOptions{.fileName = std::string(fileName)});
}

Reading readInstance(std::string text, const ReadOptions& options) {
  if (std::ssize(text) > limits::kInputBytes) throw InputError("the input is larger than the limit of 100 MB");
  normalize(text);
  return finishReading(readByContent(text, options), options);
}

Reading readParts(std::vector<Part> parts, const ReadOptions& options) {
  for (Part& part : parts) normalize(part.text);
  std::erase_if(parts, [](const Part& part) { return trimmed(part.text).empty(); });
  if (parts.size() <= 1) return readInstance(parts.empty() ? "" : std::move(parts.front().text), options);
  dropReports(parts);
  if (const auto files = takeLekinFiles(parts); !files.empty()) return readLekinAmong(files, parts, options);
  if (auto reading = readLinkedSheets(parts, options)) {
    std::erase_if(parts, [](const Part& part) { return !trimmed(part.text).starts_with('{'); });
    Survey others = surveyParts(parts, options);
    reading->saved = std::move(others.saved);
    for (const auto& [part, index] : others.sources) others.skipped.push_back(quote(part->name) + ".");
    if (!others.skipped.empty()) reading->notices.push_back("Not used: " + others.skipped.front());
    return finishReading(std::move(*reading), options);
  }

  Survey survey = surveyParts(parts, options);
  if (survey.names.empty()) throw survey.firstError.value_or(InputError("none of these files holds an instance"));
  const std::size_t chosen = chooseInstance(survey.names, options);
  const auto [part, index] = survey.sources[chosen];
  const ReadOptions own = optionsFor(*part, options, std::to_string(index + 1));
  Reading reading = finishReading(readByContent(part->text, own), own);
  if (survey.saved && survey.names.size() == 1) reading.saved = std::move(survey.saved);
  constexpr std::size_t kMostNamed = 3;
  survey.skipped.resize(std::min(survey.skipped.size(), kMostNamed));
  for (const std::string& cause : survey.skipped) reading.notices.push_back("Not used: " + cause);
  reading.instances.clear();
  if (survey.names.size() > 1) reading.setChoice(std::move(survey.names), chosen);
  return reading;
}

}  // namespace duetime
