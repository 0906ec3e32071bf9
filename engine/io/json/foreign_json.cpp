#include "io/json/foreign_json.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "io/benchmark/numbered_shop.hpp"
#include "io/benchmark/word_rows.hpp"
#include "io/json/displib_reader.hpp"

namespace duetime {
namespace {

/// A machine's cell may list its choices. `startsOperation` is false for further choices of the latest operation.
void addChoices(NumberedShop& shop, bool startsOperation, const Tree::Value& machines, const Tree::Value& duration) {
  const auto choices = machines.isList() ? machines.children() : std::vector{machines};
  const auto& jobs = shop.reading().draft.jobs;
  if (choices.empty()) {
    refuseFlexible(machines.line(), static_cast<JobId>(jobs.size() - 1), std::ssize(jobs.back().route), 0);
  }
  for (const Tree::Value& machine : choices) {
    shop.addOption(std::exchange(startsOperation, false), machine.text(), duration.text(), duration.line());
  }
}

/// Calls `use` with each cell of one of job_shop_lib's optional matrices that is not null.
template <typename Use>
void forEachCell(const Tree::Value& root, std::string_view key, Draft& draft, Use use) {
  const auto matrix = root.find(key);
  if (!matrix) return;
  const auto rows = matrix->items(quote(key));
  for (std::size_t job = 0; job < rows.size(); ++job) {
    const auto cells = rows[job].items("a row of " + quote(key));
    if (job >= draft.jobs.size() || cells.size() != draft.jobs[job].route.size()) {
      throw InputError(rows[job].line(), quote(key) + " does not have the shape of the durations");
    }
    for (std::size_t step = 0; step < cells.size(); ++step) {
      if (!cells[step].isNull()) use(draft.jobs[job], step, cells[step]);
    }
  }
}

void addJobShopLibDates(const Tree::Value& root, NumberedShop& shop) {
  Reading& reading = shop.reading();
  forEachCell(
      root, "release_dates_matrix", reading.draft, [&](Draft::Job& job, std::size_t step, const Tree::Value& cell) {
        (step == 0 ? job.release : job.route[step].release) = shop.time(cell.text(), "a release date", cell.line());
      });
  bool dropsDates = false;
  bool usesDeadlines = false;
  for (const std::string_view key : {"due_dates_matrix", "deadlines_matrix"}) {
    forEachCell(root, key, reading.draft, [&](Draft::Job& job, std::size_t step, const Tree::Value& cell) {
      const bool isUsed = step + 1 == job.route.size() && !job.due;
      if (isUsed) job.due = shop.time(cell.text(), "a due date", cell.line());
      dropsDates = dropsDates || !isUsed;
      usesDeadlines = usesDeadlines || (isUsed && key == "deadlines_matrix");
    });
  }
  if (dropsDates) reading.notices.emplace_back("A job has one due date, so only that of its last operation was used.");
  if (usesDeadlines) reading.notices.emplace_back("Deadlines were taken as due dates, which a schedule may miss.");
}

Reading readJobShopLib(const Tree::Value& root) {
  const auto durations = root.at("duration_matrix").items("\"duration_matrix\"");
  const auto machines = root.at("machines_matrix").items("\"machines_matrix\"");
  if (durations.size() != machines.size())
    throw InputError(root.line(), "the two matrices differ in their numbers of jobs");
  NumberedShop shop;
  for (JobId job = 0; job < std::ssize(durations); ++job) {
    const auto times = durations[job].items("a job's durations");
    const auto route = machines[job].items("a job's machines");
    if (times.size() != route.size()) {
      throw InputError(machines[job].line(), "job " + std::to_string(job + 1) + " has " +
                                                 counted(std::ssize(route), "machine") + " and " +
                                                 counted(std::ssize(times), "duration"));
    }
    shop.addJob(durations[job].line());
    for (std::size_t step = 0; step < times.size(); ++step) addChoices(shop, true, route[step], times[step]);
  }
  addJobShopLibDates(root, shop);
  if (const auto name = root.find("name")) shop.reading().draft.name = name->text();
  return shop.finish("job_shop_lib JSON");
}

std::int64_t wholeField(const Tree::Value& object, std::string_view key) {
  const Tree::Value field = object.at(key);
  if (const auto number = wholeNumber(field.text())) return *number;
  throw InputError(field.line(), quote(key) + " must be a whole number from 0, not " + quote(field.text()));
}

Reading readScheduleOpt(const Tree::Value& root) {
  NumberedShop shop;
  if (root.find("jobs") && root.find("machines")) {
    shop.declare(wholeField(root, "jobs"), wholeField(root, "machines"), root.at("machines").line());
  }
  const auto records = root.at("data").items("\"data\"");
  std::vector<std::tuple<std::int64_t, std::int64_t, std::size_t>> order;
  order.reserve(records.size());
  for (const auto& record : records)
    order.emplace_back(wholeField(record, "job"), wholeField(record, "operation"), order.size());
  std::sort(order.begin(), order.end());
  for (auto entry = order.begin(); entry != order.end(); ++entry) {
    const auto [job, step, index] = *entry;
    const Tree::Value& record = records[index];
    const bool startsJob = entry == order.begin() || std::get<0>(entry[-1]) != job;
    if (startsJob) shop.addJob(record.line());
    // Several records of one operation are its choices.
    addChoices(shop, startsJob || std::get<1>(entry[-1]) != step, record.at("machine"), record.at("duration"));
  }
  if (root.find("jobs") && wholeField(root, "jobs") != std::ssize(shop.reading().draft.jobs)) {
    throw InputError(root.at("jobs").line(), "\"jobs\" is " + std::string(root.at("jobs").text()) +
                                                 ", but the data hold " +
                                                 counted(std::ssize(shop.reading().draft.jobs), "job"));
  }
  if (const auto name = root.find("instance")) shop.reading().draft.name = name->text();
  return shop.finish("ScheduleOpt JSON");
}

}  // namespace

std::optional<Reading> readForeignJson(const Tree::Value& root, const ReadOptions& options) {
  if (root.find("duration_matrix")) return readJobShopLib(root);
  if (root.find("trains")) return readDisplib(root);
  if (const auto data = root.find("data")) {
    const auto records = data->children();
    const auto job = records.empty() ? std::nullopt : records.front().find("job");
    if (root.find("jobs") || (job && wholeNumber(job->text()) && records.front().find("operation")))
      return readScheduleOpt(root);
  }
  // job_shop_lib ships all its benchmarks as one object.
  auto entries = root.children();
  std::erase_if(entries, [](const Tree::Value& entry) { return !entry.find("duration_matrix"); });
  if (entries.empty()) return std::nullopt;
  std::vector<std::string> names;
  names.reserve(entries.size());
  for (const auto& entry : entries) names.emplace_back(entry.key());
  const std::size_t chosen = chooseInstance(names, options);
  Reading reading = readJobShopLib(entries[chosen]);
  reading.setChoice(std::move(names), chosen);
  return reading;
}

}  // namespace duetime
