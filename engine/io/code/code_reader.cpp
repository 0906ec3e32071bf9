#include "io/code/code_reader.hpp"

#include <algorithm>

#include "io/benchmark/numbered_shop.hpp"
#include "io/benchmark/word_rows.hpp"
#include "io/code/literals.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

using Values = std::vector<Tree::Value>;

bool mentions(const Tree::Value& value, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](auto part) { return value.key().find(part) != std::string_view::npos; });
}

/// How many lists lie inside each other at the value's beginning.
int nesting(Tree::Value value) {
  int depth = 0;
  for (; value.isList(); ++depth) {
    const Values children = value.children();
    if (children.empty()) return 0;
    value = children.front();
  }
  return depth;
}

class CodeReader {
 public:
  explicit CodeReader(const Tree::Value& root) : root_(root), lists_(root.children()) {
    std::erase_if(lists_, [](const Tree::Value& value) { return nesting(value) == 0; });
    jobCount_ = count("n|n_jobs|njobs|num_jobs|nb_jobs|nbjobs|no_jobs|jobs|jobs_count|size");
    machineCount_ =
        count("m|n_machines|nmachines|num_machines|nb_machines|nbmachines|n_mach|machines|machines_count|size");
  }

  Reading read(const std::string& language) {
    if (jobCount_ && machineCount_) shop_.declare(*jobCount_, *machineCount_, root_.children().front().line());
    const auto nested = std::find_if(lists_.begin(), lists_.end(), [](const auto& list) { return nesting(list) >= 3; });
    const auto durations = take({"dur", "time", "proc"}, "d|p|pt");
    const auto machines = take({"mach", "route", "seq"}, "mc|m|mo|o|order");
    if (durations && machines) {
      addMatrices(*durations, *machines);
    } else if (nested != lists_.end()) {
      addPairLists(*nested);
    } else {
      addPairRows(onlyMatrix());
    }
    addJobValues();
    const auto found = std::ssize(shop_.reading().draft.jobs);
    if (jobCount_ && found != jobCount_) {
      throw InputError("the data declare " + counted(*jobCount_, "job") + " but hold " + std::to_string(found));
    }
    return shop_.finish(language);
  }

 private:
  static bool isJobValue(const Tree::Value& list) { return mentions(list, {"due", "deadline", "release", "weight"}); }

  std::optional<std::int64_t> count(std::string_view keys) const {
    const auto field = root_.find(keys);
    return field ? wholeNumber(field->text()) : std::nullopt;
  }

  /// The first list with one of these parts in its name, or with one of these names.
  std::optional<Tree::Value> take(std::initializer_list<std::string_view> parts, std::string_view names) const {
    for (const Tree::Value& list : lists_) {
      if (!isJobValue(list) && nesting(list) < 3 && (mentions(list, parts) || isOneOf(list.key(), names))) return list;
    }
    return std::nullopt;
  }

  Tree::Value onlyMatrix() const {
    Values others = lists_;
    std::erase_if(others, isJobValue);
    if (others.size() == 1 && mentions(others.front(), {"job", "data", "task"})) return others.front();
    throw InputError(others.empty() ? 0 : others.front().line(),
                     "no jobs were found here; give a list of (machine, duration) pairs for each job, or two arrays "
                     "named \"machine\" and \"duration\"");
  }

  std::vector<Values> rowsOf(const Tree::Value& matrix) const {
    const Values items = matrix.children();
    std::vector<Values> rows;
    if (items.front().isList()) {
      for (const auto& row : items) rows.push_back(row.items("a row of " + quote(matrix.key())));
      return rows;
    }
    if (jobCount_.value_or(0) == 0 || std::ssize(items) % *jobCount_ != 0) {
      throw InputError(matrix.line(), "the " + counted(std::ssize(items), "value") + " of " + quote(matrix.key()) +
                                          (jobCount_ ? " do not divide among " + counted(*jobCount_, "job")
                                                     : " need a number of jobs, such as n_jobs"));
    }
    const auto length = static_cast<std::ptrdiff_t>(std::ssize(items) / *jobCount_);
    for (auto row = items.begin(); row != items.end(); row += length) rows.emplace_back(row, row + length);
    return rows;
  }

  void addMatrices(const Tree::Value& durations, const Tree::Value& machines) {
    const auto times = rowsOf(durations);
    const auto routes = rowsOf(machines);
    const auto isAsLong = [](const Values& a, const Values& b) { return a.size() == b.size(); };
    if (!std::equal(times.begin(), times.end(), routes.begin(), routes.end(), isAsLong)) {
      throw InputError(durations.line(), quote(durations.key()) + " and " + quote(machines.key()) + " differ in shape");
    }
    for (std::size_t job = 0; job < times.size(); ++job) {
      shop_.addJob(durations.line());
      for (std::size_t step = 0; step < times[job].size(); ++step) {
        shop_.addOperation(routes[job][step].text(), times[job][step].text(), times[job][step].line());
      }
    }
  }

  void addPairRows(const Tree::Value& matrix) {
    for (const Values& row : rowsOf(matrix)) {
      const int line = row.empty() ? matrix.line() : row.front().line();
      if (row.size() % 2 != 0) throw InputError(line, "the last machine of this row has no duration");
      shop_.addJob(line);
      for (std::size_t at = 0; at < row.size(); at += 2)
        shop_.addOperation(row[at].text(), row[at + 1].text(), row[at].line());
    }
  }

  void addPairLists(const Tree::Value& list) {
    bool hasChoices = false;
    for (const Tree::Value& job : list.children()) {
      shop_.addJob(job.line());
      for (const Tree::Value& operation : job.items("a job")) {
        const Values items = operation.items("an operation");
        // OR-Tools' flexible sample lists each choice as (duration, machine).
        const bool isChoice = !items.empty() && items.front().isList();
        hasChoices = hasChoices || isChoice;
        for (std::size_t at = 0; at < (isChoice ? items.size() : 1); ++at) {
          const Values pair = isChoice ? items[at].children() : items;
          if (pair.size() != 2)
            throw InputError(operation.line(), "an operation must be a pair of machine and duration");
          shop_.addOption(at == 0, pair[isChoice ? 1 : 0].text(), pair[isChoice ? 0 : 1].text(), operation.line());
        }
      }
    }
    if (hasChoices) shop_.reading().notices.emplace_back("Choices were read as (duration, machine).");
  }

  void addJobValues() {
    auto& jobs = shop_.reading().draft.jobs;
    for (const Tree::Value& list : lists_) {
      if (!isJobValue(list)) continue;
      const Values values = list.children();
      if (values.size() != jobs.size()) {
        throw InputError(list.line(), quote(list.key()) + " has " + counted(std::ssize(values), "value") + " for " +
                                          counted(std::ssize(jobs), "job"));
      }
      for (std::size_t job = 0; job < jobs.size(); ++job) {
        const Tree::Value& value = values[job];
        if (mentions(list, {"weight"})) {
          jobs[job].weight = shop_.weight(value.text(), value.line());
        } else if (mentions(list, {"release"})) {
          jobs[job].release = shop_.time(value.text(), "a release date", value.line());
        } else if (value.text() != "None") {
          jobs[job].due = shop_.time(value.text(), "a due date", value.line());
        }
      }
    }
  }

  Tree::Value root_;
  Values lists_;
  std::optional<std::int64_t> jobCount_;
  std::optional<std::int64_t> machineCount_;
  NumberedShop shop_;
};

}  // namespace

bool looksLikeCode(std::string_view text) {
  std::string_view rest = trimmed(text);
  std::string_view first;
  while (!rest.empty() && (first.empty() || first.starts_with('#'))) first = trimmed(takeLine(rest));
  if (first.starts_with('[')) {
    // "[Week 12]" is a title.
    first = trimmed(first.substr(1));
    if (first.empty() || first.find_first_of("[(#{]0123456789") == 0) return true;
  }
  for (std::size_t at = text.find('='); at != std::string_view::npos; at = text.find('=', at + 1)) {
    const std::string_view value = trimmed(text.substr(at + 1, 200));
    const std::size_t lineStart = text.substr(0, at).substr(at < 200 ? 0 : at - 200).rfind('\n');
    const bool isRemark = trimmed(text.substr((at < 200 ? 0 : at - 200) + lineStart + 1, 200)).starts_with('#');
    if (!isRemark && (value.starts_with('[') || value.starts_with("array2d"))) return true;
  }
  return false;
}

Reading readCode(std::string_view text) {
  Tree tree;
  collectLiterals(text, tree);
  const bool isMiniZinc = text.find("];") != std::string_view::npos || text.find("]);") != std::string_view::npos;
  return CodeReader(tree.root()).read(isMiniZinc ? "MiniZinc data" : "Python list");
}

}  // namespace duetime
