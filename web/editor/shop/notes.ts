/** Notes are columns. A key says whose they are and their heading, and tells apart headings that a job has twice. */

import type { Note } from "../../../bindings/api/types.ts";
import type { Row } from "../draft.ts";
import { quotedIfNeeded, textIn } from "../grid/cell_text.ts";

type Owner = "job" | "step";

export function noteKey(owner: Owner, heading: string, repeat = 0): string {
  return `${owner}:${repeat}:${heading}`;
}

export function isNoteOf(owner: Owner, key: string): boolean {
  return key.startsWith(`${owner}:`);
}

export function headingOf(key: string): string {
  return key.replace(/^\w+:\d+:/, "");
}

/** The cells for the notes of one step, or without `step` for those of the whole job. */
export function noteCells(notes: readonly Note[] | undefined, step?: number): Row {
  const cells: Record<string, string> = {};
  for (const note of notes ?? []) {
    if (note.step !== step) continue;
    const key = (repeat: number): string => noteKey(step === undefined ? "job" : "step", note.heading, repeat);
    let repeat = 0;
    while (key(repeat) in cells) repeat++;
    cells[key(repeat)] = quotedIfNeeded(note.text);
  }
  return cells;
}

/** The JSON field, with a comma before it, or nothing. A note that is repeated on several rows counts once. */
export function notesField(owner: Owner, rows: readonly Row[]): string {
  const notes = new Map<string, string>();
  for (const [key, cell] of rows.flatMap((row) => Object.entries(row))) {
    if (!isNoteOf(owner, key) || !cell?.trim()) continue;
    notes.set(JSON.stringify([key, cell.trim()]), `${JSON.stringify(headingOf(key))}:${JSON.stringify(textIn(cell))}`);
  }
  return notes.size === 0 ? "" : `,"notes":{${[...notes.values()].join(",")}}`;
}
