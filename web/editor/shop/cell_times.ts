/** The engine reads the dates, hours and closures in a shop's cells, all in one call. */

import type { Clock, Duetime, Hours, Stretch, TimeFrame } from "../../../bindings/api/types.ts";
import { capitalised } from "../../../bindings/output/wording/phrases.ts";
import { isRefusal } from "../../opening/input.ts";
import { calendarCell, clockOf, Fault, rowsOf, type Cell, type GridDraft, type SheetName } from "../draft.ts";
import { itemsIn } from "../grid/cell_text.ts";

const KINDS = ["moments", "dues", "hours", "closures"] as const;
type Kind = (typeof KINDS)[number];

/** Where each kind stands. A length is read as a moment, since "2 h" after time 0 is that long. */
const COLUMNS: readonly [SheetName, Readonly<Record<string, Kind | "lengths">>][] = [
  ["calendar", { hours: "hours", closed: "closures" }],
  ["places", { hours: "hours", closed: "closures", setup: "lengths", headway: "lengths" }],
  ["setups", { time: "lengths" }],
  [
    "jobs",
    { due: "dues", release: "moments", notBefore: "moments", begun: "moments", duration: "lengths", dwell: "lengths" },
  ],
];
const NUMBER = /^[-+]?\d*[.,]?\d*(e[-+]?\d+)?$/i;
const LENGTH = /^[\d.,]+\s*[smhd][a-z]*$/i;

interface Entry {
  readonly kind: Kind;
  readonly text: string;
  readonly cell: Cell;
}

/** Each text that is no plain number, with the first cell that holds it. */
function entriesOf(draft: GridDraft, hasClock: boolean): Entry[] {
  const entries = new Map<string, Entry>();
  const add = (kind: Kind, text: string, cell: Cell): void => {
    if (!entries.has(kind + text)) entries.set(kind + text, { kind, text, cell });
  };
  for (const [sheet, columns] of COLUMNS) {
    for (const [key, kind] of Object.entries(columns)) {
      if (kind === "lengths" && !hasClock) continue;
      rowsOf(draft, sheet).forEach((cells, row) => {
        const text = cells[key]?.trim();
        if (!text || (kind !== "hours" && kind !== "closures" && NUMBER.test(text))) return;
        if (kind !== "lengths") return add(kind, text, { sheet, row, key });
        for (const item of itemsIn(text)) if (LENGTH.test(item)) add("moments", item, { sheet, row, key });
      });
    }
  }
  return [...entries.values()];
}

function faultAt(cell: Cell, error: unknown): unknown {
  if (!isRefusal(error)) return error;
  if (error.question) return new Fault("Is the day or the month first? Write it like 2026-03-04 or 4 Mar 2026.", cell);
  const advice = /no clock|need an instance with a start/.test(error.message)
    ? " The calendar can give it a start."
    : "";
  return new Fault(capitalised(error.message).replace(/\.?$/, ".") + advice, cell);
}

type Values = Map<string, unknown>;

/** A refusal does not say which text it is about, so halves are tried until one text is left. */
async function readInto(values: Values, engine: Duetime, frame: TimeFrame, entries: readonly Entry[]): Promise<void> {
  if (entries.length === 0) return;
  const textsOf = (kind: Kind): string[] => entries.filter((entry) => entry.kind === kind).map(({ text }) => text);
  const texts = Object.fromEntries(KINDS.map((kind) => [kind, textsOf(kind)]));
  try {
    const read = await engine.readTimes(frame, texts, { dueAt: "end" });
    for (const kind of KINDS) texts[kind].forEach((text, at) => values.set(kind + text, read[kind][at]));
  } catch (error) {
    if (entries.length === 1 || !isRefusal(error)) throw faultAt(entries[0].cell, error);
    const half = entries.length >> 1;
    await readInto(values, engine, frame, entries.slice(0, half));
    await readInto(values, engine, frame, entries.slice(half));
  }
}

/** What the cells of a draft mean. Plain numbers pass as they were typed, for the engine to read exactly. */
export class CellTimes {
  private constructor(
    readonly clock: Clock | undefined,
    private readonly values: Values,
  ) {}

  /** Rejects with a `Fault` at the first cell that cannot be read. */
  static async read(engine: Duetime, draft: GridDraft): Promise<CellTimes> {
    const clock = clockOf(draft);
    if (clock) {
      await engine.readTimes({ clock }, {}).catch((error: unknown) => {
        throw faultAt(calendarCell("start"), error);
      });
    }
    const values: Values = new Map();
    // It comes first, since a time of day lies on its day.
    const now = draft.calendar?.[0].now?.trim();
    const nows: Entry[] = now ? [{ kind: "moments", text: now, cell: calendarCell("now") }] : [];
    await readInto(values, engine, { clock }, nows);
    const frame = { clock, now: now ? (values.get(`moments${now}`) as number) : undefined };
    const entries = entriesOf(draft, !!clock);
    await readInto(values, engine, frame, entries);
    const early = [...nows, ...entries].find(
      ({ kind, text }) => kind === "moments" && Number(values.get(kind + text)) < 0,
    );
    if (early) throw new Fault(`"${early.text}" lies before the start of the plan.`, early.cell);
    return new CellTimes(clock, values);
  }

  moment(text = ""): string {
    return NUMBER.test(text.trim()) ? text : this.#number("moments", text);
  }

  due(text = ""): string {
    return this.#number("dues", text);
  }

  length(text = ""): string {
    return LENGTH.test(text.trim()) ? this.#number("moments", text) : text;
  }

  hours(text = ""): Hours | null {
    return (this.values.get(`hours${text.trim()}`) ?? null) as Hours | null;
  }

  closures(text = ""): readonly Stretch[] {
    return (this.values.get(`closures${text.trim()}`) ?? []) as Stretch[];
  }

  #number(kind: Kind, text: string): string {
    return (this.values.get(kind + text.trim()) as number | undefined)?.toString() ?? text;
  }
}
