#include "io/json/any_json.hpp"

#include <algorithm>
#include <utility>

#include "io/code/code_reader.hpp"
#include "io/code/records.hpp"
#include "io/json/foreign_json.hpp"
#include "io/json/json_reader.hpp"
#include "io/json/result_reader.hpp"
#include "io/table/headings.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

enum class JsonForm { kInstance, kResult, kJobs, kForeign };

/// Looks at the outermost keys, and ends the parse as soon as one of them decides.
class FormFinder final : public JsonHandler {
 public:
  struct Found : std::exception {
    explicit Found(JsonForm form) : form(form) {}
    JsonForm form;
  };

  bool value(const JsonValue& value) override {
    if (!std::exchange(isInside_, true)) return true;
    if (value.key == "format" && value.text.starts_with("duetime/")) {
      throw Found(value.text == "duetime/result" ? JsonForm::kResult : JsonForm::kInstance);
    }
    if (value.key == "jobs" && value.kind == JsonValue::Kind::kArray && form_ == JsonForm::kForeign)
      form_ = JsonForm::kJobs;
    if (value.key == "instance" && value.kind == JsonValue::Kind::kObject && form_ == JsonForm::kForeign)
      form_ = JsonForm::kResult;
    if (isOneOf(value.key, "line|clock|now|version")) isOwn_ = true;
    return false;
  }
  void close() override {}
  JsonForm form() const { return form_ == JsonForm::kJobs && isOwn_ ? JsonForm::kInstance : form_; }

 private:
  bool isInside_ = false;
  bool isOwn_ = false;
  JsonForm form_ = JsonForm::kForeign;
};

JsonForm jsonFormOf(std::string_view text) {
  FormFinder finder;
  try {
    parseJson(text, finder);
  } catch (const FormFinder::Found& found) {
    return found.form;
  } catch (const InputError&) {
    // The reader may know a better cause, such as a limit.
    if (finder.form() != JsonForm::kJobs) throw;
    return JsonForm::kInstance;
  }
  return finder.form();
}

/// Whether a list of "jobs" has other words than Duetime's for what matters, such as "due_date" or "tasks".
bool usesOtherWords(const Tree::Value& root) {
  const auto hasSynonym = [](const Tree::Value& record, std::string_view ownKeys, std::initializer_list<Role> roles) {
    const auto fields = record.children();
    return std::any_of(fields.begin(), fields.end(), [&](const Tree::Value& field) {
      return depthOf(field) < 2 && !isOneOf(field.key(), ownKeys) &&
             std::any_of(roles.begin(), roles.end(),
                         [&](Role role) { return isHeadingOf(role, field.key()) && !record.find(nameOf(role)); });
    });
  };
  for (const Tree::Value& field : root.children()) {
    const auto heads = [&](Role role) { return isHeadingOf(role, field.key()); };
    const bool isOfJobs = depthOf(field) == 1 && (heads(Role::kDue) || heads(Role::kRelease) || heads(Role::kWeight));
    if (!field.children().empty() && (isOfJobs || heads(Role::kDuration) || field.key() == "operations")) return true;
  }
  auto jobs = root.at("jobs").children();
  constexpr std::size_t kJobsToSample = 200;
  jobs.erase(jobs.begin() + static_cast<std::ptrdiff_t>(std::min(jobs.size(), kJobsToSample)), jobs.end());
  const auto isOther = [&](const Tree::Value& job) {
    if (hasSynonym(job, "release|due|weight", {Role::kDue, Role::kRelease, Role::kWeight})) return true;
    const auto route = job.find("operations");
    if (!route)
      return job.isList() || depthOf(job) > 1 || hasSynonym(job, "", {Role::kDuration}) || job.find("duration");
    const auto operations = route->children();
    return !operations.empty() &&
           (operations[0].isList() || !route->isList() || operations[0].find("alternatives|modes|machines") ||
            hasSynonym(operations[0], "machine|duration", {Role::kMachine, Role::kDuration}));
  };

  return std::any_of(jobs.begin(), jobs.end(), isOther);
}

/// Duetime's own reader knows more fields, and says best what is wrong with them.
Reading readListOfJobs(std::string_view text, const ReadOptions& options) {
  const auto asRecords = [&]() -> std::optional<Reading> {
    Tree tree;
    parseJson(text, tree);
    const auto machines = tree.root().find("machines");
    const auto describes = [](const Tree::Value& machine) {
      return machine.find("group|hours|closed|setup|setups|headway").has_value();
    };
    const auto listed = machines ? machines->children() : std::vector<Tree::Value>{};
    if (std::any_of(listed.begin(), listed.end(), describes) || !usesOtherWords(tree.root())) return std::nullopt;
    return readJsonRecords(tree.root(), options);
  };
  Reading reading;
  try {
    reading = readJson(text);
  } catch (const InputError&) {
    if (auto records = asRecords()) return std::move(*records);
    throw;
  }
  const auto isEmpty = [](const Draft::Job& job) { return job.route.empty(); };
  const bool isWhole =
      reading.notices.empty() && std::none_of(reading.draft.jobs.begin(), reading.draft.jobs.end(), isEmpty);
  auto records = isWhole ? std::nullopt : asRecords();
  return std::move(records ? *records : reading);
}

}  // namespace

Reading readAnyJson(std::string_view text, const ReadOptions& options) {
  const JsonForm form = jsonFormOf(text);
  if (form == JsonForm::kInstance) return readJson(text);
  if (form == JsonForm::kResult) return readResultJson(text);
  if (form == JsonForm::kJobs) return readListOfJobs(text, options);
  Tree tree;
  parseJson(text, tree);
  // Duetime's own reader says best what an object of no known format lacks.
  auto reading = readForeignJson(tree.root(), options);
  if (!reading) reading = readJsonRecords(tree.root(), options);
  return reading ? std::move(*reading) : readJson(text);
}

}  // namespace duetime
