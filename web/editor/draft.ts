/**
 * What the user has typed, valid or not. Browsers keep drafts across releases: add fields and keys, and never change
 * what one means.
 */

import type { Clock } from "../../bindings/api/types.ts";

/** A row's cells by their column's key. A cell that is missing is empty, and keys without a column are not shown. */
export type Row = Readonly<Record<string, string | undefined>>;

export type SheetName = "jobs" | "places" | "setups" | "calendar";

export interface GridDraft {
  readonly form: "grid";
  readonly name: string;
  /** A row for each operation or stop. */
  readonly jobs: readonly Row[];
  /** A row for each machine or station. */
  readonly places: readonly Row[];
  /** A row for each pair of families. Like `calendar`, it is there once a shop uses it or the user has asked for it. */
  readonly setups?: readonly Row[];
  /** One row, of what holds for the whole shop. */
  readonly calendar?: readonly Row[];
  /** The keys of the jobs' columns for notes. */
  readonly noteKeys?: readonly string[];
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
  if (draft?.form !== "grid") return false;
  const { jobs, places, line, setups = [], calendar = [{}], noteKeys = [] } = draft;
  const hasKeys = Array.isArray(noteKeys) && isRows([noteKeys]);
  return [jobs, places, line?.spare ?? [], setups, calendar].every(isRows) && calendar.length === 1 && hasKeys;
}

export function rowsOf(draft: GridDraft, sheet: SheetName): readonly Row[] {
  return draft[sheet] ?? [];
}

export function calendarCell(key: string): Cell {
  return { sheet: "calendar", row: 0, key };
}

export const UNITS = ["second", "minute", "hour", "day"] as const;
export const USUAL_UNIT = "hour";

/** With its start as it was typed, which the engine may yet refuse. */
export function clockOf(draft: GridDraft): Clock | undefined {
  const { start, unit } = draft.calendar?.[0] ?? {};
  return start?.trim() ? { start: start.trim(), unit: UNITS.find((one) => one === unit) ?? USUAL_UNIT } : undefined;
}

/** About the number of rows. */
export function draftSize(draft: Draft): number {
  return draft.form === "grid" ? draft.jobs.length + rowsOf(draft, "setups").length : draft.text.length / 10;
}

/** The cell for a number, which is empty for the default. */
export function cellOf(value: number | null, usual: number | null = null): string | undefined {
  return value === usual || value === null ? undefined : String(value);
}

export function isEmpty(row: Row, keys: readonly string[]): boolean {
  return keys.every((key) => !row[key]?.trim());
}
