#include "io/json/any_json.hpp"

#include <utility>

#include "io/json/foreign_json.hpp"
#include "io/json/json_reader.hpp"
#include "io/json/result_reader.hpp"

namespace duetime {
namespace {

enum class JsonForm { kInstance, kResult, kForeign };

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
    if (value.key == "jobs" && value.kind == JsonValue::Kind::kArray) throw Found(JsonForm::kInstance);
    if (value.key == "instance" && value.kind == JsonValue::Kind::kObject) form_ = JsonForm::kResult;
    return false;
  }
  void close() override {}
  JsonForm form() const { return form_; }

 private:
  bool isInside_ = false;
  JsonForm form_ = JsonForm::kForeign;
};

JsonForm jsonFormOf(std::string_view text) {
  FormFinder finder;
  try {
    parseJson(text, finder);
  } catch (const FormFinder::Found& found) {
    return found.form;
  }
  return finder.form();
}

}  // namespace

Reading readAnyJson(std::string_view text, const ReadOptions& options) {
  const JsonForm form = jsonFormOf(text);
  if (form == JsonForm::kInstance) return readJson(text);
  if (form == JsonForm::kResult) return readResultJson(text);
  Tree tree;
  parseJson(text, tree);
  // Duetime's own reader says best what an object of no known format lacks.
  auto reading = readForeignJson(tree.root(), options);
  return reading ? std::move(*reading) : readJson(text);
}

}  // namespace duetime
