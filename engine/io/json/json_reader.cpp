#include "io/json/json_reader.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "io/json/json_events.hpp"
#include "io/json/json_line_reader.hpp"
#include "io/json/json_shop_reader.hpp"
#include "io/text/name_index.hpp"
#include "io/version.hpp"
#include "model/groups.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

using Kind = JsonValue::Kind;

enum class Scope { kOutside, kInstance, kMachines, kMachine, kJobs, kJob, kOperations, kOperation };

struct Field {
  Scope scope;
  std::string_view key;
  /// A file that names an earlier version ignores it.
  int version = 1;
};

constexpr std::array<Field, 33> kFields{{
    {Scope::kOperation, "machine"},
    {Scope::kOperation, "duration"},
    {Scope::kOperation, "dwell"},
    {Scope::kOperation, "release"},
    {Scope::kJob, "name"},
    {Scope::kJob, "release"},
    {Scope::kJob, "due"},
    {Scope::kJob, "weight"},
    {Scope::kJob, "operations"},
    {Scope::kMachine, "name"},
    {Scope::kMachine, "headway"},
    {Scope::kInstance, "format"},
    {Scope::kInstance, "version"},
    {Scope::kInstance, "name"},
    {Scope::kInstance, "machines"},
    {Scope::kInstance, "jobs"},
    {Scope::kInstance, "clock"},
    {Scope::kInstance, "now", 2},
    {Scope::kMachine, "group", 2},
    {Scope::kMachine, "hours", 2},
    {Scope::kMachine, "closed", 2},
    {Scope::kMachine, "pauses", 2},
    {Scope::kMachine, "setup", 2},
    {Scope::kMachine, "setups", 2},
    {Scope::kMachine, "family", 2},
    {Scope::kMachine, "attached", 2},
    {Scope::kJob, "family"},
    {Scope::kJob, "notes"},
    {Scope::kOperation, "options", 2},
    {Scope::kOperation, "family"},
    {Scope::kOperation, "start", 2},
    {Scope::kOperation, "end", 2},
    {Scope::kOperation, "notes"},
}};

constexpr int fieldIndex(Scope scope, std::string_view key) {
  for (int index = 0; index < std::ssize(kFields); ++index) {
    if (kFields[index].scope == scope && kFields[index].key == key) return index;
  }
  return kNone;
}

/// What decides how other fields are read, though it may come after them.
struct Outline final : JsonHandler {
  bool value(const JsonValue& value) override {
    if (value.key == "version" && parseFixed(value.text, 1).value_or(Fixed{}).scaled == 10) version = 1;
    hasNow |= value.key == "now" && value.kind != Kind::kNull;
    return !std::exchange(isInside, true);
  }
  void close() override {}

  int version = kNewestVersion;
  bool hasNow = false;
  bool isInside = false;
};

class InstanceHandler final : public InstanceJsonHandler {
 public:
  /// The whole text, if the instance is not inside other JSON.
  explicit InstanceHandler(std::string_view text = {}) : text_(text) {}

  bool value(const JsonValue& value) override {
    if (line_.isOpen()) return line_.value(value, numbers_);
    if (shop_.isOpen()) return shop_.value(value);
    switch (frames_.back().scope) {
      case Scope::kOutside:
        return enterObject(Scope::kInstance, value, "a Duetime instance");
      case Scope::kMachines:
        return addMachine(value);
      case Scope::kJobs:
        draft().jobs.push_back({.line = value.line});
        limits::checkCounts(std::ssize(draft().jobs), 0, 0, value.line);
        return enterObject(Scope::kJob, value, "a job");
      case Scope::kOperations:
        job().route.push_back({.line = value.line});
        limits::checkCounts(0, 0, ++opCount_, value.line);
        return enterObject(Scope::kOperation, value, "an operation");
      default:
        return isAboutLine(value) ? line_.isOpen() : isWanted(value) && setField(value);
    }
  }

  void close() override {
    if (line_.isOpen()) return line_.close();
    if (shop_.isOpen()) return shop_.close();
    if (frames_.back().scope == Scope::kOperation) checkOperation();
    if (frames_.back().scope == Scope::kInstance) require("jobs", "this is not a Duetime instance, as it");
    frames_.pop_back();
  }

  Reading finish() override {
    for (JobId id = 0; id < std::ssize(draft().jobs); ++id) {
      if (draft().jobs[id].name.empty()) draft().jobs[id].name = defaultJobName(id);
    }
    resolveMachines();
    if (line_.describesLine()) line_.compile(draft());
    for (const std::string_view key : line_.ignoredKeys()) ignored_.push_back(quote(key));
    numbers_.addNoticeTo(reading_);
    if (!tooNew_.empty()) {
      reading_.notices.push_back("The file says version 1, so " + tooNew_ +
                                 " and any other fields of version 2 were ignored.");
    }
    if (!ignored_.empty()) {
      std::string keys;
      for (const std::string& key : ignored_) keys.append(keys.empty() ? "" : ", ").append(key);
      reading_.notices.push_back("Fields that Duetime does not know were ignored: " + keys + ".");
    }
    return std::move(reading_);
  }

 private:
  struct Frame {
    Scope scope;
    int line = 0;
    std::uint64_t seenFields = 0;
    static_assert(kFields.size() <= 64);
  };

  Draft& draft() { return reading_.draft; }
  Draft::Job& job() { return draft().jobs.back(); }
  JobId jobId() { return static_cast<JobId>(draft().jobs.size()) - 1; }

  bool isAboutLine(const JsonValue& value) {
    const Scope scope = frames_.back().scope;
    const bool isName = value.kind == Kind::kString || value.kind == Kind::kNumber;
    if (scope == Scope::kInstance && value.key == "line" && value.kind == Kind::kObject) {
      line_.open();
    } else if (scope == Scope::kJob && value.key == "from" && isName) {
      line_.setOrigin(jobId(), value);
    } else if (scope == Scope::kOperation && value.key == "to" && isName) {
      line_.setDestination(jobId(), job().route.size() - 1, value);
    } else {
      return false;
    }
    return true;
  }

  bool enterObject(Scope scope, const JsonValue& value, const char* what) {
    if (value.kind != Kind::kObject) throw mismatch(value, what, "an object in { }");
    frames_.push_back({scope, value.line});
    return true;
  }

  bool enterList(Scope scope, const JsonValue& value) {
    if (value.kind != Kind::kArray) throw mismatch(value, quote(value.key), "a list in [ ]");
    frames_.push_back({scope, value.line});
    return true;
  }

  bool has(std::string_view key) const {
    return (frames_.back().seenFields >> fieldIndex(frames_.back().scope, key) & 1U) != 0;
  }

  void require(std::string_view key, std::string_view owner) const {
    if (!has(key)) throw InputError(frames_.back().line, std::string(owner) + " has no " + quote(key));
  }

  void checkOperation() {
    if (has("options")) {
      if (!has("machine") && !has("duration")) return;
      throw InputError(frames_.back().line,
                       R"(an operation has "options" in place of "machine" and "duration", not beside them)");
    }
    if (!line_.hasDestination(jobId(), job().route.size() - 1)) require("machine", "an operation");
    require("duration", "an operation");
  }

  /// Looks ahead, once, and only in a file that has a field which depends on it.
  const Outline& outline() {
    if (outline_.isInside) return outline_;
    if (!text_.empty()) parseJson(text_, outline_);
    outline_.hasNow |= text_.empty();
    outline_.isInside = true;
    return outline_;
  }
  int version() { return version_ != 0 ? version_ : outline().version; }

  void ignore(std::string_view key) {
    constexpr std::size_t kMostNamed = 5;
    if (ignored_.size() < kMostNamed && std::find(ignored_.begin(), ignored_.end(), quote(key)) == ignored_.end()) {
      ignored_.push_back(quote(key));
    }
  }

  bool isWanted(const JsonValue& value) {
    Frame& frame = frames_.back();
    const int index = fieldIndex(frame.scope, value.key);
    const bool isOddFamily = value.key == "family" && value.kind != Kind::kString && value.kind != Kind::kNumber &&
                             value.kind != Kind::kNull;
    if (index == kNone || ((value.key == "start" || value.key == "end") && !draft().now && !outline().hasNow) ||
        (isOddFamily && version() == 1)) {
      return ignore(value.key), false;
    }
    if (value.kind == Kind::kNull) return false;
    if (kFields[index].version > 1 && version() == 1) {
      if (tooNew_.empty()) tooNew_ = quote(value.key) + " on line " + std::to_string(value.line);
      return false;
    }
    if ((frame.seenFields >> index & 1U) != 0) throw InputError(value.line, quote(value.key) + " is given twice");
    frame.seenFields |= std::uint64_t{1} << index;
    return true;
  }

  bool addMachine(const JsonValue& value) {
    draft().machines.push_back({.line = value.line});
    limits::checkCounts(0, std::ssize(draft().machines), 0, value.line);
    if (value.kind != Kind::kString) return enterObject(Scope::kMachine, value, "a machine");
    draft().machines.back().name = value.text;
    return false;
  }

  bool setField(const JsonValue& value) {
    switch (frames_.back().scope) {
      case Scope::kInstance:
        return setInstanceField(value);
      case Scope::kJob:
        return setJobField(value);
      case Scope::kMachine:
        return setMachineField(draft().machines.back(), value);
      default:
        return setOperationField(job().route.back(), value);
    }
  }

  bool setInstanceField(const JsonValue& value) {
    if (value.key == "format" && value.text == "duetime/result") {
      throw InputError(
          value.line,
          "this is a result, which holds no instance; open it together with the instance that it came from");
    }
    if (value.key == "format" && value.text != "duetime/instance") {
      throw mismatch(value, "the format", "\"duetime/instance\"");
    }
    if (value.key == "version") version_ = checkFormatVersion(value);
    if (value.key == "now") draft().now = time(value, "now");
    if (value.key == "clock") return shop_.openClock(value, draft().clock, version() == 1);
    if (value.key == "name") draft().name = nameFrom(value);
    if (value.key == "machines") return enterList(Scope::kMachines, value);
    return value.key == "jobs" && enterList(Scope::kJobs, value);
  }

  static bool flag(const JsonValue& value) {
    if (value.kind != Kind::kBoolean) throw mismatch(value, quote(value.key), "true or false");
    return value.text == "true";
  }

  bool setMachineField(Draft::Machine& machine, const JsonValue& value) {
    MachineTraits& traits = machine.traits;
    if (value.key == "name") machine.name = nameFrom(value);
    if (value.key == "headway") machine.headway = time(value, "a headway");
    if (value.key == "group") traits.group = nameFrom(value);
    if (value.key == "pauses") traits.pauses = flag(value);
    if (value.key == "setup") traits.setup = time(value, "a setup time");
    if (value.key == "family") traits.family = nameFrom(value);
    if (value.key == "attached") traits.attached = flag(value);
    if (value.key == "hours") return shop_.openHours(value, traits.hours);
    if (value.key == "closed") return shop_.openStretches(value, traits.closed);
    return value.key == "setups" && shop_.openSetups(value, traits.setups);
  }

  bool setJobField(const JsonValue& value) {
    if (value.key == "name") job().name = nameFrom(value);
    if (value.key == "release") job().release = time(value, "a release date");
    if (value.key == "due") job().due = time(value, "a due date");
    if (value.key == "weight") job().weight = numbers_.weight(value.text, "a weight", value.line);
    if (value.key == "family") job().family = nameFrom(value);
    if (value.key == "notes") return shop_.openNotes(value, job().notes, kNone);
    return value.key == "operations" && enterList(Scope::kOperations, value);
  }

  bool setOperationField(Draft::Operation& op, const JsonValue& value) {
    if (value.key == "machine") op.machine = mention(value);
    if (value.key == "duration") op.duration = time(value, "a duration");
    if (value.key == "dwell") op.dwell = time(value, "a dwell");
    if (value.key == "release") op.release = time(value, "a release");
    if (value.key == "family") op.family = nameFrom(value);
    if (value.key == "start") op.start = time(value, "a start");
    if (value.key == "end") op.end = time(value, "an end");
    if (value.key == "notes") return shop_.openNotes(value, job().notes, static_cast<int>(job().route.size()) - 1);
    return value.key == "options" && shop_.openOptions(value, op.options);
  }

  Milli time(const JsonValue& value, std::string_view what) { return numbers_.time(value.text, what, value.line); }

  /// Numbers machines by first mention, since their list may come after the jobs.
  MachineId mention(const JsonValue& value) {
    const auto [entry, isNew] = mentionIds_.try_emplace(nameFrom(value), static_cast<MachineId>(mentioned_.size()));
    if (isNew) mentioned_.push_back({.name = entry->first, .line = value.line});
    limits::checkCounts(0, std::ssize(mentioned_), 0, value.line);
    return entry->second;
  }

  /// By mention, the machines of the group that it names, if it names one and no listed machine.
  std::vector<std::vector<MachineId>> groupsMentioned(const std::vector<MachineId>& listed, NameIndex& machines) {
    const Groups groups(draft().machines);
    NameIndex spellings;
    std::vector<std::string_view> ofSpelling;
    for (const auto& machine : draft().machines) {
      const std::string& group = machine.traits.group;
      if (!group.empty() && spellings.add(group, machine.line) == std::ssize(ofSpelling))
        ofSpelling.emplace_back(group);
    }
    std::vector<std::vector<MachineId>> meant(mentioned_.size());
    for (std::size_t index = 0; index < mentioned_.size(); ++index) {
      const std::string& name = mentioned_[index].name;
      auto members = groups.members(name);
      const std::int32_t alike = spellings.find(name);
      if (members.empty() && alike != kNone && listed[index] == kNone && machines.find(name) == kNone)
        members = groups.members(ofSpelling[alike]);
      meant[index].assign(members.begin(), members.end());
    }
    return meant;
  }

  void resolveMachines() {
    auto& machines = draft().machines;
    const auto listedCount = static_cast<MachineId>(machines.size());
    std::vector<MachineId> finalIds(mentioned_.size(), kNone);
    for (MachineId id = 0; id < listedCount; ++id) {
      const auto entry = mentionIds_.find(machines[id].name);
      if (entry != mentionIds_.end()) finalIds[entry->second] = id;
    }
    // Listed machines stay apart however alike their names are. Any other name that is alike means the same machine.
    NameIndex spellings;
    std::vector<MachineId> ofSpelling;
    const auto machineSpelled = [&](const Draft::Machine& machine, MachineId ifNew) {
      const std::int32_t spelling = spellings.add(machine.name, machine.line);
      if (spelling == std::ssize(ofSpelling)) ofSpelling.push_back(ifNew);
      return ofSpelling[spelling];
    };
    for (MachineId id = 0; id < listedCount; ++id) {
      if (spellings.find(machines[id].name) == kNone) machineSpelled(machines[id], id);
    }
    const auto meant = groupsMentioned(finalIds, spellings);
    for (std::size_t index = 0; index < mentioned_.size(); ++index) {
      if (finalIds[index] != kNone || !meant[index].empty()) continue;
      finalIds[index] = machineSpelled(mentioned_[index], static_cast<MachineId>(machines.size()));
      if (finalIds[index] == std::ssize(machines)) machines.push_back(mentioned_[index]);
    }
    spellings.addNoticeTo(reading_, "machine");
    std::int64_t optionCount = 0;
    for (auto& job : draft().jobs) {
      for (auto& op : job.route) {
        if (op.options.empty() && (op.machine == kNone || meant[op.machine].empty())) {
          op.machine = op.machine == kNone ? kNone : finalIds[op.machine];
          continue;
        }
        std::vector<Option> options;
        for (const auto& [mention, duration] : optionsOf(op)) {
          if (meant[mention].empty()) options.push_back({finalIds[mention], duration});
          for (const MachineId member : meant[mention]) options.push_back({member, duration});
          limits::checkShopCounts(optionCount + std::ssize(options), 0, 0, op.line);
        }
        optionCount += std::ssize(options);
        setOptions(op, std::move(options));
      }
    }
    if (listedCount == 0 || std::ssize(machines) == listedCount) return;
    reading_.notices.push_back("Added " + counted(std::ssize(machines) - listedCount, "machine") +
                               " that \"machines\" does not list, starting with " + quote(machines[listedCount].name) +
                               " on line " + std::to_string(machines[listedCount].line) + ".");
  }

  Reading reading_{.format = "Duetime JSON"};
  NumberReader numbers_;
  JsonLineReader line_;
  JsonShopReader shop_{numbers_, [this](const JsonValue& name) { return mention(name); },
                       [this](std::string_view key) { ignore(key); }};
  std::string_view text_;
  Outline outline_;
  /// 0 until the file has named it.
  int version_ = 0;
  std::string tooNew_;
  std::vector<Frame> frames_{{Scope::kOutside}};
  std::vector<Draft::Machine> mentioned_;
  std::unordered_map<std::string, MachineId> mentionIds_;
  std::vector<std::string> ignored_;
  std::int64_t opCount_ = 0;
};

}  // namespace

std::unique_ptr<InstanceJsonHandler> makeInstanceHandler() { return std::make_unique<InstanceHandler>(); }

int checkFormatVersion(const JsonValue& value) {
  const Wide tenths = parseFixed(value.text, 1).value_or(Fixed{}).scaled;
  if (tenths == 10 || tenths == 20) return static_cast<int>(tenths / 10);
  throw InputError(value.line, "this release reads format versions 1 and 2, not " + quote(value.text) +
                                   "; a later version needs a later Duetime");
}

Reading readJson(std::string_view text) {
  InstanceHandler handler(text);
  parseJson(text, handler);
  return handler.finish();
}

}  // namespace duetime
