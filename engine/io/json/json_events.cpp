#include "io/json/json_events.hpp"

#include <nlohmann/json.hpp>

#include "model/input_error.hpp"

namespace duetime {
namespace {

using Json = nlohmann::json;
using Kind = JsonValue::Kind;

/// The line of the last character that the parser took. nlohmann/json reports no positions of its own.
struct Position {
  int line = 1;
  bool afterLineFeed = false;
};

struct CountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;
  Position* position;

  reference operator*() const { return *at; }
  bool operator==(const CountingIterator& other) const { return at == other.at; }
  CountingIterator& operator++() {
    if (position->afterLineFeed) ++position->line;
    position->afterLineFeed = *at++ == '\n';
    return *this;
  }
};

/// The library's message without its prefix and its echo of the input, which can be of any length.
std::string causeOf(const std::string& message) {
  if (message.find("number overflow") != std::string::npos) return "a number is past the limit of 15 digits";
  if (message.find("unexpected end of input") != std::string::npos) return "the JSON is cut off";
  const std::size_t dash = message.find(" - ");
  const std::string detail = dash == std::string::npos ? message : message.substr(dash + 3);
  return "this is not valid JSON (" + detail.substr(0, detail.find("; last read")) + ")";
}

class Relay final : public Json::json_sax_t {
 public:
  Relay(JsonHandler& handler, const Position& position) : handler_(handler), position_(position) {}

  bool null() override { return scalar(Kind::kNull, "null"); }
  bool boolean(bool value) override { return scalar(Kind::kBoolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) override { return scalar(Kind::kNumber, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) override { return scalar(Kind::kNumber, std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) override { return scalar(Kind::kNumber, text); }
  bool string(std::string& text) override { return scalar(Kind::kString, text); }
  bool binary(Json::binary_t& /*bytes*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Kind::kObject, "{...}"); }
  bool start_array(std::size_t /*size*/) override { return open(Kind::kArray, "[...]"); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool key(std::string& text) override {
    key_ = text;
    return true;
  }

  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/, const Json::exception& error) override {
    throw InputError(position_.line, causeOf(error.what()));
  }

 private:
  bool deliver(Kind kind, std::string_view text) {
    // No format has so many values for a million operations, and each takes time even if it is skipped.
    constexpr std::int64_t kMostValues = 12'000'000;
    if (++valueCount_ > kMostValues)
      throw InputError(position_.line, "the JSON is past the limit of 12,000,000 values");
    const bool wanted = skippedDepth_ == 0 && handler_.value({kind, key_, text, position_.line});
    key_.clear();
    return wanted;
  }

  bool scalar(Kind kind, std::string_view text) {
    deliver(kind, text);
    return true;
  }

  bool open(Kind kind, std::string_view text) {
    constexpr int kDeepest = 100;
    if (!deliver(kind, text) && ++skippedDepth_ > kDeepest) {
      throw InputError(position_.line, "the JSON is nested deeper than the limit of 100 levels");
    }
    return true;
  }

  bool close() {
    if (skippedDepth_ > 0) {
      --skippedDepth_;
    } else {
      handler_.close();
    }
    return true;
  }

  JsonHandler& handler_;
  const Position& position_;
  std::string key_;
  int skippedDepth_ = 0;
  std::int64_t valueCount_ = 0;
};

}  // namespace

void parseJson(std::string_view text, JsonHandler& handler) {
  Position position;
  Relay relay(handler, position);
  Json::sax_parse(CountingIterator{text.data(), &position}, CountingIterator{text.data() + text.size(), &position},
                  &relay, Json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true);
}

std::string jsonString(std::string_view text) {
  return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace duetime
