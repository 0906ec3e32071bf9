#include "what_if_values.hpp"

#include <array>

#include "export.hpp"
#include "what_if/past.hpp"

namespace duetime::js {
namespace {

/// In the order of Change::Kind. A field's name is null where the kind has no such field.
struct ChangeFields {
  const char* kind;
  const char* subject;
  const char* amount;
  int places;
};
constexpr std::array<ChangeFields, Change::kKindCount> kChangeFields{{{"delay", "job", "time", kTimePlaces},
                                                                      {"weight", "job", "weight", kWeightPlaces},
                                                                      {"cancel", "job", nullptr, 0},
                                                                      {"slow", "section", "factor", 3},
                                                                      {"double", "section", nullptr, 0},
                                                                      {"headway", nullptr, "time", kTimePlaces},
                                                                      {"close", "machine", nullptr, 0},
                                                                      {"hold", "job", "time", kTimePlaces},
                                                                      {"overtime", "machine", "every", kTimePlaces},
                                                                      {"longer", "machine", "time", kTimePlaces},
                                                                      {"machine", "machine", nullptr, 0},
                                                                      {"rush", "job", "weight", kWeightPlaces},
                                                                      {"now", nullptr, "time", kTimePlaces},
                                                                      {"single", "section", nullptr, 0},
                                                                      {"tracks", "station", "tracks", 0}}};

bool hasStretch(Change::Kind kind) { return kind == Change::Kind::kClose || kind == Change::Kind::kOvertime; }
bool isAddition(Change::Kind kind) { return kind == Change::Kind::kMachine || kind == Change::Kind::kRush; }
double fromMilli(Milli time) { return toDouble(time, kTimePlaces); }

std::int32_t numberIn(const val& item, const char* field) { return indexOf(item[field], Change::kMostNumbers, field); }

std::vector<val> listIn(const val& item, const char* field) {
  return isMissing(item[field]) ? std::vector<val>{} : emscripten::vecFromJSArray<val>(item[field]);
}

void addNewJobFields(const NewJob& job, val& item) {
  item.set("name", job.name);
  if (job.release != 0) item.set("release", fromMilli(job.release));
  if (job.due) item.set("due", fromMilli(*job.due));
  if (!job.family.empty()) item.set("family", job.family);
  if (job.steps.empty()) return;
  item.set("steps", arrayOf(job.steps, [](Option option) {
             val step = val::object();
             step.set("machine", option.machine);
             step.set("duration", fromMilli(option.duration));
             return step;
           }));
}

NewJob toNewJob(const val& item) {
  NewJob job{.name = text(item["name"]).value_or(""), .family = text(item["family"]).value_or("")};
  if (!isMissing(item["release"])) job.release = toMilli(item["release"]);
  if (!isMissing(item["due"])) job.due = toMilli(item["due"]);
  for (const val& step : listIn(item, "steps"))
    job.steps.push_back({numberIn(step, "machine"), toMilli(step["duration"])});
  return job;
}

val fromBegun(const Begun& begun) {
  val item = val::object();
  item.set("job", begun.job);
  item.set("machine", begun.machine);
  item.set("start", fromMilli(begun.start));
  if (begun.end) item.set("end", fromMilli(*begun.end));
  return item;
}

Change toChange(const val& item) {
  const auto kind = item["kind"].as<std::string>();
  const auto fields = std::find_if(kChangeFields.begin(), kChangeFields.end(),
                                   [&](const ChangeFields& one) { return one.kind == kind; });
  if (fields == kChangeFields.end()) throw InputError("there is no change of the kind " + quote(kind));
  Change change{static_cast<Change::Kind>(fields - kChangeFields.begin())};
  if (fields->subject != nullptr)
    change.subject =
        isAddition(change.kind) && isMissing(item[fields->subject]) ? kNone : numberIn(item, fields->subject);
  const bool isOptional = change.kind == Change::Kind::kOvertime || change.kind == Change::Kind::kRush;
  if (change.kind == Change::Kind::kRush) {
    change.amount = kWeightUnit;
    change.job = toNewJob(item);
  }
  if (fields->amount != nullptr && !(isOptional && isMissing(item[fields->amount])))
    change.amount = scaled(item[fields->amount].as<double>(), fields->places);
  if (hasStretch(change.kind)) change.during = {toMilli(item["from"]), toMilli(item["to"])};
  if (isAddition(change.kind) && !isMissing(item["like"])) change.like = numberIn(item, "like");
  for (const val& begun : listIn(item, "past")) {
    change.past.push_back({numberIn(begun, "job"), begun["machine"].as<int>(), toMilli(begun["start"])});
    if (!isMissing(begun["end"])) change.past.back().end = toMilli(begun["end"]);
  }
  return change;
}

}  // namespace

val fromVariant(const Variant& variant) {
  val instance = fromInstance(variant.instance);
  for (JobId job = 0; job < variant.instance.jobCount(); ++job) {
    if (variant.baseJobs[job] != job) instance["jobs"][job].set("baseIndex", variant.baseJobs[job]);
  }
  return instance;
}

val fromChange(const Change& change) {
  const ChangeFields& fields = kChangeFields.at(static_cast<std::size_t>(change.kind));
  val item = val::object();
  item.set("kind", std::string(fields.kind));
  if (fields.subject != nullptr && change.subject != kNone) item.set(fields.subject, change.subject);
  if (fields.amount != nullptr && (change.amount != 0 || change.kind != Change::Kind::kOvertime))
    item.set(fields.amount, toDouble(change.amount, fields.places));
  if (hasStretch(change.kind)) {
    item.set("from", fromMilli(change.during.from));
    item.set("to", fromMilli(change.during.to));
  }
  if (change.like != kNone) item.set("like", change.like);
  if (change.kind == Change::Kind::kRush) addNewJobFields(change.job, item);
  if (change.kind == Change::Kind::kNow) item.set("past", arrayOf(change.past, fromBegun));
  return item;
}

std::vector<Change> toChanges(const val& changes) {
  std::vector<Change> result;
  for (const val& item : emscripten::vecFromJSArray<val>(changes)) result.push_back(toChange(item));
  return result;
}

val answerWhatIf(const val& request, Carry carry) {
  const Instance base = instanceOf(request);
  std::vector<Change> changes = toChanges(request["changes"]);
  std::optional<Variant> earlier;
  if (!request["starts"].isUndefined()) earlier = applyChanges(base, toChanges(request["earlier"]));
  const auto plan = earlier ? scheduleIn(earlier->instance, request) : std::nullopt;
  for (std::size_t at = 0; at < changes.size(); ++at) {
    if (changes[at].kind != Change::Kind::kNow || !isMissing(request["changes"][at]["past"])) continue;
    if (!plan) throw InputError("to set now takes a plan, which tells what has begun");
    changes[at] = changeOfNow(*earlier, *plan, changes[at].amount);
  }
  const Variant variant = applyChanges(base, changes);
  auto number = variant.addedNumbers.begin();
  for (Change& change : changes) {
    if (isAddition(change.kind)) change.subject = *number++;
  }
  val result = val::object();
  result.set("instance", fromVariant(variant));
  result.set("changes", arrayOf(changes, fromChange));
  result.set("baseJobs", typedArray(variant.baseJobs));
  result.set("baseMachines", typedArray(variant.baseMachines));
  result.set("schedule", val::null());
  if (!plan) return result;
  const Objective objective = objectiveOf(variant.instance, request);
  result.set("schedule", fromSolution({variant.instance, carry(*earlier, *plan, variant, objective)}, objective));
  return result;
}

}  // namespace duetime::js
