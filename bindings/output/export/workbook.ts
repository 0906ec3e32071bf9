/** Writes XLSX workbooks of text and numbers. No cell is ever a formula. */

import writeXlsxFile, { type Cell } from "write-excel-file/universal";
import { InputError } from "../../api/errors.ts";
import type { Sheet } from "../../api/types.ts";
import { writable } from "./markup.ts";

export interface Worksheet {
  readonly name: string;
  /** The first is the header: it is bold, and stays in view. */
  readonly rows: Sheet["rows"];
}

const EXCEL = { columns: 16_384, cellLength: 32_767, nameLength: 31 };
const COLUMN_WIDTH = { least: 9, most: 48, sampledRows: 200 };

/** Names that Excel accepts. The later sheets keep theirs, and the first gives way. */
function sheetNames([first, ...others]: readonly Worksheet[]): string[] {
  const names = others.map(({ name }) => name);
  const cut = writable(first.name.replace(/[\\/?*:[\]]/g, " ").slice(0, EXCEL.nameLength));
  const name = cut.replace(/^[\s']+|[\s']+$/g, "");
  const isTaken = ["", "History", ...names].some((other) => other.toLowerCase() === name.toLowerCase());
  return [isTaken ? "Duetime" : name, ...names];
}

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
    const columns = rows[0].map((_, column) => {
      const longest = Math.max(...sample.map((row) => String(row[column] ?? "").length));
      return { width: Math.max(COLUMN_WIDTH.least, Math.min(longest + 3, COLUMN_WIDTH.most)) };
    });
    // Texts among numbers, such as their heading, line up with them.
    const isRight = rows[0].map((_, column) => sample.some((row) => typeof row[column] === "number"));
    const data = rows.map((row, index) =>
      row.map((cell, column): Cell => {
        if (cell === "" || typeof cell === "number") return cell === "" ? null : cell;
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
