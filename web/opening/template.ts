import { templateSheets } from "../../bindings/output/export/template.ts";
import { writeWorkbook } from "../../bindings/output/export/workbook.ts";
import { download } from "../app/browser/download.ts";

export async function downloadTemplate(): Promise<void> {
  download("Duetime template", "xlsx", (await writeWorkbook(templateSheets(new Date()))).content);
}
