import type { Duetime, Reading } from "../../bindings/api/types.ts";
import { capitalised } from "../../bindings/output/wording/phrases.ts";
import { isRefusal } from "../opening/input.ts";
import { Fault, rowsOf, type Cell, type GridDraft } from "./draft.ts";
import { textIn } from "./grid/cell_text.ts";

/** A phone's keypad may have only a comma. "1,234" could be either number, and is left for the engine to refuse. */
export function withDecimalPoint(text: string): string {
  return text.trim().replace(/^(-?\d*),(?!\d{3}$)(\d+)$/, "$1.$2");
}

/** The engine names a line, and a line may stand for several cells. These words in its message tell which. */
const TELLING_WORDS: readonly [key: string, words: RegExp][] = [
  ["place", /its one machine/],
  ["begun", /has begun|before now/],
  ["hours", /^the hours/i],
  ["setup", /setup time/],
  ["dwell", /dwell/],
  ["stop", /least stop/],
  ["notBefore", /release/],
  ["release", /release/],
  ["weight", /weight/],
  ["headway", /headway/],
  ["km", /\bkm\b|kilomet/],
];

/** Text for the engine, written so that a line in a refusal leads back to a cell of the grid. */
export class LocatedText {
  readonly #lines: string[] = [];
  readonly #cells: (Cell | null)[] = [];

  constructor(private readonly draft: GridDraft) {}

  add(line: string, cell: Cell | null = null): void {
    this.#lines.push(line);
    this.#cells.push(cell);
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    items.forEach((item, at) => {
      // It ends the line before, so that it adds none.
      if (at > 0) this.#lines[this.#lines.length - 1] += ",";
      write(item);
    });
  }

  /** A further field of a JSON object, unless it is empty. The engine reads numbers from strings, exactly. */
  number(field: string, text: string | undefined, cell: Cell | null): void {
    if (text?.trim()) this.add(`,"${field}":${JSON.stringify(withDecimalPoint(text))}`, cell);
  }

  text(field: string, cellText: string | undefined, cell: Cell): void {
    if (cellText?.trim()) this.add(`,"${field}":${JSON.stringify(textIn(cellText))}`, cell);
  }

  jobNumber(key: string, rows: readonly number[], toNumber = (text: string): string => text): void {
    for (const [text, cell] of this.#jobCells(key, rows)) this.number(key, toNumber(text), cell);
  }

  jobText(key: string, rows: readonly number[]): void {
    for (const [text, cell] of this.#jobCells(key, rows)) this.text(key, text, cell);
  }

  /** Rejects with a `Fault` if the engine refuses it. */
  async read(engine: Duetime): Promise<Reading> {
    try {
      return await engine.read(this.#lines.join("\n"));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const message = capitalised(
        error.message
          .replace(/^line \d+: /i, "")
          .replace(/ (is also )?on line \d+/, (_, also) => (also ? " is there twice" : " on another row")),
      );
      throw new Fault(message, this.#cellAt(error.line, message));
    }
  }

  /** A field may stand on any of a job's rows. Two different values are both written, for the engine to refuse. */
  *#jobCells(key: string, rows: readonly number[]): Iterable<[string, Cell]> {
    let last: string | undefined;
    for (const row of rows) {
      const text = this.draft.jobs[row][key]?.trim();
      if (text && text !== last) yield [(last = text), { sheet: "jobs", row, key }];
    }
  }

  #cellAt(line: number, message: string): Cell | null {
    const cell = this.#cells[line - 1];
    if (!cell) return null;
    const row = rowsOf(this.draft, cell.sheet)[cell.row];
    const quoted = [...message.matchAll(/"([^"]*)"/g)].at(-1)?.[1];
    const plain = message.replace(/"[^"]*"/g, "");
    if (quoted === row[cell.key]?.trim() && cell.key !== "name") return cell;
    const told = TELLING_WORDS.find(([key, words]) => row[key] && words.test(plain))?.[0];
    const key = told ?? ["arrival", "departure"].find((time) => quoted && row[time]?.trim() === quoted);
    return key ? { ...cell, key } : cell;
  }
}

/** Before each item of a JSON list but the first. */
export function commaUnless(isFirst: boolean): string {
  return isFirst ? "" : ",";
}
