#include "io/json/json_shop_reader.hpp"

#include <algorithm>
#include <memory>

#include "io/text/clock_text.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {

InputError mismatch(const JsonValue& value, const std::string& what, const std::string& expected) {
  return {value.line, what + " must be " + expected + ", not " + quote(value.text)};
}

std::string nameFrom(const JsonValue& value) {
  if (value.kind != JsonValue::Kind::kString && value.kind != JsonValue::Kind::kNumber)
    throw mismatch(value, quote(value.key), "a name");
  return std::string(value.text);
}

bool JsonShopReader::value(const JsonValue& value) { return levels_.back().onValue(value); }

void JsonShopReader::close() {
  if (levels_.back().onClose) levels_.back().onClose();
  levels_.pop_back();
}

bool JsonShopReader::openList(const JsonValue& value, const std::string& what, Level level) {
  if (value.kind != JsonValue::Kind::kArray) throw mismatch(value, what, "a list in [ ]");
  levels_.push_back(std::move(level));
  return true;
}

bool JsonShopReader::openRecord(const JsonValue& value, const std::string& what, std::vector<Field> fields) {
  if (value.kind != JsonValue::Kind::kObject) throw mismatch(value, what, "an object in { }");
  const auto open = std::make_shared<std::vector<Field>>(std::move(fields));
  const auto onValue = [this, open](const JsonValue& inner) {
    const auto field = std::find_if(open->begin(), open->end(), [&](const Field& one) { return one.key == inner.key; });
    if (field == open->end()) return ignore_(inner.key), false;
    if (!field->read) throw InputError(inner.line, quote(inner.key) + " is given twice");
    return std::exchange(field->read, nullptr)(inner);
  };
  const auto onClose = [open, what, line = value.line] {
    for (const Field& field : *open) {
      if (field.read) throw InputError(line, what + " has no " + quote(field.key));
    }
  };
  levels_.push_back({onValue, onClose});
  return true;
}

JsonShopReader::Field JsonShopReader::timeField(std::string_view key, std::string_view what, Milli& time) {
  return {key, [this, what, &time](const JsonValue& value) {
            return time = numbers_.time(value.text, what, value.line), false;
          }};
}

bool JsonShopReader::openHours(const JsonValue& value, std::optional<Hours>& hours) {
  hours = Hours{};
  return openRecord(value, "\"hours\"",
                    {timeField("period", "a period", hours->period),
                     {"open", [this, &hours](const JsonValue& open) { return openStretches(open, hours->open); }}});
}

bool JsonShopReader::openStretches(const JsonValue& value, std::vector<Stretch>& stretches) {
  const auto onStretch = [this, &stretches](const JsonValue& stretch) {
    limits::checkShopCounts(0, 0, ++stretchCount_, stretch.line);
    const auto ends = std::make_shared<std::vector<Milli>>();
    const auto refusal = [line = stretch.line] {
      return InputError(line, "a stretch must be two times, such as [8, 16]");
    };
    if (stretch.kind != JsonValue::Kind::kArray) throw refusal();
    const auto onTime = [this, ends, refusal](const JsonValue& time) {
      if (ends->size() == 2) throw refusal();
      ends->push_back(numbers_.time(time.text, "each end of a stretch", time.line));
      return false;
    };
    const auto onClose = [&stretches, ends, refusal] {
      if (ends->size() != 2) throw refusal();
      stretches.push_back({ends->front(), ends->back()});
    };
    return openList(stretch, "a stretch", {onTime, onClose});
  };
  return openList(value, quote(value.key), {onStretch});
}

bool JsonShopReader::openSetups(const JsonValue& value, std::vector<Setup>& setups) {
  const auto nameField = [](std::string_view key, std::string& name) {
    return Field{key, [&name](const JsonValue& given) { return name = nameFrom(given), false; }};
  };
  return openList(value, "\"setups\"", {[this, &setups, nameField](const JsonValue& entry) {
                    limits::checkShopCounts(0, ++pairCount_, 0, entry.line);
                    Setup& pair = setups.emplace_back();
                    return openRecord(entry, "a setup",
                                      {nameField("from", pair.from), nameField("to", pair.to),
                                       timeField("time", "a setup time", pair.time)});
                  }});
}

bool JsonShopReader::openOptions(const JsonValue& value, std::vector<Option>& options) {
  const auto onOption = [this, &options](const JsonValue& entry) {
    limits::checkShopCounts(++optionCount_, 0, 0, entry.line);
    Option& option = options.emplace_back();
    const Field machine{"machine",
                        [this, &option](const JsonValue& name) { return option.machine = mention_(name), false; }};
    return openRecord(entry, "an option", {machine, timeField("duration", "a duration", option.duration)});
  };
  const auto onClose = [&options, line = value.line] {
    if (options.empty()) throw InputError(line, "\"options\" must name at least one machine");
  };
  return openList(value, "\"options\"", {onOption, onClose});
}

bool JsonShopReader::openClock(const JsonValue& value, std::optional<Clock>& clock, bool isLenient) {
  const auto texts = std::make_shared<std::pair<std::string, std::string>>();
  const auto onValue = [this, texts](const JsonValue& inner) {
    if (inner.key != "start" && inner.key != "unit") return ignore_(inner.key), false;
    (inner.key == "start" ? texts->first : texts->second) = inner.text;
    return false;
  };
  const auto onClose = [this, &clock, texts, isLenient, line = value.line] {
    try {
      clock = parseClockOf(texts->first, texts->second, line);
    } catch (const InputError&) {
      if (!isLenient) throw;
      ignore_("clock");
    }
  };
  if (value.kind != JsonValue::Kind::kObject) return onClose(), false;
  levels_.push_back({onValue, onClose});
  return true;
}

bool JsonShopReader::openNotes(const JsonValue& value, std::vector<Note>& notes, int step) {
  if (value.kind != JsonValue::Kind::kObject) return ignore_(value.key), false;
  levels_.push_back({[this, &notes, step](const JsonValue& note) {
    const bool isText = note.kind == JsonValue::Kind::kString || note.kind == JsonValue::Kind::kNumber;
    if (isText) notes.push_back({std::string(note.key), std::string(note.text), step});
    if (!isText) ignore_(note.key);
    return false;
  }});
  return true;
}

}  // namespace duetime
