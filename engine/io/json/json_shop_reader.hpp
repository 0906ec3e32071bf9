#pragma once

#include <deque>
#include <functional>
#include <vector>

#include "io/json/json_events.hpp"
#include "io/reading.hpp"

namespace duetime {

InputError mismatch(const JsonValue& value, const std::string& what, const std::string& expected);
/// A string, or a number as it is written.
std::string nameFrom(const JsonValue& value);

/// Reads the values of a real shop that nest: hours, closures, setups, options, the clock and notes. The instance's
/// reader opens one, and hands over all values until it has closed again. Its target must stay in place meanwhile.
class JsonShopReader {
 public:
  using Mention = std::function<MachineId(const JsonValue&)>;
  using Ignore = std::function<void(std::string_view key)>;

  JsonShopReader(NumberReader& numbers, Mention mention, Ignore ignore)
      : numbers_(numbers), mention_(std::move(mention)), ignore_(std::move(ignore)) {}

  bool openHours(const JsonValue& value, std::optional<Hours>& hours);
  bool openStretches(const JsonValue& value, std::vector<Stretch>& stretches);
  bool openSetups(const JsonValue& value, std::vector<Setup>& setups);
  bool openOptions(const JsonValue& value, std::vector<Option>& options);
  /// If `isLenient`, one that cannot be read is ignored.
  bool openClock(const JsonValue& value, std::optional<Clock>& clock, bool isLenient);
  bool openNotes(const JsonValue& value, std::vector<Note>& notes, int step);

  bool isOpen() const { return !levels_.empty(); }
  bool value(const JsonValue& value);
  void close();

 private:
  /// What to do with each value inside an array or object, and at its end.
  struct Level {
    std::function<bool(const JsonValue&)> onValue;
    std::function<void()> onClose{};
  };
  struct Field {
    std::string_view key;
    std::function<bool(const JsonValue&)> read;
  };

  bool openList(const JsonValue& value, const std::string& what, Level level);
  /// An object that must have each of these fields once.
  bool openRecord(const JsonValue& value, const std::string& what, std::vector<Field> fields);
  Field timeField(std::string_view key, std::string_view what, Milli& time);

  NumberReader& numbers_;
  Mention mention_;
  Ignore ignore_;
  std::deque<Level> levels_;
  std::int64_t optionCount_ = 0;
  std::int64_t pairCount_ = 0;
  std::int64_t stretchCount_ = 0;
};

}  // namespace duetime
