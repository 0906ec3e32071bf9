/** Writes XLSX workbooks of text, numbers and dates. No cell is ever a formula. */

import writeXlsxFile, { type Cell } from "write-excel-file/universal";
import { InputError } from "../../api/errors.ts";
import type { Worksheet } from "../../api/types.ts";
import { writable } from "./markup.ts";

const EXCEL = { columns: 16_384, cellLength: 32_767, nameLength: 31 };
const DAY = 86_400_000;
const COLUMN_WIDTH = { least: 9, most: 48, sampledRows: 200 };

/** Names that Excel accepts. Of two that are alike, the later keeps its name, since a reader goes by those. */
function sheetNames(sheets: readonly Worksheet[]): string[] {
  const taken = new Set(["history"]);
  const fitting = (name: string, ending: string): string =>
    (writable(name.replace(/[\\/?*:[\]]/g, " ").slice(0, EXCEL.nameLength - ending.length)).replace(
      /^[\s']+|[\s']+$/g,
      "",
    ) || "Duetime") + ending;
  const unique = ({ name }: Worksheet): string => {
    let chosen = fitting(name, "");
    for (let count = 2; taken.has(chosen.toLowerCase()); count++) chosen = fitting(name, ` (${count})`);
    taken.add(chosen.toLowerCase());
    return chosen;
  };
  return [...sheets].reverse().map(unique).reverse();
}

/** A column of whole days needs no times. */
function dateFormat(rows: Worksheet["rows"], column: number): string {
  const hasTimes = rows.some((row) => row[column] instanceof Date && row[column].getTime() % DAY !== 0);
  return hasTimes ? "ddd yyyy-mm-dd hh:mm" : "ddd yyyy-mm-dd";
}

/** The first row of each sheet is bold, and stays in view. */
export async function writeWorkbook(
  sheets: readonly Worksheet[],
): Promise<{ content: Uint8Array<ArrayBuffer>; warnings: string[] }> {
  if (sheets.some(({ rows }) => rows[0].length > EXCEL.columns)) {
    throw new InputError("A workbook is limited to 16,384 columns; write a row for each stop.");
  }
  let isChanged = false;
  function kept(text: string): string {
    const fitting = writable(text.slice(0, EXCEL.cellLength));
    isChanged ||= fitting !== text;
    return fitting;
  }
  const names = sheetNames(sheets);
  const written = sheets.map(({ rows }, at) => {
    const sample = rows.slice(0, COLUMN_WIDTH.sampledRows);
    const formats = rows[0].map((_, column) => dateFormat(rows, column));
    const columns = rows[0].map((_, column) => {
      const shown = sample.map((row) => (row[column] instanceof Date ? formats[column] : String(row[column] ?? "")));
      const longest = Math.max(...shown.map(({ length }) => length));
      return { width: Math.max(COLUMN_WIDTH.least, Math.min(longest + 3, COLUMN_WIDTH.most)) };
    });
    // Texts among numbers, such as their heading, line up with them.
    const isRight = rows[0].map((_, column) => sample.some((row) => typeof (row[column] ?? "") !== "string"));
    const data = rows.map((row, index) =>
      row.map((cell, column): Cell => {
        if (cell === "" || typeof cell === "number") return cell === "" ? null : cell;
        if (cell instanceof Date) return { value: cell, type: Date, format: formats[column] };
        return {
          value: kept(cell),
          type: String,
          fontWeight: index === 0 ? "bold" : undefined,
          align: isRight[column] ? "right" : undefined,
        };
      }),
    );
    return { sheet: names[at], data, columns, stickyRowsCount: 1 };
  });
  return {
    content: new Uint8Array(await (await writeXlsxFile(written).toBlob()).arrayBuffer()),
    warnings: isChanged ? ["A cell holds no control characters and at most 32,767 characters, so names change."] : [],
  };
}
