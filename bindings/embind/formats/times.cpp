// Moments, hours and closures as texts.

#include "export.hpp"
#include "io/text/clock_text.hpp"
#include "io/text/hours.hpp"
#include "io/text/words.hpp"
#include "options.hpp"

namespace duetime::js {
namespace {

TimeBase frameOf(const val& request) {
  Draft draft;
  draft.railway =
      Railway{.unitSeconds = request["unitSeconds"].as<int>(), .clockSeconds = request["clockSeconds"].as<int>()};
  if (const val clock = request["clock"]; !isMissing(clock))
    draft.clock = parseClockOf(clock["start"].as<std::string>(), clock["unit"].as<std::string>());
  if (!isMissing(request["now"])) draft.now = toMilli(request["now"]);
  return timeBaseOf(draft);
}

template <typename Convert>
void convertAll(const val& from, const char* key, val& to, Convert convert) {
  to.set(key, isMissing(from[key]) ? val::array() : arrayOf(emscripten::vecFromJSArray<val>(from[key]), convert));
}

val timeValue(Milli time) { return val(toDouble(time, kTimePlaces)); }

val stretchValues(const std::vector<Stretch>& stretches) {
  return arrayOf(stretches, [](Stretch one) { return arrayOf(std::vector{one.from, one.to}, timeValue); });
}

std::vector<Stretch> stretchesFrom(const val& array) {
  std::vector<Stretch> stretches;
  for (const val& one : emscripten::vecFromJSArray<val>(array)) stretches.push_back({toMilli(one[0]), toMilli(one[1])});
  return stretches;
}

val readTimes(const val& request) {
  const ReadOptions options = readOptionsOf(request);
  TimeBase base = frameOf(request);
  base.order = options.dateOrder;
  const val texts = request["texts"];
  val values = val::object();
  convertAll(texts, "moments", values,
             [&](const val& one) { return timeValue(parseMoment(one.as<std::string>(), base)); });
  convertAll(texts, "dues", values, [&](const val& one) {
    return timeValue(parseMoment(one.as<std::string>(), base, 0, options.isDueAtEnd));
  });
  convertAll(texts, "closures", values,
             [&](const val& one) { return stretchValues(parseStretches(one.as<std::string>(), base)); });
  convertAll(texts, "hours", values, [&](const val& one) {
    const auto written = one.as<std::string>();
    const auto hours = trimmed(written).empty() ? std::nullopt : parseHours(written, base);
    if (!hours) return val::null();
    val value = val::object();
    value.set("period", timeValue(hours->period));
    value.set("open", stretchValues(hours->open));
    return value;
  });
  return values;
}

val writeTimes(const val& request) {
  const TimeBase base = frameOf(request);
  const val values = request["values"];
  val texts = val::object();
  for (const char* key : {"moments", "dues"})
    convertAll(values, key, texts, [&](const val& one) { return val(formatMoment(toMilli(one), base)); });
  convertAll(values, "closures", texts, [&](const val& one) { return val(formatStretches(stretchesFrom(one), base)); });
  convertAll(values, "hours", texts, [&](const val& one) {
    if (isMissing(one)) return val(formatHours({}, base));
    return val(formatHours(Hours{toMilli(one["period"]), stretchesFrom(one["open"])}, base));
  });
  return texts;
}

val adjustShop(const val& request) {
  Draft draft = toDraft(request["instance"]);
  adjustShopDraft(draft, request, readOptionsOf(request));
  return fromInstance(Instance(draft));
}

}  // namespace

EMSCRIPTEN_BINDINGS(times) {
  expose<readTimes>("readTimes");
  expose<writeTimes>("writeTimes");
  expose<adjustShop>("adjustShop");
}

}  // namespace duetime::js
