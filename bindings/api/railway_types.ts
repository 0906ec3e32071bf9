/** The public types of railways. Trains are jobs, and a train's run over a section is an operation. */

import type { Decisions, Instance, ObjectiveOptions, Schedule } from "./model_types.ts";

/** Two operations that want one track at once, or within its headway. `first` enters no later than `second`. */
export interface Conflict {
  readonly first: number;
  readonly second: number;
}

/** Two trains get past each other at a station. Opposing trains on a double track need none. */
export interface Passing {
  readonly kind: "meet" | "overtaking";
  readonly station: number;
  /** The job that was there first, and the one that joined it at `time`. */
  readonly waiting: number;
  readonly arriving: number;
  readonly time: number;
}

/** A station holds more trains than it has tracks, at most `trains` at once. `from` may equal `to`. */
export interface Overload {
  readonly station: number;
  readonly from: number;
  readonly to: number;
  readonly trains: number;
}

export interface Traffic {
  /** By operation, its start if its train had the line to itself. */
  readonly wished: Float64Array;
  /** Among the wished-for times. The list holds the earliest 20,000. */
  readonly conflictCount: number;
  readonly conflicts: readonly Conflict[];
  /** In the schedule, in the order of time. At most 200,000 passings. */
  readonly passings: readonly Passing[];
  readonly overloads: readonly Overload[];
}

/** Jobs are numbered as in the base instance, and times are in its unit. Delays add up, and factors multiply. */
export type Change =
  | { readonly kind: "delay"; readonly job: number; readonly time: number }
  | { readonly kind: "weight"; readonly job: number; readonly weight: number }
  | { readonly kind: "cancel"; readonly job: number }
  | { readonly kind: "slow"; readonly section: number; readonly factor: number }
  | { readonly kind: "double"; readonly section: number }
  | { readonly kind: "headway"; readonly time: number };

export interface WhatIfOptions extends ObjectiveOptions {
  /** A schedule of the base instance after other changes, or after none. */
  readonly from?: ({ readonly changes: readonly Change[] } & Decisions) | undefined;
}

/** An instance after changes. Stations and sections keep their numbers; machines and jobs may not. */
export interface Variant {
  readonly instance: Instance;
  /** For each of its jobs, that of the base instance. */
  readonly baseJobs: Int32Array;
  /** Feasible, and as near to `from` as the changes allow, but not optimised. */
  readonly schedule: Schedule | null;
}

export interface SecondTrack {
  readonly section: number;
  /** The best value found with the section doubled, and how far that is below the ranking's `value`. */
  readonly value: number;
  readonly saved: number;
  /** Whether `value` is proved optimal. */
  readonly optimal: boolean;
}

export interface SecondTrackRanking {
  /** The best value known without a second track. It is below the given schedule's if the trials found a better one. */
  readonly value: number;
  readonly optimal: boolean;
  /** The sections tried so far, the greatest saving first, and how many there are to try. */
  readonly sections: readonly SecondTrack[];
  readonly total: number;
}

export interface SecondTrackOptions {
  /** The time limit for each section; by default about ten seconds for all of them together. */
  readonly seconds?: number | undefined;
  readonly onProgress?: ((ranking: SecondTrackRanking) => void) | undefined;
  /** Aborting ends the call with the sections tried so far. */
  readonly signal?: AbortSignal | undefined;
}
