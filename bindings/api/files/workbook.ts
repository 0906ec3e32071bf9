/** Turns each sheet of an XLSX workbook into the tab-separated text that pasting its cells would give. */

import { strFromU8, strToU8, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../errors.ts";
import { checkInputSize } from "../limits.ts";
import type { InputFile } from "../types.ts";

/** The files of a zip archive, by path. */
export type Entries = Map<string, Uint8Array>;

/** The library fills every sheet out to a rectangle. */
const MOST_CELLS = 20_000_000;
const DAY = 86_400;
/** A cell that holds only a time or a duration counts from one of these days. */
const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)].map((milliseconds) => milliseconds / 1000);

/** The rectangle that the cells with a value span, up to the last row. */
function cellCount(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, row] of xml.matchAll(/<(?:\w{1,9}:)?row\s[^<>]{0,300}?\br=["']([^"'<]{1,30})/g))
    rows = Math.max(rows, Number(row));
  for (const [, letters, row] of xml.matchAll(/\br=["']([A-Z]{1,30})(\d{1,30})["'][^<>/]{0,300}>/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  return rows * columns;
}

/** The same workbook, stored, so that the library unpacks nothing that was not counted. */
function prepared(entries: Entries): ArrayBuffer {
  const files: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const [path, bytes] of entries) {
    if (!/\.(xml|rels)$/.test(path)) continue;
    const xml = strFromU8(bytes);
    if (!((cells += cellCount(xml)) <= MOST_CELLS)) {
      throw new InputError("The workbook is past the limit of 20,000,000 cells, counting the empty ones between them.");
    }
    // The library would take #DIV/0! for an empty cell.
    files[path] = xml.includes(' t="e"') ? strToU8(xml.replaceAll(' t="e"', ' t="str"')) : bytes;
  }
  return zipSync(files, { level: 0 }).buffer as ArrayBuffer;
}

function numberText(value: number): string {
  const text = String(Number(value.toPrecision(15)));
  // Beside texts with decimal commas, 1.234 could be taken for a thousand.
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}

function dateText(date: Date): string {
  const seconds = Math.round(date.getTime() / 1000);
  if (Number.isNaN(seconds)) return "#DATE";
  const epoch = EPOCHS.find((start) => seconds >= start && seconds < start + 1000 * DAY);
  const [day, time] = new Date(seconds * 1000).toISOString().split(/[T.]/);
  if (epoch !== undefined) return Math.floor((seconds - epoch) / 3600) + time.slice(2);
  return `${day} ${time}`;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  if (typeof cell === "number") return numberText(cell);
  const text = String(cell ?? "").replace(/[\t\r\n]/g, " ");
  return text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function sheetsOf(entries: Entries): Promise<InputFile[]> {
  if (!entries.has("xl/workbook.xml")) {
    throw new InputError("This is an Office file, but no .xlsx workbook. Save its table as .xlsx or as CSV.");
  }
  let size = 0;
  const counted = (text: string): string => {
    checkInputSize((size += text.length + 1));
    return text;
  };
  const sheets = await readXlsxFile(prepared(entries));
  return sheets
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => ({
      name: sheet,
      content: data.map((row) => `${row.map((cell) => counted(cellText(cell))).join("\t")}\n`).join(""),
    }));
}
