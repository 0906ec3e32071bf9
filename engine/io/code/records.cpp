#include "io/code/records.hpp"

#include <algorithm>

#include "io/code/literals.hpp"
#include "io/table/headings.hpp"
#include "io/text/spans.hpp"
#include "model/draft.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

bool isRouteKey(std::string_view key) {
  return hasWord(
      key, "operations|ops|tasks|steps|route|routing|sequence|options|alternatives|modes|times|durations|machines");
}

std::string_view cellOf(const Tree::Value& value) { return value.isNull() ? "" : value.text(); }

}  // namespace

bool isNested(const Tree::Value& value) { return value.isList() || value.kind() == JsonValue::Kind::kObject; }

int depthOf(const Tree::Value& value) {
  if (!isNested(value)) return 0;
  const auto children = value.children();
  int depth = 0;
  for (std::size_t at = 0; at < std::min<std::size_t>(children.size(), value.isList() ? 2 : 12); ++at)
    depth = std::max(depth, depthOf(children[at]));
  return depth + 1;
}

bool isRecord(const Tree::Value& value) {
  if (value.kind() != JsonValue::Kind::kObject) return false;
  const auto fields = value.children();
  return std::any_of(fields.begin(), fields.end(), [](const Tree::Value& field) {
    const std::string_view key = field.key();
    const auto isOfShop = [](Meaning one) { return one.role <= Role::kWeight; };
    const auto meanings = meaningsOf(key);
    // Beside "Saw" and "Lathe", a "D" is a name.
    return ((key.size() > 1 || key >= "a") && !hasWord(key, "a|b|c") &&
            std::any_of(meanings.begin(), meanings.end(), isOfShop)) ||
           (isNested(field) && isRouteKey(key));
  });
}

void Records::set(Row& row, std::string_view heading, std::string_view text) {
  constexpr std::size_t kMostKeys = 250;
  const std::size_t column = columns_.try_emplace(std::string(heading), columns_.size()).first->second;
  if (column == kMostKeys) throw InputError("the records are past the limit of 250 different keys");
  row.resize(std::max(row.size(), column + 1));
  row[column] = text;
}

void Records::add(Row row, int line) {
  limits::checkShopCounts(std::ssize(rows_) + 1, 0, 0, line);
  rows_.push_back(std::move(row));
  lines_.push_back(line);
}

Records::Row Records::startJob(std::string_view name) {
  const auto job = static_cast<JobId>(jobs_.size());
  limits::checkCounts(job + 1, 0, 0, 0);
  jobs_.push_back(rows_.size());
  Row row;
  set(row, "job", name.empty() ? keep(defaultJobName(job)) : name);
  jobIds_.emplace(row[columns_.at("job")], job);
  return row;
}

int Records::findJob(std::string_view name) const {
  const auto found = jobIds_.find(name);
  return found == jobIds_.end() ? kNone : found->second;
}

void Records::setOfJob(int job, std::string_view heading, std::string_view text) {
  const std::size_t end = job + 1 < std::ssize(jobs_) ? jobs_[job + 1] : rows_.size();
  for (std::size_t row = jobs_[job]; row < end; ++row) set(rows_[row], heading, text);
}

std::optional<Tree::Value> Records::setFields(Row& row, const Tree::Value& record) {
  const Row outer = row;
  std::optional<Tree::Value> inner;
  for (const Tree::Value& field : record.children()) {
    const auto known = columns_.find(std::string(field.key()));
    const bool isTaken = known != columns_.end() && known->second < outer.size() && !outer[known->second].empty();
    const std::string heading = (isTaken ? "operation " : "") + std::string(field.key());
    if (!isNested(field)) {
      set(row, heading, cellOf(field));
    } else if (field.isList() && depthOf(field) == 1) {
      // A choice of machines for an operation, or the machines or times of a job.
      std::string list;
      for (const Tree::Value& item : field.children())
        list.append(list.empty() ? "" : outer.size() > 1 ? " | " : ", ").append(item.text());
      set(row, heading, keep(std::move(list)));
    } else if (!inner && (isRouteKey(field.key()) || (field.isList() && depthOf(field) > 1))) {
      inner = field;
    } else if (std::find(skipped_.begin(), skipped_.end(), field.key()) == skipped_.end() && skipped_.size() < 10) {
      skipped_.push_back(field.key());
    }
  }
  return inner;
}

void Records::addJob(std::string_view name, const Tree::Value& job) {
  if (!isRecord(job)) return addRoute(startJob(name), job);
  if (const std::size_t joint = name.find(kKeyJoint); joint != std::string_view::npos) {
    Row row;
    set(row, "job", name.substr(0, joint));
    set(row, "machine", name.substr(joint + 1));
    setFields(row, job);
    return add(std::move(row), job.line());
  }
  const auto fields = job.children();
  auto own = std::find_if(fields.begin(), fields.end(), [](const Tree::Value& field) {
    return !isNested(field) && isHeadingOf(Role::kJob, field.key());
  });
  const bool holdsRoute = std::any_of(fields.begin(), fields.end(), [](const auto& field) {
    return depthOf(field) > 1 || (depthOf(field) == 1 && !field.isList() && isRouteKey(field.key()));
  });
  Row row;
  if (own != fields.end() && !holdsRoute) {
    // The table's own rules say which key is the job.
    if (jobIds_.emplace(own->text(), static_cast<int>(jobs_.size())).second) jobs_.push_back(rows_.size());
    setFields(row, job);
    return add(std::move(row), job.line());
  }
  for (const std::string_view key : {"name", "id", "Name", "ID"}) {
    if (own == fields.end())
      own = std::find_if(fields.begin(), fields.end(), [&](const auto& field) { return field.key() == key; });
  }
  const auto route = setFields(row, job);
  if (own != fields.end() && !isNested(*own)) set(row, own->key(), "");
  const Row named = startJob(own == fields.end() ? name : own->text());
  set(row, "job", named.back());
  if (route) return addRoute(row, *route);
  add(std::move(row), job.line());
}

void Records::addRoute(const Row& job, const Tree::Value& route) {
  if (!isNested(route)) throw InputError(route.line(), "a job must be a list, not " + quote(route.text()));
  const auto operations = route.children();
  if (operations.empty()) throw InputError(route.line(), "this job has no operations");
  const auto mayChoose = [](const Tree::Value& op) {
    return depthOf(op) > 1 || (isNested(op) && !op.isList() && !isRecord(op));
  };
  const bool needsSteps = std::any_of(operations.begin(), operations.end(), mayChoose);
  for (std::size_t step = 0; step < operations.size(); ++step) {
    Row row = job;
    if (needsSteps) set(row, "step", keep(std::to_string(step + 1)));
    const Tree::Value& operation = operations[step];
    if (isNested(operation) || !operation.key().empty()) {
      addOperation(std::move(row), operation, false);
      continue;
    }
    hasTimesAlone_ = true;
    set(row, "machine", keep(std::to_string(step + 1)));
    set(row, "duration", operation.text());
    add(std::move(row), operation.line());
  }
}

void Records::addOperation(Row row, const Tree::Value& operation, bool isChoice) {
  std::optional<Tree::Value> choices;
  if (!isNested(operation)) {
    set(row, "machine", operation.key());
    set(row, "duration", operation.text());
  } else if (operation.isList() && depthOf(operation) == 1) {
    return addPair(std::move(row), operation, isChoice);
  } else {
    choices = isRecord(operation) ? setFields(row, operation) : operation;
  }
  if (!choices) return add(std::move(row), operation.line());
  for (const Tree::Value& choice : choices->children()) addOperation(row, choice, true);
}

void Records::addPair(Row row, const Tree::Value& pair, bool isChoice) {
  const auto items = pair.children();
  if (items.size() == pairHeadings_.size()) {
    for (std::size_t at = 0; at < items.size(); ++at) set(row, pairHeadings_[at], cellOf(items[at]));
    return add(std::move(row), pair.line());
  }
  if (items.size() != 2) throw InputError(pair.line(), "an operation must be a pair of machine and duration");
  const bool areNumbers = isAmount(items[0].text()) && isAmount(items[1].text());
  // OR-Tools' flexible sample lists each choice as (duration, machine).
  const bool hasTimeFirst = areNumbers ? isChoice : isAmount(items[0].text());
  hasChoices_ = hasChoices_ || (areNumbers && isChoice);
  hasGuessedPairs_ = hasGuessedPairs_ || areNumbers;
  set(row, "machine", items[hasTimeFirst ? 1 : 0].text());
  set(row, "duration", items[hasTimeFirst ? 0 : 1].text());
  add(std::move(row), pair.line());
}

Grid Records::grid() const {
  Row headings(columns_.size());
  std::vector<bool> isUsed(columns_.size());
  for (const Row& row : rows_) {
    for (std::size_t column = 0; column < row.size(); ++column) isUsed[column] = isUsed[column] || !row[column].empty();
  }
  for (const auto& [heading, column] : columns_) headings[column] = heading;
  Grid grid;
  const auto addUsed = [&](const Row& row, int line) {
    Row cells;
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (isUsed[column]) cells.push_back(row[column]);
    }
    grid.addRow(cells, line);
  };
  if (!rows_.empty()) addUsed(headings, lines_.front());
  for (std::size_t row = 0; row < rows_.size(); ++row) addUsed(rows_[row], lines_[row]);
  return grid;
}

}  // namespace duetime
