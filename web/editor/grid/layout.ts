export interface Column {
  readonly key: string;
  readonly label: string;
  readonly kind: "name" | "place" | "number" | "time" | "text" | "flag";
  /** What its numbers count, for the heading. */
  readonly unit?: string | undefined;
  /** What holds while a cell is empty, shown faintly in it. */
  readonly fallback?: string | undefined;
  /** Shown only if a cell is filled, or all columns are asked for. */
  readonly isOptional?: boolean;
  /** Said while the cursor is in it. */
  readonly hint?: string;
}

export interface Layout {
  /** The nouns for a row, and for the rows that belong together. */
  readonly item: string;
  readonly group?: string;
  readonly columns: readonly Column[];
}
