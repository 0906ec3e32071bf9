#include "io/benchmark/one_stage.hpp"

#include <algorithm>
#include <map>

#include "io/benchmark/numbered_shop.hpp"
#include "io/text/words.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

struct Word {
  std::string_view text;
  int line;
};

std::vector<Word> wordsOf(Rows rows) {
  std::vector<Word> words;
  for (const auto& row : rows) {
    for (const std::string_view word : row.words) words.push_back({word, row.line});
  }
  return words;
}

/// Durations go up to 100 and weights up to 10, which sets the three runs of each instance apart.
bool hasOneMachineRanges(const std::vector<Word>& words, std::size_t jobs) {
  constexpr std::int64_t kLongest = 100;
  constexpr std::int64_t kHeaviest = 10;
  bool hasLongJob = false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::int64_t value = wholeNumber(words[at].text).value_or(-1);
    const std::size_t run = at / jobs % 3;
    if (run == 2 ? value < 0 : value < 1 || value > (run == 0 ? kLongest : kHeaviest)) return false;
    hasLongJob = hasLongJob || (run == 0 && value > kHeaviest);
  }
  return hasLongJob && words.size() >= 3 * jobs;
}

Reading oneMachineShop(std::span<const Word> durations, std::span<const Word> weights, std::span<const Word> dues,
                       std::string format) {
  NumberedShop shop;
  for (std::size_t at = 0; at < durations.size(); ++at) {
    Draft::Job& job = shop.addJob(durations[at].line);
    shop.addOperation("1", durations[at].text, durations[at].line);
    job.weight = shop.weight(weights[at].text, weights[at].line);
    job.due = shop.time(dues[at].text, "a due date", dues[at].line);
  }
  Reading reading = shop.finish("");
  reading.format = std::move(format);
  return reading;
}

/// The rows of numbers under each label, by the label without its spaces.
std::map<std::string, Rows> sectionsOf(Rows rows) {
  std::map<std::string, Rows> sections;
  for (std::size_t at = 0; at < rows.size();) {
    const WordRows::Row& head = rows[at];
    const std::size_t first = ++at;
    while (at < rows.size() && rows[at].isData) ++at;
    std::string label = head.label();
    std::erase(label, ' ');
    const bool isKnown = isOneOf(label, "processtimes|weights|duedates|setuptimes|endproblemspecification");
    if (!isKnown && sections.contains("processtimes") && !sections.contains("endproblemspecification")) {
      throw InputError(head.line, "a number was expected, not " + quote(head.words[0]));
    }
    if (isKnown && !sections.emplace(label, rows.subspan(first, at - first)).second) {
      throw InputError(head.line, quote(head.label()) + " is there twice");
    }
  }
  return sections;
}

std::vector<Setup> setupsBetweenJobs(Rows rows, const Draft& draft, const std::string& firstFamily,
                                     NumberReader& numbers) {
  limits::checkShopCounts(0, std::ssize(rows), 0);
  std::vector<Setup> setups;
  for (const auto& row : rows) {
    if (row.size() != 3)
      throw InputError(row.line, "a setup must be three numbers: from which job, to which, and its time");
    const auto jobNamed = [&](std::string_view word) {
      const auto job = wholeNumber(word);
      if (job && *job < std::ssize(draft.jobs)) return draft.jobs[*job].name;
      throw InputError(row.line, "there is no job " + quote(word) + " among the " + std::to_string(draft.jobs.size()) +
                                     ", counted from 0");
    };
    setups.push_back({row.words[0] == "-1" ? firstFamily : jobNamed(row.words[0]), jobNamed(row.words[1]),
                      numbers.time(row.words[2], "a setup time", row.line)});
  }
  return setups;
}

}  // namespace

std::optional<JobId> oneMachineJobCount(Rows rows) {
  constexpr std::size_t kNumbersPerJobInAFile = 3 * std::size_t{125};
  constexpr std::size_t kFewestJobs = 10;
  // A job shop's header is shorter, and its many words need not be gathered.
  if (rows.front().size() == 2 && rows.back().size() > 2) return std::nullopt;
  const std::vector<Word> words = wordsOf(rows);
  const std::size_t inWholeFile = words.size() % kNumbersPerJobInAFile == 0 ? words.size() / kNumbersPerJobInAFile : 0;
  for (const std::size_t jobs : {inWholeFile, std::size_t{40}, std::size_t{50}, std::size_t{100}}) {
    if (jobs >= kFewestJobs && hasOneMachineRanges(words, jobs)) return static_cast<JobId>(jobs);
  }
  return std::nullopt;
}

Reading readOneMachineRun(Rows rows, JobId jobCount, const ReadOptions& options) {
  const std::vector<Word> words = wordsOf(rows);
  const auto jobs = static_cast<std::size_t>(jobCount);
  const std::size_t count = words.size() / (3 * jobs);
  if (words.size() % (3 * jobs) != 0) {
    throw InputError(words.back().line, "this one-machine file of OR-Library's ends in the middle of instance " +
                                            std::to_string(count + 1));
  }
  std::vector<std::string> names;
  for (std::size_t index = 0; index < count; ++index) names.push_back(numberedName(options, index, count));
  const std::size_t chosen = chooseInstance(names, options);
  const auto run = [&](std::size_t index) { return std::span(words).subspan((3 * chosen + index) * jobs, jobs); };
  Reading reading = oneMachineShop(run(0), run(1), run(2), "OR-Library's one-machine file");
  reading.notices.push_back("The numbers have no header, and were read as " + std::to_string(jobs) +
                            " durations, then as many weights and due dates.");
  reading.setChoice(std::move(names), chosen);
  return reading;
}

bool fitsParallelMachines(Rows jobs) {
  constexpr std::size_t kRowsToCheck = 3;
  const auto first = jobs.empty() ? std::nullopt : wholeNumber(jobs.front().words[0]);
  if (!first || *first > 1) return false;
  for (std::size_t at = 0; at < std::min(jobs.size(), kRowsToCheck); ++at) {
    // "1 5 -1" is a route of standard text, with its end mark.
    if (jobs[at].size() != 3 || jobs[at].words[2] == "-1") return false;
    if (wholeNumber(jobs[at].words[0]) != *first + static_cast<std::int64_t>(at)) return false;
  }
  return jobs.size() > 1;
}

Reading readParallelMachines(Rows jobs, MachineId machineCount, char decimalMark) {
  NumberedShop shop(decimalMark);
  shop.declare(std::ssize(jobs), machineCount, 0);
  limits::checkShopCounts(std::ssize(jobs) * std::int64_t{machineCount}, 0, 0);
  for (const auto& row : jobs) {
    if (row.size() != 3)
      throw InputError(row.line, "a job must be three numbers: its own, its duration and its due date");
    shop.addJob(row.line).due = shop.time(row.words[2], "a due date", row.line);
    for (MachineId machine = 0; machine < machineCount; ++machine) {
      shop.addOption(machine == 0, std::to_string(machine + 1), row.words[1], row.line);
    }
  }
  Reading reading = shop.finish("");
  reading.format = "Parallel machines, each job with its number, duration and due date";
  if (machineCount == 1) return reading;
  for (auto& machine : reading.draft.machines) machine.traits.group = "Any";
  return reading;
}

bool hasSetupSections(std::string_view text) {
  constexpr std::size_t kBytesToSearch = 5000;
  for (text = text.substr(0, kBytesToSearch); !text.empty();) {
    const std::string line = folded(takeLine(text));
    if (line.find("begin problem specification") <= 1) return true;
  }
  return false;
}

Reading readSetupSections(const WordRows& text) {
  const auto sections = sectionsOf(text.rows());
  const auto section = [&](const std::string& key, const std::string& label) {
    if (const auto found = sections.find(key); found != sections.end()) return found->second;
    throw InputError(text.rows().empty() ? 0 : text.rows().back().line, "the input ends without " + quote(label));
  };
  const auto durations = wordsOf(section("processtimes", "Process Times:"));
  const auto weights = wordsOf(section("weights", "Weights:"));
  const auto dues = wordsOf(section("duedates", "Duedates:"));
  const Rows pairs = section("setuptimes", "Setup Times:");
  if (durations.empty() || weights.size() != durations.size() || dues.size() != durations.size()) {
    throw InputError("there are " + counted(std::ssize(durations), "process time") + ", " +
                     counted(std::ssize(weights), "weight") + " and " + counted(std::ssize(dues), "due date") +
                     ", and each job needs one of each");
  }
  // Without its last line, a file that was cut among the setups would pass.
  section("endproblemspecification", "End Problem Specification");
  Reading reading = oneMachineShop(durations, weights, dues, "Cicirello's one machine with setups (job 0 is J1)");
  NumberReader numbers;
  MachineTraits& traits = reading.draft.machines.front().traits;
  traits.family = "idle";
  traits.setups = setupsBetweenJobs(pairs, reading.draft, traits.family, numbers);
  numbers.addNoticeTo(reading);
  return reading;
}

}  // namespace duetime
