// Instances and schedules as rows.

#include "export.hpp"
#include "io/timetable/timetable_writer.hpp"

namespace duetime::js {
namespace {

Sheet sheetOf(const val& request) {
  const Instance instance = instanceOf(request);
  const auto form = request["form"].as<std::string>();
  if (form == "timetable") return writeListedTimetable(instance, scheduleOf(instance, request));
  if (form == "printed-timetable") return writePrintedTimetable(instance, scheduleOf(instance, request));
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

val sheetCsv(const val& request) {
  const Sheet sheet = sheetOf(request);
  val result = val::object();
  result.set("text", writeCsv(sheet));
  result.set("warnings", stringArray(sheet.warnings));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(sheets) {
  expose<sheetRows>("sheet");
  expose<sheetCsv>("csv");
}

}  // namespace duetime::js
