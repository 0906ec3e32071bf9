/** The public types on which all others build: an instance, a schedule, and the options of most calls. */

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
  /** In a `whatIf` variant where cancelled jobs have changed its index: the one that it has in the base instance. */
  readonly baseIndex?: number;
}

/** One column for each field, so that a million operations cost five allocations. */
export interface Operations {
  readonly job: Int32Array;
  readonly machine: Int32Array;
  readonly duration: Float64Array;
  readonly dwell: Float64Array;
  readonly release: Float64Array;
}

export interface Station {
  readonly name: string;
  readonly km: number | null;
  /** How many trains it holds at once, if that is known. */
  readonly tracks: number | null;
  /** Where to draw it: 0 for the first and rising, by kilometres where known and otherwise by running times. */
  readonly position: number;
}

/** Section s lies between stations s and s + 1. It is double track if its two machines differ. */
export interface Section {
  /** The machine for trains that run in the order of the stations. */
  readonly forward: number;
  readonly backward: number;
}

export interface Line {
  /** The instance describes no line, and this one was worked out from its routes. Its stations only have numbers. */
  readonly inferred: boolean;
  /** The instance's unit of time: 1, 60 or 3600. Null for a line with no clock. */
  readonly unitSeconds: number | null;
  /** What the clock shows at time 0, in seconds from midnight. */
  readonly clockSeconds: number;
  readonly stations: readonly Station[];
  readonly sections: readonly Section[];
  /** By job, the station where it starts. A train may turn back on its way. */
  readonly origins: Int32Array;
  /** By operation, the station where it ends. */
  readonly destinations: Int32Array;
}

/** A validated instance. Times are in the instance's own unit. */
export interface Instance {
  readonly name: string;
  readonly machines: readonly Machine[];
  readonly jobs: readonly Job[];
  readonly operations: Operations;
  /** Present if the instance describes a railway line, or if its routes all run along one chain of machines. */
  readonly line?: Line | undefined;
}

export type Objective = "tardiness" | "makespan" | "max-lateness" | "late-jobs" | "completion-time";

/** Start times, and what follows from them. */
export interface Schedule {
  readonly objective: Objective;
  readonly value: number;
  readonly lowerBound: number;
  /** True only when `lowerBound` equals `value`. */
  readonly optimal: boolean;
  /** Its value under each objective. Null where that would be refused, as `max-lateness` is without due dates. */
  readonly values: Readonly<Record<Objective, number | null>>;
  readonly totalTardiness: number;
  readonly makespan: number;
  /** Not weighted. */
  readonly lateJobs: number;
  /** Not weighted. */
  readonly largestTardiness: number;
  /** The mean time from a job's release to its completion. */
  readonly meanFlowTime: number;
  /** By operation. */
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  /** By job. Tardiness is not weighted. */
  readonly completions: Float64Array;
  readonly tardiness: Float64Array;
}

export interface CallOptions {
  /** Aborting rejects the call at once with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export interface ObjectiveOptions extends CallOptions {
  /** By default `tardiness` if any job has a due date, and otherwise `makespan`. */
  readonly objective?: Objective | undefined;
}
