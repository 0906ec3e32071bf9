/** The public types of DISPLIB's train-dispatching problems. Trains and their operations count from 0. */

import type { RunFacts, RunOptions } from "./run_types.ts";

export interface DisplibProblem {
  readonly name: string;
  /** Its text, in UTF-8. */
  readonly json: Uint8Array;
  readonly trainCount: number;
  readonly operationCount: number;
  readonly resources: readonly string[];
  /** For each train, the place of its operation 0 among all operations. */
  readonly firstOperations: Int32Array;
  /** The operation in place k has the uses from `first[k]` up to `first[k + 1]`. */
  readonly uses: { readonly first: Int32Array; readonly resource: Int32Array; readonly release: Float64Array };
}

/** Each event starts an operation and ends the train's one before. Those of one instant happen in this order. */
export interface DisplibEvents {
  readonly time: Float64Array;
  readonly train: Int32Array;
  readonly operation: Int32Array;
}

export interface DisplibPlan {
  readonly value: number;
  readonly lowerBound: number;
  readonly optimal: boolean;
  readonly events: DisplibEvents;
  /** For each event, when its train could go on if it were alone, and when it does. An exit takes its least duration. */
  readonly readies: Float64Array;
  readonly ends: Float64Array;
  /** For each train. Its delay is the most by which an operation that costs starts past its threshold. */
  readonly costs: Float64Array;
  readonly delays: Float64Array;
  readonly waits: Float64Array;
  /** When it would reach its exit if its worst operation were just on time. Infinity if none on its route costs. */
  readonly dues: Float64Array;
}

export type DisplibSolution = DisplibPlan & RunFacts;

export interface DisplibReading {
  readonly problem: DisplibProblem;
  /** The solution that came with it, checked by DISPLIB's rules. */
  readonly plan: DisplibPlan | null;
  readonly notices: readonly string[];
  /** If the input holds several problems: their names, and the index of this one. */
  readonly choice?: { readonly names: readonly string[]; readonly index: number };
}

export interface DisplibOptions extends RunOptions<DisplibSolution> {
  /** A plan from which the search continues. */
  readonly from?: Pick<DisplibPlan, "events"> | undefined;
}
