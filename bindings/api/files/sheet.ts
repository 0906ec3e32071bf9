/** Turns the sheets of any workbook into the tab-separated text that pasting their cells would give. */

import { InputError } from "../errors.ts";
import { checkInputSize } from "../limits.ts";
import type { ReadOptions } from "../types.ts";
import type { Parts, Remarks } from "./remarks.ts";

/** The files of a zip archive, by path. */
export type Entries = Map<string, Uint8Array>;

/** Rows and columns count from 0. */
export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly rows: unknown[][];
  readonly hiddenRows: ReadonlySet<number>;
  /** Whether a filter hides those rows. Otherwise they are more likely folded away than meant to be left out. */
  readonly isFiltered: boolean;
  readonly merges: readonly { readonly top: number; readonly bottom: number; readonly left: number }[];
}

/** The engine refuses it in a column that it reads. */
export const LOST_FORMULA = "#FORMULA WITHOUT VALUE";

const DAY = 86_400;
/** A cell that holds only a time or a duration counts from one of these days. */
const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)].map((milliseconds) => milliseconds / 1000);

/** Every sheet is filled out to a rectangle. */
export function checkCellCount(cells: number): void {
  if (cells <= 20_000_000) return;
  throw new InputError("The workbook is past the limit of 20,000,000 cells, counting the empty ones between them.");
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

const hasValue = (row: readonly unknown[] | undefined): boolean => row?.some((cell) => (cell ?? "") !== "") ?? false;

/** A cell that is merged downwards holds for each of its rows, unless the row has nothing else. */
function fillMerges({ rows, merges }: Sheet): void {
  const isUsed = merges.length > 0 ? rows.map(hasValue) : [];
  let filled = 0;
  for (const { top, bottom, left } of merges) {
    if ((rows.at(top)?.at(left) ?? null) === null) continue;
    for (let row = top + 1; row <= Math.min(bottom, rows.length - 1); row++) {
      checkCellCount(++filled);
      if (isUsed[row]) rows[row][left] ??= rows[top][left];
    }
  }
}

function remarkOn({ name }: Sheet, count: number, skips: boolean, isSettled: boolean): Remarks {
  const rows = count === 1 ? "1 hidden row, which was" : `${count} hidden rows, which were`;
  const message = `Sheet "${name}" has ${rows} ${skips ? "left out" : "read too"}.`;
  const choices = [
    { value: "skip", label: "Only the rows that show" },
    { value: "read", label: "All rows" },
  ];
  const question = { option: "hidden", choices, preview: [], roles: [] } as const;
  return { notices: [message], doubts: isSettled ? [] : [{ message, question }] };
}

/** Hidden sheets come last, so that one of them opens only if nothing else does. Each row keeps its line. */
export function partsOfSheets(sheets: readonly Sheet[], hidden: ReadOptions["hidden"]): Parts {
  let size = 0;
  const counted = (text: string): string => {
    checkInputSize((size += text.length + 1));
    return text;
  };
  const remarks: Remarks[] = [];
  const used = sheets.filter(({ rows }) => rows.some(hasValue));
  const files = [...used.filter(({ isHidden }) => !isHidden), ...used.filter(({ isHidden }) => isHidden)].map(
    (sheet) => {
      fillMerges(sheet);
      const skips = hidden ? hidden === "skip" : sheet.isFiltered;
      const count = [...sheet.hiddenRows].filter((row) => hasValue(sheet.rows[row])).length;
      if (count > 0) remarks.push(remarkOn(sheet, count, skips, hidden !== undefined));
      const lines = sheet.rows.map((row, at) =>
        skips && sheet.hiddenRows.has(at) ? "\n" : `${row.map((cell) => counted(cellText(cell))).join("\t")}\n`,
      );
      return { name: sheet.name, content: lines.join("") };
    },
  );
  return { files, remarks };
}
