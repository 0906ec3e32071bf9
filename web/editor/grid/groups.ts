/** A job's rows follow each other. As in a table, it is named on the first, and the others are empty or repeat that. */

import type { GridDraft, Row } from "../draft.ts";
import { isNoteOf } from "../shop/notes.ts";

/** The rows from `first` up to, but without, `end`. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

/** The cells that speak of the whole job, and stay on its first row when operations move. */
export function jobKeys({ noteKeys = [] }: GridDraft): string[] {
  const notes = noteKeys.filter((key) => isNoteOf("job", key));
  return ["name", "apart", "due", "release", "weight", "family", "allowance", "exact", ...notes];
}

export function jobSpans(rows: readonly Row[]): Span[] {
  const firsts: number[] = [];
  let current: string | undefined;
  rows.forEach(({ name, apart }, at) => {
    if (at > 0 && (!name || (name === current && !apart))) return;
    firsts.push(at);
    current = name;
  });
  return firsts.map((first, job) => ({ first, end: firsts[job + 1] ?? rows.length }));
}

export function rowsIn({ first, end }: Span): number[] {
  return Array.from({ length: end - first }, (_, at) => first + at);
}

/** The cells that name a job. Jobs that share a name are marked, so that they stay apart wherever they are moved. */
export function namingCells(jobs: readonly { readonly name: string }[]): Row[] {
  const counts = new Map<string, number>();
  for (const { name } of jobs) counts.set(name, (counts.get(name) ?? 0) + 1);
  return jobs.map(({ name }) => (counts.get(name) === 1 ? { name } : { name, apart: "yes" }));
}
