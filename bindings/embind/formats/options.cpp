#include "options.hpp"

#include "io/text/shop_adjustments.hpp"

namespace duetime::js {

ReadOptions readOptionsOf(const val& request) {
  ReadOptions options{.fileName = text(request["fileName"]).value_or(""), .choice = text(request["choice"])};
  if (const auto dates = text(request["dates"])) {
    if (dates != "dmy" && dates != "mdy") throw InputError("dates are in the order dmy or mdy, not " + quote(*dates));
    options.dateOrder = dates == "dmy" ? DateOrder::kDayFirst : DateOrder::kMonthFirst;
  }
  if (const auto mark = text(request["decimal"])) {
    if (mark != "point" && mark != "comma") throw InputError("the decimal mark is point or comma, not " + quote(*mark));
    options.decimalMark = mark == "point" ? '.' : ',';
  }
  if (const auto unit = text(request["unit"])) {
    options.unit = timeUnitNamed(*unit);
    if (!options.unit) throw InputError("the unit is second, minute, hour or day, not " + quote(*unit));
  }
  const auto isFirstOf = [&](const char* option, const std::string& first,
                             const std::string& second) -> std::optional<bool> {
    const auto value = text(request[option]);
    if (value && value != first && value != second)
      throw InputError(std::string(option) + " is " + first + " or " + second + ", not " + quote(*value));
    return value ? std::optional(value == first) : std::nullopt;
  };
  options.hasJobsInColumns = isFirstOf("jobsIn", "columns", "rows");
  options.hasSerialDates = isFirstOf("serials", "dates", "times");
  options.start = text(request["start"]);
  const std::string dueAt = text(request["dueAt"]).value_or("start");
  if (dueAt != "start" && dueAt != "end")
    throw InputError("a job is due at the start or end of its day, not " + quote(dueAt));
  options.isDueAtEnd = dueAt == "end";
  options.hours = text(request["hours"]);
  if (isMissing(request["columns"])) return options;
  for (const val& pair : emscripten::vecFromJSArray<val>(request["columns"])) {
    options.columns.emplace_back(pair[0].as<std::string>(), pair[1].as<std::string>());
  }
  return options;
}

void adjustShopDraft(Draft& draft, const val& request, const ReadOptions& options) {
  applyHours(draft, options);
  for (const val& closure : emscripten::vecFromJSArray<val>(request["closed"])) {
    const auto from = closure["from"].as<std::string>();
    const auto to = closure["to"].as<std::string>();
    applyClosure(draft, closure["machine"].as<std::string>(), {from, to, false}, options);
  }
}

}  // namespace duetime::js
