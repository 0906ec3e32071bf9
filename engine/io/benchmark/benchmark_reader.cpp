#include "io/benchmark/benchmark_reader.hpp"

#include <algorithm>

#include "io/benchmark/flow_shop.hpp"
#include "io/benchmark/one_stage.hpp"
#include "io/benchmark/row_formats.hpp"
#include "io/text/number_style.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

enum class Label { kOther, kTimes, kMachines, kRoutes, kDueDates, kReleases, kWeights };

/// Rows of numbers, and the text above them.
struct Passage {
  Rows text;
  Rows data;
  Label label;
  /// From OR-Library's line "instance NAME".
  std::string_view instanceName{};
};

Label labelOf(const WordRows::Row& row) {
  const std::string text = row.label();
  if (isOneOf(text, "times|processing times|durations|processing time")) return Label::kTimes;
  if (isOneOf(text, "machines|machine order|machine sequence|machines sequence")) return Label::kMachines;
  if (text == "routes of jobs") return Label::kRoutes;
  if (isOneOf(text, "due dates|due date")) return Label::kDueDates;
  if (isOneOf(text, "release dates|release times")) return Label::kReleases;
  return text == "weights" ? Label::kWeights : Label::kOther;
}

std::vector<Passage> passagesOf(Rows rows) {
  std::vector<Passage> passages;
  const auto isData = [](const WordRows::Row& row) { return row.isData; };
  // A description such as "10 x 10 instance" starts with a number too.
  const auto startsData = [](const WordRows::Row& row) {
    return row.isData && parseFixed(row.words.back().substr(row.words.back().size() - 1), 0);
  };
  for (auto text = rows.begin(); text != rows.end();) {
    const auto data = std::find_if(text, rows.end(), startsData);
    if (data == rows.end()) break;
    const auto end = std::find_if_not(data, rows.end(), isData);
    Passage passage{rows.subspan(text - rows.begin(), data - text), rows.subspan(data - rows.begin(), end - data),
                    text == data ? Label::kOther : labelOf(data[-1])};
    for (const auto& row : passage.text) {
      if (row.size() == 2 && folded(row.words[0]) == "instance") passage.instanceName = row.words[1];
    }
    passages.push_back(passage);
    text = end;
  }
  return passages;
}

/// The passages of each instance: its first, and the labelled ones that follow.
std::vector<std::span<const Passage>> instancesOf(std::span<const Passage> passages) {
  std::vector<std::span<const Passage>> instances;
  for (std::size_t first = 0, end = 1; first < passages.size(); first = end++) {
    const auto isNew = [&](Label label) {
      return std::none_of(passages.begin() + first, passages.begin() + end,
                          [&](const Passage& one) { return one.label == label; });
    };
    while (end < passages.size() && passages[end].label != Label::kOther && isNew(passages[end].label)) ++end;
    instances.push_back(passages.subspan(first, end - first));
  }
  return instances;
}

const Passage* withLabel(std::span<const Passage> passages, Label label) {
  const auto found =
      std::find_if(passages.begin(), passages.end(), [&](const Passage& one) { return one.label == label; });
  return found == passages.end() ? nullptr : &*found;
}

/// Due dates, releases or weights, one for each job, across any number of lines.
void addJobValues(const Passage& passage, char decimalMark, Reading& reading) {
  NumberReader numbers;
  auto job = reading.draft.jobs.begin();
  for (const auto& row : passage.data) {
    for (const std::string_view word : row.words) {
      if (job == reading.draft.jobs.end()) throw InputError(row.line, "there are more values here than jobs");
      const std::string number = plainNumber(word, decimalMark);
      if (passage.label == Label::kDueDates) job->due = numbers.time(number, "a due date", row.line);
      if (passage.label == Label::kReleases) job->release = numbers.time(number, "a release date", row.line);
      if (passage.label == Label::kWeights) job->weight = numbers.weight(number, "a weight", row.line);
      ++job;
    }
  }
  if (job != reading.draft.jobs.end()) {
    throw InputError(passage.data.back().line,
                     "the " + passage.text.back().label() + " end before job " + quote(job->name));
  }
  numbers.addNoticeTo(reading);
}

Reading readLabelledMatrices(std::span<const Passage> passages, const Passage& times, char decimalMark) {
  const Passage* routes = withLabel(passages, Label::kRoutes);
  const bool isPrata = routes != nullptr;
  if (!isPrata) routes = withLabel(passages, Label::kMachines);
  if (const Passage& first = passages.front();
      routes == nullptr && first.label == Label::kOther && isFlowShopHeader(first.data.back())) {
    return readFlowShop(first.data.back(), times.data, decimalMark);
  }
  if (routes == nullptr) throw InputError(times.data.back().line, "the times are not followed by the jobs' machines");
  NumberedShop shop(decimalMark);
  auto jobCount = std::ssize(times.data);
  if (const auto& header = passages.front().data.back();
      passages.front().label == Label::kOther && header.size() >= 2) {
    const auto jobs = wholeNumber(header.words[isPrata ? 1 : 0]);
    const auto machines = wholeNumber(header.words[isPrata ? 0 : 1]);
    if (!jobs || !machines) throw InputError(header.line, "the numbers of jobs and machines must be whole");
    shop.declare(*jobs, *machines, header.line);
    jobCount = static_cast<JobId>(*jobs);
  }
  for (const Passage* matrix : {&times, routes}) {
    if (std::ssize(matrix->data) == jobCount) continue;
    throw InputError(matrix->data.back().line, "the " + matrix->text.back().label() + " have " +
                                                   counted(std::ssize(matrix->data), "row") + " for " +
                                                   counted(jobCount, "job"));
  }
  addMatrixJobs(shop, times.data, routes->data, isPrata);
  return shop.finish(isPrata ? "Prata's tardiness format, times listed by machine" : "Taillard format", 1);
}

Reading readOneInstance(const WordRows& text, std::span<const Passage> passages, const ReadOptions& options) {
  DecimalMarkFinder finder;
  for (const Passage& passage : passages) {
    for (const auto& row : passage.data) {
      for (const std::string_view word : row.words) finder.observe(word, row.line);
    }
  }
  const char decimalMark = finder.decide(options, '.');
  const Passage* times = withLabel(passages, Label::kTimes);
  const Rows rows = passages.front().data;
  Reading reading = times != nullptr ? readLabelledMatrices(passages, *times, decimalMark)
                                     : readNumberRows(rows, text.endsAbruptlyAt(rows.back()), decimalMark);
  for (const Passage& passage : passages.subspan(1)) {
    if (passage.label >= Label::kDueDates) {
      addJobValues(passage, decimalMark, reading);
    } else if (times == nullptr) {
      throw InputError(passage.text.back().line, "these machines have no times labelled as such");
    }
  }
  if (reading.format.starts_with("Prata") && withLabel(passages, Label::kDueDates) == nullptr) {
    throw InputError(text.rows().back().line, "the input ends before its due dates");
  }
  return reading;
}

/// A bare run of numbers is one of OR-Library's one-machine files only if it is no job shop.
std::optional<JobId> jobCountOfRun(const WordRows& text, std::span<const Passage> passages,
                                   const ReadOptions& options) {
  const auto jobs = passages.size() == 1 ? oneMachineJobCount(passages.front().data) : std::nullopt;
  if (!jobs) return std::nullopt;
  try {
    readOneInstance(text, passages, options);
    return std::nullopt;
  } catch (const InputError&) {
    return jobs;
  }
}

}  // namespace

bool hasBenchmarkLabels(const WordRows& text) {
  const auto passages = passagesOf(text.rows());
  return std::any_of(passages.begin(), passages.end(),
                     [](const Passage& one) { return one.label == Label::kTimes || !one.instanceName.empty(); });
}

Reading readBenchmark(const WordRows& text, const ReadOptions& options) {
  const std::vector<Passage> passages = passagesOf(text.rows());
  if (passages.empty()) throw InputError("the input holds no rows of numbers");
  if (const auto jobs = jobCountOfRun(text, passages, options)) {
    return readOneMachineRun(passages.front().data, *jobs, options);
  }
  const auto instances = instancesOf(passages);
  std::vector<std::string> names;
  for (const auto& parts : instances) {
    const Passage& first = parts.front();
    // Text among the rows of one instance is a mistake, and does not start another.
    if (!names.empty() && first.instanceName.empty() && parts.size() == 1 && first.data.front().size() > 3) {
      throw InputError(first.text.front().line,
                       "a row of numbers was expected, not " + quote(first.text.front().words[0]));
    }
    names.push_back(first.instanceName.empty() ? numberedName(options, names.size(), instances.size())
                                               : std::string(first.instanceName));
  }
  const std::size_t chosen = chooseInstance(names, options);
  Reading reading = readOneInstance(text, instances[chosen], options);
  const Passage& first = instances[chosen].front();
  if (!first.instanceName.empty()) reading.format = "OR-Library file: " + reading.format;
  if (first.instanceName.empty() && instances.size() == 1 && !text.rows().back().isData) {
    reading.notices.push_back("The text after line " + std::to_string(passages.back().data.back().line) +
                              " was not used.");
  }
  reading.setChoice(std::move(names), chosen);
  return reading;
}

}  // namespace duetime
