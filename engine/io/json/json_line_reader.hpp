#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/json/json_events.hpp"
#include "io/reading.hpp"
#include "model/input_error.hpp"

namespace duetime {

/// Reads what Duetime JSON says about a railway: the object "line", a job's "from" and an operation's "to".
class JsonLineReader {
 public:
  /// Takes the values inside "line", and the `close` of each, that of "line" included.
  bool value(const JsonValue& value, NumberReader& numbers);
  void close() { path_.pop_back(); }
  void open() {
    path_.emplace_back("line");
    wasSeen_ = true;
  }
  bool isOpen() const { return !path_.empty(); }

  void setOrigin(JobId job, const JsonValue& value) { origins_[job] = {std::string(value.text), value.line}; }
  void setDestination(JobId job, std::size_t op, const JsonValue& value) {
    destinations_[{job, op}] = {std::string(value.text), value.line};
  }
  bool hasDestination(JobId job, std::size_t op) const { return destinations_.contains({job, op}); }

  /// Without stations, "line" is some other program's field.
  bool describesLine() const { return !railway_.stations.empty(); }
  std::vector<std::string_view> ignoredKeys() const;

  /// Gives the draft its railway: adds the machines that it lacks, and finds those of operations that name a station.
  void compile(Draft& draft) const;

 private:
  struct Mention {
    std::string name;
    int line;
  };
  struct WrittenSection {
    int line;
    std::optional<int> tracks{};
    std::vector<std::string> machines{};
  };

  bool setField(const JsonValue& value, NumberReader& numbers);
  void laySections(Draft& draft) const;
  void routeTrains(Draft& draft) const;

  /// The keys of the arrays and objects that are open.
  std::vector<std::string> path_;
  Railway railway_;
  bool wasSeen_ = false;
  std::string strayKey_;
  Milli headway_ = 0;
  std::vector<WrittenSection> sections_;
  /// A fault inside "line" counts only if it turns out to describe a line.
  std::optional<InputError> fault_;
  std::map<JobId, Mention> origins_;
  std::map<std::pair<JobId, std::size_t>, Mention> destinations_;
};

}  // namespace duetime
