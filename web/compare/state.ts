/** Two runs, by their algorithms. */
export type Pair = readonly [string, string];

export interface Comparison {
  /** Null while all runs are listed. */
  readonly pair: Pair | null;
  /** The algorithm that is making a missing run, and how many of those are done. */
  readonly running: { readonly label: string; readonly fraction: number } | null;
  /** Seconds, by algorithm, for those too quick for one run to be timed. */
  readonly timings?: Readonly<Record<string, number>>;
}

export interface CompareState {
  readonly comparison: Comparison | null;
}
