/** The public types. Every value is plain data: it can be cloned, kept and dropped, and nothing needs freeing. */

export interface Machine {
  readonly name: string;
  readonly headway: number;
}

export interface Job {
  readonly name: string;
  readonly release: number;
  /** Null for a job that is never late. */
  readonly due: number | null;
  readonly weight: number;
  /** The job's route is the `operationCount` operations from this index on. */
  readonly firstOperation: number;
  readonly operationCount: number;
}

/** One column for each field, so that a million operations cost five allocations. */
export interface Operations {
  readonly job: Int32Array;
  readonly machine: Int32Array;
  readonly duration: Float64Array;
  readonly dwell: Float64Array;
  readonly release: Float64Array;
}

/** A validated instance. Times are in the instance's own unit. */
export interface Instance {
  readonly name: string;
  readonly machines: readonly Machine[];
  readonly jobs: readonly Job[];
  readonly operations: Operations;
}

export type Objective = "tardiness" | "makespan";

export interface AlgorithmInfo {
  readonly name: string;
  readonly label: string;
  /** One plain sentence. */
  readonly summary: string;
  readonly family: "search" | "heuristic" | "rule";
  /** The time limit that applies when none is given. */
  readonly defaultSeconds: number | null;
  /** It improves while it runs and can continue from a schedule. The others always give the same schedule. */
  readonly anytime: boolean;
}

/** Start times, and what follows from them. */
export interface Schedule {
  readonly objective: Objective;
  readonly value: number;
  readonly lowerBound: number;
  /** True only when `lowerBound` equals `value`. */
  readonly optimal: boolean;
  readonly totalTardiness: number;
  readonly makespan: number;
  readonly lateJobs: number;
  /** By operation. */
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  /** By job. Tardiness is not weighted. */
  readonly completions: Float64Array;
  readonly tardiness: Float64Array;
}

/** A schedule, and how it was found. */
export interface Solution extends Schedule {
  readonly algorithm: string;
  readonly seconds: number;
  /** Why the run ended; `running` in a progress report. */
  readonly status: "running" | "finished" | "limit" | "stopped";
  /** What the user should know about this run, in sentences. */
  readonly notices: readonly string[];
  /** SRT only: job indices in the order that it examined them. */
  readonly examined?: Int32Array;
}

export interface Progress {
  readonly seconds: number;
  /** How much of the run is done, from 0 to 1. */
  readonly fraction: number;
  /** The best so far, if there is one yet. It stays the same object until it improves. */
  readonly best: Solution | null;
}

export interface CallOptions {
  /** Aborting rejects the call at once with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export interface Adjustments {
  /** Gives each job without a due date `release + floor(dueFactor * total duration)`. A string keeps every decimal. */
  readonly dueFactor?: number | string | undefined;
  /** Each adds to a job's release date and leaves its due date. */
  readonly delays?: readonly { readonly job: string; readonly time: number | string }[] | undefined;
}

export interface ReadOptions extends CallOptions, Adjustments {
  /** Names an instance that has no name of its own. */
  readonly fileName?: string | undefined;
  /** Picks one instance of the file, by name or by number from 1. */
  readonly instance?: string | undefined;
}

/** What a link carries besides the instance. Keep it small: it counts towards the link's length. */
export interface LinkSettings {
  readonly algorithm?: string | undefined;
  readonly objective?: Objective | undefined;
  readonly seconds?: number | undefined;
  readonly seed?: number | undefined;
  /** The page's view. */
  readonly view?: string | undefined;
}

export interface Reading {
  readonly instance: Instance;
  /** What was recognised, in words: "Standard job-shop text". */
  readonly format: string;
  /** What was assumed or rounded, in sentences. */
  readonly notices: readonly string[];
  /** Empty unless the input was a link. */
  readonly settings: LinkSettings;
  /** The schedule that a link carried, with its value recomputed. */
  readonly schedule: Schedule | null;
}

export interface GenerateOptions extends CallOptions {
  readonly kind: "shop" | "line";
  readonly jobs: number;
  readonly machines: number;
  readonly seed: number;
  /** Tightness of due dates; by default 1.3 for a shop and 1.05 for a line. */
  readonly dueFactor?: number | string | undefined;
}

export interface SolveOptions {
  readonly algorithm?: string | undefined;
  /** By default `tardiness` if any job has a due date, and otherwise `makespan`. */
  readonly objective?: Objective | undefined;
  readonly seconds?: number | undefined;
  /** For each worker. Without `seconds`, it makes a run repeatable on every machine. */
  readonly iterations?: number | undefined;
  readonly seed?: number | undefined;
  /** By default one for each core. */
  readonly workers?: number | undefined;
  /** A schedule of the same instance, from which an anytime algorithm continues. */
  readonly from?: Pick<Schedule, "starts"> | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Aborting ends the call at once: with the best so far (`status` is `stopped`), or else with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export interface LinkOptions extends CallOptions {
  /** The page's address. Without it, the result is the fragment alone, `#` included. */
  readonly base?: string | undefined;
  readonly settings?: LinkSettings | undefined;
  readonly schedule?: Pick<Schedule, "starts"> | undefined;
}

/** The engine. Every call runs in a worker, and rejects with an `InputError` or an `EngineError`. */
export interface Duetime {
  /** The default comes first. */
  algorithms(options?: CallOptions): Promise<readonly AlgorithmInfo[]>;
  /** Reads a file's content in any supported format, or a link. */
  read(input: string | Uint8Array, options?: ReadOptions): Promise<Reading>;
  generate(options: GenerateOptions): Promise<Instance>;
  adjust(instance: Instance, options: Adjustments & CallOptions): Promise<Instance>;
  solve(instance: Instance, options?: SolveOptions): Promise<Solution>;
  /** The operations that fix a job's completion time, from first to last. */
  criticalPath(
    instance: Instance,
    schedule: Pick<Schedule, "starts">,
    job: number,
    options?: CallOptions,
  ): Promise<Int32Array>;
  instanceJson(instance: Instance, options?: CallOptions): Promise<string>;
  resultJson(instance: Instance, solution: Solution, options?: CallOptions): Promise<string>;
  link(instance: Instance, options?: LinkOptions): Promise<string>;
  /** Ends the workers. */
  close(): void;
}
