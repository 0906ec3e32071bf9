#include "io/json/json_reader.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "io/json/json_events.hpp"
#include "io/json/json_line_reader.hpp"
#include "io/text/name_index.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

using Kind = JsonValue::Kind;

enum class Scope { kOutside, kInstance, kMachines, kMachine, kJobs, kJob, kOperations, kOperation };

struct Field {
  Scope scope;
  std::string_view key;
};

constexpr std::array<Field, 16> kFields{{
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
}};

/// One bit for each known field, and 0 for any other.
constexpr unsigned fieldBit(Scope scope, std::string_view key) {
  for (unsigned index = 0; index < kFields.size(); ++index) {
    if (kFields[index].scope == scope && kFields[index].key == key) return 1U << index;
  }
  return 0;
}

InputError mismatch(const JsonValue& value, const std::string& what, const std::string& expected) {
  return {value.line, what + " must be " + expected + ", not " + quote(value.text)};
}

std::string nameFrom(const JsonValue& value) {
  if (value.kind != Kind::kString && value.kind != Kind::kNumber) throw mismatch(value, quote(value.key), "a name");
  return std::string(value.text);
}

class InstanceHandler final : public InstanceJsonHandler {
 public:
  bool value(const JsonValue& value) override {
    if (line_.isOpen()) return line_.value(value, numbers_);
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
    if (frames_.back().scope == Scope::kOperation) {
      if (!line_.hasDestination(jobId(), job().route.size() - 1)) require("machine", "an operation");
      require("duration", "an operation");
    }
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
    unsigned seenFields = 0;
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

  void require(std::string_view key, std::string_view owner) const {
    const Frame& frame = frames_.back();
    if ((frame.seenFields & fieldBit(frame.scope, key)) != 0) return;
    throw InputError(frame.line, std::string(owner) + " has no " + quote(key));
  }

  bool isWanted(const JsonValue& value) {
    constexpr std::size_t kMostNamed = 5;
    Frame& frame = frames_.back();
    const unsigned bit = fieldBit(frame.scope, value.key);
    if (bit == 0 && ignored_.size() < kMostNamed) {
      std::string key = quote(value.key);
      if (std::find(ignored_.begin(), ignored_.end(), key) == ignored_.end()) ignored_.push_back(std::move(key));
    }
    if (bit == 0 || value.kind == Kind::kNull) return false;
    if ((frame.seenFields & bit) != 0) throw InputError(value.line, quote(value.key) + " is given twice");
    frame.seenFields |= bit;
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
        if (value.key == "name") draft().machines.back().name = nameFrom(value);
        if (value.key == "headway") draft().machines.back().headway = time(value, "a headway");
        return false;
      default:
        setOperationField(job().route.back(), value);
        return false;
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
    if (value.key == "version") checkFormatVersion(value);
    if (value.key == "name") draft().name = nameFrom(value);
    if (value.key == "machines") return enterList(Scope::kMachines, value);
    return value.key == "jobs" && enterList(Scope::kJobs, value);
  }

  bool setJobField(const JsonValue& value) {
    if (value.key == "name") job().name = nameFrom(value);
    if (value.key == "release") job().release = time(value, "a release date");
    if (value.key == "due") job().due = time(value, "a due date");
    if (value.key == "weight") job().weight = numbers_.weight(value.text, "a weight", value.line);
    return value.key == "operations" && enterList(Scope::kOperations, value);
  }

  void setOperationField(Draft::Operation& op, const JsonValue& value) {
    if (value.key == "machine") op.machine = mention(value);
    if (value.key == "duration") op.duration = time(value, "a duration");
    if (value.key == "dwell") op.dwell = time(value, "a dwell");
    if (value.key == "release") op.release = time(value, "a release");
  }

  Milli time(const JsonValue& value, std::string_view what) { return numbers_.time(value.text, what, value.line); }

  /// Numbers machines by first mention, since their list may come after the jobs.
  MachineId mention(const JsonValue& value) {
    const auto [entry, isNew] = mentionIds_.try_emplace(nameFrom(value), static_cast<MachineId>(mentioned_.size()));
    if (isNew) mentioned_.push_back({.name = entry->first, .line = value.line});
    limits::checkCounts(0, std::ssize(mentioned_), 0, value.line);
    return entry->second;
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
    for (std::size_t index = 0; index < mentioned_.size(); ++index) {
      if (finalIds[index] != kNone) continue;
      finalIds[index] = machineSpelled(mentioned_[index], static_cast<MachineId>(machines.size()));
      if (finalIds[index] == std::ssize(machines)) machines.push_back(mentioned_[index]);
    }
    spellings.addNoticeTo(reading_, "machine");
    for (auto& job : draft().jobs) {
      for (auto& op : job.route) op.machine = op.machine == kNone ? kNone : finalIds[op.machine];
    }
    if (listedCount == 0 || std::ssize(machines) == listedCount) return;
    reading_.notices.push_back("Added " + counted(std::ssize(machines) - listedCount, "machine") +
                               " that \"machines\" does not list, starting with " + quote(machines[listedCount].name) +
                               " on line " + std::to_string(machines[listedCount].line) + ".");
  }

  Reading reading_{.format = "Duetime JSON"};
  NumberReader numbers_;
  JsonLineReader line_;
  std::vector<Frame> frames_{{Scope::kOutside}};
  std::vector<Draft::Machine> mentioned_;
  std::unordered_map<std::string, MachineId> mentionIds_;
  std::vector<std::string> ignored_;
  std::int64_t opCount_ = 0;
};

}  // namespace

std::unique_ptr<InstanceJsonHandler> makeInstanceHandler() { return std::make_unique<InstanceHandler>(); }

void checkFormatVersion(const JsonValue& value, int newest) {
  const Wide tenths = parseFixed(value.text, 1).value_or(Fixed{}).scaled;
  if (tenths % 10 == 0 && tenths >= 10 && tenths <= 10 * newest) return;
  throw InputError(value.line, "this release reads format version 1" + std::string(newest > 1 ? " or 2" : "") +
                                   ", not " + quote(value.text) + "; a later version needs a later Duetime");
}

Reading readJson(std::string_view text) {
  InstanceHandler handler;
  parseJson(text, handler);
  return handler.finish();
}

}  // namespace duetime
