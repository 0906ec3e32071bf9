/** The recorded steps of an algorithm. Jobs, machines and operations are indices into the instance. */

import type { Schedule } from "./model_types.ts";

/** What a step does to the mixed graph. Applying these in order, from `Trace.heads`, replays the algorithm. */
export interface StepEffect {
  /** A machine whose arcs turn back into edges, before `arcs` are added. */
  readonly reopened: number | null;
  /** The edges that become arcs: from, to, from, to, and so on. */
  readonly arcs: Int32Array;
  /** The operations whose heads change, and their new heads. */
  readonly moved: Int32Array;
  readonly heads: Float64Array;
  /** The objective's value at the heads after this step, with open conflicts ignored. */
  readonly value: number;
}

/** A job, machine or operation that was considered, with the figure by which it was judged. */
export interface Candidate {
  readonly index: number;
  /** Null where a rule has nothing to judge by: no due date, or no weight. Such a job goes last. */
  readonly score: number | null;
}

export type StepDecision =
  /** Every trace begins with this: heads from the routes alone. */
  | { readonly kind: "start" }
  /** SRT takes the job that completes last. Candidates are the jobs not yet examined, with their completions. */
  | { readonly kind: "critical"; readonly job: number; readonly candidates: readonly Candidate[] }
  /**
   * SRT turns the edge between `operation`, of the critical job, and `other` into an arc that leaves `first`. Heads do
   * not change until the next `raise`. With equal heads, `first` is `other` only if a path already leads from it.
   */
  | { readonly kind: "compare"; readonly operation: number; readonly other: number; readonly first: number }
  /** SRT raises heads after the comparisons at `operation`. An operation with no edge left has this step alone. */
  | { readonly kind: "raise"; readonly operation: number }
  /**
   * Shifting bottleneck solves one machine's subproblem, and leaves the graph as it is. `harm` is the rise in weighted
   * tardiness that the sequence causes, or the makespan that it needs. `starts` and `dues` follow `sequence`: when each
   * operation would start, and its local due date, the latest end that makes the objective no worse (Infinity if none).
   */
  | {
      readonly kind: "subproblem";
      readonly machine: number;
      readonly sequence: Int32Array;
      readonly starts: Float64Array;
      readonly dues: Float64Array;
      readonly harm: number;
    }
  /** It fixes the sequence of the machine that does most harm. Candidates are the open machines, with their harm. */
  | {
      readonly kind: "bottleneck";
      readonly machine: number;
      readonly sequence: Int32Array;
      readonly candidates: readonly Candidate[];
    }
  /** It sequences a machine anew. `sequence` would give the value `tried`, and is kept unless it is the same or worse. */
  | {
      readonly kind: "reoptimize";
      readonly machine: number;
      readonly sequence: Int32Array;
      readonly tried: number;
      readonly verdict: "same" | "kept" | "worse";
    }
  /**
   * A rule starts `operation` on the free `machine`. Candidates are the waiting operations, the winner first, each with
   * the rule's own figure; `Trace.score` says what that is. A tie goes to the job listed first.
   */
  | {
      readonly kind: "dispatch";
      readonly machine: number;
      readonly time: number;
      readonly operation: number;
      readonly candidates: readonly Candidate[];
    }
  /** Every trace ends with this: no edge is left, and the heads are the start times. */
  | { readonly kind: "end" };

export type Step = StepDecision & StepEffect;

export interface Trace {
  readonly algorithm: string;
  /** For a rule: its figure in words ("due date"), and whether the largest or the smallest goes first. */
  readonly score: { readonly name: string; readonly largestFirst: boolean; readonly isTime: boolean } | null;
  /** By operation, from the routes alone. A job's successive visits to one machine have an arc from the start. */
  readonly heads: Float64Array;
  readonly steps: readonly Step[];
  /** What `solve` gives with this algorithm and no time limit. */
  readonly schedule: Schedule;
}
