/** The sheets of OpenDocument's and old Excel's workbooks. Their library is large, so XLSX does without it. */

import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { strFromU8, strToU8, zipSync } from "fflate";
import { InputError } from "../errors.ts";
import { checkCellCount, LOST_FORMULA, type Entries, type Sheet } from "./sheet.ts";

const OPTIONS = { type: "array", dense: true, cellNF: true, cellText: false, cellHTML: false } as const;
const ROW_END = "</table:table-row>";
const ERRORS: Readonly<Record<number, string | undefined>> = { 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 42: "#N/A" };

function valueOf(cell: CellObject | undefined, counts1904: boolean): unknown {
  if (cell?.t === "e") return ERRORS[Number(cell.v)] ?? "#VALUE!";
  if (cell?.t !== "n" || !SSF.is_date(String(cell.z ?? ""))) return cell?.v ?? null;
  return new Date((counts1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + Number(cell.v) * 86_400_000);
}

function sheetsIn(book: WorkBook, hiding: (sheet: WorkSheet) => Pick<Sheet, "hiddenRows" | "isFiltered">): Sheet[] {
  let cells = 0;
  return book.SheetNames.map((name, at) => {
    const sheet = book.Sheets[name];
    const data: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
    const width = data.reduce((most, row) => Math.max(most, row?.length ?? 0), 1);
    checkCellCount((cells += data.length * width));
    const counts1904 = book.Workbook?.WBProps?.date1904 ?? false;
    return {
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden),
      rows: Array.from(data, (row) => Array.from({ length: width }, (_, column) => valueOf(row?.[column], counts1904))),
      merges: (sheet["!merges"] ?? []).map(({ s, e }) => ({ top: s.r, bottom: e.r, left: s.c })),
      ...hiding(sheet),
    };
  });
}

const rowsWhere = (sheet: WorkSheet, test: (row: { hidden?: boolean; level?: number }) => unknown): Set<number> =>
  new Set((sheet["!rows"] ?? []).flatMap((row, at) => (test(row) ? [at] : [])));

export function xlsSheets(bytes: Uint8Array): Sheet[] {
  try {
    return sheetsIn(read(bytes, { ...OPTIONS, cellStyles: true }), (sheet) => ({
      hiddenRows: rowsWhere(sheet, ({ hidden }) => hidden),
      isFiltered: sheet["!autofilter"] !== undefined,
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = /password|encrypt/i.test(String(error))
      ? "is locked with a password"
      : "is damaged, or is no workbook";
    throw new InputError(`This Office file ${cause}. Save its table as plain .xlsx or as CSV.`, { cause: error });
  }
}

const repeatsOf = (xml: string, what: string): number =>
  Math.max(1, Number(new RegExp(`number-${what}-repeated=["']([^"']*)`).exec(xml)?.[1] ?? 1));

/** The library spells out cells that are repeated, so they are counted first. Empty ones at the end cost nothing. */
function checkRepeats(xml: string): void {
  let cells = 0;
  let rows = 1;
  for (const [tag] of xml.matchAll(/<(?:\w{1,20}:)?table-(?:row|cell)[\s>][^<>]*>?/g)) {
    if (/^<(\w+:)?table-row/.test(tag)) rows = repeatsOf(tag, "rows");
    else if (!tag.endsWith("/>")) checkCellCount(10 * (cells += rows * repeatsOf(tag, "columns")));
  }
}

/** The library tells how deep a row is in groups, but not whether it shows. So each hidden row becomes a group. */
function withHiddenRowsGrouped(xml: string): string {
  const group = (row: string): string => {
    const at = row.lastIndexOf("<table:table-row ");
    if (at < 0 || !/^[^>]*table:visibility=["'](filter|collapse)/.test(row.slice(at))) return row + ROW_END;
    return `${row.slice(0, at)}<table:table-row-group>${row.slice(at)}${ROW_END}</table:table-row-group>`;
  };
  const rows = xml.replace(/<\/?table:table-row-group\b[^<>]*>/g, "").split(ROW_END);
  return rows.slice(0, -1).map(group).join("") + rows.at(-1);
}

export function odsSheets(entries: Entries): Sheet[] {
  const text = (path: string): string => strFromU8(entries.get(path) ?? new Uint8Array());
  if (!text("mimetype").includes("spreadsheet")) {
    throw new InputError("This is an OpenDocument file, but no spreadsheet. Copy its table, and paste it here.");
  }
  const content = withHiddenRowsGrouped(text("content.xml")).replace(
    /<table:table-cell(?=[^<>]*\stable:formula=)(?![^<>]*value-type=)[^<>]*\/>/g,
    `<table:table-cell office:value-type="string"><text:p>${LOST_FORMULA}</text:p></table:table-cell>`,
  );
  checkRepeats(content);
  const kept = [...entries].filter(([path]) => ["META-INF/manifest.xml", "styles.xml"].includes(path));
  const stored = zipSync({ ...Object.fromEntries(kept), "content.xml": strToU8(content) }, { level: 0 });
  return sheetsIn(read(stored, OPTIONS), (sheet) => ({
    hiddenRows: rowsWhere(sheet, ({ level }) => level),
    isFiltered: /table:visibility=["']filter/.test(content),
  }));
}
