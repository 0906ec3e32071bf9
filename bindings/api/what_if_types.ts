/** The public types of changes to an instance, and of rankings of them. */

import type { Decisions, Instance, ObjectiveOptions, Schedule } from "./model_types.ts";

/** An operation that has begun. Those of one job are listed in route order, from its first. */
export interface Begun {
  readonly job: number;
  readonly machine: number;
  readonly start: number;
  /** For a train that was held and has left the section: when it did. */
  readonly end?: number | undefined;
}

/** A new job, which copies the route of the job that it is `like`, or has `steps` of its own. */
export interface RushOrder {
  readonly kind: "rush";
  /** The number by which later changes name it; by default the next free one. */
  readonly job?: number | undefined;
  readonly name: string;
  readonly release?: number | undefined;
  readonly due?: number | undefined;
  readonly weight?: number | undefined;
  readonly family?: string | undefined;
  readonly like?: number | undefined;
  /** Each may take any machine of its machine's work centre. */
  readonly steps?: readonly { readonly machine: number; readonly duration: number }[] | undefined;
}

/**
 * Jobs and machines are numbered as in the base instance, and times are in its unit. Changes apply in order: delays add
 * up, factors multiply, and those after a `now` leave the time before it alone.
 */
export type Change =
  | { readonly kind: "delay"; readonly job: number; readonly time: number }
  | { readonly kind: "weight"; readonly job: number; readonly weight: number }
  | { readonly kind: "cancel"; readonly job: number }
  | { readonly kind: "slow"; readonly section: number; readonly factor: number }
  | { readonly kind: "double"; readonly section: number }
  | { readonly kind: "single"; readonly section: number }
  /** With 0 the station holds any number of trains. */
  | { readonly kind: "tracks"; readonly station: number; readonly tracks: number }
  | { readonly kind: "headway"; readonly time: number }
  | { readonly kind: "close"; readonly machine: number; readonly from: number; readonly to: number }
  /** The job's next operation does not start before `time`. */
  | { readonly kind: "hold"; readonly job: number; readonly time: number }
  /** For the machine's whole work centre, as is `longer`, which adds `time` before each pause longer than that. */
  | {
      readonly kind: "overtime";
      readonly machine: number;
      readonly from: number;
      readonly to: number;
      readonly every?: number | undefined;
    }
  | { readonly kind: "longer"; readonly machine: number; readonly time: number }
  /** Another machine in a work centre. Later changes name it by `machine`, which is by default the next free number. */
  | { readonly kind: "machine"; readonly like: number; readonly machine?: number | undefined }
  | RushOrder
  /** Without `past`, `whatIf` takes it from the schedule in `from`. */
  | { readonly kind: "now"; readonly time: number; readonly past?: readonly Begun[] | undefined };

export interface WhatIfOptions extends ObjectiveOptions {
  /** A schedule of the base instance after other changes, or after none. */
  readonly from?: ({ readonly changes: readonly Change[] } & Decisions) | undefined;
  /** Mends the carried schedule with a few moves of operations or trains that the changes reach. */
  readonly repair?: boolean | undefined;
}

/** An instance after changes. Stations and sections keep their numbers; machines and jobs may not. */
export interface Variant {
  readonly instance: Instance;
  /** As given, with the `past` of each `now` and the number of each addition: for a link, or the next `from`. */
  readonly changes: readonly Change[];
  /** For each of its jobs, that of the base instance, or the number that its change gave it. */
  readonly baseJobs: Int32Array;
  /** The same for its machines. A second track has -1. */
  readonly baseMachines: Int32Array;
  /** Feasible, also for station tracks, and as near to `from` as the changes allow, but not optimised. */
  readonly schedule: Schedule | null;
}

/** What a search found with one change. */
export interface Trial {
  /** The best value found with it, and how far that is below the ranking's `value`. */
  readonly value: number;
  readonly saved: number;
  /** Whether `value` is proved optimal. */
  readonly optimal: boolean;
}

export interface ChangeTrial extends Trial {
  readonly change: Change;
  /** Of the instance after the change. */
  readonly schedule: Schedule;
}

export interface Ranking {
  /** The best value known without a change. It is below the given schedule's if the trials found a better one. */
  readonly value: number;
  readonly optimal: boolean;
  /** How many changes there are to try. */
  readonly total: number;
}

export interface ChangeRanking extends Ranking {
  /** Those tried so far, the greatest saving first. */
  readonly trials: readonly ChangeTrial[];
}

export interface RankingOptions<Ranked = ChangeRanking> {
  /** The time limit for each change; by default about ten seconds for all of them together. */
  readonly seconds?: number | undefined;
  readonly onProgress?: ((ranking: Ranked) => void) | undefined;
  /** Aborting ends the call with the changes tried so far. */
  readonly signal?: AbortSignal | undefined;
}

export interface SecondTrack extends Trial {
  readonly section: number;
}

export interface SecondTrackRanking extends Ranking {
  /** The sections tried so far, the greatest saving first. */
  readonly sections: readonly SecondTrack[];
}

export type SecondTrackOptions = RankingOptions<SecondTrackRanking>;
