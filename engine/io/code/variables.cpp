#include "io/code/variables.hpp"

#include <algorithm>

#include "io/benchmark/word_rows.hpp"
#include "io/code/literals.hpp"
#include "io/table/headings.hpp"
#include "io/table/machine_cells.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"
#include "model/draft.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

using Values = std::vector<Tree::Value>;

bool mentions(const Tree::Value& value, std::initializer_list<std::string_view> parts) {
  const std::string key = folded(value.key());
  return std::any_of(parts.begin(), parts.end(), [&](auto part) { return key.find(part) != std::string::npos; });
}

/// The heading of a list that has a value for each job, or "".
std::string_view factNamedBy(const Tree::Value& list) {
  for (const Role role : {Role::kDue, Role::kRelease, Role::kWeight}) {
    const bool isNamed = mentions(list, {nameOf(role)}) || (role == Role::kDue && mentions(list, {"deadline"}));
    if (isNamed || (depthOf(list) == 1 && isHeadingOf(role, list.key()))) return nameOf(role);
  }
  return "";
}

/// The words of a remark such as "# (name, duration, due date)".
std::vector<std::string> headingsInRemark(std::string_view source) {
  for (source = source.substr(0, 20'000); !source.empty();) {
    std::string_view line = takeLine(source);
    line.remove_prefix(std::min(line.size(), line.find('#')));
    const std::size_t open = line.find_last_of("([#");
    if (open == std::string_view::npos) continue;
    const auto words = partsBetween(line.substr(open + 1, line.find_first_of(")]", open) - open - 1), {","});
    const auto heads = [&](Role role) {
      return std::any_of(words.begin(), words.end(), [&](auto word) { return isHeadingOf(role, word); });
    };
    if (heads(Role::kDuration) && (heads(Role::kMachine) || heads(Role::kDue))) return {words.begin(), words.end()};
  }
  return {};
}

class ShopFinder {
 public:
  ShopFinder(const Tree::Value& root, std::string_view source)
      : remark_(headingsInRemark(source)), shop_{Records(remark_)}, records_(shop_.records) {
    const Values children = root.children();
    const auto isLoose = [](const Tree::Value& one) { return one.key().empty() && isRecord(one); };
    const bool isOneList =
        root.isList() || (children.size() > 1 && std::all_of(children.begin(), children.end(), isLoose));
    if (isOneList || (source.empty() && !isScope(root) && std::all_of(children.begin(), children.end(), isNested))) {
      lists_.push_back(root);
    } else {
      collect(root);
    }
    jobCount_ = count("n|n_jobs|njobs|num_jobs|nb_jobs|nbjobs|no_jobs|jobs|jobs_count|size");
    if (jobCount_)
      shop_.machineCount =
          count("m|n_machines|nmachines|num_machines|nb_machines|nbmachines|n_mach|machines|machines_count|size");
    if (!numbers_.empty()) shop_.line = numbers_.front().line();
  }

  std::optional<ShopVariables> find() {
    if (!(addMatrices() || addNested() || addJobVariables() || addColumns() || addTimesAlone() || addRows()))
      return std::nullopt;
    const auto found = static_cast<std::int64_t>(records_.jobCount());
    if (jobCount_ && found > 0 && found != jobCount_)
      throw InputError("the data declare " + counted(*jobCount_, "job") + " but hold " + std::to_string(found));
    for (const Tree::Value& list : lists_) {
      if (!addToJobs(list) && !list.key().empty()) shop_.unused.push_back(list.key());
    }
    return std::move(shop_);
  }

 private:
  /// Whether its keys are variables of their own, as in data = {"jobs": ..., "due": ...}.
  static bool isScope(const Tree::Value& value) {
    const Values fields = value.isList() ? Values{} : value.children();
    return std::any_of(fields.begin(), fields.end(), [](const Tree::Value& field) {
      return isNested(field) &&
             (field.key() == "p" ||
              (field.key().size() > 1 && !isDigit(field.key().back()) &&
               (isHeadingOf(Role::kDuration, field.key()) ||
                hasWord(
                    field.key(),
                    "jobs|orders|operations|tasks|routes|routings|records|data|rows|instance|problem|result|items"))));
    });
  }

  void collect(const Tree::Value& scope) {
    for (const Tree::Value& value : scope.children()) {
      const Values items = value.children();
      const bool isComputed =
          std::any_of(items.begin(), items.end(), [](const auto& item) { return item.text() == "for"; });
      if (!isNested(value)) {
        numbers_.push_back(value);
      } else if (isScope(value)) {
        collect(value);
      } else if (!items.empty() && !isComputed) {
        lists_.push_back(value);
      }
    }
  }

  std::optional<std::int64_t> count(std::string_view keys) const {
    const auto found = std::find_if(numbers_.begin(), numbers_.end(),
                                    [&](const auto& one) { return isOneOf(folded(one.key()), keys); });
    return found == numbers_.end() ? std::nullopt : wholeNumber(found->text());
  }

  template <typename Test>
  std::optional<Tree::Value> first(Test test) const {
    const auto found = std::find_if(lists_.begin(), lists_.end(), test);
    return found == lists_.end() ? std::nullopt : std::optional(*found);
  }

  void use(const Tree::Value& list) { std::erase(lists_, list); }

  static bool isPlain(const Tree::Value& list) { return depthOf(list) < 3 && !isRecord(list.children().front()); }

  std::optional<Tree::Value> durations() const {
    return first([](const Tree::Value& list) {
      const bool isNamed = mentions(list, {"dur", "time", "proc"}) || isHeadingOf(Role::kDuration, list.key());
      return isPlain(list) && !mentions(list, {"setup", "start"}) &&
             ((isNamed && factNamedBy(list).empty()) || (list.key() == "d" && depthOf(list) == 2));
    });
  }

  /// A matrix counts before a list, which may only name the machines.
  std::optional<Tree::Value> routes(int depth) const {
    return first([&](const Tree::Value& list) {
      return depthOf(list) == depth && isPlain(list) && factNamedBy(list).empty() &&
             !mentions(list, {"dur", "time", "name"}) &&
             (mentions(list, {"mach", "rout", "seq"}) || isOneOf(folded(list.key()), "mc|m|mo|o|order"));
    });
  }

  std::vector<Values> rowsOf(const Tree::Value& matrix) const {
    const Values items = matrix.children();
    std::vector<Values> rows;
    if (isNested(items.front())) {
      for (const auto& row : items)
        rows.push_back(row.kind() == JsonValue::Kind::kObject ? row.children()
                                                              : row.items("a row of " + quote(matrix.key())));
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

  void addStep(Records::Row row, std::string_view machine, const Tree::Value& time) {
    records_.set(row, "machine", machine);
    records_.set(row, "duration", time.text());
    records_.add(std::move(row), time.line());
  }

  /// Times under keys such as ("A", "Saw"), by job.
  static std::vector<std::pair<std::string_view, Values>> groupedByJob(const Tree::Value& times) {
    std::vector<std::pair<std::string_view, Values>> jobs;
    std::unordered_map<std::string_view, std::size_t> places;
    for (const Tree::Value& time : times.children()) {
      const std::string_view job = time.key().substr(0, time.key().find(kKeyJoint));
      const auto [place, isNew] = places.try_emplace(job, jobs.size());
      if (isNew) jobs.emplace_back(job, Values{});
      jobs[place->second].second.push_back(time);
    }
    return jobs;
  }

  static bool hasPairKeys(const Tree::Value& list) {
    return list.children().front().key().find(kKeyJoint) != std::string_view::npos;
  }
  static std::string_view machineInKey(const Tree::Value& time) {
    return time.key().substr(time.key().find(kKeyJoint) + 1);
  }

  std::vector<std::pair<std::string_view, Values>> namedRowsOf(const Tree::Value& matrix) const {
    if (hasPairKeys(matrix)) return groupedByJob(matrix);
    std::vector<std::pair<std::string_view, Values>> rows;
    const Values items = matrix.children();
    for (Values& row : rowsOf(matrix))
      rows.emplace_back(isNested(items.front()) ? items[rows.size()].key() : "", std::move(row));
    return rows;
  }

  bool addMatrices() {
    auto times = durations();
    if (!times && jobCount_) times = first([](const Tree::Value& list) { return list.key() == "d"; });
    if (!times) return false;
    const bool isFlat = depthOf(*times) == 1 && !hasPairKeys(*times);
    auto machines = routes(2);
    if (!machines && (isFlat ? jobCount_.has_value() : hasPairKeys(*times))) machines = routes(1);
    if (!machines || (isFlat && depthOf(*machines) == 1 && machines->children().size() != times->children().size()) ||
        (hasPairKeys(*times) && depthOf(*machines) == 1 && !hasPairKeys(*machines)))
      return false;
    const auto timeRows = namedRowsOf(*times);
    const auto routeRows = namedRowsOf(*machines);
    const InputError mismatch(times->line(),
                              quote(times->key()) + " and " + quote(machines->key()) + " differ in shape");
    if (timeRows.size() != routeRows.size()) throw InputError(mismatch);
    for (std::size_t job = 0; job < timeRows.size(); ++job) {
      const std::string_view name = routeRows[job].first;
      const Values& route = routeRows[job].second;
      const auto sameName = std::find_if(timeRows.begin(), name.empty() ? timeRows.begin() : timeRows.end(),
                                         [&](const auto& row) { return row.first == name; });
      const Values& own = (name.empty() || sameName == timeRows.end() ? timeRows[job] : *sameName).second;
      const Records::Row row = records_.startJob(name);
      for (std::size_t step = 0; step < route.size(); ++step) {
        const bool isByMachine = !own.empty() && !own.front().key().empty() && route[step].key().empty();
        const auto time = isByMachine
                              ? std::find_if(own.begin(), own.end(),
                                             [&](const auto& one) { return machineInKey(one) == route[step].text(); })
                              : own.begin() + static_cast<std::ptrdiff_t>(std::min(step, own.size()));
        if (time == own.end() || (!isByMachine && own.size() != route.size())) throw InputError(mismatch);
        addStep(row, route[step].text(), *time);
      }
    }
    use(*times);
    use(*machines);
    return true;
  }

  /// Lists of pairs, or records.
  bool addNested() {
    const auto holdsTimes = [](const Tree::Value& list) {
      const Values fields = list.children().front().children();
      return isRecord(list.children().front()) &&
             std::any_of(fields.begin(), fields.end(), [](const Tree::Value& field) {
               return isNested(field) || isHeadingOf(Role::kDuration, field.key());
             });
    };
    const auto isOfJobs = [](const Tree::Value& list) {
      return !mentions(list, {"setup", "changeover"}) &&
             (!mentions(list, {"machines", "resources"}) || mentions(list, {"job"}));
    };
    auto jobs = first([&](const Tree::Value& list) {
      return isOfJobs(list) && (holdsTimes(list) || (depthOf(list) >= 3 && !isJobVariable(list)));
    });
    // {"A": {"Saw": 4, "Drill": 3}}, and records whose keys are not known.
    if (!jobs)
      jobs = first([&](const Tree::Value& list) {
        return isOfJobs(list) && list.children().front().kind() == JsonValue::Kind::kObject &&
               (!durations() || list == durations());
      });
    if (!jobs) return false;
    for (const Tree::Value& job : jobs->children()) {
      const Values fields = job.children();
      const bool isUnknown = !job.isList() && !isRecord(job) &&
                             std::any_of(fields.begin(), fields.end(),
                                         [](const auto& one) { return !isNested(one) && !isAmount(one.text()); });
      if (isUnknown) {
        addRow(job, {});
      } else {
        records_.addJob(job.key(), job);
      }
    }
    use(*jobs);
    return true;
  }

  static bool isJobVariable(const Tree::Value& list) {
    const auto words = wordsOfHeading(list.key());
    return words.size() == 2 && isOneOf(words[0], "j|job|order") && words[1].size() <= 3 && words[1] != "ops" &&
           depthOf(list) >= 2;
  }

  /// job_1 = [...], job_2 = [...].
  bool addJobVariables() {
    for (const Tree::Value& list : lists_) {
      if (isJobVariable(list)) records_.addJob(list.key(), list);
    }
    return std::erase_if(lists_, isJobVariable) > 0;
  }

  /// Lists of one length, as a data frame has them.
  bool addColumns() {
    const auto times = durations();
    if (!times || depthOf(*times) != 1 || hasPairKeys(*times)) return false;
    const Values cells = times->children();
    const auto isColumn = [&](const Tree::Value& list) {
      return depthOf(list) == 1 && list.children().size() == cells.size() &&
             (cells.front().key().empty() || !list.isList()) && !mentions(list, {"machines"});
    };
    const bool hasJobs =
        first([&](const auto& list) { return isColumn(list) && isHeadingOf(Role::kJob, list.key()); }).has_value();
    if (!hasJobs) {
      // One machine. The other lists are then matched to the jobs.
      if (first([](const auto& list) { return mentions(list, {"mach"}); })) rowsOf(*times);
      for (const Tree::Value& time : cells) {
        Records::Row row = records_.startJob(time.key());
        records_.set(row, "duration", time.text());
        records_.add(std::move(row), time.line());
      }
      use(*times);
      return true;
    }
    std::vector<Records::Row> rows(cells.size());
    const auto isOwn = [&](const Tree::Value& list) {
      return isColumn(list) ||
             (depthOf(list) == 1 && list.children().size() == cells.size() && mentions(list, {"machines"}));
    };
    for (const Tree::Value& list : lists_) {
      const Values column = isOwn(list) ? list.children() : Values{};
      for (std::size_t at = 0; at < column.size(); ++at)
        records_.set(rows[at], list.key(), column[at].isNull() ? "" : column[at].text());
    }
    for (std::size_t at = 0; at < rows.size(); ++at) records_.add(std::move(rows[at]), cells[at].line());
    std::erase_if(lists_, isOwn);
    return true;
  }

  /// A matrix of times and none of machines is a flow shop.
  bool addTimesAlone() {
    const auto times = durations();
    if (!times) return false;
    if (hasPairKeys(*times)) {
      for (const auto& [name, route] : groupedByJob(*times)) {
        const Records::Row row = records_.startJob(name);
        for (const Tree::Value& time : route) addStep(row, machineInKey(time), time);
      }
    } else {
      for (const Tree::Value& job : times->children()) records_.addJob(job.key(), job);
    }
    use(*times);
    return true;
  }

  void addRow(const Tree::Value& tuple, const std::vector<std::string>& headings) {
    Records::Row row = tuple.key().empty() ? Records::Row{} : records_.startJob(tuple.key());
    std::size_t at = 0;
    for (const Tree::Value& cell : tuple.children()) {
      const std::string heading = !cell.key().empty()    ? std::string(cell.key())
                                  : at < headings.size() ? headings[at]
                                                         : "value " + std::to_string(at + 1);
      records_.set(row, heading, cell.isNull() ? "" : cell.text());
      ++at;
    }
    records_.add(std::move(row), tuple.line());
  }

  /// Tuples that are the rows of a table, or MiniZinc's rows of pairs.
  bool addRows() {
    const auto names =
        first([](const auto& list) { return isOneOf(list.key(), "columns|header|headers|cols|fields"); });
    const auto table = first([&](const Tree::Value& list) {
      return factNamedBy(list).empty() &&
             (depthOf(list) == 2 || (jobCount_ && mentions(list, {"job", "data", "task"})));
    });
    if (!table) return false;
    const Values rows = table->children();
    const Values top = names ? names->children() : rows.front().children();
    const auto isNumber = [](const Tree::Value& cell) { return isAmount(cell.text()); };
    const bool hasHeader = names || (!top.empty() && std::none_of(top.begin(), top.end(), isNumber));
    const bool arePairs = !hasHeader && remark_.size() < 3 && top.size() != 2 && top.size() % 2 == 0 &&
                          std::all_of(top.begin(), top.end(), isNumber) && mentions(*table, {"job", "data", "task"});
    if (arePairs || (!hasHeader && shop_.machineCount)) {
      for (const Values& route : rowsOf(*table)) {
        if (route.size() % 2 != 0)
          throw InputError(route.front().line(), "the last machine of this row has no duration");
        const Records::Row row = records_.startJob("");
        for (std::size_t at = 0; at < route.size(); at += 2) addStep(row, route[at].text(), route[at + 1]);
      }
    } else {
      std::vector<std::string> headings =
          hasHeader || remark_.size() != top.size() ? std::vector<std::string>{} : remark_;
      for (const Tree::Value& cell : hasHeader ? top : Values{}) headings.emplace_back(cell.text());
      for (std::size_t at = hasHeader && !names ? 1 : 0; at < rows.size(); ++at) addRow(rows[at], headings);
    }
    use(*table);
    if (names) use(*names);
    return true;
  }

  /// By the key, if it names a job, and otherwise by the place.
  std::vector<int> jobsOf(const Values& values) const {
    std::vector<int> jobs;
    for (const Tree::Value& value : values) {
      const Values fields = value.children();
      jobs.push_back(records_.findJob(value.key().empty() && !fields.empty() ? fields.front().text() : value.key()));
    }
    if (std::find(jobs.begin(), jobs.end(), kNone) == jobs.end()) return jobs;
    const bool hasZero = std::any_of(values.begin(), values.end(), [](const auto& one) { return one.key() == "0"; });
    for (std::size_t at = 0; at < values.size(); ++at) {
      const auto number = wholeNumber(values[at].key());
      const std::int64_t job =
          values[at].key().empty() ? static_cast<std::int64_t>(at) : number.value_or(-1) - (hasZero ? 0 : 1);
      if (job < 0 || job >= static_cast<std::int64_t>(records_.jobCount()) ||
          (!hasZero && values.size() != records_.jobCount()))
        return {};
      jobs[at] = static_cast<int>(job);
    }
    return jobs;
  }

  /// False if the list says nothing about the jobs or the machines.
  bool addToJobs(const Tree::Value& list) {
    const Values values = list.children();
    const std::string_view fact = factNamedBy(list);
    const bool areNames = list.isList() && depthOf(list) == 1 && !isAmount(values.front().text());
    if (fact.empty() && depthOf(list) == 1 && mentions(list, {"mach", "resource"})) {
      for (const Tree::Value& name : areNames ? values : Values{}) shop_.machineNames.push_back(name.text());
      return true;
    }
    const std::vector<int> jobs = jobsOf(values);
    if (jobs.empty() && !fact.empty()) {
      throw InputError(list.line(), quote(list.key()) + " has " + counted(std::ssize(values), "value") + " for " +
                                        counted(static_cast<std::int64_t>(records_.jobCount()), "job") +
                                        (values.size() == records_.jobCount() ? ", under other names" : ""));
    }
    const bool isOfNames =
        fact.empty() && depthOf(list) == 1 && (isHeadingOf(Role::kJob, list.key()) || mentions(list, {"name"}));
    const bool isOther = fact.empty() && !isOfNames && !isRecord(values.front()) &&
                         (depthOf(list) > 1 || areNames || !meaningsOf(list.key()).empty());
    if (jobs.empty() || isOther || list.key().empty()) return false;
    for (std::size_t at = 0; at < values.size(); ++at) {
      const Tree::Value& value = values[at];
      if (isOfNames && areNames && records_.findJob(value.text()) == kNone) records_.renameJob(jobs[at], value.text());
      if (!isOfNames && !value.isNull() && !isRecord(value))
        records_.setOfJob(jobs[at], fact.empty() ? list.key() : fact, value.text());
      for (const Tree::Value& field : isRecord(value) ? value.children() : Values{}) {
        if (!isNested(field) && !field.isNull() &&
            (records_.findJob(field.text()) != jobs[at] || !meaningsOf(field.key()).empty()) &&
            !isHeadingOf(Role::kJob, field.key()))
          records_.setOfJob(jobs[at], field.key(), field.text());
      }
    }
    return true;
  }

  std::vector<std::string> remark_;
  ShopVariables shop_;
  Records& records_;
  /// Those that have had no use yet. None is empty.
  Values lists_;
  Values numbers_;
  std::optional<std::int64_t> jobCount_;
};

}  // namespace

std::optional<ShopVariables> findShopIn(const Tree::Value& root, std::string_view source) {
  if (root.children().empty()) return std::nullopt;
  return ShopFinder(root, source).find();
}

}  // namespace duetime
