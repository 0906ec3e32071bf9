// Instances and schedules as rows, and as text.

#include "export.hpp"
#include "io/benchmark/standard_writer.hpp"
#include "io/table/operations_writer.hpp"
#include "io/table/track_warnings.hpp"
#include "io/timetable/timetable_writer.hpp"
#include "io/typed/typed_form.hpp"

namespace duetime::js {
namespace {

/// Where a form has several sheets, `isOne` asks for the one table that stands for them.
std::vector<Sheet> writeForm(const Instance& instance, const std::optional<TimedSolution>& timed,
                             const std::string& form, bool isOne) {
  std::vector<Sheet> sheets;
  if (form == "table") {
    if (!isOne) return timed ? writeScheduleWorkbook(*timed) : writeShopWorkbook(instance);
    sheets.push_back(timed ? writeScheduleTable(*timed) : writeOperationsTable(instance, {}));
  } else if (form == "work-list") {
    if (!timed) throw InputError("a work list needs a schedule");
    if (!isOne) return writeWorkLists(*timed);
    sheets.push_back(writeWorkList(*timed));
  } else if (form == "timetable" || form == "printed-timetable") {
    const bool isListed = form == "timetable";
    sheets.push_back(timed ? (isListed ? writeListedPlan : writePrintedPlan)(*timed)
                           : (isListed ? writeListedTimetable : writePrintedTimetable)(instance, {}));
    sheets.front().name = instance.name();
  } else {
    throw InputError("there is no form " + quote(form));
  }
  return sheets;
}

std::vector<Sheet> sheetsOf(const val& request, bool isOne) {
  const Instance instance = instanceOf(request);
  const auto timed = scheduleIn(instance, request);
  std::vector<Sheet> sheets = writeForm(instance, timed, request["form"].as<std::string>(), isOne);
  if (timed) markIfUnrunnable(sheets.front(), *timed);
  return sheets;
}

val rowsOf(const Sheet& sheet, bool hasDates) {
  const val number = val::global("Number");
  const val date = val::global("Date");
  const auto fromCell = [&](const Sheet::Cell& cell) {
    if (!hasDates || !cell.isDate) return cell.isNumber ? number(cell.text) : val(cell.text);
    const std::size_t gap = cell.text.find(' ');
    return date.new_(gap == std::string::npos ? cell.text : std::string(cell.text).replace(gap, 1, "T") + "Z");
  };
  return arrayOf(sheet.rows, [&](const auto& row) { return arrayOf(row, fromCell); });
}

val sheetRows(const val& request) {
  const std::vector<Sheet> sheets = sheetsOf(request, true);
  val result = val::object();
  result.set("rows", rowsOf(sheets.front(), false));
  result.set("warnings", stringArray(sheets.front().warnings));
  return result;
}

val workbookRows(const val& request) {
  const std::vector<Sheet> sheets = sheetsOf(request, false);
  val result = val::object();
  result.set("sheets", arrayOf(sheets, [](const Sheet& sheet) {
               val named = val::object();
               named.set("name", sheet.name);
               named.set("rows", rowsOf(sheet, true));
               return named;
             }));
  result.set("warnings", stringArray(sheets.front().warnings));
  return result;
}

val writtenText(const std::string& text, const std::vector<std::string>& warnings) {
  val result = val::object();
  result.set("text", text);
  result.set("warnings", stringArray(warnings));
  return result;
}

val sheetCsv(const val& request) {
  const std::vector<Sheet> sheets = sheetsOf(request, true);
  return writtenText(writeCsv(sheets.front()), sheets.front().warnings);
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
  expose<workbookRows>("workbook");
  expose<sheetCsv>("csv");
  expose<instanceText>("instanceText");
}

}  // namespace duetime::js
