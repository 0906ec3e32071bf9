#include "io/json/result_reader.hpp"

#include "io/json/json_reader.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

class ResultHandler final : public JsonHandler {
 public:
  bool value(const JsonValue& value) override {
    const bool isObject = value.kind == JsonValue::Kind::kObject;
    if (instanceDepth_ > 0 || (path_.size() == 1 && value.key == "instance" && isObject && !instance_)) {
      if (!instance_) instance_ = makeInstanceHandler();
      const bool enters = instance_->value(value) && (isObject || value.kind == JsonValue::Kind::kArray);
      instanceDepth_ += enters ? 1 : 0;
      return enters;
    }
    const bool nests = isObject || value.kind == JsonValue::Kind::kArray;
    if (!nests) setField(value);
    // A result may stand beside its instance, under "result".
    const std::string place = path_.empty() || (path_.size() == 1 && value.key == "result")
                                  ? ""
                                  : path_.back() + "/" + std::string(value.key);
    if (!nests || !std::string_view("/jobs//operations/").starts_with(place)) return false;
    if (place == "/jobs/") {
      saved_.jobs.push_back({.line = value.line});
      limits::checkCounts(std::ssize(saved_.jobs), 0, 0, value.line);
    }
    if (place == "/jobs//operations/") {
      limits::checkCounts(0, 0, ++opCount_, value.line);
      saved_.jobs.back().machines.emplace_back();
      saved_.jobs.back().turns.push_back(0);
      saved_.jobs.back().ends.push_back(kNone);
    }
    path_.push_back(place);
    return true;
  }

  void close() override {
    if (instanceDepth_ == 0) return path_.pop_back();
    --instanceDepth_;
    instance_->close();
  }

  Reading finish() {
    Reading reading = instance_ ? instance_->finish() : Reading{};
    if (saved_.jobs.empty() && instance_) return reading;
    reading.format = "Duetime result";
    reading.saved = std::move(saved_);
    return reading;
  }

 private:
  void setField(const JsonValue& value) {
    if (path_.empty()) return;
    const std::string& place = path_.back();
    if (place.empty() && value.key == "version") checkFormatVersion(value);
    if (place.empty() && value.key == "algorithm") saved_.algorithm = value.text;
    if (place.empty() && value.key == "objective") saved_.objective = value.text;
    if (place == "/jobs/" && value.key == "name") saved_.jobs.back().name = value.text;
    if (place != "/jobs//operations/") return;
    SavedResult::Job& job = saved_.jobs.back();
    if (value.key == "machine") job.machines.back() = value.text;
    if (value.key == "end" && value.kind == JsonValue::Kind::kNumber)
      job.ends.back() = numbers_.time(value.text, "an end", value.line);
    if (value.key == "turn") job.turns.back() = numbers_.time(value.text, "a turn", value.line);
    if (value.key == "start" && job.starts.size() < job.machines.size())
      job.starts.push_back(numbers_.time(value.text, "a start", value.line));
  }

  std::vector<std::string> path_;
  std::unique_ptr<InstanceJsonHandler> instance_;
  int instanceDepth_ = 0;
  SavedResult saved_;
  NumberReader numbers_;
  std::int64_t opCount_ = 0;
};

}  // namespace

Reading readResultJson(std::string_view text) {
  ResultHandler handler;
  parseJson(text, handler);
  return handler.finish();
}

}  // namespace duetime
