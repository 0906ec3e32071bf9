#include "io/benchmark/row_formats.hpp"

#include <algorithm>

#include "io/benchmark/flexible_text.hpp"
#include "io/benchmark/flow_shop.hpp"
#include "io/benchmark/one_stage.hpp"

namespace duetime {
namespace {

using WordRow = WordRows::Row;

template <typename Test>
bool allRows(Rows rows, Test test) {
  return std::all_of(rows.begin(), rows.end(), test);
}

/// Whether every `stride`-th word names another machine, from 0 or from 1, so that all are visited once.
bool visitsEachOnce(std::span<const std::string_view> words, std::size_t stride = 1) {
  const std::size_t count = words.size() / stride;
  std::vector<bool> seen(count + 1, false);
  for (std::size_t at = 0; at < words.size(); at += stride) {
    const auto machine = wholeNumber(words[at]);
    if (!machine || *machine > std::ssize(seen) - 1 || seen[*machine]) return false;
    seen[*machine] = true;
  }
  return !(seen.front() && seen.back());
}

bool isRouteMatrix(Rows rows) {
  return allRows(rows, [](const WordRow& row) { return visitsEachOnce(row.words); });
}

/// Release, due date, weight, the count of operations, and their pairs.
bool fitsTardinessFormat(const WordRow& row) {
  return row.size() >= 6 && row.size() % 2 == 0 && wholeNumber(row.words[3]) == row.size() / 2 - 2;
}

class NumberRowsReader {
 public:
  NumberRowsReader(Rows rows, bool endsAbruptly, char decimalMark)
      : rows_(rows), endsAbruptly_(endsAbruptly), decimalMark_(decimalMark), shop_(decimalMark) {}

  Reading read() {
    const int width = rows_.front().size();
    // "0 3 1 2" is both a route through four machines and two pairs.
    const auto isPairs = [](const WordRow& row) { return row.size() % 2 == 0 && visitsEachOnce(row.words, 2); };
    if (width >= 3 && !allRows(rows_, isPairs) && isTwoMatrices(rows_.size() / 2, width)) return readMatrices();
    const WordRow& header = rows_.front();
    const bool isFlowShop = fitsFlowShop(header, rows_.subspan(1));
    if (!takeHeader()) return isFlowShop ? readFlowShop(header, rows_.subspan(1), decimalMark_) : readWithoutHeader();
    if (isTwoMatrices(jobCount_, machineCount_)) return readMatrices();
    const bool hasEveryJob = std::ssize(rows_) == jobCount_;
    const bool isFlexible = !rows_.empty() && allRows(rows_, fitsFlexibleFormat);
    const bool arePairs = allRows(rows_, [&](const WordRow& row) { return fitsPairs(row); });
    if (headerSize_ == 3 && !rows_.empty() && fitsTardinessFormat(rows_.front()) &&
        allRows(rows_.first(rows_.size() - (isFlexible ? 0 : 1)), fitsTardinessFormat)) {
      if (isFlexible) noteRival("remove the third number from line ");
      return readTardinessFormat();
    }
    if (isFlexible && (headerSize_ == 3 || !arePairs)) return readFlexibleFormat();
    if (!hasEveryJob && isWrapped()) return readWrapped();
    if (auto jobs = hasEveryJob || arePairs ? std::nullopt : unwrappedFlexibleJobs(rows_, jobCount_)) {
      rows_ = *jobs;
      return readFlexibleFormat();
    }
    if (headerSize_ == 2 && fitsParallelMachines(rows_)) {
      checkJobCount();
      return readParallelMachines(rows_, machineCount_, decimalMark_);
    }
    if (isFlowShop) return readFlowShop(header, rows_, decimalMark_);
    if (!arePairs && isDamagedFlexibleText()) return readFlexibleFormat();
    if (isFlexible) noteRival("add a third number, such as 1, to line ");
    if (headerSize_ > 2) {
      shop_.reading().notices.push_back("On line " + std::to_string(headerLine_) +
                                        ", only the numbers of jobs and machines were used.");
    }
    for (const WordRow& row : rows_.first(std::min<std::size_t>(rows_.size(), jobCount_)))
      addPairs(row.words, row.line);
    checkJobCount();
    checkLastJob();
    return shop_.finish("Standard job-shop text");
  }

 private:
  /// Two or three numbers, or the two on a line each, or Taillard's six above two matrices.
  bool takeHeader() {
    const WordRow& first = rows_.front();
    const bool isSplit = rows_.size() > 1 && first.size() == 1 && rows_[1].size() == 1;
    const auto jobs = wholeNumber(first.words[0]);
    const auto machines = isSplit            ? wholeNumber(rows_[1].words[0])
                          : first.size() > 1 ? wholeNumber(first.words[1])
                                             : std::nullopt;
    if (first.size() > 3) {
      const Rows rest = rows_.subspan(1);
      const auto isFull = [&](const WordRow& row) { return row.size() == machines; };
      if (!jobs || std::ssize(rest) != 2 * *jobs || rest.empty() || !allRows(rest, isFull)) return false;
    } else if (first.size() == 2 && jobs == 0 && rows_.size() > 1) {
      return false;
    } else if (jobs.value_or(0) == 0 || machines.value_or(0) == 0) {
      throw InputError(first.line, "the first line must hold two numbers above 0: of jobs and of machines");
    }
    shop_.declare(*jobs, *machines, first.line);
    jobCount_ = static_cast<JobId>(*jobs);
    machineCount_ = static_cast<MachineId>(*machines);
    headerLine_ = first.line;
    headerSize_ = first.size();
    rows_ = rows_.subspan(isSplit ? 2 : 1);
    return true;
  }

  bool fitsPairs(const WordRow& row) const {
    for (int at = 0; at < row.size(); at += 2) {
      if (wholeNumber(row.words[at]).value_or(0) > machineCount_) return false;
    }
    return row.size() % 2 == 0;
  }

  bool isTwoMatrices(std::size_t jobs, int machines) const {
    const auto isFull = [&](const WordRow& row) { return row.size() == machines; };
    return rows_.size() == 2 * jobs && allRows(rows_, isFull) &&
           (isRouteMatrix(rows_.last(jobs)) || isRouteMatrix(rows_.first(jobs)));
  }

  Reading readMatrices() {
    const Rows upper = rows_.first(rows_.size() / 2);
    const Rows lower = rows_.last(rows_.size() / 2);
    const bool hasTimesFirst = isRouteMatrix(lower);
    addMatrixJobs(shop_, hasTimesFirst ? upper : lower, hasTimesFirst ? lower : upper, false);
    return shop_.finish(hasTimesFirst ? "Taillard format" : "Taillard format with the machines first", 1);
  }

  Reading readWithoutHeader() {
    for (const WordRow& row : rows_) addPairs(row.words, row.line);
    Reading reading = shop_.finish("Standard job-shop text without a header");
    // Any even rows of numbers pass for pairs, such as a matrix of times alone. Real ones use every machine.
    std::vector<bool> isUsed(reading.draft.machines.size(), false);
    for (const auto& job : reading.draft.jobs) {
      for (const auto& op : job.route) isUsed[op.machine] = true;
    }
    if (std::find(isUsed.begin(), isUsed.end(), false) != isUsed.end()) {
      throw InputError(rows_.front().line,
                       "read as pairs of machine and duration, these rows leave gaps among the machines; if that is "
                       "meant, put the numbers of jobs and machines on a line above them");
    }
    return reading;
  }

  Reading readTardinessFormat() {
    for (const WordRow& row : rows_) {
      if (!fitsTardinessFormat(row))
        throw InputError(row.line, "this job does not have the operations that it declares");
      Draft::Job& job = addPairs(row.words.subspan(4), row.line);
      job.release = shop_.time(row.words[0], "a release date", row.line);
      job.due = shop_.time(row.words[1], "a due date", row.line);
      job.weight = shop_.weight(row.words[2], row.line);
    }
    checkJobCount();
    return shop_.finish("OR-Tools tardiness format", 1);
  }

  /// Then the flexible reader says best what is wrong. Standard text may have rows that end in -1.
  bool isDamagedFlexibleText() const {
    return 2 * std::count_if(rows_.begin(), rows_.end(), fitsFlexibleFormat) >= std::ssize(rows_) &&
           allRows(rows_, [](const WordRow& row) { return row.words.back() != "-1"; });
  }

  void noteRival(const std::string& remedy) {
    shop_.reading().notices.push_back("These rows could also be a flexible job shop. If they are, " + remedy +
                                      std::to_string(headerLine_) + ".");
  }

  Reading readFlexibleFormat() {
    for (const WordRow& row : rows_) addFlexibleJob(shop_, row);
    checkJobCount();
    const auto hasNoChoice = [](const WordRow& row) { return 1 + 3 * *wholeNumber(row.words[0]) == row.size(); };
    return shop_.finish(allRows(rows_, hasNoChoice) ? "Flexible job-shop layout with one machine for each operation"
                                                    : "Flexible job shop",
                        1);
  }

  /// The words of one job, if line ends mean nothing. All rows view one array of words.
  std::span<const std::string_view> wrappedJob(JobId job) const {
    const auto length = 2 * static_cast<std::size_t>(machineCount_);
    return {rows_.front().words.data() + job * length, length};
  }

  bool isWrapped() const {
    std::int64_t count = 0;
    for (const WordRow& row : rows_) count += row.size();
    if (count != std::int64_t{2} * jobCount_ * machineCount_) return false;
    for (JobId job = 0; job < jobCount_; ++job) {
      if (!visitsEachOnce(wrappedJob(job), 2)) return false;
    }
    return true;
  }

  Reading readWrapped() {
    const WordRow* row = rows_.data();
    for (JobId job = 0; job < jobCount_; ++job) {
      while (row->words.data() + row->size() <= wrappedJob(job).data()) ++row;
      addPairs(wrappedJob(job), row->line);
    }
    return shop_.finish("Standard job-shop text with jobs across lines");
  }

  Draft::Job& addPairs(std::span<const std::string_view> words, int line) {
    for (int endings = 0; endings < 2 && !words.empty() && words.back() == "-1"; ++endings) {
      const bool isDuration = words.size() % 2 == 0 && words[words.size() - 2] != "-1";
      if (isDuration) break;
      words = words.first(words.size() - 1);
    }
    // Some files pad every short row with more of them.
    while (words.size() % 2 == 0 && !words.empty() && words[words.size() - 2] == "-1")
      words = words.first(words.size() - 2);
    Draft::Job& job = shop_.addJob(line);
    for (std::size_t at = 0; at < words.size(); at += 2) {
      if (at + 1 == words.size()) throw InputError(line, "the last machine of this row has no duration");
      shop_.addOperation(words[at], words[at + 1], line);
    }
    return job;
  }

  void checkJobCount() const {
    const std::string promise =
        "the " + counted(jobCount_, "job") + " that line " + std::to_string(headerLine_) + " declares";
    if (std::ssize(rows_) > jobCount_) throw InputError(rows_[jobCount_].line, "there are more rows than " + promise);
    if (std::ssize(rows_) == jobCount_) return;
    throw InputError(rows_.empty() ? headerLine_ : rows_.back().line,
                     "the input ends after " + std::to_string(rows_.size()) + " of " + promise);
  }

  void checkLastJob() {
    const auto& jobs = shop_.reading().draft.jobs;
    const auto isFull = [&](const Draft::Job& job) { return std::ssize(job.route) == machineCount_; };
    const auto lastLength = std::ssize(jobs.back().route);
    if (jobCount_ == 1 || lastLength >= machineCount_ || rows_.back().words.back() == "-1" ||
        !std::all_of(jobs.begin(), jobs.end() - 1, isFull)) {
      return;
    }
    const std::string fact = "the last job has " + counted(lastLength, "operation") + " and every other one has " +
                             std::to_string(machineCount_);
    if (endsAbruptly_) {
      throw InputError(jobs.back().line, "the input seems cut off, as " + fact + "; if that is right, end the line");
    }
    shop_.reading().notices.push_back("Check that nothing is missing: " + fact + ".");
  }

  Rows rows_;
  bool endsAbruptly_;
  char decimalMark_;
  NumberedShop shop_;
  JobId jobCount_ = 0;
  MachineId machineCount_ = 0;
  int headerLine_ = 0;
  int headerSize_ = 0;
};

}  // namespace

Reading readNumberRows(Rows rows, bool endsAbruptly, char decimalMark) {
  return NumberRowsReader(rows, endsAbruptly, decimalMark).read();
}

void addMatrixJobs(NumberedShop& shop, Rows times, Rows machines, bool byMachine) {
  const auto hasZero = [](const WordRow& row) { return std::count(row.words.begin(), row.words.end(), "0") > 0; };
  const int firstMachine = std::any_of(machines.begin(), machines.end(), hasZero) ? 0 : 1;
  for (std::size_t job = 0; job < times.size(); ++job) {
    const WordRow& route = machines[job];
    if (route.size() != times[job].size()) {
      throw InputError(route.line, "this job has " + counted(route.size(), "machine") + ", but " +
                                       counted(times[job].size(), "time") + " on line " +
                                       std::to_string(times[job].line));
    }
    shop.addJob(route.line);
    for (int step = 0; step < route.size(); ++step) {
      const std::int64_t column = byMachine ? wholeNumber(route.words[step]).value_or(-1) - firstMachine : step;
      if (column < 0 || column >= route.size()) {
        throw InputError(route.line, "machine " + quote(route.words[step]) + " has no column of times");
      }
      Draft::Operation& op = shop.addOperation(route.words[step], "0", route.line);
      op.duration = shop.time(times[job].words[column], "a duration", op.line = times[job].line);
    }
  }
}

}  // namespace duetime
