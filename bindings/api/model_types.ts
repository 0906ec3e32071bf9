/** The public types on which all others build: an instance, a schedule, and the options of most calls. */

/** It includes its start and not its end. */
export type Stretch = readonly [from: number, to: number];

/** The stretches in which a machine works, in order, repeated every period. The last may end in the next period. */
export interface Hours {
  readonly period: number;
  readonly open: readonly Stretch[];
}

export interface Setup {
  readonly from: string;
  readonly to: string;
  readonly time: number;
}

/** A field that would say nothing is left out. */
export interface Machine {
  readonly name: string;
  readonly headway: number;
  /** Its work centre. */
  readonly group?: string | undefined;
  readonly hours?: Hours | undefined;
  /** When it does not work, whatever its hours. They may overlap, and come in any order. */
  readonly closed?: readonly Stretch[] | undefined;
  /** False if an operation may not pause while it does not work. */
  readonly pauses?: boolean | undefined;
  /** The time for a change of family, and for particular pairs. */
  readonly setup?: number | undefined;
  readonly setups?: readonly Setup[] | undefined;
  /** What it is set up for at first. */
  readonly family?: string | undefined;
  /** True if a setup must wait for its job. */
  readonly attached?: boolean | undefined;
}

/** Text of the user's that scheduling ignores and exports give back, such as a customer or a step's own number. */
export interface Note {
  readonly heading: string;
  readonly text: string;
  /** The operation's place in its route, from 0. Without it, the note is the whole job's. */
  readonly step?: number | undefined;
}

/** The date and time at 0, such as "2026-03-02T08:00", and the instance's unit. It has no zone and no summer time. */
export interface Clock {
  readonly start: string;
  readonly unit: "second" | "minute" | "hour" | "day";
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
  /** In a `whatIf` variant where its index is another: the number by which changes name it. */
  readonly baseIndex?: number;
  /** What a machine must be set up for. By default, its name. */
  readonly family?: string | undefined;
  readonly notes?: readonly Note[] | undefined;
}

/** One column for each field, so that a million operations cost five allocations. */
export interface Operations {
  readonly job: Int32Array;
  /** Where it has a choice, its shortest option. A schedule's `machines` says which it took. */
  readonly machine: Int32Array;
  readonly duration: Float64Array;
  readonly dwell: Float64Array;
  readonly release: Float64Array;
  /** The options of operation k are those from `first[k]` up to `first[k + 1]`: none if it has one machine. */
  readonly options?:
    { readonly first: Int32Array; readonly machine: Int32Array; readonly duration: Float64Array } | undefined;
  /** "" where it has its job's. */
  readonly family?: readonly string[] | undefined;
  /** When it has begun, before `now`. Infinity if it has not. */
  readonly start?: Float64Array | undefined;
  /** When a train that was held has left its section, before `now`. Otherwise Infinity. */
  readonly end?: Float64Array | undefined;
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
  readonly clock?: Clock | undefined;
  /** No setup or operation starts before it, except those that have begun. */
  readonly now?: number | undefined;
}

export type Objective = "tardiness" | "makespan" | "max-lateness" | "late-jobs" | "completion-time";

/** What the engine needs to know a schedule again. Any `Schedule` serves. */
export interface Decisions {
  /** By operation. */
  readonly starts: Float64Array;
  /** By operation, the machine that it took. Only where the instance has a choice, and needed there. */
  readonly machines?: Int32Array | undefined;
  /** Only with setups: all operations in an order that settles which of duration 0 went first at one instant. */
  readonly order?: Int32Array | undefined;
  /**
   * Only where trains wait for a station's track, so that their times no longer follow from their order. By operation,
   * how long the train is held at the end of its section.
   */
  readonly holds?: Float64Array | undefined;
}

/** Start times, and what follows from them. */
export interface Schedule extends Decisions {
  readonly objective: Objective;
  readonly value: number;
  readonly lowerBound: number;
  /** True only when `lowerBound` equals `value`, and the plan can run. */
  readonly optimal: boolean;
  /** Only on a line with station tracks: whether every train finds one. */
  readonly runnable?: boolean;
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
  /** By operation, with any pauses and holds. */
  readonly ends: Float64Array;
  /** Only with setups. By operation, the first and last moment of work on its setup: both its start if it has none. */
  readonly setups?: { readonly starts: Float64Array; readonly ends: Float64Array };
  /**
   * Not for a classic shop. By machine, the shares of its working time that go to operations and to setups, from the
   * first release date or `now` to the makespan.
   */
  readonly utilisation?: { readonly work: Float64Array; readonly setups: Float64Array };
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
