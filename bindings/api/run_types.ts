/** The public types of any run, on an instance or on a DISPLIB problem. */

/** How a schedule or a plan was found. */
export interface RunFacts {
  readonly algorithm: string;
  readonly seconds: number;
  /** Why the run ended; `running` in a progress report. */
  readonly status: "running" | "finished" | "limit" | "stopped";
  /** What the user should know about this run, in sentences. */
  readonly notices: readonly string[];
}

export interface RunProgress<Best> {
  readonly seconds: number;
  /** How much of the run is done, from 0 to 1. */
  readonly fraction: number;
  /** The best so far, if there is one yet. It stays the same object until it improves. */
  readonly best: Best | null;
}

export interface RunOptions<Best> {
  readonly algorithm?: string | undefined;
  readonly seconds?: number | undefined;
  /** For each worker. Without `seconds`, it makes a run repeatable on every machine. */
  readonly iterations?: number | undefined;
  readonly seed?: number | undefined;
  /** By default one for each core, up to 16, and fewer on a phone or for a huge instance. */
  readonly workers?: number | undefined;
  readonly onProgress?: ((progress: RunProgress<Best>) => void) | undefined;
  /** Aborting ends the call at once: with the best so far (`status` is `stopped`), or else with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}
