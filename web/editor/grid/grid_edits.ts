/** Everything that can be done to a grid. Each gives a new draft, and where the cursor goes. */

import { rowsOf, type Cell, type GridDraft, type Row } from "../draft.ts";
import { noteKey } from "../shop/notes.ts";
import { layoutOf } from "./columns.ts";
import { jobKeys, jobSpans, type Span } from "./groups.ts";
import { Places, regroup, renamePlace, withAllMachines, withoutPlace } from "./places.ts";

export interface Edited {
  readonly draft: GridDraft;
  readonly cursor: Cell;
}

/** Null where there is nothing to do. */
export type GridEdit = (draft: GridDraft, cursor: Cell) => Edited | null;

/** What belongs to a station rather than to its spot on the line. */
const STATION_KEYS = ["name", "known", "tracks"];

function spliced(rows: readonly Row[], { first, end }: Span, added: readonly Row[] = []): Row[] {
  return [...rows.slice(0, first), ...added, ...rows.slice(end)];
}

function withCellsOf(row: Row, source: Row, keys: readonly string[]): Row {
  return { ...row, ...Object.fromEntries(keys.map((key) => [key, source[key]])) };
}

function jobAt(rows: readonly Row[], row: number): Span {
  return jobSpans(rows).find(({ end }) => row < end) ?? { first: row, end: row + 1 };
}

/** In the column of the names, a command is about the whole job. */
export function isOnJob({ sheet, key }: Cell): boolean {
  return sheet === "jobs" && key === "name";
}

/** The rows that moving and removing act on. */
export function selection(draft: GridDraft, cursor: Cell): Span {
  return isOnJob(cursor) ? jobAt(draft.jobs, cursor.row) : { first: cursor.row, end: cursor.row + 1 };
}

export function setCell(draft: GridDraft, { sheet, row, key }: Cell, text: string): GridDraft {
  if (sheet === "places" && key === "name") return renamePlace(draft, row, text);
  if (sheet === "places" && key === "group") return regroup(draft, row, text);
  return {
    ...draft,
    [sheet]: rowsOf(draft, sheet).map((cells, at) => (at === row ? { ...cells, [key]: text } : cells)),
  };
}

export const addRow: GridEdit = (draft, { sheet, row }) => {
  const rows = rowsOf(draft, sheet);
  const at = Math.min(row + 1, rows.length);
  // A new station cuts a section in two, and both halves are like the whole.
  const added =
    draft.line && sheet === "places"
      ? withCellsOf({}, rows[Math.min(row, rows.length - 2)] ?? {}, ["double", "headway", "headwayBack"])
      : sheet === "setups"
        ? withCellsOf({}, rows[row], ["place"])
        : {};
  return {
    draft: { ...draft, [sheet]: spliced(rows, { first: at, end: at }, [added]) },
    cursor: { sheet, row: at, key: { places: "name", setups: "from" }[sheet as string] ?? "place" },
  };
};

export function addNoteColumn(heading: string): GridEdit {
  return (draft, { row }) => {
    const key = noteKey("job", heading);
    return {
      draft: { ...draft, noteKeys: [...new Set([...(draft.noteKeys ?? []), key])] },
      cursor: { sheet: "jobs", row: jobAt(draft.jobs, row).first, key },
    };
  };
}

export const addJob: GridEdit = (draft, { row }) => {
  const { end } = jobAt(draft.jobs, row);
  const names = new Set(draft.jobs.map(({ name }) => name));
  const prefix = draft.line ? "T" : "J";
  let number = jobSpans(draft.jobs).length + 1;
  while (names.has(`${prefix}${number}`)) number++;
  const added = [{ name: `${prefix}${number}` }, ...(draft.line ? [{}] : [])];
  return {
    draft: { ...draft, jobs: spliced(draft.jobs, { first: end, end }, added) },
    cursor: { sheet: "jobs", row: end, key: "name" },
  };
};

/** A job outlives its first row, and goes only with its last. `rest` gives what is left of a row, if anything. */
function remainingJobs(draft: GridDraft, rest: (row: Row, at: number) => Row | null): Row[] {
  const keys = jobKeys(draft);
  return jobSpans(draft.jobs).flatMap(({ first, end }) => {
    const own = draft.jobs.slice(first, end);
    const left = own.map((row, at) => rest(row, first + at));
    const [head, ...others] = left.filter((row) => row !== null);
    if (!head) return [];
    const lost = own.filter((_, at) => !left[at]);
    const facts = keys.map((key) => [key, head[key] || lost.find((row) => row[key])?.[key]] as const);
    return [{ ...head, ...Object.fromEntries(facts) }, ...others];
  });
}

/** A sheet keeps one row to type into. */
const atLeastOne = (rows: readonly Row[]): readonly Row[] => (rows.length > 0 ? rows : [{}]);

function withoutRows(draft: GridDraft, { sheet }: Cell, span: Span): GridDraft {
  if (sheet === "jobs") {
    const jobs = remainingJobs(draft, (row, at) => (at >= span.first && at < span.end ? null : row));
    return { ...draft, jobs: atLeastOne(jobs) };
  }
  if (sheet !== "places") return { ...draft, [sheet]: atLeastOne(spliced(rowsOf(draft, sheet), span)) };
  const all = withAllMachines(draft);
  const rest = withoutPlace(all, span.first);
  return {
    ...all,
    jobs: atLeastOne(remainingJobs(all, rest)),
    places: atLeastOne(spliced(all.places, span)),
    ...(all.setups && { setups: atLeastOne(all.setups.map(rest).filter((row) => row !== null)) }),
  };
}

export const remove: GridEdit = (draft, cursor) => {
  const span = selection(draft, cursor);
  const edited = withoutRows(draft, cursor, span);
  return { draft: edited, cursor: { ...cursor, row: Math.min(span.first, rowsOf(edited, cursor.sheet).length - 1) } };
};

/** Swaps two neighbouring rows, except for the cells that stay. */
function swapped(rows: readonly Row[], upper: number, staying: readonly string[]): Row[] {
  const [a, b] = [rows[upper], rows[upper + 1]];
  return spliced(rows, { first: upper, end: upper + 2 }, [withCellsOf(b, a, staying), withCellsOf(a, b, staying)]);
}

/** A train that calls at both stations calls at them in their new order, and keeps its times. */
function withStationsSwapped(draft: GridDraft, upper: number): GridDraft {
  const [a, b] = [draft.places[upper], draft.places[upper + 1]];
  const places = spliced(draft.places, { first: upper, end: upper + 2 }, [
    withCellsOf(a, b, STATION_KEYS),
    withCellsOf(b, a, STATION_KEYS),
  ]);
  if (!a.known || !b.known) return { ...draft, places };
  const known = new Places(draft.places);
  const jobs = jobSpans(draft.jobs).flatMap(({ first, end }) => {
    const stops = draft.jobs.slice(first, end);
    const visited = stops.map(({ place }) => known.rowOf(place));
    if (!visited.includes(upper) || !visited.includes(upper + 1)) return stops;
    return stops.map((stop, at) =>
      visited[at] === upper
        ? { ...stop, place: b.known }
        : visited[at] === upper + 1
          ? { ...stop, place: a.known }
          : stop,
    );
  });
  return { ...draft, places, jobs };
}

function moveJob(draft: GridDraft, cursor: Cell, direction: number): Edited | null {
  const spans = jobSpans(draft.jobs);
  const upper = spans.findIndex(({ end }) => cursor.row < end) + Math.min(direction, 0);
  const [a, b] = [spans[upper], spans[upper + 1]];
  if (!a || !b) return null;
  const jobs = spliced(draft.jobs, { first: a.first, end: b.end }, [
    ...draft.jobs.slice(b.first, b.end),
    ...draft.jobs.slice(a.first, a.end),
  ]);
  return { draft: { ...draft, jobs }, cursor: { ...cursor, row: a.first + (direction > 0 ? b.end - b.first : 0) } };
}

export function move(direction: -1 | 1): GridEdit {
  return (draft, cursor) => {
    if (isOnJob(cursor)) return moveJob(draft, cursor, direction);
    const { sheet } = cursor;
    const row = cursor.row + direction;
    const { first, end } =
      sheet === "jobs" ? jobAt(draft.jobs, cursor.row) : { first: 0, end: rowsOf(draft, sheet).length };
    if (row < first || row >= end) return null;
    const upper = Math.min(row, cursor.row);
    const isStation = draft.line && sheet === "places";
    const edited = isStation
      ? withStationsSwapped(draft, upper)
      : { ...draft, [sheet]: swapped(rowsOf(draft, sheet), upper, sheet === "jobs" ? jobKeys(draft) : []) };
    return { draft: edited, cursor: { ...cursor, row } };
  };
}

/** The cells that a spreadsheet put on the clipboard. */
export function clipboardCells(text: string): string[][] {
  const unquoted = (cell: string): string => (/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell);
  return text
    .replace(/[\r\n]+$/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t").map((cell) => unquoted(cell.trim())));
}

/** Fills the columns with these keys from the cursor on, then those not shown, and adds rows as it needs them. */
export function pasteCells(cells: readonly (readonly string[])[], shownKeys: readonly string[]): GridEdit {
  return (draft, cursor) => {
    const { sheet, row: first } = cursor;
    const { columns } = layoutOf(draft, sheet);
    const all = columns.map(({ key }) => key);
    const flags = columns.filter(({ kind }) => kind === "flag").map(({ key }) => key);
    const rows = rowsOf(draft, sheet);
    const keys = [...shownKeys.slice(shownKeys.indexOf(cursor.key)), ...all.filter((key) => !shownKeys.includes(key))];
    const cellFor = (key: string, text: string): string =>
      flags.includes(key) && /^(no|false|0|single)$/i.test(text) ? "" : text;
    const pasted = cells.map((texts) =>
      Object.fromEntries(texts.slice(0, keys.length).map((text, at) => [keys[at], cellFor(keys[at], text)])),
    );
    // The jobs must follow a machine's name and work centre, so those are typed in one by one.
    const typedKeys = sheet === "places" ? ["name", "group"] : [];
    const filled = pasted.map((row, at) => {
      const old = rows[first + at] ?? {};
      return withCellsOf({ ...old, ...row }, old, typedKeys);
    });
    let edited: GridDraft = { ...draft, [sheet]: spliced(rows, { first, end: first + cells.length }, filled) };
    for (const key of typedKeys) {
      pasted.forEach((row, at) => key in row && (edited = setCell(edited, { sheet, row: first + at, key }, row[key])));
    }
    return { draft: edited, cursor };
  };
}
