// Instances and schedules as rows, and as text.

#include "export.hpp"
#include "io/benchmark/standard_writer.hpp"
#include "io/table/operations_writer.hpp"
#include "io/timetable/timetable_writer.hpp"
#include "io/typed/typed_form.hpp"

namespace duetime::js {
namespace {

Sheet sheetOf(const val& request) {
  const Instance instance = instanceOf(request);
  const auto form = request["form"].as<std::string>();
  const auto timed = scheduleIn(instance, request);
  const Schedule starts = timed ? timed->starts() : Schedule{};
  if (form == "table") return writeOperationsTable(timed ? timed->settled() : instance, starts);
  if (form == "timetable") return writeListedTimetable(instance, starts);
  if (form == "printed-timetable") return writePrintedTimetable(instance, starts);
  throw InputError("there is no form " + quote(form));
}

val sheetRows(const val& request) {
  const Sheet sheet = sheetOf(request);
  const val toNumber = val::global("Number");
  const auto fromCell = [&](const Sheet::Cell& cell) { return cell.isNumber ? toNumber(cell.text) : val(cell.text); };
  val result = val::object();
  result.set("rows", arrayOf(sheet.rows, [&](const auto& row) { return arrayOf(row, fromCell); }));
  result.set("warnings", stringArray(sheet.warnings));
  return result;
}

val writtenText(const std::string& text, const std::vector<std::string>& warnings) {
  val result = val::object();
  result.set("text", text);
  result.set("warnings", stringArray(warnings));
  return result;
}

val sheetCsv(const val& request) {
  const Sheet sheet = sheetOf(request);
  return writtenText(writeCsv(sheet), sheet.warnings);
}

val instanceText(const val& request) {
  const auto form = request["form"].as<std::string>();
  if (form != "typed" && form != "standard") throw InputError("there is no form " + quote(form));
  std::vector<std::string> warnings;
  const std::string text = (form == "typed" ? writeTypedForm : writeStandardText)(instanceOf(request), warnings);
  return writtenText(text, warnings);
}

}  // namespace

EMSCRIPTEN_BINDINGS(sheets) {
  expose<sheetRows>("sheet");
  expose<sheetCsv>("csv");
  expose<instanceText>("instanceText");
}

}  // namespace duetime::js
