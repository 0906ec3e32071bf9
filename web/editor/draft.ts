/**
 * What the user has typed, valid or not. Browsers keep drafts across releases: add fields and keys, and never change
 * what one means.
 */

/** A row's cells by their column's key. A cell that is missing is empty, and keys without a column are not shown. */
export type Row = Readonly<Record<string, string | undefined>>;

/** `jobs` has a row for each operation or stop, and `places` one for each machine or station. */
export type SheetName = "jobs" | "places";

export interface GridDraft extends Readonly<Record<SheetName, readonly Row[]>> {
  readonly form: "grid";
  readonly name: string;
  /** Present for a railway with stations. */
  readonly line?: LineFacts;
}

export interface LineFacts {
  readonly unitSeconds: number | null;
  readonly clockSeconds: number;
  /** Machines that belong to no section, with their `name`, `headway` and `index`. */
  readonly spare: readonly Row[];
}

export interface TextDraft {
  readonly form: "text";
  readonly text: string;
}

export type Draft = GridDraft | TextDraft;

export interface Cell {
  readonly sheet: SheetName;
  readonly row: number;
  readonly key: string;
}

/** Why the engine refused a draft, and where. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly cell: Cell | null = null,
    /** In a text, from 1. */
    readonly line = 0,
  ) {
    super(message);
  }
}

function isRows(rows: unknown): boolean {
  const isRow = (row: unknown): boolean => !!row && Object.values(row).every((cell) => typeof cell === "string");
  return Array.isArray(rows) && rows.every(isRow);
}

export function isDraft(value: unknown): value is Draft {
  const draft = value as Draft | null;
  if (draft?.form === "text") return typeof draft.text === "string";
  return draft?.form === "grid" && [draft.jobs, draft.places, draft.line?.spare ?? []].every(isRows);
}

/** About the number of operations. */
export function draftSize(draft: Draft): number {
  return draft.form === "grid" ? draft.jobs.length : draft.text.length / 10;
}

/** The cell for a number, which is empty for the default. */
export function cellOf(value: number | null, usual: number | null = null): string | undefined {
  return value === usual || value === null ? undefined : String(value);
}

export function isEmpty(row: Row, keys: readonly string[]): boolean {
  return keys.every((key) => !row[key]?.trim());
}
